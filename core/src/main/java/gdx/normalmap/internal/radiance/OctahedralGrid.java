package gdx.normalmap.internal.radiance;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import java.util.Arrays;

/**
 * The light arriving from all directions, accumulated in an octahedral map: the sphere unfolded into a square, with +Y
 * in the middle and -Y in the corners. Cigolle et al., "A Survey of Efficient Representations for Independent Unit
 * Vectors", 2014.
 *
 * <p>The centres of the outer texels lie exactly on the square's edges, where the two halves of each edge stand for the
 * same directions. So bilinear filtering has no seam, and needs no border.
 */
final class OctahedralGrid {
    /**
     * The floats of a texel in {@link #flux}: red, green and blue radiance times solid angle, and then the solid angle.
     */
    static final int FLOATS = 4;

    /**
     * The least numbers of samples round a panorama's equator, and across a cube's face. With fewer, some texels of the
     * finest grid would get no sample.
     */
    private static final int PANORAMA_SAMPLES = 2048, FACE_SAMPLES = 640;

    final int size;
    final float[] flux;

    private final float[] light = new float[3];

    OctahedralGrid(int size) {
        this.size = size;
        flux = new float[FLOATS * size * size];
    }

    OctahedralGrid copy() {
        OctahedralGrid copy = new OctahedralGrid(size);
        System.arraycopy(flux, 0, copy.flux, 0, flux.length);
        return copy;
    }

    /** Writes the unit direction of a texel, in a grid of any size. */
    static Vector3 direction(int column, int row, int size, Vector3 out) {
        float x = 2f * column / (size - 1) - 1, z = 2f * row / (size - 1) - 1, y = 1 - Math.abs(x) - Math.abs(z);
        return (y < 0 ? out.set(fold(x, z), y, fold(z, x)) : out.set(x, y, z)).nor();
    }

    /**
     * Accumulates an equirectangular panorama. Its top row is +Y, its middle looks along -Z, and +X is to the right of
     * the middle.
     */
    void addPanorama(LinearImage image) {
        int columns = multipleOf(image.width, PANORAMA_SAMPLES), rows = multipleOf(image.height, PANORAMA_SAMPLES / 2);
        float[] sines = new float[columns], cosines = new float[columns];
        for (int x = 0; x < columns; x++) {
            double longitude = 2 * Math.PI * ((x + 0.5) / columns - 0.5);
            sines[x] = (float) Math.sin(longitude);
            cosines[x] = (float) Math.cos(longitude);
        }
        for (int y = 0; y < rows; y++) {
            float v = (y + 0.5f) / rows, up = (float) Math.cos(Math.PI * v), radius = (float) Math.sin(Math.PI * v);
            float solidAngle = radius * 2 * MathUtils.PI * MathUtils.PI / columns / rows;
            for (int x = 0; x < columns; x++) {
                image.sample((x + 0.5f) / columns, v, true, light);
                splat(radius * sines[x], up, -radius * cosines[x], solidAngle);
            }
        }
    }

    /** Accumulates one face of a cube, oriented as in a GL cubemap. Faces 0 to 5 are +X, -X, +Y, -Y, +Z and -Z. */
    void addFace(int face, LinearImage image) {
        int side = multipleOf(Math.max(image.width, image.height), FACE_SAMPLES);
        float sign = face % 2 == 0 ? 1 : -1;
        for (int i = 0; i < side * side; i++) {
            float u = (i % side + 0.5f) / side, v = (i / side + 0.5f) / side, s = 2 * u - 1, t = 2 * v - 1;
            float squared = 1 + s * s + t * t, solidAngle = 4 / (squared * (float) Math.sqrt(squared) * side * side);
            image.sample(u, v, false, light);
            if (face < 2) {
                splat(sign, -t, -sign * s, solidAngle);
            } else if (face < 4) {
                splat(s, sign, sign * t, solidAngle);
            } else {
                splat(sign * s, -t, sign, solidAngle);
            }
        }
    }

    /** Returns the unblurred light: red, green and blue for each texel. */
    float[] radiance() {
        float[] rgb = new float[3 * size * size], sum = new float[FLOATS];
        for (int i = 0, last = size - 1; i < size * size; i++) {
            int column = i % size, row = i / size;
            boolean onTopOrBottom = row % last == 0, onSide = column % last == 0;
            Arrays.fill(sum, 0);
            addTexel(column, row, sum);
            if (onTopOrBottom) addTexel(last - column, row, sum);
            if (onSide) addTexel(column, last - row, sum);
            if (onTopOrBottom && onSide) addTexel(last - column, last - row, sum);
            for (int k = 0; k < 3; k++) rgb[3 * i + k] = sum[3] > 0 ? sum[k] / sum[3] : 0;
        }
        return rgb;
    }

    private void addTexel(int column, int row, float[] sum) {
        for (int k = 0; k < FLOATS; k++) sum[k] += flux[FLOATS * (row * size + column) + k];
    }

    /**
     * Adds the sample in {@link #light} to the four texels nearest to a direction, with bilinear weights that sum to 1.
     * The direction need not be normalised.
     */
    private void splat(float x, float y, float z, float solidAngle) {
        float scale = 1 / (Math.abs(x) + Math.abs(y) + Math.abs(z)), a = x * scale, b = z * scale;
        float u = ((y < 0 ? fold(a, b) : a) + 1) / 2 * (size - 1), v = ((y < 0 ? fold(b, a) : b) + 1) / 2 * (size - 1);
        int column = Math.min((int) u, size - 2), row = Math.min((int) v, size - 2), texel = row * size + column;
        float across = u - column, lower = (v - row) * solidAngle, upper = solidAngle - lower;
        deposit(texel, (1 - across) * upper);
        deposit(texel + 1, across * upper);
        deposit(texel + size, (1 - across) * lower);
        deposit(texel + size + 1, across * lower);
    }

    private void deposit(int texel, float solidAngle) {
        for (int k = 0; k < 3; k++) flux[FLOATS * texel + k] += light[k] * solidAngle;
        flux[FLOATS * texel + 3] += solidAngle;
    }

    /**
     * Maps one coordinate from the octahedron's lower half to the square's corner triangles. The mapping is its own
     * inverse.
     */
    private static float fold(float own, float other) {
        return own < 0 ? Math.abs(other) - 1 : 1 - Math.abs(other);
    }

    private static int multipleOf(int texels, int least) {
        return (least + texels - 1) / texels * texels;
    }
}
