package gdx.normalmap.maps;

import gdx.normalmap.Progress;
import java.util.Arrays;

/**
 * Solves Poisson's equation: finds the heights that have a given Laplacian, on a grid that wraps round or is mirrored
 * at its edges. Transforming each row to frequencies leaves an independent tridiagonal system in each column, which two
 * recursive filter passes solve. After Hockney, "A Fast Direct Solution of Poisson's Equation Using Fourier Analysis",
 * 1965.
 */
final class Poisson {
    private final int width, height;
    private final boolean wrap;
    private final Fourier fourier;
    private final float[] upper, lower, cos, sin;

    Poisson(int width, int height, boolean wrap) {
        this.width = width;
        this.height = height;
        this.wrap = wrap;
        fourier = new Fourier(width);
        upper = new float[width];
        lower = new float[width];
        cos = new float[width];
        sin = new float[width];
        for (int k = 0; k < width; k++) {
            cos[k] = (float) Math.cos(Math.PI * k / (2 * width) - Math.PI / 4);
            sin[k] = (float) -Math.sin(Math.PI * k / (2 * width) - Math.PI / 4);
        }
    }

    /**
     * Replaces the Laplacian in {@code grid}, stored row by row from the top, with the heights. The heights are
     * determined only up to an added constant.
     */
    void solve(float[] grid, Progress progress) {
        for (int y = 0; y < height; y += 2) {
            transformRows(grid, y, true);
            progress.report(0.5f * y / height);
        }
        solveColumns(grid);
        for (int y = 0; y < height; y += 2) {
            transformRows(grid, y, false);
            progress.report(0.5f + 0.5f * y / height);
        }
    }

    /**
     * Transforms rows y and y + 1 to frequencies, or back if {@code forward} is false. A wrapping grid uses the Hartley
     * transform. A mirrored grid uses the cosine transform, computed as the Hartley transform of a reordered row,
     * followed by mixing each pair of terms k and width - k: Makhoul, "A Fast Cosine Transform in One and Two
     * Dimensions", 1980.
     */
    private void transformRows(float[] grid, int y, boolean forward) {
        int first = y * width, second = Math.min(y + 1, height - 1) * width;
        for (int x = 0; x < width; x++) {
            int from = forward ? reorderedColumn(x) : x;
            upper[x] = grid[first + from];
            lower[x] = grid[second + from];
        }
        if (!forward) mixPairs();
        hartley();
        if (forward) mixPairs();
        float scale = forward ? 1 : 1f / width;
        for (int x = 0; x < width; x++) {
            int to = forward ? x : reorderedColumn(x);
            grid[first + to] = upper[x] * scale;
            grid[second + to] = lower[x] * scale;
        }
    }

    /**
     * The column at position {@code x} in the cosine transform's input order: the even columns, and then the odd
     * columns backwards. A wrapping grid is not reordered.
     */
    private int reorderedColumn(int x) {
        if (wrap) return x;
        return 2 * x < width ? 2 * x : 2 * (width - x) - 1;
    }

    /**
     * Replaces both rows with their Hartley transforms, using one complex Fourier transform that has the rows as its
     * real and imaginary parts.
     */
    private void hartley() {
        fourier.transform(upper, lower);
        for (int k = 1, m = width - 1; k < m; k++, m--) {
            float sumRe = upper[k] + upper[m], sumIm = lower[k] + lower[m];
            float stepRe = upper[k] - upper[m], stepIm = lower[k] - lower[m];
            upper[k] = (sumRe - stepIm) / 2;
            upper[m] = (sumRe + stepIm) / 2;
            lower[k] = (sumIm + stepRe) / 2;
            lower[m] = (sumIm - stepRe) / 2;
        }
    }

    /**
     * Converts both rows between Hartley and cosine coefficients, by mixing each pair of terms k and width - k. The mix
     * is a reflection, so the same call converts in either direction. Does nothing on a wrapping grid.
     */
    private void mixPairs() {
        for (int k = 1, m = width - 1; !wrap && k < m; k++, m--) {
            reflect(upper, k, m);
            reflect(lower, k, m);
        }
    }

    private void reflect(float[] row, int k, int m) {
        float a = row[k], b = row[m];
        row[k] = sin[k] * a + cos[k] * b;
        row[m] = cos[k] * a - sin[k] * b;
    }

    /**
     * Solves h[y-1] + h[y+1] - (r + 1/r) h[y] = b[y] for h in each frequency column k, where b is the grid's content
     * and r depends on k. The solution takes a running sum down the column and another back up, both of which decay by
     * the factor r at each row.
     */
    private void solveColumns(float[] grid) {
        double[] decay = new double[width], sum = new double[width];
        for (int k = 1; k < width; k++) {
            double half = 2 - Math.cos((wrap ? 2 : 1) * Math.PI * k / width);
            decay[k] = half - Math.sqrt(half * half - 1);
        }
        // Boundary condition: the grid repeats for ever, wrapped or mirrored. So each running sum starts at the total
        // that all earlier repeats would contribute, which is a geometric series.
        sweep(grid, decay, sum, true, false);
        if (!wrap) sweep(grid, decay, sum, false, false);
        for (int k = 1; k < width; k++) sum[k] /= 1 - Math.pow(decay[k], wrap ? height : 2 * height);
        sweep(grid, decay, sum, true, true);

        if (wrap) {
            Arrays.fill(sum, 0);
            sweep(grid, decay, sum, false, false);
        }
        for (int k = 1; k < width; k++) sum[k] /= 1 - (wrap ? Math.pow(decay[k], height) : decay[k]);
        sweep(grid, decay, sum, false, true);
        for (int row = 0; row < grid.length; row += width) {
            for (int k = 1; k < width; k++) grid[row + k] *= (float) -decay[k];
        }
        solveMeans(grid);
    }

    private void sweep(float[] grid, double[] decay, double[] sum, boolean down, boolean keep) {
        for (int y = 0; y < height; y++) {
            int row = (down ? y : height - 1 - y) * width;
            for (int k = 1; k < width; k++) {
                sum[k] = grid[row + k] + decay[k] * sum[k];
                if (keep) grid[row + k] = (float) sum[k];
            }
        }
    }

    /**
     * Solves column 0, the zero frequency, which holds the rows' means. There the equation is a plain second
     * difference, so the column is integrated twice.
     */
    private void solveMeans(float[] grid) {
        double slope = 0, rise = 0;
        for (int y = 0; y < height; y++) {
            slope += grid[y * width];
            rise += slope;
        }
        slope = wrap ? -rise / height : 0;
        double level = 0;
        for (int y = 0; y < height; y++) {
            slope += grid[y * width];
            grid[y * width] = (float) level;
            level += slope;
        }
    }
}
