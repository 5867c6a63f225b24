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

/** Sorts the files of a texture set by their names, and remembers which were taken and why the others were not. */
final class SetFiles {
    private static final String READABLE = "png|jpe?g|bmp|tga", FOREIGN = "exr|tiff?|webp|dds|ktx2?|hdr";

    private final OrderedMap<FileHandle, MapNames.Member> members = new ByPath<>();
    private final Map<Kind, FileHandle> offered = new EnumMap<>(Kind.class);
    private final OrderedMap<FileHandle, String> taken = new ByPath<>(), left = new ByPath<>();

    private final ModelDraft draft;

    /** @param sources images, and folders of them */
    SetFiles(ModelDraft draft, FileHandle... sources) {
        this.draft = draft;
        Array<FileHandle> pictures = new Array<>();
        for (FileHandle file : list(sources)) {
            String extension = file.extension().toLowerCase(Locale.ROOT);
            if (extension.matches(FOREIGN) && !isReadable(file)) {
                left.put(file, "cannot be read; get it as PNG or JPEG");
            } else if (!extension.matches(READABLE + "|" + FOREIGN)) {
                left.put(file, "not an image");
            } else {
                pictures.add(file);
                MapNames.Member member = MapNames.member(file.nameWithoutExtension());
                if (member == null) left.put(file, "its name tells no kind of map");
                if (member != null) members.put(file, member);
            }
        }
        String set = largestSet();
        Array<FileHandle> abbreviated = new Array<>();
        for (FileHandle file : members.orderedKeys()) {
            MapNames.Member member = members.get(file);
            left.put(file, member.set.equals(set) ? "another file serves" : "of another material");
            if (member.set.equals(set) && member.abbreviated) abbreviated.add(file);
            if (member.set.equals(set) && !member.abbreviated) offer(file, member.kind);
        }
        for (FileHandle file : abbreviated) {
            Kind kind = members.get(file).kind;
            if (kind == Kind.METALNESS && !draft.read(file).isGrey()) {
                left.put(file, "it is not grey, so its M stands for a mask");
            } else if (!members.get(file).mayBeColor()) {
                offer(file, kind);
            }
        }
        settleColor(set, pictures, abbreviated);
    }

    private void offer(FileHandle file, Kind kind) {
        if (kind == Kind.UNUSED || kind == Kind.SPECULAR) {
            left.put(file, "this kind of map is not used");
        } else if (!offered.containsKey(kind)) {
            offered.put(kind, file);
        }
    }

    /**
     * Where no name says colour, it is the wall_D that is not grey, or else the plain wall. A grey wall_D is a
     * displacement, unless nothing else could be the colour.
     */
    private void settleColor(String set, Array<FileHandle> pictures, Array<FileHandle> abbreviated) {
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
            if (offered.containsKey(Kind.COLOR)
                    || !MapNames.setsNamedBy(file.nameWithoutExtension()).contains(set)) continue;
            // Beside wall_height alone, wall may be the normal map that the heights were made of.
            boolean hasNormals = find(Kind.NORMAL, Kind.NORMAL_GL, Kind.NORMAL_DX) != null;
            if (hasNormals || MapContents.isHeights(draft.read(file))) offer(file, Kind.COLOR);
        }
        // Of _A, _B and _D, the last is most often the colour.
        if (greys.notEmpty() && !offered.containsKey(Kind.COLOR)) offer(greys.pop(), Kind.COLOR);
        for (FileHandle file : greys) offer(file, members.get(file).kind);
    }

    /** The channel of the set's packed map that holds this kind, from 0 for red; or -1. */
    int packedChannel(Kind kind) {
        return offered.containsKey(Kind.PACKED)
                ? members.get(offered.get(Kind.PACKED)).channelOf(kind)
                : -1;
    }

    /** The file of the first of these kinds that the set has. */
    @Null
    FileHandle find(Kind... kinds) {
        for (Kind kind : kinds) {
            if (offered.containsKey(kind)) return offered.get(kind);
        }
        return null;
    }

    void take(FileHandle file, String use) {
        left.remove(file);
        taken.put(file, taken.containsKey(file) ? taken.get(file).replace(" and ", ", ") + " and " + use : use);
    }

    void leave(FileHandle file, String reason) {
        left.put(file, reason);
    }

    Array<FileHandle> taken() {
        return taken.orderedKeys();
    }

    /** A line for each file. */
    String report() {
        Array<String> lines = new Array<>();
        for (FileHandle file : taken.orderedKeys()) lines.add("Took " + file.name() + ": " + taken.get(file));
        for (FileHandle file : left.orderedKeys()) lines.add("Left " + file.name() + ": " + left.get(file));
        return lines.toString("\n");
    }

    /** The viewer's handles convert some of the formats that libGDX lacks. */
    private static boolean isReadable(FileHandle file) {
        try {
            Pictures.check(file);
            return !Browser.isRunning();
        } catch (BadInputException e) {
            return false;
        }
    }

    /** Poly Haven puts the images in a folder named textures. */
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

    /** An abbreviation counts only between sets that are otherwise equal: tile_a and tile_b make no material. */
    private String largestSet() {
        ObjectIntMap<String> sizes = new ObjectIntMap<>();
        Set<String> sets = new HashSet<>();
        for (MapNames.Member member : members.values()) {
            if (!member.abbreviated) sets.add(member.set);
        }
        String largest = "";
        for (FileHandle file : members.orderedKeys()) {
            // Beside old_metal_n, old_metal is the colour, and not the metalness of something old.
            if (!Collections.disjoint(sets, MapNames.setsNamedBy(file.nameWithoutExtension()))) continue;
            MapNames.Member member = members.get(file);
            sizes.getAndIncrement(member.set, 0, member.abbreviated ? 1 : members.size);
            if (sizes.get(member.set, 0) > sizes.get(largest, 0)) largest = member.set;
        }
        return largest;
    }

    /** Hashes a file by its path, because the hashCode of gdx-teavm's FileHandle throws. */
    private static final class ByPath<V> extends OrderedMap<FileHandle, V> {
        @Override
        protected int place(FileHandle file) {
            return file.path().hashCode() & mask;
        }
    }
}
