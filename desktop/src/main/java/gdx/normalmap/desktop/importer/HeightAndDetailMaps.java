package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.internal.names.MapContents;
import gdx.normalmap.maps.NormalToHeight;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.model.Pictures;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Gives a model the height map and the detail map that the settings name. */
public final class HeightAndDetailMaps {
    /**
     * A map counts as tiling if the texels on its opposite edges differ by at most this many times as much as adjacent
     * texels do.
     */
    private static final int MAX_SEAM_RATIO = 3;

    private static final float MIN_DEPTH = 0.003f;

    private HeightAndDetailMaps() {}

    /** Adds a parallax height map to each material that has a normal map, at the depth that the normal map implies. */
    public static void addHeights(ModelDraft draft, Settings.Heights heights) {
        FileHandle file = heights.file() == null ? null : FileKinds.handle(heights.file());
        Picture given = file == null ? null : Pictures.read(file);
        if (file != null) draft.files.add(file);
        // Caches the result for each normal map file, which materials may share.
        Map<FileHandle, Relief> found = new HashMap<>();
        for (Material material : draft.model.materials) {
            if (!(material.get(TextureAttribute.Normal) instanceof TextureAttribute normals)) continue;
            NormalToHeight converter = new NormalToHeight();
            converter.channels = heights.channels();
            converter.convention = material.get(NormalMapAttribute.Type) instanceof NormalMapAttribute own
                    ? own.conventionOr(heights.convention())
                    : heights.convention();
            Relief relief = found.computeIfAbsent(
                    draft.fileOf(normals),
                    map -> find(draft.read(map), draft.isFromBumpSlot(normals), given, converter));
            if (Math.abs(relief.depth) < MIN_DEPTH) {
                draft.warn("heightMap.file: by the normal map, these heights have almost no depth."
                        + " They may belong to another map; or give heightMap.depth.");
            }
            HeightMapAttribute map = new HeightMapAttribute(null, relief.depth);
            map.textureDescription.set(normals.textureDescription);
            draft.addMap(material, map, relief.heights);
        }
        if (found.isEmpty()) draft.warnings.add("heightMap.file: parallax needs a normal map, and the model has none.");
    }

    public static void addDetail(ModelDraft draft, Path file) {
        draft.files.add(FileKinds.handle(file));
        if (Pictures.read(FileKinds.handle(file)).isGrey()) {
            throw new BadInputException(
                    file.toString(), "a detail map is a normal map, and this is grey. Make one of it with: generate");
        }
        for (Material material : draft.model.materials) {
            draft.addMap(material, new SurfaceMapAttribute(SurfaceMapAttribute.Detail, null), FileKinds.handle(file));
        }
    }

    private record Relief(Picture heights, float depth) {}

    private static Relief find(Picture normals, boolean converted, @Null Picture given, NormalToHeight converter) {
        // If the bump slot held a height map rather than a normal map, use those heights directly. Their depth is 1/64
        // of the longer side, the same as was used to convert them to normals.
        if (converted && MapContents.isHeightMap(normals)) {
            return new Relief(
                    given != null ? given : normals, Math.max(1f, (float) normals.height / normals.width) / 64);
        }
        if (given != null) return new Relief(given, converter.fitDepth(normals, given));
        converter.wrap = tiles(normals);
        return new Relief(normals, converter.convert(normals, normals));
    }

    public static boolean tiles(Picture map) {
        int width = map.width, count = map.pixels.length;
        if (width < 2 || map.height < 2) return false;
        long across = 0, beside = 0;
        for (int row = 0; row < count; row += width) {
            across += distance(map, row, row + width - 1);
            beside += distance(map, row, row + 1) + distance(map, row + width - 1, row + width - 2);
        }
        for (int x = 0; x < width; x++) {
            across += distance(map, x, count - width + x);
            beside += distance(map, x, x + width) + distance(map, count - width + x, count - 2 * width + x);
        }
        return 2 * across <= MAX_SEAM_RATIO * beside + width + map.height;
    }

    private static int distance(Picture map, int first, int second) {
        int a = map.pixels[first], b = map.pixels[second];
        return Math.abs((a >>> 24) - (b >>> 24)) + Math.abs((a >> 16 & 0xFF) - (b >> 16 & 0xFF));
    }
}
