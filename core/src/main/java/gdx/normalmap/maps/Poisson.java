package gdx.normalmap.maps;

import gdx.normalmap.Progress;
import java.util.Arrays;

/**
 * Finds the heights that have a given Laplacian, on a grid that wraps round or is mirrored at its edges. A transform
 * along the rows leaves each column an equation of its own, which two running sums solve.
 * After Hockney, "A Fast Direct Solution of Poisson's Equation Using Fourier Analysis", 1965.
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

    /** Replaces the Laplacian, row by row from the top, with the heights. They are known but for a constant. */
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
     * Two rows at once. Wrapping rows take the Hartley transform. Mirrored ones take the cosine transform, which is the
     * same of a folded row, with pairs of terms turned: Makhoul, "A Fast Cosine Transform in One and Two Dimensions",
     * 1980.
     */
    private void transformRows(float[] grid, int y, boolean forward) {
        int first = y * width, second = Math.min(y + 1, height - 1) * width;
        for (int x = 0; x < width; x++) {
            int from = forward ? folded(x) : x;
            upper[x] = grid[first + from];
            lower[x] = grid[second + from];
        }
        if (!forward) turnPairs();
        hartley();
        if (forward) turnPairs();
        float scale = forward ? 1 : 1f / width;
        for (int x = 0; x < width; x++) {
            int to = forward ? x : folded(x);
            grid[first + to] = upper[x] * scale;
            grid[second + to] = lower[x] * scale;
        }
    }

    /** The even columns, and then the odd ones backwards. */
    private int folded(int x) {
        if (wrap) return x;
        return 2 * x < width ? 2 * x : 2 * (width - x) - 1;
    }

    /** Of both rows, from one Fourier transform that has them as its real and imaginary parts. */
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

    /** A reflection, and so its own inverse. */
    private void turnPairs() {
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

    /** In column k, h[y-1] + h[y+1] - (r + 1/r) h[y] = b[y]: a sum downwards that fades by r, and one upwards. */
    private void solveColumns(float[] grid) {
        double[] fade = new double[width], sum = new double[width];
        for (int k = 1; k < width; k++) {
            double half = 2 - Math.cos((wrap ? 2 : 1) * Math.PI * k / width);
            fade[k] = half - Math.sqrt(half * half - 1);
        }
        // Each sum starts with what the endless repeats of the grid would have left in it.
        sweep(grid, fade, sum, true, false);
        if (!wrap) sweep(grid, fade, sum, false, false);
        for (int k = 1; k < width; k++) sum[k] /= 1 - Math.pow(fade[k], wrap ? height : 2 * height);
        sweep(grid, fade, sum, true, true);

        if (wrap) {
            Arrays.fill(sum, 0);
            sweep(grid, fade, sum, false, false);
        }
        for (int k = 1; k < width; k++) sum[k] /= 1 - (wrap ? Math.pow(fade[k], height) : fade[k]);
        sweep(grid, fade, sum, false, true);
        for (int row = 0; row < grid.length; row += width) {
            for (int k = 1; k < width; k++) grid[row + k] *= (float) -fade[k];
        }
        solveMeans(grid);
    }

    private void sweep(float[] grid, double[] fade, double[] sum, boolean down, boolean keep) {
        for (int y = 0; y < height; y++) {
            int row = (down ? y : height - 1 - y) * width;
            for (int k = 1; k < width; k++) {
                sum[k] = grid[row + k] + fade[k] * sum[k];
                if (keep) grid[row + k] = (float) sum[k];
            }
        }
    }

    /** Column 0 holds the rows' means, where nothing fades: they are summed twice. */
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
