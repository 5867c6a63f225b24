package gdx.normalmap.maps;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * An image in memory: an array of pixels, row by row from the top, each packed as 0xRRGGBBAA. Needs neither GL nor
 * disposal.
 */
public final class Picture {
    /** The normal-map texel of a flat surface, which leaves the normal unchanged: (128, 128, 255), opaque. */
    public static final int FLAT = 0x8080FFFF;

    public final int width;
    public final int height;
    public final int[] pixels;

    /** Makes a transparent black image. */
    public Picture(int width, int height) {
        if (width < 1 || height < 1 || (double) width * height > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("An image cannot be " + width + " x " + height + ".");
        }
        this.width = width;
        this.height = height;
        this.pixels = new int[width * height];
    }

    /** Copies a pixmap. Format.Alpha is taken as opaque grey, since that is how libGDX loads a grey file. */
    public static Picture of(Pixmap pixmap) {
        Picture picture = new Picture(pixmap.getWidth(), pixmap.getHeight());
        int[] out = picture.pixels;
        int size = bytesPerPixel(pixmap.getFormat());
        Buffer buffer = pixmap.getPixels(); // under GWT, this buffer does not hold the pixel data
        if (size == 0 || !(buffer instanceof ByteBuffer)) {
            for (int i = 0; i < out.length; i++) out[i] = pixmap.getPixel(i % picture.width, i / picture.width);
            return picture;
        }
        ByteBuffer bytes = ((ByteBuffer) buffer).duplicate().order(ByteOrder.BIG_ENDIAN);
        bytes.clear();
        if (size == 4) {
            bytes.asIntBuffer().get(out);
            return picture;
        }
        for (int i = 0, at = 0; i < out.length; i++, at += size) {
            int red = bytes.get(at) & 0xFF;
            int rgb =
                    size == 3 ? red << 16 | (bytes.get(at + 1) & 0xFF) << 8 | bytes.get(at + 2) & 0xFF : red * 0x010101;
            out[i] = rgb << 8 | (size == 2 ? bytes.get(at + 1) & 0xFF : 0xFF);
        }
        return picture;
    }

    /**
     * Returns a new RGBA8888 pixmap, which the caller disposes. Under gdx-teavm the pixmap can be uploaded as a
     * texture, but Pixmap's drawing methods cannot read or change its pixels.
     */
    public Pixmap toPixmap() {
        Pixmap pixmap = new Pixmap(width, height, Format.RGBA8888);
        Buffer buffer = pixmap.getPixels();
        if (buffer instanceof ByteBuffer) {
            ((ByteBuffer) buffer)
                    .duplicate()
                    .order(ByteOrder.BIG_ENDIAN)
                    .asIntBuffer()
                    .put(pixels);
        } else {
            ByteBuffer bytes = BufferUtils.newByteBuffer(4 * pixels.length).order(ByteOrder.BIG_ENDIAN);
            for (int i = 0; i < pixels.length; i++) bytes.putInt(4 * i, pixels[i]);
            pixmap.setPixels(bytes);
        }
        return pixmap;
    }

    /** Whether this is a grey image, such as a height map, allowing for the noise of JPEG. */
    public boolean isGrey() {
        int coloured = 0;
        for (int pixel : pixels) {
            int green = pixel >> 16 & 0xFF;
            if (Math.abs((pixel >>> 24) - green) > 8 || Math.abs((pixel >> 8 & 0xFF) - green) > 8) coloured++;
        }
        return coloured <= pixels.length / 100;
    }

    /** The size of a pixel, or 0 for formats such as RGB565 whose channels are not whole bytes. */
    private static int bytesPerPixel(Format format) {
        switch (format) {
            case Alpha:
            case Intensity:
                return 1;
            case LuminanceAlpha:
                return 2;
            case RGB888:
                return 3;
            case RGBA8888:
                return 4;
            default:
                return 0;
        }
    }
}
