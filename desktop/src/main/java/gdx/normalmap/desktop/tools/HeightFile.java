package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.ForeignPictures;
import gdx.normalmap.maps.HeightToNormal;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;

/** Converts a height image to a normal map at the file's full bit depth. Pixmap would reduce 16 bits to 8. */
final class HeightFile {
    /** The byte offset of the bit depth in a PNG file. */
    private static final int BIT_DEPTH_OFFSET = 24;

    private HeightFile() {}

    static Picture convert(Path file, HeightToNormal converter, Cells cells, Predicate<Picture> bevelsBorder) {
        Picture sheet = Pictures.read(FileKinds.handle(file));
        if (cells.cutsTiles(sheet)) {
            Failures.warn(file + ": its " + sheet.width + " x " + sheet.height + " pixels are no whole number of cells,"
                    + " so the last ones are cut short. Check --cell, --margin and --spacing.");
        }
        Raster deep = highPrecisionRaster(file);
        float bevel = converter.bevel;
        return cells.convert(sheet, (left, top, width, height) -> {
            Picture cell = crop(sheet, left, top, width, height);
            converter.bevelEdges = bevelsBorder.test(cell);
            boolean ground = bevel > 0 && !converter.bevelEdges && GroundTile.matches(cell);
            converter.bevel = ground ? 0 : bevel;
            Picture shape = ground ? GroundTile.withoutRim(cell) : cell;
            Picture map = deep == null
                    ? converter.convert(shape)
                    : converter.convert(
                            brightness(deep.createChild(left, top, width, height, 0, 0, null)), width, height, shape);
            converter.bevel = bevel;
            if (ground) Arrays.setAll(map.pixels, i -> map.pixels[i] & ~0xFF | cell.pixels[i] & 0xFF);
            return map;
        });
    }

    private static Picture crop(Picture sheet, int left, int top, int width, int height) {
        if (width == sheet.width && height == sheet.height) return sheet;
        Picture cell = new Picture(width, height);
        for (int y = 0; y < height; y++) {
            System.arraycopy(sheet.pixels, (top + y) * sheet.width + left, cell.pixels, y * width, width);
        }
        return cell;
    }

    /**
     * Returns the raw samples of an image with more than 8 bits per channel, or null for any other image. The raster is
     * used because {@code getRGB} applies a gamma curve to grey images.
     */
    private static @Null Raster highPrecisionRaster(Path file) {
        try {
            if (!is16BitPng(file) && !FileKinds.extension(file).startsWith("tif")) return null;
            BufferedImage image =
                    ForeignPictures.readImage(FileKinds.embedded(file.toString(), Files.readAllBytes(file)));
            return image.getSampleModel().getSampleSize(0) <= 8 ? null : image.getRaster();
        } catch (IOException e) {
            throw new BadInputException(file.toString(), "the pixels are damaged or cut short. Save the image again.");
        }
    }

    private static boolean is16BitPng(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] header = in.readNBytes(BIT_DEPTH_OFFSET + 1);
            return header.length > BIT_DEPTH_OFFSET
                    && header[1] == 'P'
                    && header[2] == 'N'
                    && header[BIT_DEPTH_OFFSET] == 16;
        }
    }

    private static float[] brightness(Raster raster) {
        int width = raster.getWidth(), bands = raster.getNumBands();
        float[] heights = new float[width * raster.getHeight()];
        float[] row = new float[width * bands];
        double white = ForeignPictures.white(raster);
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, width, 1, row);
            for (int x = 0, at = 0; x < width; x++, at += bands) {
                double level = bands < 3 ? row[at] : 0.2126 * row[at] + 0.7152 * row[at + 1] + 0.0722 * row[at + 2];
                heights[y * width + x] = (float) (level / white);
            }
        }
        return heights;
    }
}
