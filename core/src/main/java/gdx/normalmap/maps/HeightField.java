package gdx.normalmap.maps;

import com.badlogic.gdx.math.MathUtils;
import gdx.normalmap.Progress;
import java.util.Arrays;

/** A grid of heights. Beyond its edges the grid either wraps round, or is extrapolated with the slope at the edge. */
final class HeightField {
    final int width;
    final int height;
    final boolean wrap;
    final float[] values;

    HeightField(int width, int height, boolean wrap, float[] values) {
        this.width = width;
        this.height = height;
        this.wrap = wrap;
        this.values = values;
    }

    /**
     * Writes row {@code y}, which may lie outside the grid, to {@code out}, with {@code margin} extra values at each
     * end.
     */
    void row(int y, int margin, float[] out) {
        System.arraycopy(values, inside(y, height) * width, out, margin, width);
        if (!wrap && (y < 0 || y >= height)) {
            int edge = y < 0 ? 0 : (height - 1) * width;
            for (int x = 0; x < width; x++) out[margin + x] = 2 * values[edge + x] - out[margin + x];
        }
        for (int k = 1; k <= margin; k++) {
            float left = out[margin + inside(-k, width)], right = out[margin + inside(width - 1 + k, width)];
            out[margin - k] = wrap ? left : 2 * out[margin] - left;
            out[margin + width - 1 + k] = wrap ? right : 2 * out[margin + width - 1] - right;
        }
    }

    /**
     * Returns a copy under a Gaussian blur with the standard deviation {@code sigma}, down the columns and then along
     * the rows.
     */
    HeightField blurred(float sigma, Progress progress) {
        float[] weights = gaussian(sigma);
        int radius = weights.length / 2;
        float[] result = new float[values.length];
        float[] row = new float[width + 2 * radius], column = new float[row.length], sum = new float[width];
        for (int y = 0; y < height; y++) {
            Arrays.fill(column, 0);
            for (int k = 0; k < weights.length; k++) {
                row(y + k - radius, radius, row);
                addScaled(row, weights[k], column);
            }
            Arrays.fill(sum, 0);
            for (int k = 0; k < weights.length; k++) {
                System.arraycopy(column, k, row, 0, width);
                addScaled(row, weights[k], sum);
            }
            System.arraycopy(sum, 0, result, y * width, width);
            progress.report((y + 1f) / height);
        }
        return new HeightField(width, height, wrap, result);
    }

    static void addScaled(float[] values, float weight, float[] sum) {
        for (int i = 0; i < sum.length; i++) sum[i] += weight * values[i];
    }

    private int inside(int at, int size) {
        if (wrap) return (at % size + size) % size;
        return MathUtils.clamp(at < size ? Math.abs(at) : 2 * (size - 1) - at, 0, size - 1);
    }

    private static float[] gaussian(float sigma) {
        int radius = (int) Math.ceil(3 * sigma);
        float[] weights = new float[2 * radius + 1];
        float total = 0;
        for (int i = 0; i < weights.length; i++) {
            double distance = (i - radius) / (double) sigma;
            weights[i] = (float) Math.exp(-0.5 * distance * distance);
            total += weights[i];
        }
        for (int i = 0; i < weights.length; i++) weights[i] /= total;
        return weights;
    }
}
