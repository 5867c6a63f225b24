package gdx.normalmap.internal.radiance;

import com.badlogic.gdx.files.FileHandle;
import gdx.normalmap.BadInputException;
import java.util.Locale;

/** A panorama, or one face of a cube, in linear light. It can be read any number of times. */
public interface LinearSource {
    /** @throws BadInputException if its file is missing or damaged */
    void read(Downsampler out);

    /** Whether its texels are the caller's, and so must be copied to be read later. */
    default boolean isBorrowed() {
        return false;
    }

    /** A Radiance file is known by its extension, and any other image is taken to be in sRGB. */
    static LinearSource of(FileHandle file) {
        boolean radiance = file.extension().toLowerCase(Locale.ROOT).matches("hdr|pic|rgbe");
        return radiance ? out -> RadianceFile.read(file, out) : out -> SrgbFile.read(file, out);
    }

    /** Three floats for each texel, row by row from the top. The array is not copied. */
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
