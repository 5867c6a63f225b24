package gdx.normalmap.desktop.diagnosis;

import com.badlogic.gdx.utils.IntArray;
import gdx.normalmap.maps.Picture;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;

/**
 * Statistics of an image's texels decoded as normals: their length, and their direction in tangent space. Background
 * texels (transparent, black or mid-grey) are left out.
 */
final class TexelStatistics {
    private static final int MAX_SAMPLES = 1 << 18;

    private final int[] texels;

    TexelStatistics(Picture map) {
        // An odd stride keeps the samples from falling in the same few columns of a power-of-two image.
        int stride = map.pixels.length / MAX_SAMPLES | 1;
        IntArray samples = new IntArray();
        for (int i = 0; i < map.pixels.length; i += stride) {
            int pixel = map.pixels[i];
            boolean background = (pixel & 0xFF) == 0 || pixel >>> 8 == 0 || pixel >>> 8 == 0x808080;
            if (!background) samples.add(pixel);
        }
        texels = samples.toArray();
    }

    /** The median of |length - 1| over the decoded normals, after {@code curve} is applied to each channel. */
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

    /** The fraction of normals with a clearly negative z, which never occurs in a tangent-space map. */
    private double inwardShare() {
        return share(texel -> (texel >> 8 & 0xFF) < 112);
    }

    /** The fraction of normals with z below about 0.25, which lie almost in the surface or point into it. */
    double sidewaysShare() {
        return share(texel -> (texel >> 8 & 0xFF) < 160);
    }

    /** Whether many texels have red and green both above, or both below, mid-grey: the sign of a gamma curve. */
    boolean isGammaShifted() {
        return share(texel -> texel >>> 24 > 140 && (texel >> 16 & 0xFF) > 140) > 0.4
                || share(texel -> texel >>> 24 < 115 && (texel >> 16 & 0xFF) < 115) > 0.4;
    }

    boolean looksObjectSpace() {
        return inwardShare() > 0.08 || sidewaysShare() > 0.4;
    }

    /**
     * Whether the image looks like a two-channel (RG) normal map: blue is zero apart from noise, and red and green
     * mostly encode slopes under 45 degrees. The test of slopes rules out orange colour images.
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
