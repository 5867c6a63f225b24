package gdx.normalmap.desktop.files;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.math.MathUtils;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.names.LfsPointer;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Decodes TIFF, WebP and EXR images, which texture sites offer and libGDX cannot read. No colour management is applied
 * to the stored values.
 */
public final class ForeignPictures {
    private static final Set<String> EXTENSIONS = Set.of("tif", "tiff", "webp", "exr");

    private ForeignPictures() {}

    static boolean reads(String extension) {
        return EXTENSIONS.contains(extension.toLowerCase(Locale.ROOT));
    }

    /** @throws BadInputException if the image is damaged or too large */
    public static byte[] asPng(FileHandle file) {
        LfsPointer.throwIfPointer(file);
        Picture picture = file.extension().equalsIgnoreCase("exr") ? exrPicture(file) : picture(readImage(file));
        Pixmap pixmap = picture.toPixmap();
        PixmapIO.PNG encoder = new PixmapIO.PNG(1 << 16);
        try {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            encoder.setFlipY(false);
            encoder.setCompression(0);
            encoder.write(png, pixmap);
            return png.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            encoder.dispose();
            pixmap.dispose();
        }
    }

    /** Decodes an image in any format that ImageIO supports, keeping the file's bit depth. */
    public static BufferedImage readImage(FileHandle file) {
        try (InputStream bytes = file.read();
                ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > Pictures.MAX_SIDE) throw tooLarge(file);
            return reader.read(0);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(file);
        } catch (OutOfMemoryError e) {
            // ImageIO allocates whatever size the file declares, so a damaged file can exhaust the heap.
            throw new BadInputException(
                    file.path(), "the image is damaged, or too large for the memory that Java has.");
        }
    }

    /** The sample value of white in this raster: 1 for floating point, and otherwise the largest integer sample. */
    public static double white(Raster raster) {
        int type = raster.getDataBuffer().getDataType();
        boolean real = type == DataBuffer.TYPE_FLOAT || type == DataBuffer.TYPE_DOUBLE;
        return real ? 1 : Math.pow(2, raster.getSampleModel().getSampleSize(0)) - 1;
    }

    /**
     * Converts the image to RGBA8888. Reads the raw raster where possible, because {@code getRGB} applies a gamma curve
     * to grey images and to images with a colour profile.
     */
    private static Picture picture(BufferedImage image) {
        Picture picture = new Picture(image.getWidth(), image.getHeight());
        int space = image.getColorModel().getColorSpace().getType();
        if (image.getColorModel() instanceof IndexColorModel
                || space != ColorSpace.TYPE_RGB && space != ColorSpace.TYPE_GRAY) {
            Arrays.setAll(
                    picture.pixels, i -> Integer.rotateLeft(image.getRGB(i % picture.width, i / picture.width), 8));
            return picture;
        }
        Raster raster = image.getRaster();
        int bands = raster.getNumBands(), step = bands < 3 ? 0 : 1;
        float scale = (float) (1 / white(raster));
        float[] row = new float[bands * picture.width];
        for (int y = 0; y < picture.height; y++) {
            raster.getPixels(0, y, picture.width, 1, row);
            for (int x = 0, at = 0; x < picture.width; x++, at += bands) {
                float alpha = image.getColorModel().hasAlpha() ? row[at + bands - 1] * scale : 1;
                picture.pixels[y * picture.width + x] =
                        pack(row[at] * scale, row[at + step] * scale, row[at + 2 * step] * scale, alpha);
            }
        }
        return picture;
    }

    private static Picture exrPicture(FileHandle file) {
        // EXR values are linear. Data maps stay linear, but a colour map is gamma-encoded, as the shader expects.
        double power = MapNames.kindOf(file.nameWithoutExtension()) == MapNames.Kind.COLOR ? 1 / 2.2 : 1;
        ExrFile exr = new ExrFile(file);
        Picture picture = new Picture(exr.width(), exr.height());
        // Alpha is forced to 1, because the decoder copies a single-channel image's value into alpha too.
        exr.read((y, rgba) -> {
            for (int x = 0; x < picture.width; x++) {
                picture.pixels[y * picture.width + x] = pack(
                        Math.pow(rgba[4 * x], power),
                        Math.pow(rgba[4 * x + 1], power),
                        Math.pow(rgba[4 * x + 2], power),
                        1);
            }
        });
        return picture;
    }

    private static int pack(double red, double green, double blue, double alpha) {
        return level(red) << 24 | level(green) << 16 | level(blue) << 8 | level(alpha);
    }

    private static int level(double value) {
        return MathUtils.clamp((int) Math.round(255 * value), 0, 255);
    }

    private static BadInputException damaged(FileHandle file) {
        return new BadInputException(
                file.path(), "the image is damaged, or of a kind that cannot be read. Save it as PNG.");
    }

    static BadInputException tooLarge(FileHandle file) {
        return new BadInputException(
                file.path(), "the image is over the limit of " + Pictures.MAX_SIDE + " pixels a side. Scale it down.");
    }
}
