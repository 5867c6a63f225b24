package gdx.normalmap.internal.radiance;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import gdx.normalmap.internal.images.ImageFiles;
import gdx.normalmap.maps.Picture;

/**
 * Reads an sRGB image file as linear light. The decoded pixels stay in native memory, and are copied to the heap a
 * strip of rows at a time.
 */
final class SrgbFile {
    private static final int STRIP_ROWS = 32;

    private SrgbFile() {}

    static void read(FileHandle file, Downsampler out) {
        float[] linear = new float[256];
        for (int i = 0; i < linear.length; i++) {
            linear[i] = i <= 10 ? i / 255f / 12.92f : (float) Math.pow((i / 255.0 + 0.055) / 1.055, 2.4);
        }
        Pixmap whole = ImageFiles.pixmap(file);
        try {
            int width = whole.getWidth(), height = whole.getHeight();
            float[] row = new float[3 * width];
            out.begin(width, height);
            for (int top = 0; top < height; top += STRIP_ROWS) {
                Picture strip = strip(whole, top, Math.min(STRIP_ROWS, height - top));
                for (int y = 0; y < strip.height; y++) {
                    for (int x = 0; x < width; x++) {
                        int pixel = strip.pixels[y * width + x];
                        for (int k = 0; k < 3; k++) row[3 * x + k] = linear[pixel >>> 24 - 8 * k & 0xFF];
                    }
                    out.addRow(top + y, row, 0);
                }
            }
            out.flush();
        } finally {
            whole.dispose();
        }
    }

    private static Picture strip(Pixmap whole, int top, int rows) {
        Pixmap strip = new Pixmap(whole.getWidth(), rows, whole.getFormat());
        try {
            strip.setBlending(Pixmap.Blending.None);
            strip.drawPixmap(whole, 0, 0, 0, top, whole.getWidth(), rows);
            return Picture.of(strip);
        } finally {
            strip.dispose();
        }
    }
}
