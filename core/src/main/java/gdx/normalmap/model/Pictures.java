package gdx.normalmap.model;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.utils.GdxRuntimeException;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.names.MapContents;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.maps.HeightToNormal;
import gdx.normalmap.maps.Picture;
import java.io.IOException;
import java.io.InputStream;

/**
 * Reads pictures with clear errors, and makes textures that suit normal mapping: mipmapped, repeating, grey where the
 * file is grey, and restored after a lost context. The caller disposes each texture.
 */
public final class Pictures {
    /** The longest side that a picture may have, in pixels. */
    public static final int MAX_SIDE = 16_384;

    private static final String FORMATS = "Save it as PNG, JPEG, BMP or TGA.";

    private Pictures() {}

    /**
     * Checks the header of a file, without decoding it.
     *
     * @throws BadInputException if it is missing, is not a picture, or has a side over {@link #MAX_SIDE}
     */
    public static void check(FileHandle file) {
        if (!file.exists()) throw new BadInputException(file.path(), "there is no such file. Check the path.");
        // A browser has decoded the picture before the game starts, and does not hand out its bytes.
        if (Browser.isRunning()) return;
        PictureHeader header;
        try (InputStream in = file.read(4096)) {
            header = new PictureHeader(in, "tga".equalsIgnoreCase(file.extension()));
        } catch (IOException | GdxRuntimeException e) {
            throw new BadInputException(file.path(), "the picture's header is cut short or cannot be read. " + FORMATS);
        }
        if (header.width <= 0 || header.height <= 0) {
            throw new BadInputException(
                    file.path(), "its first bytes are not those of a picture that can be read. " + FORMATS);
        }
        if (header.width > MAX_SIDE || header.height > MAX_SIDE) {
            throw new BadInputException(
                    file.path(),
                    "the picture is " + header.width + " x " + header.height + ", over the limit of " + MAX_SIDE
                            + " pixels a side. Scale it down.");
        }
    }

    /** Decodes a file, on any thread, and throws as {@link #check} does. */
    public static Picture read(FileHandle file) {
        return consume(decode(file));
    }

    /** Loads a texture, on the rendering thread, and throws as {@link #check} does. */
    public static Texture texture(FileHandle file) {
        return new ManagedPixels(() -> decode(file)).toTexture();
    }

    /** Makes a texture, on the rendering thread. It keeps {@code picture}, to restore itself from. */
    public static Texture texture(Picture picture) {
        return new ManagedPixels(picture::toPixmap).toTexture();
    }

    static Pixmap decode(FileHandle file) {
        check(file);
        try {
            return new Pixmap(file);
        } catch (GdxRuntimeException e) {
            throw new BadInputException(
                    file.path(), "the pixels after the header are damaged or cut short. " + FORMATS);
        }
    }

    static Picture consume(Pixmap pixmap) {
        try {
            return Picture.of(pixmap);
        } finally {
            pixmap.dispose();
        }
    }

    /**
     * The normal map for a bump slot, where exporters put both heights and normal maps.
     *
     * @param depth as a share of the width, or NaN if it is not known
     * @param ifColor told when it is a colour picture, whose brightness is then taken as height
     */
    static Pixmap bumpToNormals(ManagedPixels.Source bump, float depth, Runnable ifColor) {
        Picture picture = consume(bump.load());
        // A browser has read those pixels through a canvas, which manages their colours.
        if (!picture.isGrey()) {
            if (!MapContents.isColorPicture(picture)) return Browser.isRunning() ? bump.load() : picture.toPixmap();
            ifColor.run();
        }
        // No format says how deep a bump map is. This share of its size looks the same at every resolution.
        HeightToNormal converter = new HeightToNormal(Math.max(picture.width, picture.height) / 64f);
        if (!Float.isNaN(depth)) converter.depth = depth * picture.width;
        converter.wrap = true;
        return converter.convert(picture).toPixmap();
    }

    /** The mask's alpha counts if it has one, and else its brightness. The result has the larger of the two sizes. */
    static Picture masked(Picture color, Picture mask) {
        int shift = 24;
        for (int pixel : mask.pixels) shift = (pixel & 0xFF) != 0xFF ? 0 : shift;
        Picture out = new Picture(Math.max(color.width, mask.width), Math.max(color.height, mask.height));
        for (int i = 0; i < out.pixels.length; i++) {
            out.pixels[i] = at(color, i, out) & 0xFFFFFF00 | at(mask, i, out) >>> shift & 0xFF;
        }
        return out;
    }

    private static int at(Picture picture, int index, Picture grid) {
        int x = index % grid.width * picture.width / grid.width, y = index / grid.width * picture.height / grid.height;
        return picture.pixels[y * picture.width + x];
    }
}
