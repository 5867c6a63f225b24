package gdx.normalmap.model;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.maps.Picture;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * Makes mipmaps that preserve the coverage of an alpha-tested texture. In ordinary mipmaps the averaged alpha falls
 * below the threshold, and a distant fence vanishes. Here each texel is the mean of either the original texels that
 * pass the test or those that fail it, and the rounding error is diffused to neighbouring texels, which preserves
 * coverage in every part of the image: Yuksel, "Alpha Distribution for Alpha Testing", 2018. The mean colour and alpha
 * are preserved too, for an opaque or blended material that shares the texture.
 */
final class CutoutMipmaps {
    /**
     * The minification filter for these mipmaps. Interpolating between texels or levels would bring alpha below the
     * threshold again.
     */
    static final TextureFilter FILTER = TextureFilter.MipMapNearestNearest;

    private int width, height;

    /**
     * For each texel of the current mip level, the mean RGBA of the original texels under it that pass the alpha test.
     */
    private int[] colors;

    /** As {@link #colors}, for the original texels that fail the test. */
    private int[] holeColors;

    /** For each texel of the current mip level, the fraction of the original texels under it that pass the test. */
    private float[] coverage;

    private CutoutMipmaps(Picture image, float threshold) {
        width = image.width;
        height = image.height;
        colors = image.pixels;
        holeColors = image.pixels;
        coverage = new float[colors.length];
        for (int i = 0; i < colors.length; i++) coverage[i] = (colors[i] & 0xFF) / 255f > threshold ? 1 : 0;
    }

    /**
     * Uploads the mip levels to the bound texture.
     *
     * @param first 0 to upload the base level too, or 1 to keep the base level that the texture has
     * @return false if every texel passes the alpha test
     */
    static boolean upload(Picture image, float threshold, int first) {
        CutoutMipmaps levels = new CutoutMipmaps(image, threshold);
        if (first == 0) levels.upload(0, image.pixels);
        for (int level = 1; levels.colors.length > 1; level++) {
            levels.halve();
            levels.upload(level, levels.dither(threshold));
        }
        return levels.coverage[0] < 1;
    }

    /** Reads a texture's base level back from the GPU. Returns null if the device cannot read that texture. */
    static @Null Picture read(Texture texture) {
        if (Browser.isRunning() || texture.getTextureData().getFormat() != Format.RGBA8888) return null;
        GL20 gl = Gdx.gl;
        IntBuffer bound = BufferUtils.newIntBuffer(16);
        gl.glGetIntegerv(GL20.GL_FRAMEBUFFER_BINDING, bound);
        int buffer = gl.glGenFramebuffer();
        gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, buffer);
        gl.glFramebufferTexture2D(
                GL20.GL_FRAMEBUFFER,
                GL20.GL_COLOR_ATTACHMENT0,
                GL20.GL_TEXTURE_2D,
                texture.getTextureObjectHandle(),
                0);
        boolean readable = gl.glCheckFramebufferStatus(GL20.GL_FRAMEBUFFER) == GL20.GL_FRAMEBUFFER_COMPLETE;
        Pixmap pixels = readable ? Pixmap.createFromFrameBuffer(0, 0, texture.getWidth(), texture.getHeight()) : null;
        gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, bound.get(0));
        gl.glDeleteFramebuffer(buffer);
        return pixels == null ? null : Pictures.consume(pixels);
    }

    private void halve() {
        float[] newCoverage = new float[Math.max(width / 2, 1) * Math.max(height / 2, 1)];
        holeColors = halve(holeColors, false, new float[newCoverage.length]);
        colors = halve(colors, true, newCoverage);
        coverage = newCoverage;
        width = Math.max(width / 2, 1);
        height = Math.max(height / 2, 1);
    }

    /** Returns the next level's means of the texels that pass, or of those that fail, and writes their shares. */
    private int[] halve(int[] means, boolean passing, float[] shares) {
        int newWidth = Math.max(width / 2, 1), newHeight = Math.max(height / 2, 1);
        int[] newMeans = new int[shares.length];
        float[] sums = new float[4];
        for (int i = 0; i < newMeans.length; i++) {
            int left = i % newWidth * width / newWidth, right = (i % newWidth + 1) * width / newWidth;
            int top = i / newWidth * height / newHeight, bottom = (i / newWidth + 1) * height / newHeight;
            float total = 0;
            Arrays.fill(sums, 0);
            for (int k = 0; k < (right - left) * (bottom - top); k++) {
                int at = (top + k / (right - left)) * width + left + k % (right - left);
                float share = passing ? coverage[at] : 1 - coverage[at];
                total += share;
                for (int channel = 0; channel < 4; channel++) {
                    sums[channel] += share * (means[at] >>> 8 * channel & 0xFF);
                }
            }
            for (int channel = 0; channel < 4 && total > 0; channel++) {
                newMeans[i] |= Math.round(sums[channel] / total) << 8 * channel;
            }
            shares[i] = total / ((right - left) * (bottom - top));
        }
        return newMeans;
    }

    /**
     * Returns the current level's texels, with coverage dithered to pass or fail by Floyd-Steinberg error diffusion.
     * Error that would leave the image is given to a later texel instead, so that the total coverage is kept.
     */
    private int[] dither(float threshold) {
        int[] texels = new int[colors.length];
        float[] errors = new float[colors.length + width + 1];
        int mostCovered = 0, passing = 0;
        for (int i = 0; i < texels.length; i++) {
            float wanted = coverage[i] + errors[i];
            boolean passes = coverage[i] == 1 || coverage[i] > 0 && wanted >= 0.5f;
            texels[i] = passes ? colors[i] : holeColors[i];
            float error = passes ? wanted - 1 : wanted;
            boolean lastRow = i + width >= texels.length;
            errors[i + 1] += lastRow ? error : error * 7 / 16;
            errors[i + width - 1] += lastRow ? 0 : error * 3 / 16;
            errors[i + width] += error * 5 / 16;
            errors[i + width + 1] += error / 16;
            if (coverage[i] > coverage[mostCovered]) mostCovered = i;
            if (passes) passing++;
        }
        // In a tiny mip level, a thin feature such as a wire may round to no texel at all. To keep it visible, give the
        // texel with the most coverage the lowest alpha that passes the test.
        if (passing == 0 && coverage[mostCovered] > 0) {
            texels[mostCovered] = colors[mostCovered] & ~0xFF | Math.min((int) (255 * threshold) + 1, 255);
        }
        return texels;
    }

    private void upload(int level, int[] texels) {
        ByteBuffer bytes = Browser.newTexelBuffer(4 * texels.length);
        for (int texel : texels) {
            for (int shift = 24; shift >= 0; shift -= 8) bytes.put((byte) (texel >> shift));
        }
        bytes.flip();
        Gdx.gl.glTexImage2D(
                GL20.GL_TEXTURE_2D, level, GL20.GL_RGBA, width, height, 0, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE, bytes);
    }
}
