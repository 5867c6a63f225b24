package gdx.normalmap.obj;

import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.internal.names.MapNames;
import java.util.Locale;

/**
 * Translates the texture keywords of one MTL file into attribute types. The meaning of some keywords depends on which
 * program exported the file.
 */
final class MapKeywords {
    /** Whether Blender exported the file. Blender names itself in a comment on the first line. */
    private final boolean fromBlender;

    MapKeywords(LineScanner mtl) {
        fromBlender = mtl.firstLine().toLowerCase(Locale.ROOT).matches("#.*blender.*");
    }

    /** Whether a {@link MapStatement} follows this keyword. */
    static boolean isMap(String keyword) {
        return keyword.toLowerCase(Locale.ROOT).matches("map_(?!aat)\\w+|bump|disp|norm|refl|decal");
    }

    /**
     * Returns the attribute types that the map becomes, as a bit mask. Returns 0 for an unsupported map, and for the
     * opacity map (map_d), which is handled separately.
     */
    long types(String keyword, MapStatement map) {
        switch (keyword.toLowerCase(Locale.ROOT)) {
            case "map_kd":
                return TextureAttribute.Diffuse;
            case "map_ks":
                return TextureAttribute.Specular;
            case "map_ke":
                return TextureAttribute.Emissive;
            case "bump":
            case "map_bump":
            case "map_normal":
            case "disp":
            case "map_disp":
                return TextureAttribute.Bump;
            case "norm":
            case "map_kn":
                return TextureAttribute.Normal;
            case "map_pr":
                return SurfaceMapAttribute.Roughness;
            case "map_ns":
                return fromBlender ? SurfaceMapAttribute.Roughness : 0;
            case "map_pm":
                return SurfaceMapAttribute.Metalness;
            case "refl":
            case "map_refl":
                return fromBlender ? SurfaceMapAttribute.Metalness : 0;
            case "map_ao":
                return SurfaceMapAttribute.Occlusion;
            case "map_orm":
                return SurfaceMapAttribute.Roughness | SurfaceMapAttribute.Occlusion | SurfaceMapAttribute.Metalness;
            case "map_ka": // usually a copy of the colour map, so the file name must say occlusion
                return MapNames.suggestsOcclusion(map.stem()) ? SurfaceMapAttribute.Occlusion : 0;
            default:
                return 0;
        }
    }
}
