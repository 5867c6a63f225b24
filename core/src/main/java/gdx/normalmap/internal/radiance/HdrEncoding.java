package gdx.normalmap.internal.radiance;

import com.badlogic.gdx.math.MathUtils;

/**
 * Encodes HDR linear light as RGBA8, which any device can filter. A texel stands for {@code rgb^2 * 2^(stops * alpha) *
 * scale}. Alpha, the exponent, is 0 except in bright texels, where the error of filtering between exponents is not
 * visible.
 */
public final class HdrEncoding {
    public final float scale, stops;

    /** For each value of the alpha byte, the brightest light that a texel can hold. */
    private final float[] ceilings = new float[256];

    HdrEncoding(float scale, float stops) {
        this.scale = scale;
        this.stops = stops;
        for (int alpha = 0; alpha < ceilings.length; alpha++) {
            ceilings[alpha] = scale * (float) Math.pow(2, stops * alpha / 255);
        }
    }

    /** Encodes the three floats at {@code from} as the four bytes at {@code to}. */
    void encode(float[] rgb, int from, byte[] out, int to) {
        float brightest = Math.max(rgb[from], Math.max(rgb[from + 1], rgb[from + 2]));
        int alpha = brightest <= scale ? 0 : Math.min((int) (255 * MathUtils.log2(brightest / scale) / stops) + 1, 255);
        for (int k = 0; k < 3; k++) {
            out[to + k] = (byte) (int) (255 * Math.sqrt(rgb[from + k] / Math.max(ceilings[alpha], brightest)) + 0.5);
        }
        out[to + 3] = (byte) alpha;
    }

    /** The inverse of {@link #encode}. */
    void decode(byte[] texels, int from, float[] out, int to) {
        for (int k = 0; k < 3; k++) {
            float root = (texels[from + k] & 0xFF) / 255f;
            out[to + k] = root * root * ceilings[texels[from + 3] & 0xFF];
        }
    }
}
