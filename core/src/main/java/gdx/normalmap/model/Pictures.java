package gdx.normalmap.model;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.images.ImageFiles;
import gdx.normalmap.internal.names.MapContents;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.maps.HeightToNormal;
import gdx.normalmap.maps.Picture;

/**
 * Reads images with clear errors, and makes textures that suit normal mapping: mipmapped, repeating, grey where the
 * file is grey, and restored after a lost context. The caller disposes each texture.
 */
public final class Pictures {
    /** The longest side that an image may have, in pixels. */
    public static final int MAX_SIDE = ImageFiles.MAX_SIDE;

    // Inside core, a Pixmap or a TextureData comes from ImageFiles.
    private Pictures() {}

    /**
     * Checks the header of a file, without decoding it.
     *
     * @throws BadInputException if it is missing, is not an image, or has a side over {@link #MAX_SIDE}
     */
    public static void check(FileHandle file) {
        ImageFiles.checkHeader(file);
    }

    /** Decodes a file, on any thread. It throws as {@link #check} does, and if the pixels are damaged. */
    public static Picture read(FileHandle file) {
        return consume(ImageFiles.pixmap(file));
    }

    /** Loads a texture, on the rendering thread, and throws as {@link #read} does. */
    public static Texture texture(FileHandle file) {
        return new ManagedPixels(() -> ImageFiles.pixmap(file)).toTexture();
    }

    /** Makes a texture, on the rendering thread. It keeps {@code picture}, to restore itself from. */
    public static Texture texture(Picture picture) {
        return new ManagedPixels(picture::toPixmap).toTexture();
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
     * @param ifColor told when it is a colour image, whose brightness is then taken as height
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
