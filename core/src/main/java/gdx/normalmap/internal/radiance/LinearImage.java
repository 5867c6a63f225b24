package gdx.normalmap.internal.radiance;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import gdx.normalmap.BadInputException;
import gdx.normalmap.internal.images.ImageFiles;
import gdx.normalmap.maps.Picture;
import java.util.Locale;

/** An image of linear light, row by row from the top. One that is larger than filtering needs is averaged down. */
public final class LinearImage {
    private static final int MAX_SIDE = 2048;
    /** Anything brighter is taken as this, so that no sum overflows. */
    private static final float BRIGHTEST = 1e12f;

    public final int width, height;
    private final int sourceWidth, sourceHeight;
    /** For each texel, the sums of red, green and blue, and then their number. */
    private final float[] sums;

    public LinearImage(int sourceWidth, int sourceHeight) {
        this.sourceWidth = sourceWidth;
        this.sourceHeight = sourceHeight;
        int factor = (Math.max(sourceWidth, sourceHeight) + MAX_SIDE - 1) / MAX_SIDE;
        width = Math.max(1, sourceWidth / factor);
        height = Math.max(1, sourceHeight / factor);
        sums = new float[4 * width * height];
    }

    /**
     * Reads a Radiance file by its extension, and any other image as sRGB.
     *
     * @throws BadInputException if the file is missing or damaged
     */
    public static LinearImage read(FileHandle file) {
        if (file.extension().toLowerCase(Locale.ROOT).matches("hdr|pic|rgbe")) return RadianceFile.read(file);
        Pixmap pixmap = ImageFiles.pixmap(file);
        Picture srgb = Picture.of(pixmap);
        pixmap.dispose();
        float[] linear = new float[256];
        for (int i = 0; i < linear.length; i++) {
            linear[i] = i <= 10 ? i / 255f / 12.92f : (float) Math.pow((i / 255.0 + 0.055) / 1.055, 2.4);
        }
        LinearImage image = new LinearImage(srgb.width, srgb.height);
        for (int i = 0; i < srgb.pixels.length; i++) {
            int pixel = srgb.pixels[i];
            image.add(
                    i % srgb.width,
                    i / srgb.width,
                    linear[pixel >>> 24],
                    linear[pixel >> 16 & 0xFF],
                    linear[pixel >> 8 & 0xFF]);
        }
        return image;
    }

    /** Takes one texel of the source. What is negative or no number counts as black. */
    public void add(int x, int y, float red, float green, float blue) {
        int at = 4 * (y * height / sourceHeight * width + x * width / sourceWidth);
        sums[at] += red > 0 ? Math.min(red, BRIGHTEST) : 0;
        sums[at + 1] += green > 0 ? Math.min(green, BRIGHTEST) : 0;
        sums[at + 2] += blue > 0 ? Math.min(blue, BRIGHTEST) : 0;
        sums[at + 3]++;
    }

    /** Writes the interpolated light at u and v from 0 to 1, as three floats. With {@code wraps}, u goes round. */
    void sample(float u, float v, boolean wraps, float[] out) {
        float x = u * width + 0.5f, y = v * height + 0.5f;
        int right = (int) x, below = (int) y;
        float across = x - right, down = y - below;
        int left = right > 0 ? right - 1 : wraps ? width - 1 : 0;
        if (right >= width) right = wraps ? 0 : width - 1;
        int top = Math.max(below - 1, 0) * width, bottom = Math.min(below, height - 1) * width;
        out[0] = out[1] = out[2] = 0;
        addTexel(top + left, (1 - across) * (1 - down), out);
        addTexel(top + right, across * (1 - down), out);
        addTexel(bottom + left, (1 - across) * down, out);
        addTexel(bottom + right, across * down, out);
    }

    private void addTexel(int texel, float weight, float[] out) {
        float scale = weight / sums[4 * texel + 3];
        for (int i = 0; i < 3; i++) out[i] += scale * sums[4 * texel + i];
    }
}
