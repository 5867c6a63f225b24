package gdx.normalmap.model;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectIntMap;
import com.badlogic.gdx.utils.OrderedMap;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.names.MapContents;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.internal.names.MapNames.Kind;
import gdx.normalmap.internal.platform.Browser;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Classifies the files of a texture set by name, and records which files were used and why the others were not. */
final class SetFiles {
    private static final String READABLE = "png|jpe?g|bmp|tga", UNSUPPORTED = "exr|tiff?|webp|dds|ktx2?|hdr";

    private final OrderedMap<FileHandle, MapNames.Member> members = new ByPath<>();
    private final Map<Kind, FileHandle> fileByKind = new EnumMap<>(Kind.class);
    private final OrderedMap<FileHandle, String> taken = new ByPath<>(), skipped = new ByPath<>();

    private final ModelDraft draft;

    /** @param sources image files, and folders of image files */
    SetFiles(ModelDraft draft, FileHandle... sources) {
        this.draft = draft;
        Array<FileHandle> pictures = new Array<>();
        for (FileHandle file : list(sources)) {
            String extension = file.extension().toLowerCase(Locale.ROOT);
            if (extension.matches(UNSUPPORTED) && !isReadable(file)) {
                skipped.put(file, "cannot be read; get it as PNG or JPEG");
            } else if (!extension.matches(READABLE + "|" + UNSUPPORTED)) {
                skipped.put(file, "not an image");
            } else {
                pictures.add(file);
                MapNames.Member member = MapNames.member(file.nameWithoutExtension());
                if (member == null) skipped.put(file, "its name tells no kind of map");
                if (member != null) members.put(file, member);
            }
        }
        String set = largestSet();
        Array<FileHandle> abbreviated = new Array<>();
        for (FileHandle file : members.orderedKeys()) {
            MapNames.Member member = members.get(file);
            skipped.put(file, member.set.equals(set) ? "another file serves" : "of another material");
            if (member.set.equals(set) && member.abbreviated) abbreviated.add(file);
            if (member.set.equals(set) && !member.abbreviated) offer(file, member.kind);
        }
        for (FileHandle file : abbreviated) {
            Kind kind = members.get(file).kind;
            if (kind == Kind.METALNESS && !draft.read(file).isGrey()) {
                skipped.put(file, "it is not grey, so its M stands for a mask");
            } else if (!members.get(file).mayBeColor()) {
                offer(file, kind);
            }
        }
        chooseColorMap(set, pictures, abbreviated);
    }

    private void offer(FileHandle file, Kind kind) {
        if (kind == Kind.UNUSED || kind == Kind.SPECULAR) {
            skipped.put(file, "this kind of map is not used");
        } else if (!fileByKind.containsKey(kind)) {
            fileByKind.put(kind, file);
        }
    }

    /**
     * Chooses the colour map when no file is explicitly named as one. The first choice is an abbreviated name such as
     * wall_D whose image is not grey, and the second is the bare name, wall. A grey wall_D is taken as displacement,
     * unless no other file could be the colour map.
     */
    private void chooseColorMap(String set, Array<FileHandle> pictures, Array<FileHandle> abbreviated) {
        Array<FileHandle> greys = new Array<>();
        for (FileHandle file : abbreviated) {
            if (!members.get(file).mayBeColor()) continue;
            if (draft.read(file).isGrey()) {
                greys.add(file);
            } else {
                offer(file, Kind.COLOR);
            }
        }
        for (FileHandle file : pictures) {
            if (fileByKind.containsKey(Kind.COLOR)
                    || !MapNames.setsNamedBy(file.nameWithoutExtension()).contains(set)) continue;
            // If the set has no named normal map, the bare name (wall, next to wall_height) may itself be a normal map.
            // So check the pixels before using that file as the colour map.
            boolean hasNormals = find(Kind.NORMAL, Kind.NORMAL_GL, Kind.NORMAL_DX) != null;
            if (hasNormals || MapContents.isHeightMap(draft.read(file))) offer(file, Kind.COLOR);
        }
        // As a last resort, use a grey image as the colour map. The files are sorted by name, so pop() prefers _D,
        // which means the colour more often than _A or _B does.
        if (greys.notEmpty() && !fileByKind.containsKey(Kind.COLOR)) offer(greys.pop(), Kind.COLOR);
        for (FileHandle file : greys) offer(file, members.get(file).kind);
    }

    /** The channel of the set's packed map that holds {@code kind}, counting from 0 for red; -1 if there is none. */
    int packedChannel(Kind kind) {
        return fileByKind.containsKey(Kind.PACKED)
                ? members.get(fileByKind.get(Kind.PACKED)).channelOf(kind)
                : -1;
    }

    /** Returns the file for the first of {@code kinds} that the set contains, or null if it contains none of them. */
    @Null
    FileHandle find(Kind... kinds) {
        for (Kind kind : kinds) {
            if (fileByKind.containsKey(kind)) return fileByKind.get(kind);
        }
        return null;
    }

    void take(FileHandle file, String use) {
        skipped.remove(file);
        taken.put(file, taken.containsKey(file) ? taken.get(file).replace(" and ", ", ") + " and " + use : use);
    }

    void skip(FileHandle file, String reason) {
        skipped.put(file, reason);
    }

    Array<FileHandle> taken() {
        return taken.orderedKeys();
    }

    /** Returns a line of text for each file: which map the file was used as, or why the file was skipped. */
    String report() {
        Array<String> lines = new Array<>();
        for (FileHandle file : taken.orderedKeys()) lines.add("Took " + file.name() + ": " + taken.get(file));
        for (FileHandle file : skipped.orderedKeys()) lines.add("Left " + file.name() + ": " + skipped.get(file));
        return lines.toString("\n");
    }

    /**
     * Whether a file in a format that libGDX lacks, such as TIFF, can be read all the same. The desktop viewer's file
     * handles convert some of those formats.
     */
    private static boolean isReadable(FileHandle file) {
        try {
            Pictures.check(file);
            return !Browser.isRunning();
        } catch (BadInputException e) {
            return false;
        }
    }

    /**
     * Lists the given files and the contents of the given folders, sorted by name. Includes a subfolder named
     * "textures", where Poly Haven puts the images.
     */
    private static Array<FileHandle> list(FileHandle[] sources) {
        Array<FileHandle> files = new Array<>();
        for (FileHandle source : sources) {
            if (!source.isDirectory()) {
                files.add(source);
                continue;
            }
            for (FileHandle child : source.list()) {
                if (!child.isDirectory() && !child.name().startsWith(".")) files.add(child);
                if (child.isDirectory() && "textures".equalsIgnoreCase(child.name())) files.addAll(child.list());
            }
        }
        files.sort((a, b) -> a.name().compareTo(b.name()));
        return files;
    }

    /**
     * Returns the base name that most of the files share, since a folder may hold several materials. Files with an
     * abbreviated suffix only break ties, because names such as tile_a and tile_b may not be maps at all.
     */
    private String largestSet() {
        ObjectIntMap<String> sizes = new ObjectIntMap<>();
        Set<String> sets = new HashSet<>();
        for (MapNames.Member member : members.values()) {
            if (!member.abbreviated) sets.add(member.set);
        }
        String largest = "";
        for (FileHandle file : members.orderedKeys()) {
            // Skip a file whose whole name is the base name of a set. Next to old_metal_n, the file old_metal is the
            // colour map, and not the metalness map of a set named "old".
            if (!Collections.disjoint(sets, MapNames.setsNamedBy(file.nameWithoutExtension()))) continue;
            MapNames.Member member = members.get(file);
            sizes.getAndIncrement(member.set, 0, member.abbreviated ? 1 : members.size);
            if (sizes.get(member.set, 0) > sizes.get(largest, 0)) largest = member.set;
        }
        return largest;
    }

    /** A map that hashes its FileHandle keys by path, because the hashCode of gdx-teavm's FileHandle throws. */
    private static final class ByPath<V> extends OrderedMap<FileHandle, V> {
        @Override
        protected int place(FileHandle file) {
            return file.path().hashCode() & mask;
        }
    }
}
