package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.shader.internal.gltf.Gltf;

/** Reads and compares the UV transforms of texture attributes: offset, scale and rotation. */
public final class UvTransform {
    private UvTransform() {}

    /** Returns the map's UV rotation in radians. */
    public static float rotation(TextureAttribute map) {
        return Gltf.rotation(map);
    }

    public static boolean canRotate(TextureAttribute map) {
        return Gltf.canRotate(map);
    }

    public static boolean same(TextureAttribute a, TextureAttribute b) {
        return a.uvIndex == b.uvIndex
                && a.scaleU == b.scaleU
                && a.scaleV == b.scaleV
                && offsetU(a) == offsetU(b)
                && offsetV(a) == offsetV(b)
                && rotation(a) == rotation(b);
    }

    /** Whether the map is neither flipped nor rotated relative to the mesh's UVs. */
    public static boolean isUpright(TextureAttribute map) {
        return map.scaleU >= 0 && map.scaleV >= 0 && rotation(map) == 0;
    }

    /**
     * Writes the map's orientation. x and y are the unit direction of the map's right, in terms of the mesh's u and -v
     * axes. z is -1 if the map is mirrored, and 1 otherwise.
     */
    public static Vector3 axes(TextureAttribute map, Vector3 out) {
        double angle = rotation(map), mirror = map.scaleU < 0 != map.scaleV < 0 ? -1 : 1;
        double x = mirror * Math.cos(angle) * map.scaleV, y = -mirror * Math.sin(angle) * map.scaleU;
        double length = Math.sqrt(x * x + y * y);
        return length == 0 ? out.set(1, 0, 1) : out.set((float) (x / length), (float) (y / length), (float) mirror);
    }

    /**
     * Writes the column-major 2 x 2 matrix that converts a tangent-space slope from the axes of the map {@code from} to
     * the axes of the map {@code to}.
     */
    public static float[] betweenAxes(TextureAttribute from, TextureAttribute to, Vector3 scratch, float[] out) {
        float x = axes(from, scratch).x, y = scratch.y, mirror = scratch.z;
        axes(to, scratch);
        float cos = x * scratch.x + y * scratch.y, sin = y * scratch.x - x * scratch.y;
        out[0] = cos;
        out[1] = sin * scratch.z;
        out[2] = -sin * mirror;
        out[3] = cos * mirror * scratch.z;
        return out;
    }

    /**
     * Whether the map uses only a part of its texture, like a region of an atlas. On a repeating texture, a UV scale
     * below 1 may instead just enlarge the pattern. Such a map counts as a region only if it also has an offset, and
     * the mesh's UVs stay within 0 to 1.
     */
    public static boolean isRegion(TextureAttribute map, MeshPart part) {
        boolean smaller = Math.abs(map.scaleU) < 1 || Math.abs(map.scaleV) < 1;
        boolean inside = isInside(map.offsetU, map.scaleU) && isInside(map.offsetV, map.scaleV);
        if (!smaller || !inside || rotation(map) != 0) return false;
        return !repeats(map) || (map.offsetU != 0 || map.offsetV != 0) && !MeshLayout.tiles(part, map);
    }

    private static boolean isInside(float offset, float scale) {
        return Math.min(offset, offset + scale) > -1e-5f && Math.max(offset, offset + scale) < 1 + 1e-5f;
    }

    /**
     * Writes the column-major 2 x 2 matrix that converts a UV offset from the texture coordinates of the map
     * {@code from} to those of the map {@code to}.
     */
    public static float[] between(TextureAttribute from, TextureAttribute to, float[] out) {
        float back = rotation(from), forth = rotation(to);
        float c = (float) Math.cos(back),
                s = (float) Math.sin(back),
                cos = (float) Math.cos(forth),
                sin = (float) Math.sin(forth);
        float u = from.scaleU == 0 ? 0 : to.scaleU / from.scaleU, v = from.scaleV == 0 ? 0 : to.scaleV / from.scaleV;
        out[0] = cos * u * c + sin * v * s;
        out[1] = cos * v * s - sin * u * c;
        out[2] = sin * v * c - cos * u * s;
        out[3] = sin * u * s + cos * v * c;
        return out;
    }

    public static boolean repeats(TextureAttribute map) {
        return wrapU(map) != TextureWrap.ClampToEdge && wrapV(map) != TextureWrap.ClampToEdge;
    }

    public static float offsetU(TextureAttribute map) {
        return withoutRepeats(map.offsetU, wrapU(map));
    }

    public static float offsetV(TextureAttribute map) {
        return withoutRepeats(map.offsetV, wrapV(map));
    }

    private static TextureWrap wrapU(TextureAttribute map) {
        TextureDescriptor<Texture> sampler = map.textureDescription;
        return sampler.uWrap != null ? sampler.uWrap : sampler.texture.getUWrap();
    }

    private static TextureWrap wrapV(TextureAttribute map) {
        TextureDescriptor<Texture> sampler = map.textureDescription;
        return sampler.vWrap != null ? sampler.vWrap : sampler.texture.getVWrap();
    }

    /**
     * Removes whole periods from a repeating map's UV offset. After long scrolling, a large offset would leave the UVs
     * too imprecise for derivatives. The period is 2 so that MirroredRepeat works too.
     */
    private static float withoutRepeats(float offset, TextureWrap wrap) {
        return Math.abs(offset) < 2 || wrap == TextureWrap.ClampToEdge ? offset : offset % 2;
    }
}
