package gdx.normalmap.maps;

import gdx.normalmap.Progress;
import gdx.normalmap.attributes.HeightMapAttribute;
import java.util.Arrays;

/**
 * Reconstructs a height map, and its depth, from a tangent-space normal map. Set the fields, then call {@code convert}.
 * Needs no GL, runs on any thread, and takes n log n steps for n texels.
 *
 * <p>A depth is how far black lies below white, as a fraction of the map's width. {@link HeightMapAttribute} uses the
 * same unit.
 */
public final class NormalToHeight {
    /** The lower limit on a normal's z when dividing by z to get a slope, which caps slopes at about 10. */
    private static final float MIN_Z = 0.1f;

    /** {@link #fitDepth} compares heights between points that are the map's width divided by this number apart. */
    private static final int FIT_STEPS_PER_ROW = 47;

    /** Whether the image tiles, so that each edge continues at the opposite one. */
    public boolean wrap;

    public Convention convention = Convention.OPENGL;
    public Channels channels = Channels.RGB;
    public Progress progress = Progress.NONE;

    public NormalToHeight() {
        // The fields' initialisers set the defaults.
    }

    /**
     * Finds the heights whose slopes best match the normal map, by least squares, and returns their depth as a fraction
     * of the map's width.
     *
     * @param out receives one height for each texel, row by row from the top: 0 at the lowest, and 1 at the highest
     */
    public float convert(Picture normals, float[] out) {
        if (out.length != normals.pixels.length) {
            throw new IllegalArgumentException("out needs one float for each texel.");
        }
        divergence(normals, out);
        new Poisson(normals.width, normals.height, wrap).solve(out, progress);
        float lowest = Float.MAX_VALUE, highest = -Float.MAX_VALUE;
        for (float height : out) {
            if (height < lowest) lowest = height;
            if (height > highest) highest = height;
        }
        float range = highest - lowest;
        for (int i = 0; i < out.length; i++) out[i] = range > 0 ? (out[i] - lowest) / range : 1;
        return range / normals.width;
    }

    /**
     * Reconstructs the heights as a greyscale image, and returns their depth as a fraction of the map's width.
     * {@code out} must have the size of {@code normals}, and may be the same object.
     */
    public float convert(Picture normals, Picture out) {
        float[] heights = new float[out.pixels.length];
        float depth = convert(normals, heights);
        for (int i = 0; i < heights.length; i++) out.pixels[i] = (int) (255 * heights[i] + 0.5f) * 0x01010100 | 0xFF;
        return depth;
    }

    /**
     * Returns the depth at which the slopes of a height map, of any size, best match the normal map. The depth is
     * negative if black is high. It is near 0 if the two maps do not belong together or {@link #convention} is wrong.
     */
    public float fitDepth(Picture normals, Picture heights) {
        // Compare heights several texels apart, so that their rounding to eight bits is a smaller part of the
        // difference.
        int step = Math.max(1, normals.width / FIT_STEPS_PER_ROW), stride = 1 + step / 3;
        double product = 0, square = 0;
        for (int y = 0; y < normals.height; y += stride) {
            for (int x = 0; x < normals.width; x += stride) {
                for (int axis = 0; axis < 2; axis++) {
                    int toX = x + (1 - axis) * step, toY = y + axis * step;
                    if (toX >= normals.width || toY >= normals.height) continue;
                    float rise = heightAt(heights, toX, toY, normals) - heightAt(heights, x, y, normals);
                    product += rise * integrateSlope(normals, y * normals.width + x, step, axis == 1);
                    square += rise * rise;
                }
            }
        }
        return square == 0 ? 0 : (float) (product / square / normals.width);
    }

    /**
     * Writes the divergence of the normal map's slopes to {@code out}, which is the Laplacian of the heights. The
     * height difference between two neighbouring texels is taken as the mean of their slopes.
     */
    private void divergence(Picture normals, float[] out) {
        int width = normals.width, count = out.length;
        Arrays.fill(out, 0);
        for (int row = 0; row < count; row += width) {
            int above = row == 0 ? count - width : row - width, below = row + width == count ? 0 : row + width;
            boolean hasAbove = wrap || row > 0, hasBelow = wrap || below > 0;
            for (int x = 0; x < width; x++) {
                int texel = normals.pixels[row + x];
                float right = slope(texel, false) / 2, down = slope(texel, true) / 2;
                if (wrap || x > 0) step(out, row + (x == 0 ? width : x) - 1, row + x, right);
                if (wrap || x < width - 1) step(out, row + x, x == width - 1 ? row : row + x + 1, right);
                if (hasAbove) step(out, above + x, row + x, down);
                if (hasBelow) step(out, row + x, below + x, down);
            }
        }
    }

    private static void step(float[] out, int from, int to, float rise) {
        out[from] += rise;
        out[to] -= rise;
    }

    /**
     * Integrates the normal map's slope over {@code texels} steps to the right or downwards, by the trapezoid rule.
     * Returns the change in height, in texels.
     */
    private float integrateSlope(Picture normals, int from, int texels, boolean down) {
        float sum = 0;
        for (int i = 0; i <= texels; i++) {
            sum += slope(normals.pixels[from + i * (down ? normals.width : 1)], down)
                    * (i == 0 || i == texels ? 0.5f : 1);
        }
        return sum;
    }

    private float slope(int texel, boolean down) {
        if (texel >>> 8 == 0) return 0; // bakers and atlas packers leave unused texels black; take those as flat
        float x = component(texel >>> 24), y = component(texel >> 16 & 0xFF);
        float z = channels == Channels.RG
                ? (float) Math.sqrt(Math.max(0, 1 - x * x - y * y))
                : component(texel >> 8 & 0xFF);
        float lean = !down ? -x : convention == Convention.OPENGL ? y : -y;
        return lean / (z > MIN_Z ? z : MIN_Z);
    }

    /**
     * Decodes an 8-bit channel to the range -1 to 1. Zero falls between 127 and 128, and both decode to exactly 0,
     * because their small bias would add up to a tilt across a flat map.
     */
    private static float component(int level) {
        return level == 127 || level == 128 ? 0 : level / 127.5f - 1;
    }

    private static float heightAt(Picture heights, int x, int y, Picture normals) {
        int column = (int) ((x + 0.5) * heights.width / normals.width),
                row = (int) ((y + 0.5) * heights.height / normals.height);
        return (heights.pixels[row * heights.width + column] >>> 24) / 255f;
    }
}
