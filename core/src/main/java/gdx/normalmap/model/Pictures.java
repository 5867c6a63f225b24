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
 * Static methods that load image files as {@link Picture}s or textures, with clear errors. The textures suit normal
 * mapping: they are mipmapped, repeat, and are restored after a lost GL context, and a greyscale file samples as grey
 * rather than as alpha. The caller disposes each texture.
 */
public final class Pictures {
    /** The longest side that an image may have, in pixels. */
    public static final int MAX_SIDE = ImageFiles.MAX_SIDE;

    // Code inside core that needs a Pixmap or TextureData instead should call ImageFiles directly.
    private Pictures() {}

    /**
     * Checks the header of a file, without decoding it.
     *
     * @throws BadInputException if the file is missing, is not an image, or has a side over {@link #MAX_SIDE}
     */
    public static void check(FileHandle file) {
        ImageFiles.checkHeader(file);
    }

    /** Decodes an image file, on any thread. Throws as {@link #check} does, and also if the pixel data is damaged. */
    public static Picture read(FileHandle file) {
        return consume(ImageFiles.pixmap(file));
    }

    /** Loads a texture, on the rendering thread, and throws as {@link #read} does. */
    public static Texture texture(FileHandle file) {
        return new ManagedPixels(() -> ImageFiles.pixmap(file)).toTexture();
    }

    /**
     * Makes a texture, on the rendering thread. The texture keeps a reference to {@code picture}, and uploads it again
     * after a lost context.
     */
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
     * Returns a normal map for the image in a material's bump slot, where exporters put both height maps and normal
     * maps. A height map is converted, and a normal map is returned unchanged.
     *
     * @param depth the height of white above black, as a fraction of the image's width; NaN if unknown
     * @param ifColor run if the image is an ordinary colour image, whose brightness is then taken as height
     */
    static Pixmap bumpToNormals(ManagedPixels.Source bump, float depth, Runnable ifColor) {
        Picture picture = consume(bump.load());
        // A normal map is passed on unchanged. A browser loads the file again for that, because reading the pixels
        // above went through a canvas, whose colour management alters them.
        if (!picture.isGrey()) {
            if (!MapContents.isColorPicture(picture)) return Browser.isRunning() ? bump.load() : picture.toPixmap();
            ifColor.run();
        }
        // No model format gives a bump map's depth. The default, 1/64 of the longer side, gives the same slopes at
        // every resolution.
        HeightToNormal converter = new HeightToNormal(Math.max(picture.width, picture.height) / 64f);
        if (!Float.isNaN(depth)) converter.depth = depth * picture.width;
        converter.wrap = true;
        return converter.convert(picture).toPixmap();
    }

    /**
     * Returns {@code color} with its alpha replaced by the mask's alpha, or by the mask's red channel if the mask is
     * fully opaque. The result has the larger width and the larger height of the two images.
     */
    static Picture masked(Picture color, Picture mask) {
        int shift = 24;
        for (int pixel : mask.pixels) shift = (pixel & 0xFF) != 0xFF ? 0 : shift;
        Picture out = new Picture(Math.max(color.width, mask.width), Math.max(color.height, mask.height));
        for (int i = 0; i < out.pixels.length; i++) {
            out.pixels[i] = sampleNearest(color, i, out) & 0xFFFFFF00 | sampleNearest(mask, i, out) >>> shift & 0xFF;
        }
        return out;
    }

    private static int sampleNearest(Picture picture, int index, Picture target) {
        int x = index % target.width * picture.width / target.width,
                y = index / target.width * picture.height / target.height;
        return picture.pixels[y * picture.width + x];
    }
}
