package gdx.normalmap.desktop.diagnosis;

import com.badlogic.gdx.utils.IntArray;
import gdx.normalmap.maps.Picture;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;

/** How far an image's texels are from being unit vectors that face outwards. Empty background does not count. */
final class TexelStatistics {
    private static final int MAX_SAMPLES = 1 << 18;

    private final int[] texels;

    TexelStatistics(Picture map) {
        int stride = map.pixels.length / MAX_SAMPLES | 1; // odd, so that it does not fall into step with the rows
        IntArray samples = new IntArray();
        for (int i = 0; i < map.pixels.length; i += stride) {
            int pixel = map.pixels[i];
            boolean background = (pixel & 0xFF) == 0 || pixel >>> 8 == 0 || pixel >>> 8 == 0x808080;
            if (!background) samples.add(pixel);
        }
        texels = samples.toArray();
    }

    /** The median distance of a texel's length from 1, once {@code curve} has been applied to each channel. */
    double lengthError(DoubleUnaryOperator curve) {
        double[] squares = new double[256];
        Arrays.setAll(squares, level -> Math.pow(2 * curve.applyAsDouble(level / 255.0) - 1, 2));
        double[] errors = Arrays.stream(texels)
                .mapToDouble(t ->
                        Math.abs(Math.sqrt(squares[t >>> 24] + squares[t >> 16 & 0xFF] + squares[t >> 8 & 0xFF]) - 1))
                .sorted()
                .toArray();
        return errors.length == 0 ? 0 : errors[errors.length / 2];
    }

    /** The share of texels that point well into the surface, which no tangent-space normal does. */
    private double inwardShare() {
        return share(texel -> (texel >> 8 & 0xFF) < 112);
    }

    /** The share that lie nearer to the surface than to its normal. */
    double sidewaysShare() {
        return share(texel -> (texel >> 8 & 0xFF) < 160);
    }

    /** Whether red and green are both off centre to one side, as a gamma curve leaves them. */
    boolean leans() {
        return share(texel -> texel >>> 24 > 140 && (texel >> 16 & 0xFF) > 140) > 0.4
                || share(texel -> texel >>> 24 < 115 && (texel >> 16 & 0xFF) < 115) > 0.4;
    }

    boolean facesEveryWay() {
        return inwardShare() > 0.08 || sidewaysShare() > 0.4;
    }

    /**
     * Blue is empty but for noise, and red and green are mostly slopes under 45 degrees, which an orange image's are
     * not.
     */
    boolean hasTwoChannels() {
        return share(texel -> (texel >> 8 & 0xFF) < 4) > 0.8
                && share(texel -> (texel >> 8 & 0xFF) < 40) > 0.99
                && share(texel -> Math.hypot((texel >>> 24) - 127.5, (texel >> 16 & 0xFF) - 127.5) < 90) > 0.6;
    }

    private double share(IntPredicate test) {
        return Arrays.stream(texels).filter(test).count() / Math.max(1.0, texels.length);
    }
}
