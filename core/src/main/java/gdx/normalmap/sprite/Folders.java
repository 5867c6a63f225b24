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
 * Finds the files that are named as an image's maps. Each folder is listed once, since Android lists it again, slowly,
 * for every file that turns out not to exist. For one thread at a time.
 */
final class Folders {
    /** Tried first, and the only ones that are found where a folder cannot be listed, as in a jar. */
    private static final String[] USUAL_ENDINGS = {"_normal", "-normal", "_normals", "_NRM", "NormalMap", "_NormalGL"};

    private static final String[] SUFFIXES = {
        MapNames.NORMAL_SUFFIX, SpriteNames.EMISSIVE_SUFFIX, SpriteNames.SPECULAR_SUFFIX
    };

    private final ObjectMap<String, Listing> listings = new ObjectMap<>();

    /** Whether the file has a format that only libGDX's textures read. */
    static boolean isCompressed(FileHandle file) {
        return file.extension().matches("z?ktx|etc1|cim");
    }

    static FileHandle png(FileHandle image, String suffix) {
        return image.sibling(image.nameWithoutExtension() + suffix + ".png");
    }

    /** The map with this suffix: a PNG, or a file that is compressed as the image is. */
    @Null
    FileHandle map(FileHandle image, String suffix) {
        Listing listing = listing(image);
        for (FileHandle file : spellings(image, suffix)) {
            if (listing.mayHold(file, image) && file.exists()) return file;
        }
        return null;
    }

    /** The images that claim to be its normal map under any name. */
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
     * What a browser may have to fetch: the maps that the folder lists. GWT cannot list the root of the assets, so
     * there it is name_n.png if a map is {@code required}, and else nothing.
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
            if (files.get(i).name().equals(file.name())) return; // GWT's handles have no equals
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
            return new Listing(new FileHandle[0], 0); // the class path, or a file system of the game's own
        }
    }

    private static final class Listing {
        final long modified;
        private final FileHandle[] files;
        private final ObjectSet<String> names = new ObjectSet<>();

        /** By the subject that each claims. Filled when it is first needed. */
        private @Null ObjectMap<String, Array<FileHandle>> normalMaps;

        Listing(FileHandle[] files, long modified) {
            this.files = files;
            this.modified = modified;
            for (FileHandle file : files) names.add(file.name().toLowerCase(Locale.ROOT));
        }

        boolean holds(FileHandle file) {
            return names.contains(file.name().toLowerCase(Locale.ROOT));
        }

        /** A listing that lacks the image itself rules nothing out. */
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
