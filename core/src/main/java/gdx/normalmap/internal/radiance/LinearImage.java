package gdx.normalmap.internal.radiance;

/** An image of linear light, held in memory at no more than the size that filtering needs. */
final class LinearImage extends Downsampler {
    /** Three floats for each texel, row by row from the top. */
    private float[] texels = {};

    LinearImage(LinearSource source, int maxSide) {
        super(maxSide, maxSide);
        source.read(this);
    }

    @Override
    protected void putRow(int y, float[] rgb) {
        if (texels.length == 0) texels = new float[rgb.length * height];
        System.arraycopy(rgb, 0, texels, y * rgb.length, rgb.length);
    }

    /**
     * Writes the bilinearly filtered RGB at u, v (each from 0 to 1) to {@code out}. With {@code wraps}, u repeats, as
     * round a panorama; otherwise u is clamped.
     */
    void sample(float u, float v, boolean wraps, float[] out) {
        float x = u * width + 0.5f, y = v * height + 0.5f;
        int right = (int) x, below = (int) y;
        float across = x - right, down = y - below;
        int left = right > 0 ? right - 1 : wraps ? width - 1 : 0;
        if (right >= width) right = wraps ? 0 : width - 1;
        int top = Math.max(below - 1, 0) * width, bottom = Math.min(below, height - 1) * width;
        out[0] = out[1] = out[2] = 0;
        addTexel(top + left, (1 - across) * (1 - down), out);
        addTexel(top + right, across * (1 - down), out);
        addTexel(bottom + left, (1 - across) * down, out);
        addTexel(bottom + right, across * down, out);
    }

    private void addTexel(int texel, float weight, float[] out) {
        for (int i = 0; i < 3; i++) out[i] += weight * texels[3 * texel + i];
    }
}
