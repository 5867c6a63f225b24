package gdx.normalmap.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.GdxNativesLoader;
import com.badlogic.gdx.utils.ScreenUtils;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Makes, reads and compares pictures. */
public final class Pixels {
    /** Blender's reference scenes. Tests run in a module's folder. */
    public static final Path TESTDATA = Path.of(System.getProperty("testdata", "../testdata"))
            .toAbsolutePath()
            .normalize();

    static {
        GdxNativesLoader.load();
    }

    private Pixels() {}

    /** Angles between two pictures of normals, in degrees, and the share of drawn pixels that both have. */
    public record Errors(double mean, double p95, double overlap) {
        public void assertWithin(double meanLimit, double p95Limit) {
            assertTrue(
                    mean <= meanLimit && p95 <= p95Limit && overlap >= 0.98,
                    this + " exceeds " + meanLimit + " / " + p95Limit);
        }
    }

    public static Picture paint(int width, int height, IntBinaryOperator rgbaAt) {
        Picture picture = new Picture(width, height);
        Arrays.setAll(picture.pixels, i -> rgbaAt.applyAsInt(i % width, i / width));
        return picture;
    }

    public static Picture solid(int rgba) {
        return paint(4, 4, (x, y) -> rgba);
    }

    public static int grey(int level) {
        return level * 0x01010100 | 0xFF;
    }

    public static Picture read(Path file) {
        return Pictures.read(new FileHandle(file.toFile()));
    }

    public static Path write(Path file, Picture picture) {
        Pixmap pixmap = picture.toPixmap();
        PixmapIO.writePNG(new FileHandle(file.toFile()), pixmap);
        pixmap.dispose();
        return file;
    }

    /** Draws into a cleared frame buffer, and returns it with its top row first. */
    public static Picture render(int width, int height, Runnable draw) {
        FrameBuffer target = new FrameBuffer(Format.RGBA8888, width, height, true);
        target.begin();
        try {
            return capture(width, height, draw);
        } finally {
            target.end();
            target.dispose();
        }
    }

    /** The same for whatever frame buffer is bound. */
    public static Picture capture(int width, int height, Runnable draw) {
        Gdx.gl.glViewport(0, 0, width, height);
        ScreenUtils.clear(0, 0, 0, 1, true);
        draw.run();
        Pixmap pixmap = Pixmap.createFromFrameBuffer(0, 0, width, height);
        Picture picture = paint(width, height, (x, y) -> pixmap.getPixel(x, height - 1 - y));
        pixmap.dispose();
        return picture;
    }

    public static int at(Picture picture, int x, int y) {
        return picture.pixels[y * picture.width + x];
    }

    public static int centre(Picture picture) {
        return at(picture, picture.width / 2, picture.height / 2);
    }

    public static int red(int rgba) {
        return rgba >>> 24;
    }

    public static Vector3 normal(int rgba) {
        return new Vector3((rgba >>> 24) - 127.5f, (rgba >> 16 & 0xFF) - 127.5f, (rgba >> 8 & 0xFF) - 127.5f).nor();
    }

    public static int texel(Vector3 direction) {
        Vector3 n = direction.cpy().nor().scl(127.5f).add(128);
        return (int) n.x << 24 | (int) n.y << 16 | (int) n.z << 8 | 0xFF;
    }

    public static double degrees(Vector3 a, Vector3 b) {
        return Math.toDegrees(Math.atan2(a.cpy().crs(b).len(), a.dot(b)));
    }

    public static long drawn(Picture picture) {
        return Arrays.stream(picture.pixels).filter(pixel -> pixel >>> 8 != 0).count();
    }

    /** The largest difference in any channel of any pixel. */
    public static int difference(Picture a, Picture b) {
        assertEquals(a.width + "x" + a.height, b.width + "x" + b.height);
        return IntStream.range(0, a.pixels.length)
                .map(i -> difference(a.pixels[i], b.pixels[i]))
                .max()
                .orElseThrow();
    }

    public static int difference(int a, int b) {
        return IntStream.of(0, 8, 16, 24)
                .map(shift -> Math.abs((a >>> shift & 0xFF) - (b >>> shift & 0xFF)))
                .max()
                .orElseThrow();
    }

    /** The share of pixels that differ by more than {@code levels}. */
    public static double shareDiffering(Picture a, Picture b, int levels) {
        return IntStream.range(0, a.pixels.length)
                        .filter(i -> difference(a.pixels[i], b.pixels[i]) > levels)
                        .count()
                / (double) a.pixels.length;
    }

    public static void assertColor(double red, double green, double blue, int actual) {
        int expected =
                Color.rgba8888(new Color((float) red + 0.002f, (float) green + 0.002f, (float) blue + 0.002f, 1));
        assertTrue(
                difference(expected, actual | 0xFF) <= 2,
                () -> String.format("expected %08x, but was %08x", expected, actual));
    }

    /** Black is the background. */
    public static Errors compareNormals(Picture expected, Picture actual) {
        return compare(expected, actual, (one, other) -> degrees(normal(one), normal(other)));
    }

    /** The same for lit colours, in levels of 255, averaged over red, green and blue. */
    public static Errors compareColors(Picture expected, Picture actual) {
        return compare(
                expected,
                actual,
                (one, other) -> IntStream.of(8, 16, 24)
                                .map(shift -> Math.abs((one >>> shift & 0xFF) - (other >>> shift & 0xFF)))
                                .sum()
                        / 3.0);
    }

    private static Errors compare(Picture expected, Picture actual, ToDoubleBiFunction<Integer, Integer> error) {
        double[] errors = IntStream.range(0, expected.pixels.length)
                .filter(i -> expected.pixels[i] >>> 8 != 0 && actual.pixels[i] >>> 8 != 0)
                .mapToDouble(i -> error.applyAsDouble(expected.pixels[i], actual.pixels[i]))
                .sorted()
                .toArray();
        assertTrue(errors.length > 0, "nothing is drawn where the model is");
        double either = drawn(expected) + drawn(actual) - errors.length;
        return new Errors(
                Arrays.stream(errors).average().orElseThrow(),
                errors[(int) (0.95 * errors.length)],
                errors.length / either);
    }
}
