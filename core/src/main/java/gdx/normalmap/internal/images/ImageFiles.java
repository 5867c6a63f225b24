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
 * Validates and decodes image files, on any thread. All of core must use this class in place of {@code new
 * Pixmap(file)}, {@code new Texture(file)} and {@code TextureData.Factory}, which hang on some damaged files.
 */
public final class ImageFiles {
    public static final int MAX_SIDE = 16_384;

    private static final String FORMATS = "Save it as PNG, JPEG, BMP or TGA.";

    /** A pattern of the extensions that libGDX can load as textures, but that this class does not validate. */
    private static final String OTHER_FORMATS = "z?ktx|etc1|cim|psd|hdr|pic|p[gnp]m";

    private static final Decoder DECODER = new ValidatingDecoder();

    private ImageFiles() {}

    /**
     * Checks a file's header without decoding its pixels.
     *
     * @throws BadInputException if the file is missing, is not an image, or has a side over {@link #MAX_SIDE}
     */
    public static void checkHeader(FileHandle file) {
        if (!file.exists()) throw new BadInputException(file.path(), "there is no such file. Check the path.");
        // Under GWT, the browser has decoded the image before the game starts, and the file's bytes cannot be read.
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
            LfsPointer.throwIfPointer(file);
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
     * Validates and decodes a file. The caller disposes the pixmap.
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

    /**
     * Loads texture data as {@code TextureData.Factory.loadFromFile} does, compressed formats included. An ordinary
     * image is validated, and throws as in {@link #pixmap}.
     */
    public static TextureData textureData(FileHandle file, @Null Format format, boolean mipmaps) {
        return file.extension().toLowerCase(Locale.ROOT).matches(OTHER_FORMATS)
                ? TextureData.Factory.loadFromFile(file, format, mipmaps)
                : new FileTextureData(file, pixmap(file), format, mipmaps);
    }

    /**
     * As {@link #textureData}, but the file is not decoded until the data's {@code prepare()} is called, which an
     * AssetManager does on its loading thread.
     */
    public static TextureData lazyTextureData(FileHandle file, @Null Format format, boolean mipmaps) {
        return new LazyTextureData(file, format, mipmaps);
    }

    private static boolean isTga(FileHandle file) {
        return "tga".equalsIgnoreCase(file.extension());
    }

    /** Decodes without validation. GWT uses this method, since its compiler drops the override in the subclass. */
    private static class Decoder {
        Pixmap decode(FileHandle file) {
            return new Pixmap(file);
        }
    }

    /**
     * Validates a file before decoding it. Every back end but GWT, TeaVM included, decodes with stb_image, which reads
     * zeros past the end of a truncated file and reports no error.
     */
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
