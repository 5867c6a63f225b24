package gdx.normalmap.internal.radiance;

import com.badlogic.gdx.files.FileHandle;
import gdx.normalmap.BadInputException;
import java.util.Locale;

/** A panorama, or one face of a cube, in linear light. It can be read any number of times. */
public interface LinearSource {
    /**
     * Sends every row of the image to {@code out}.
     *
     * @throws BadInputException if the image's file is missing or damaged
     */
    void read(Downsampler out);

    /** Whether the texels are in an array that the game owns and may change, so that a later read needs a copy. */
    default boolean isBorrowed() {
        return false;
    }

    /** Returns a source that reads a file: as Radiance HDR if its extension says so, and otherwise as an sRGB image. */
    static LinearSource of(FileHandle file) {
        boolean radiance = file.extension().toLowerCase(Locale.ROOT).matches("hdr|pic|rgbe");
        return radiance ? out -> RadianceFile.read(file, out) : out -> SrgbFile.read(file, out);
    }

    /**
     * Returns a source that reads an array of three floats for each texel, row by row from the top. The array is not
     * copied.
     */
    static LinearSource of(int width, int height, float[] rgb) {
        return new LinearSource() {
            @Override
            public void read(Downsampler out) {
                out.begin(width, height);
                for (int y = 0; y < height; y++) out.addRow(y, rgb, 3 * width * y);
                out.flush();
            }

            @Override
            public boolean isBorrowed() {
                return true;
            }
        };
    }
}
