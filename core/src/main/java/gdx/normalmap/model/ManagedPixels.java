package gdx.normalmap.model;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.maps.Picture;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;

/** Mipmapped texture data that loads its pixels from their source again when a lost GL context is restored. */
final class ManagedPixels implements TextureData, Disposable {
    /** The highest channel value, out of 255, that is still taken for compression noise on black. */
    private static final int MAX_BLACK_NOISE = 24;

    /** Supplies a texture's pixels. Each call returns a new pixmap, which the caller disposes. */
    interface Source {
        Pixmap load();
    }

    private final Source source;
    private @Null Pixmap pixmap;
    private int width, height;
    private Format format = Format.RGBA8888;
    private final @Null Format storedAs;

    /**
     * Whether {@code Pixmap.drawPixmap} can read the loaded pixels, which under gdx-teavm it may not. Both resizing and
     * libGDX's conversion to another pixel format use that method.
     */
    private boolean canDraw = true;

    /** The alpha-test threshold, if the mipmaps are to preserve alpha-test coverage; NaN for ordinary mipmaps. */
    float threshold = Float.NaN;

    /** Whether any texel fails the alpha test at {@link #threshold}. Set by the upload. */
    boolean cutOut;

    ManagedPixels(Source source) {
        this(source, null);
    }

    /**
     * The texture is stored in the format {@code requestedFormat} only if that is a 16-bit format, which a game chooses
     * to save memory. Otherwise the texture has the format of the loaded pixels.
     */
    ManagedPixels(Source source, @Null Format requestedFormat) {
        this.source = source;
        this.storedAs = requestedFormat == Format.RGB565 || requestedFormat == Format.RGBA4444 ? requestedFormat : null;
    }

    /** Whether the device can mipmap and repeat a texture of this size. OpenGL ES 2 and WebGL 1 may not. */
    static boolean canMipmap(int width, int height) {
        return MathUtils.isPowerOfTwo(width) && MathUtils.isPowerOfTwo(height)
                || Gdx.gl30 != null
                || Gdx.graphics.supportsExtension("GL_ARB_texture_non_power_of_two")
                || Gdx.graphics.supportsExtension("GL_OES_texture_npot");
    }

    /**
     * Whether more than 1% of the image has an alpha below one half, judged from a grid of samples; false in a browser.
     * Call this after {@link #prepare} and before the upload.
     */
    boolean hasHoles() {
        if (pixmap == null || pixmap.getFormat() != Format.RGBA8888 || Browser.isRunning()) return false;
        int holes = 0, side = 64;
        for (int i = 0; i < side * side; i++) {
            int pixel = pixmap.getPixel(i % side * pixmap.getWidth() / side, i / side * pixmap.getHeight() / side);
            if ((pixel & 0xFF) < 128) holes++;
        }
        return holes > side * side / 100;
    }

    /**
     * Whether the blue channel is zero everywhere, apart from JPEG noise; false in a browser. Call this after
     * {@link #prepare} and before the upload.
     */
    boolean lacksBlue() {
        int stride = pixmap.getFormat() == Format.RGB888 ? 3 : pixmap.getFormat() == Format.RGBA8888 ? 4 : 0;
        if (stride == 0 || Browser.isRunning()) return false;
        Buffer pixels = pixmap.getPixels(); // declared as Buffer, since GWT does not return a ByteBuffer
        ByteBuffer bytes = (ByteBuffer) pixels;
        for (int blue = 2; blue < bytes.limit(); blue += stride) {
            if ((bytes.get(blue) & 0xFF) > MAX_BLACK_NOISE) return false;
        }
        return true;
    }

    /**
     * Returns a copy of the pixels: of the prepared pixmap if there is one, and otherwise freshly loaded. A browser
     * always loads them afresh, because reading a pixmap there moves the pixmap to a canvas, which would change its
     * colours before the upload.
     */
    Picture read() {
        return pixmap != null && !Browser.isRunning() ? Picture.of(pixmap) : Pictures.consume(source.load());
    }

    Texture toTexture() {
        Texture texture = new Texture(this);
        texture.setFilter(TextureFilter.MipMapLinearLinear, TextureFilter.Linear);
        texture.setWrap(TextureWrap.Repeat, TextureWrap.Repeat);
        return texture;
    }

    @Override
    public void prepare() {
        Pixmap loaded = source.load();
        // libGDX loads a greyscale file as an alpha texture, whose RGB samples as black, so expand the file to RGBA.
        boolean grey = loaded.getFormat() == Format.Alpha || loaded.getFormat() == Format.LuminanceAlpha;
        setPixmap(grey ? Pictures.consume(loaded).toPixmap() : loaded);
    }

    @Override
    public Pixmap consumePixmap() {
        fitToDevice();
        Pixmap result = pixmap;
        pixmap = null;
        return result;
    }

    private void fitToDevice() {
        IntBuffer limit = BufferUtils.newIntBuffer(16);
        Gdx.gl.glGetIntegerv(GL20.GL_MAX_TEXTURE_SIZE, limit);
        boolean anySize = canMipmap(width, height);
        int newWidth = Math.min(limit.get(0), anySize ? width : MathUtils.nextPowerOfTwo(width));
        int newHeight = Math.min(limit.get(0), anySize ? height : MathUtils.nextPowerOfTwo(height));
        if (newWidth == width && newHeight == height) return;
        // The width and height fields keep the original size, so that a TextureRegion given in pixels keeps its UVs.
        Pixmap resized;
        if (canDraw) {
            resized = new Pixmap(newWidth, newHeight, format);
            resized.setBlending(Pixmap.Blending.None);
            resized.drawPixmap(pixmap, 0, 0, width, height, 0, 0, newWidth, newHeight);
        } else {
            resized = resize(Picture.of(pixmap), newWidth, newHeight).toPixmap();
            format = resized.getFormat();
        }
        pixmap.dispose();
        pixmap = resized;
    }

    /** Returns a copy of the image at a new size, with bilinear filtering. */
    private static Picture resize(Picture in, int width, int height) {
        Picture out = new Picture(width, height);
        for (int i = 0; i < out.pixels.length; i++) {
            int column = i % width, row = i / width;
            float x = MathUtils.clamp((column + 0.5f) * in.width / width - 0.5f, 0, in.width - 1);
            float y = MathUtils.clamp((row + 0.5f) * in.height / height - 0.5f, 0, in.height - 1);
            int left = (int) x, right = Math.min(left + 1, in.width - 1);
            int top = (int) y * in.width, bottom = Math.min((int) y + 1, in.height - 1) * in.width;
            out.pixels[i] = mix(
                    mix(in.pixels[top + left], in.pixels[top + right], x - left),
                    mix(in.pixels[bottom + left], in.pixels[bottom + right], x - left),
                    y - (int) y);
        }
        return out;
    }

    private static int mix(int from, int to, float fraction) {
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            mixed |= Math.round(MathUtils.lerp(from >>> shift & 0xFF, to >>> shift & 0xFF, fraction)) << shift;
        }
        return mixed;
    }

    private void setPixmap(Pixmap loaded) {
        pixmap = loaded;
        width = loaded.getWidth();
        height = loaded.getHeight();
        format = loaded.getFormat();
        canDraw = !Browser.copiesPixels(loaded);
    }

    /** Frees pixels that were prepared and never uploaded. */
    @Override
    public void dispose() {
        if (pixmap != null) pixmap.dispose();
        pixmap = null;
    }

    @Override
    public TextureDataType getType() {
        return Float.isNaN(threshold) ? TextureDataType.Pixmap : TextureDataType.Custom;
    }

    @Override
    public boolean isPrepared() {
        return pixmap != null;
    }

    @Override
    public boolean disposePixmap() {
        return true;
    }

    @Override
    public void consumeCustomData(int target) {
        cutOut = CutoutMipmaps.upload(Pictures.consume(consumePixmap()), threshold, 0);
    }

    @Override
    public int getWidth() {
        return width;
    }

    @Override
    public int getHeight() {
        return height;
    }

    @Override
    public Format getFormat() {
        return storedAs != null && canDraw ? storedAs : format;
    }

    @Override
    public boolean useMipMaps() {
        return true;
    }

    @Override
    public boolean isManaged() {
        return true;
    }
}
