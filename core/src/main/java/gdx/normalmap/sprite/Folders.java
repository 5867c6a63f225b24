package gdx.normalmap.sprite;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import com.badlogic.gdx.utils.ObjectSet;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.internal.names.SpriteNames;
import gdx.normalmap.internal.platform.Browser;
import java.util.Locale;

/**
 * Finds an image's normal, emissive and specular maps among the files in its folder, by name. Each folder's listing is
 * cached, since on Android every check for a missing file lists the folder again, slowly. Not thread-safe.
 */
final class Folders {
    /**
     * Common endings of normal maps besides _n. They are tried before the folder's listing is searched, and are the
     * only other names found where a folder cannot be listed, as in a jar.
     */
    private static final String[] USUAL_ENDINGS = {"_normal", "-normal", "_normals", "_NRM", "NormalMap", "_NormalGL"};

    private static final String[] SUFFIXES = {
        MapNames.NORMAL_SUFFIX, SpriteNames.EMISSIVE_SUFFIX, SpriteNames.SPECULAR_SUFFIX
    };

    private final ObjectMap<String, Listing> listings = new ObjectMap<>();

    /** Whether the file is KTX, ZKTX, ETC1 or CIM, which libGDX can load as a texture but not with new Pixmap(file). */
    static boolean isCompressed(FileHandle file) {
        return file.extension().matches("z?ktx|etc1|cim");
    }

    static FileHandle png(FileHandle image, String suffix) {
        return image.sibling(image.nameWithoutExtension() + suffix + ".png");
    }

    /**
     * Returns the file named as the image plus {@code suffix}, or null. It is a PNG, or beside a compressed image may
     * have the image's own format.
     */
    @Null
    FileHandle map(FileHandle image, String suffix) {
        Listing listing = listing(image);
        for (FileHandle file : spellings(image, suffix)) {
            if (listing.mayHold(file, image) && file.exists()) return file;
        }
        return null;
    }

    /** Returns the files beside an image whose names, in any known style, mark them as its normal map. */
    Array<FileHandle> normalMaps(FileHandle image) {
        Listing listing = listing(image);
        Array<FileHandle> found = new Array<>();
        for (String ending : USUAL_ENDINGS) {
            FileHandle file = png(image, ending);
            if (listing.mayHold(file, image) && file.exists()) found.add(file);
        }
        for (FileHandle file : listing.normalMaps(image)) {
            if (file.exists()) addOnce(file, found);
        }
        return found;
    }

    /**
     * Returns the maps of an image that a browser may have to download before loading; empty on other platforms. They
     * are found in the folder's listing. GWT cannot list the root of the assets, so there the result is name_n.png if a
     * map is {@code required}, and otherwise empty.
     */
    Array<FileHandle> toFetch(FileHandle image, boolean required) {
        if (!Browser.isRunning()) return new Array<>();
        Listing listing = listing(image);
        Array<FileHandle> found = listing.normalMaps(image);
        boolean present = false;
        for (String suffix : SUFFIXES) {
            FileHandle file = png(image, suffix);
            if (listing.holds(file)) addOnce(file, found);
            present |= file.exists();
        }
        if (required && !present && found.isEmpty() && normalMaps(image).isEmpty()) {
            found.add(png(image, MapNames.NORMAL_SUFFIX));
        }
        return found;
    }

    private static void addOnce(FileHandle file, Array<FileHandle> files) {
        for (int i = 0; i < files.size; i++) {
            if (files.get(i).name().equals(file.name())) return; // GWT's FileHandle does not implement equals
        }
        files.add(file);
    }

    private static FileHandle[] spellings(FileHandle image, String suffix) {
        if (!isCompressed(image)) return new FileHandle[] {png(image, suffix)};
        String name = image.nameWithoutExtension() + suffix + "." + image.extension();
        return new FileHandle[] {image.sibling(name), png(image, suffix)};
    }

    private Listing listing(FileHandle image) {
        try {
            FileHandle folder = image.parent();
            String key = folder.type() + folder.path();
            Listing listing = listings.get(key);
            if (listing == null || listing.modified != folder.lastModified()) {
                listing = new Listing(folder.list(), folder.lastModified());
                listings.put(key, listing);
            }
            return listing;
        } catch (GdxRuntimeException | UnsupportedOperationException e) {
            // The folder cannot be listed: it is on the class path, or in a custom file system.
            return new Listing(new FileHandle[0], 0);
        }
    }

    private static final class Listing {
        final long modified;
        private final FileHandle[] files;
        private final ObjectSet<String> names = new ObjectSet<>();

        /** The files named as normal maps, keyed by the name of the image that each belongs to. Filled on first use. */
        private @Null ObjectMap<String, Array<FileHandle>> normalMaps;

        Listing(FileHandle[] files, long modified) {
            this.files = files;
            this.modified = modified;
            for (FileHandle file : files) names.add(file.name().toLowerCase(Locale.ROOT));
        }

        boolean holds(FileHandle file) {
            return names.contains(file.name().toLowerCase(Locale.ROOT));
        }

        /**
         * Whether a map's file may exist. A listing that lacks even the image is incomplete, so it rules out no file.
         */
        boolean mayHold(FileHandle map, FileHandle image) {
            return holds(map) || !holds(image);
        }

        Array<FileHandle> normalMaps(FileHandle image) {
            if (normalMaps == null) readClaims();
            Array<FileHandle> found = new Array<>();
            for (String subject : SpriteNames.subjects(image.nameWithoutExtension())) {
                if (normalMaps.containsKey(subject)) found.addAll(normalMaps.get(subject));
            }
            return found;
        }

        private void readClaims() {
            normalMaps = new ObjectMap<>();
            for (FileHandle file : files) {
                if (!file.extension().toLowerCase(Locale.ROOT).matches("png|jpe?g|bmp|tga")) continue;
                SpriteNames.Claim claim = SpriteNames.claim(file.nameWithoutExtension());
                if (claim == null || !claim.isNormalMap()) continue;
                if (!normalMaps.containsKey(claim.subject)) normalMaps.put(claim.subject, new Array<>());
                normalMaps.get(claim.subject).add(file);
            }
        }
    }
}
