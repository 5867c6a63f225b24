package gdx.normalmap.maps;

import gdx.normalmap.Progress;
import gdx.normalmap.attributes.HeightMapAttribute;
import java.util.Arrays;

/**
 * Works out the heights that a tangent-space normal map was made from, and their true depth. Set the fields, then
 * convert. Needs no GL, runs on any thread, and takes n log n steps for n texels.
 *
 * <p>A depth is how far black lies below white, as a share of the map's width, as {@link HeightMapAttribute} takes it.
 */
public final class NormalToHeight {
    /** A normal that leans further than this is taken as a wall of the slope 10. */
    private static final float LEAST_Z = 0.1f;

    /** The stretches into which a row is cut when a height map is compared with it. */
    private static final int STRETCHES = 47;

    /** Whether the image tiles, so that each edge continues at the opposite one. */
    public boolean wrap;

    public Convention convention = Convention.OPENGL;
    public Channels channels = Channels.RGB;
    public Progress progress = Progress.NONE;

    public NormalToHeight() {
        // The defaults are above.
    }

    /**
     * Finds the heights whose slopes are nearest to the map's, by least squares, and returns their depth.
     *
     * @param out one float for each texel, row by row from the top: 0 at the lowest, and 1 at the highest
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

    /** The same, into a grey image of the map's size, which may be the map itself. */
    public float convert(Picture normals, Picture out) {
        float[] heights = new float[out.pixels.length];
        float depth = convert(normals, heights);
        for (int i = 0; i < heights.length; i++) out.pixels[i] = (int) (255 * heights[i] + 0.5f) * 0x01010100 | 0xFF;
        return depth;
    }

    /**
     * Returns the depth at which a height map, of any size, best has the normal map's slopes. It is negative if black
     * is high, and near 0 if the two do not belong together or the convention is wrong.
     */
    public float fitDepth(Picture normals, Picture heights) {
        // Over a stretch of texels, the rounding of the heights to eight bits counts for less.
        int step = Math.max(1, normals.width / STRETCHES), stride = 1 + step / 3;
        double product = 0, square = 0;
        for (int y = 0; y < normals.height; y += stride) {
            for (int x = 0; x < normals.width; x += stride) {
                for (int axis = 0; axis < 2; axis++) {
                    int toX = x + (1 - axis) * step, toY = y + axis * step;
                    if (toX >= normals.width || toY >= normals.height) continue;
                    float rise = heightAt(heights, toX, toY, normals) - heightAt(heights, x, y, normals);
                    product += rise * climb(normals, y * normals.width + x, step, axis == 1);
                    square += rise * rise;
                }
            }
        }
        return square == 0 ? 0 : (float) (product / square / normals.width);
    }

    /** Each step between two neighbours rises by the mean of their slopes. */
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

    /** In texels, over so many of them to the right or downwards. */
    private float climb(Picture normals, int from, int texels, boolean down) {
        float sum = 0;
        for (int i = 0; i <= texels; i++) {
            sum += slope(normals.pixels[from + i * (down ? normals.width : 1)], down)
                    * (i == 0 || i == texels ? 0.5f : 1);
        }
        return sum;
    }

    private float slope(int texel, boolean down) {
        if (texel >>> 8 == 0) return 0; // black is what a baker or a packer left empty
        float x = component(texel >>> 24), y = component(texel >> 16 & 0xFF);
        float z = channels == Channels.RG
                ? (float) Math.sqrt(Math.max(0, 1 - x * x - y * y))
                : component(texel >> 8 & 0xFF);
        float lean = !down ? -x : convention == Convention.OPENGL ? y : -y;
        return lean / (z > LEAST_Z ? z : LEAST_Z);
    }

    /** Zero lies between 127 and 128. Summed over a flat map, either would become a tilt. */
    private static float component(int level) {
        return level == 127 || level == 128 ? 0 : level / 127.5f - 1;
    }

    private static float heightAt(Picture heights, int x, int y, Picture normals) {
        int column = (int) ((x + 0.5) * heights.width / normals.width),
                row = (int) ((y + 0.5) * heights.height / normals.height);
        return (heights.pixels[row * heights.width + column] >>> 24) / 255f;
    }
}
