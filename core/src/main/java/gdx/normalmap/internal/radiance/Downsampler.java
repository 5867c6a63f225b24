package gdx.normalmap.internal.radiance;

import java.util.Arrays;

/**
 * Receives an image of linear light row by row, and box-filters it down to fit a maximum size. Only one row is held at
 * a time, so the image may be far larger than the heap.
 */
public abstract class Downsampler {
    /** The largest half float. It replaces an infinite value, which usually comes from a half float that overflowed. */
    private static final float HALF_FLOAT_MAX = 65_504;

    /** Finite values are clamped to this, so that no sum overflows. */
    private static final float BRIGHTEST = 1e12f;

    /** The size of the result. Known once {@link #begin} has been called. */
    public int width, height;

    private final int maxWidth, maxHeight;
    private int sourceHeight;

    /** The column of the result for each column of the source. */
    private int[] columns = {};

    /** For each texel of the output row in progress, the sums of red, green and blue of its source pixels. */
    private float[] sums = {};

    /** For each texel of the output row in progress, the number of source pixels in {@link #sums}. */
    private float[] counts = {};

    private int row = -1;

    protected Downsampler(int maxWidth, int maxHeight) {
        this.maxWidth = maxWidth;
        this.maxHeight = maxHeight;
    }

    /** Receives each finished output row, as three floats for each texel. Rows may arrive top down or bottom up. */
    protected abstract void putRow(int y, float[] rgb);

    final void begin(int sourceWidth, int sourceHeight) {
        int factor = Math.max((sourceWidth + maxWidth - 1) / maxWidth, (sourceHeight + maxHeight - 1) / maxHeight);
        this.sourceHeight = sourceHeight;
        width = Math.max(1, sourceWidth / factor);
        height = Math.max(1, sourceHeight / factor);
        columns = new int[sourceWidth];
        for (int x = 0; x < sourceWidth; x++) columns[x] = x * width / sourceWidth;
        sums = new float[3 * width];
        counts = new float[width];
    }

    /**
     * Adds row {@code y} of the source, whose floats start at {@code offset}. Negative values and NaN count as black.
     */
    final void addRow(int y, float[] rgb, int offset) {
        if (y * height / sourceHeight != row) flush();
        row = y * height / sourceHeight;
        for (int x = 0, at = offset; x < columns.length; x++) {
            for (int k = 0; k < 3; k++) sums[3 * columns[x] + k] += bounded(rgb[at++]);
            counts[columns[x]]++;
        }
    }

    /**
     * Averages the output row in progress, and passes it to {@link #putRow}. A source must call this after its last
     * row.
     */
    final void flush() {
        if (row < 0) return;
        for (int i = 0; i < sums.length; i++) sums[i] /= counts[i / 3];
        putRow(row, sums);
        Arrays.fill(sums, 0);
        Arrays.fill(counts, 0);
        row = -1;
    }

    private static float bounded(float light) {
        if (light <= BRIGHTEST) return light > 0 ? light : 0;
        return light == Float.POSITIVE_INFINITY ? HALF_FLOAT_MAX : light > 0 ? BRIGHTEST : 0;
    }
}
