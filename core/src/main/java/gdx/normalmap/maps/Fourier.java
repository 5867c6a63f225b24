package gdx.normalmap.maps;

import com.badlogic.gdx.math.MathUtils;
import java.util.Arrays;

/**
 * An in-place fast Fourier transform of a fixed length. Takes O(n log n) time for any length, not only powers of two.
 */
final class Fourier {
    private final int size;

    /**
     * The length of the radix-2 FFT: {@code size} if that is a power of two, and otherwise a power of two large enough
     * for Bluestein's convolution.
     */
    private final int padded;

    private final float[] cos, sin;

    // The complex chirp, convolution kernel and work buffer of Bluestein's algorithm. All are empty if the size is a
    // power of two.
    private final float[] chirpRe, chirpIm, kernelRe, kernelIm, re, im;

    Fourier(int size) {
        this.size = size;
        boolean direct = MathUtils.isPowerOfTwo(size);
        padded = direct ? size : MathUtils.nextPowerOfTwo(2 * size - 1);
        cos = new float[padded];
        sin = new float[padded];
        for (int half = 1; half < padded; half *= 2) { // each FFT pass's twiddle factors are stored contiguously
            for (int k = 0; k < half; k++) {
                cos[half + k] = (float) Math.cos(Math.PI * k / half);
                sin[half + k] = (float) -Math.sin(Math.PI * k / half);
            }
        }
        int spare = direct ? 0 : padded;
        chirpRe = new float[spare];
        chirpIm = new float[spare];
        kernelRe = new float[spare];
        kernelIm = new float[spare];
        re = new float[spare];
        im = new float[spare];
        if (!direct) prepareChirp();
    }

    void transform(float[] real, float[] imaginary) {
        if (padded != size) {
            convolve(real, imaginary);
            return;
        }
        forwardFft(real, imaginary);
        for (int i = 0; i < size && size > 1; i++) {
            int j = Integer.reverse(i) >>> Integer.numberOfLeadingZeros(size - 1);
            if (i < j) {
                swap(real, i, j);
                swap(imaginary, i, j);
            }
        }
    }

    /**
     * Precomputes the chirp and the transformed kernel that turn a transform of any length into a convolution:
     * Bluestein, "A Linear Filtering Approach to the Computation of Discrete Fourier Transform", 1970.
     */
    private void prepareChirp() {
        // k squared is kept modulo 2 * size in integers. Floats would be wrong under TeaVM 0.13 to 0.16, which compiles
        // the float expression a % (b * c) without its brackets.
        for (int k = 0, square = 0; k < size; k++) {
            double angle = Math.PI * square / size;
            square = (square + 2 * k + 1) % (2 * size);
            chirpRe[k] = (float) Math.cos(angle);
            chirpIm[k] = (float) -Math.sin(angle);
            kernelRe[k] = kernelRe[(padded - k) % padded] = chirpRe[k] / padded;
            kernelIm[k] = kernelIm[(padded - k) % padded] = -chirpIm[k] / padded;
        }
        forwardFft(kernelRe, kernelIm);
    }

    private void convolve(float[] real, float[] imaginary) {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
        multiply(real, imaginary, chirpRe, chirpIm, re, im, size);
        forwardFft(re, im);
        multiply(re, im, kernelRe, kernelIm, re, im, padded);
        inverseFft(re, im);
        multiply(re, im, chirpRe, chirpIm, real, imaginary, size);
    }

    /** The forward radix-2 FFT of x + iy, in place, which leaves its result in bit-reversed order. */
    private void forwardFft(float[] x, float[] y) {
        for (int half = padded / 2; half > 0; half /= 2) {
            for (int start = 0; start < padded; start += 2 * half) {
                for (int k = 0; k < half; k++) {
                    int a = start + k, b = a + half;
                    float dx = x[a] - x[b], dy = y[a] - y[b];
                    x[a] += x[b];
                    y[a] += y[b];
                    x[b] = dx * cos[half + k] - dy * sin[half + k];
                    y[b] = dx * sin[half + k] + dy * cos[half + k];
                }
            }
        }
    }

    /** The inverse of {@link #forwardFft}: takes bit-reversed input, and does not divide the result by the length. */
    private void inverseFft(float[] x, float[] y) {
        for (int half = 1; half < padded; half *= 2) {
            for (int start = 0; start < padded; start += 2 * half) {
                for (int k = 0; k < half; k++) {
                    int a = start + k, b = a + half;
                    float tx = x[b] * cos[half + k] + y[b] * sin[half + k],
                            ty = y[b] * cos[half + k] - x[b] * sin[half + k];
                    x[b] = x[a] - tx;
                    y[b] = y[a] - ty;
                    x[a] += tx;
                    y[a] += ty;
                }
            }
        }
    }

    private static void multiply(
            float[] ax, float[] ay, float[] bx, float[] by, float[] outX, float[] outY, int count) {
        for (int i = 0; i < count; i++) {
            float x = ax[i] * bx[i] - ay[i] * by[i];
            outY[i] = ax[i] * by[i] + ay[i] * bx[i];
            outX[i] = x;
        }
    }

    private static void swap(float[] values, int i, int j) {
        float kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }
}
