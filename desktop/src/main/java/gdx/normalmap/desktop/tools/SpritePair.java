package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.tools.texturepacker.TexturePacker;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.internal.names.MapNames;
import java.io.File;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sprite's colour image, and the map files that belong to the sprite.
 *
 * @param name the name given to TexturePacker: the path below the input folder, without the extension
 */
record SpritePair(String name, Path colors, Map<MapLayer, Path> maps) {
    private static final String NINE_PATCH = ".9";
    private static final Pattern FRAME = Pattern.compile("(.+)_(\\d+)");

    /** Pairs each sprite among the images with its maps of the given layers, and warns about maps that are not used. */
    static List<SpritePair> find(Path folder, List<Path> pictures, Set<MapLayer> layers) {
        SpriteFolder sorter = new SpriteFolder(pictures);
        Map<Path, Map<MapLayer, Path>> mapsOf = new LinkedHashMap<>();
        Set<Path> paired = new HashSet<>(), spare = new HashSet<>();
        for (Path file : pictures) {
            Map<MapLayer, Path> maps = new EnumMap<>(MapLayer.class);
            for (MapLayer layer : layers) {
                Path map = layer == MapLayer.NORMAL
                        ? sorter.normalMapsOf(file).stream().findFirst().orElse(null)
                        : sorter.mapOf(file, layer.kind);
                if (map != null) maps.put(layer, map);
            }
            mapsOf.put(file, maps);
            paired.addAll(maps.values());
            sorter.namedAsMapsOf(file).forEach(spare::add);
        }

        List<SpritePair> sprites = new ArrayList<>();
        for (Path file : pictures) {
            if (paired.contains(file) || isLeftOut(file, sorter, spare.contains(file))) continue;
            String path = FileKinds.text(folder.relativize(file)).replace(File.separatorChar, '/');
            sprites.add(new SpritePair(path.substring(0, path.lastIndexOf('.')), file, mapsOf.get(file)));
        }
        if (sprites.isEmpty()) {
            throw new BadInputException(
                    folder.toString(), "it holds only normal maps. Put name.png beside each name_n.png.");
        }
        return sprites;
    }

    /** Whether to omit from the atlas an image that was not paired as a map. Warns if the image is named like a map. */
    private static boolean isLeftOut(Path file, SpriteFolder sorter, boolean namesASprite) {
        boolean usualName = MapNames.pairedWith(SpriteFolder.stem(file)) != null;
        MapNames.Kind kind = SpriteFolder.kind(file);
        if (sorter.isNormalMap(file)) {
            String why =
                    namesASprite ? "its sprite has another normal map" : "this normal map has no sprite of its name";
            Failures.warn(file + ": " + why
                    + (namesASprite || usualName ? ", and is left out." : ", and is packed as a sprite."));
            return namesASprite || usualName;
        }
        if (namesASprite && usualName) {
            Failures.warn(file + ": this does not look like a normal map, and is packed as a sprite.");
        } else if (namesASprite && (kind == MapNames.Kind.EMISSION || kind == MapNames.Kind.SPECULAR)) {
            Failures.warn(file + ": this is packed as a sprite. To pair it, give --pages=emissive,specular.");
        }
        return false;
    }

    /**
     * Returns a key made of the region name and index that TexturePacker will assign: walk_01 is index 1 of "walk".
     *
     * @throws BadInputException if the atlas format cannot store the name or the index
     */
    String regionKey(TexturePacker.Settings settings) {
        String plain = name.replaceFirst("\\.9$", "");
        Matcher frame = FRAME.matcher(plain);
        int index = -1;
        if (settings.useIndexes && frame.matches()) {
            if (new BigInteger(frame.group(2)).bitLength() > 31) {
                throw new BadInputException(
                        colors.toString(), "the number that ends its name is too large for a frame. Rename it.");
            }
            plain = frame.group(1);
            index = Integer.parseInt(frame.group(2));
        }
        if (settings.flattenPaths) plain = plain.substring(plain.lastIndexOf('/') + 1);
        if (plain.isEmpty()
                || !plain.equals(plain.trim())
                || Pattern.compile("[:\\p{Cntrl}\\x{FFFD}]").matcher(plain).find()) {
            throw new BadInputException(
                    colors.toString().replaceAll("\\p{Cntrl}", "?"),
                    "an atlas cannot hold a name with a colon, a line break, bytes that are not UTF-8, or a"
                            + " space at either end. Rename it.");
        }
        return regionKey(plain, index);
    }

    static String regionKey(String name, int index) {
        return name + "#" + index;
    }

    /** The width in pixels of the border that holds a nine-patch's guides and is not packed; 0 for other sprites. */
    int border() {
        return name.endsWith(NINE_PATCH) ? 1 : 0;
    }
}
