package gdx.normalmap.internal.images;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.glutils.FileTextureData;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.names.LfsPointer;
import gdx.normalmap.internal.platform.Browser;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/**
 * Core's one way from a file to pixels, on any thread. Use it in place of {@code new Pixmap(file)}, {@code new
 * Texture(file)} and {@code TextureData.Factory}, which never return from some damaged files.
 */
public final class ImageFiles {
    public static final int MAX_SIDE = 16_384;

    private static final String FORMATS = "Save it as PNG, JPEG, BMP or TGA.";

    /** What libGDX can make a texture of, besides the formats that are validated here. */
    private static final String OTHER_FORMATS = "z?ktx|etc1|cim|psd|hdr|pic|p[gnp]m";

    private static final Decoder DECODER = new ValidatingDecoder();

    private ImageFiles() {}

    /** @throws BadInputException if the file is missing, is not an image, or has a side over {@link #MAX_SIDE} */
    public static void checkHeader(FileHandle file) {
        if (!file.exists()) throw new BadInputException(file.path(), "there is no such file. Check the path.");
        // Under GWT, the browser has decoded the image before the game starts, and does not hand out its bytes.
        if (Browser.isRunning()) return;
        ImageHeader header;
        try (InputStream in = file.read(4096)) {
            header = new ImageHeader(in, isTga(file));
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | GdxRuntimeException e) {
            throw new BadInputException(file.path(), "the image's header is cut short or cannot be read. " + FORMATS);
        }
        if (header.width <= 0 || header.height <= 0) {
            LfsPointer.refuse(file);
            throw new BadInputException(
                    file.path(), "its first bytes are not those of an image that can be read. " + FORMATS);
        }
        if (header.width > MAX_SIDE || header.height > MAX_SIDE) {
            throw new BadInputException(
                    file.path(),
                    "the image is " + header.width + " x " + header.height + ", over the limit of " + MAX_SIDE
                            + " pixels a side. Scale it down.");
        }
    }

    /**
     * The caller disposes the pixmap.
     *
     * @throws BadInputException as {@link #checkHeader} does, and if the pixels are damaged
     */
    public static Pixmap pixmap(FileHandle file) {
        checkHeader(file);
        try {
            return DECODER.decode(file);
        } catch (GdxRuntimeException e) {
            throw new BadInputException(
                    file.path(),
                    "the pixels after the header are damaged or cut short. Restore the file, or export it again.");
        }
    }

    /** As {@code TextureData.Factory.loadFromFile}, compressed files too, but throws as {@link #pixmap} does. */
    public static TextureData textureData(FileHandle file, @Null Format format, boolean mipmaps) {
        return file.extension().toLowerCase(Locale.ROOT).matches(OTHER_FORMATS)
                ? TextureData.Factory.loadFromFile(file, format, mipmaps)
                : new FileTextureData(file, pixmap(file), format, mipmaps);
    }

    /** The same, but the file is decoded only when the texture is prepared, as an AssetManager does on its thread. */
    public static TextureData lazyTextureData(FileHandle file, @Null Format format, boolean mipmaps) {
        return new LazyTextureData(file, format, mipmaps);
    }

    private static boolean isTga(FileHandle file) {
        return "tga".equalsIgnoreCase(file.extension());
    }

    /** All that is left under GWT, where the browser decodes. */
    private static class Decoder {
        Pixmap decode(FileHandle file) {
            return new Pixmap(file);
        }
    }

    /** Every other back end, TeaVM's too, hands the bytes to stb_image, which reads zeros past their end. */
    private static final class ValidatingDecoder extends Decoder {
        @GwtIncompatible
        @Override
        Pixmap decode(FileHandle file) {
            byte[] bytes = file.readBytes();
            if (!ImageBody.isWhole(bytes, isTga(file))) throw new GdxRuntimeException("The image is damaged.");
            return new Pixmap(bytes, 0, bytes.length);
        }
    }
}
