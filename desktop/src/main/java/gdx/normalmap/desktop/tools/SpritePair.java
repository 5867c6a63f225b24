package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.internal.MapNames;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sprite's picture, and the normal map that lies beside it.
 *
 * @param name as TexturePacker takes it: the path below the input folder, without the extension
 */
record SpritePair(String name, Path colors, @Null Path normals) {

    private static final String NINE_PATCH = ".9";
    private static final Pattern FRAME = Pattern.compile("(.+)_(\\d{1,9})");

    static boolean isNormalMap(Path file) {
        return MapNames.pairedWith(plainStem(file)) != null;
    }

    /** @throws BadInputException if two files claim one name */
    static List<SpritePair> find(Path folder, List<Path> pictures) {
        Map<Path, Path> maps = new LinkedHashMap<>();
        for (Path file : pictures) {
            if (isNormalMap(file)) maps.put(file.resolveSibling(MapNames.pairedWith(plainStem(file))), file);
        }
        Map<String, SpritePair> pairs = new LinkedHashMap<>();
        for (Path file : pictures) {
            if (isNormalMap(file)) continue;
            String name = folder.relativize(file.resolveSibling(FileKinds.stem(file)))
                    .toString()
                    .replace('\\', '/');
            SpritePair pair = new SpritePair(name, file, maps.remove(file.resolveSibling(plainStem(file))));
            if (MapNames.suggestsNormalMap(FileKinds.stem(file))) {
                Failures.warn(file + ": this is packed as a sprite. If it is a normal map, end its name with "
                        + MapNames.NORMAL_SUFFIX + ".");
            }
            SpritePair clash = pairs.put(pair.regionKey(), pair);
            if (clash != null) {
                throw new BadInputException(
                        file.toString(), "this and " + clash.colors + " would be the same region. Rename one.");
            }
        }
        maps.values()
                .forEach(map -> Failures.warn(map + ": this normal map has no sprite of its name, and is left out."));
        if (pairs.isEmpty()) {
            throw new BadInputException(
                    folder.toString(), "it holds only normal maps. Put name.png beside each name_n.png.");
        }
        return List.copyOf(pairs.values());
    }

    /** The packer makes walk_01 the frame 1 of walk. */
    String regionKey() {
        String plain = name.replaceFirst("\\.9$", "");
        Matcher frame = FRAME.matcher(plain);
        return frame.matches() ? regionKey(frame.group(1), Integer.parseInt(frame.group(2))) : regionKey(plain, -1);
    }

    static String regionKey(String name, int index) {
        return name + "#" + index;
    }

    /** The width of the frame that holds a nine-patch's marks, and is not packed. */
    int border() {
        return name.endsWith(NINE_PATCH) ? 1 : 0;
    }

    private static String plainStem(Path file) {
        return FileKinds.stem(file).replaceFirst("\\.9(_[nN])?$", "$1");
    }
}
