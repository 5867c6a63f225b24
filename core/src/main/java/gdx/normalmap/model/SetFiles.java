package gdx.normalmap.model;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectIntMap;
import com.badlogic.gdx.utils.ObjectMap;
import com.badlogic.gdx.utils.OrderedMap;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.internal.names.MapNames.Kind;
import gdx.normalmap.internal.platform.Browser;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** Sorts the files of a texture set by their names, and remembers which were taken and why the others were not. */
final class SetFiles {
    private static final String READABLE = "png|jpe?g|bmp|tga", FOREIGN = "exr|tiff?|webp|dds|ktx2?|hdr";

    private final Map<Kind, FileHandle> offered = new EnumMap<>(Kind.class);
    private final OrderedMap<FileHandle, String> taken = new OrderedMap<>(), left = new OrderedMap<>();

    /** @param sources pictures, and folders of them */
    SetFiles(FileHandle... sources) {
        OrderedMap<FileHandle, MapNames.Member> members = new OrderedMap<>();
        for (FileHandle file : list(sources)) {
            String extension = file.extension().toLowerCase(Locale.ROOT);
            MapNames.Member member = MapNames.member(file.nameWithoutExtension());
            if (extension.matches(FOREIGN) && !isReadable(file)) {
                left.put(file, "cannot be read; get it as PNG or JPEG");
            } else if (!extension.matches(READABLE + "|" + FOREIGN)) {
                left.put(file, "not a picture");
            } else if (member == null) {
                left.put(file, "its name tells no kind of map");
            } else {
                members.put(file, member);
            }
        }
        String set = largestSet(members);
        for (ObjectMap.Entry<FileHandle, MapNames.Member> entry : members) {
            Kind kind = entry.value.kind;
            if (!entry.value.set.equals(set)) {
                left.put(entry.key, "of another material");
            } else if (kind == Kind.UNUSED || kind == Kind.SPECULAR) {
                left.put(entry.key, "this kind of map is not used");
            } else {
                left.put(entry.key, "another file serves");
                if (!offered.containsKey(kind)) offered.put(kind, entry.key);
            }
        }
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
        taken.put(file, taken.containsKey(file) ? taken.get(file) + " and " + use : use);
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

    /** Poly Haven puts the pictures in a folder named textures. */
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

    private static String largestSet(OrderedMap<FileHandle, MapNames.Member> members) {
        ObjectIntMap<String> sizes = new ObjectIntMap<>();
        String largest = "";
        for (MapNames.Member member : members.values()) {
            if (sizes.getAndIncrement(member.set, 0, 1) >= sizes.get(largest, 0)) largest = member.set;
        }
        return largest;
    }
}
