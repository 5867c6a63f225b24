package gdx.normalmap.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.testkit.Pixels;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Surfaces whose heights and slopes are both known. Lengths are shares of the map's width. */
class NormalToHeightTest {
    /** A height at (u, v), with v down, each from 0 to 1. */
    private interface Surface {
        double at(double u, double v);
    }

    private static final Surface TILING = (u, v) -> 0.02 * Math.sin(4 * Math.PI * u + 1) * Math.cos(2 * Math.PI * v)
            + 0.01 * Math.sin(2 * Math.PI * (v + 3 * u))
            + 0.015 * Math.sin(2 * Math.PI * v + 2);
    private static final Surface HILLSIDE = (u, v) -> 0.2 * u - 0.1 * v * v + 0.03 * Math.sin(9 * u + 4 * v);

    private static Picture normals(Surface surface, int width, int height) {
        return Pixels.paint(width, height, (x, y) -> {
            double u = (x + 0.5) / width, v = (y + 0.5) / height, e = 1e-5;
            double right = (surface.at(u + e, v) - surface.at(u - e, v)) / (2 * e);
            double down = (surface.at(u, v + e) - surface.at(u, v - e)) / (2 * e) * width / height;
            return Pixels.texel(new Vector3((float) -right, (float) down, 1));
        });
    }

    private static double[] heights(Surface surface, int width, int height) {
        return IntStream.range(0, width * height)
                .mapToDouble(i -> surface.at((i % width + 0.5) / width, (i / width + 0.5) / height))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "128, 128, true",
        "128, 128, false",
        "150, 97, true",
        "150, 97, false",
        "101, 256, true",
        "101, 256, false"
    })
    void heightsAndTheirDepthComeBackAtAnySize(int width, int height, boolean wrap) {
        Surface surface = wrap ? TILING : HILLSIDE;
        NormalToHeight converter = new NormalToHeight();
        converter.wrap = wrap;
        float[] found = new float[width * height];
        float depth = converter.convert(normals(surface, width, height), found);

        double[] expected = heights(surface, width, height);
        double lowest = Arrays.stream(expected).min().orElseThrow(),
                range = Arrays.stream(expected).max().orElseThrow() - lowest;
        assertEquals(range, depth, 0.01 * range);
        for (int i = 0; i < found.length; i++) assertEquals((expected[i] - lowest) / range, found[i], 0.01);
    }

    @Test
    void greenDownAndTwoChannelsGiveTheSame() {
        Picture map = normals(HILLSIDE, 64, 64), expected = new Picture(64, 64), found = new Picture(64, 64);
        NormalToHeight converter = new NormalToHeight();
        converter.convert(map, expected);
        converter.convention = Convention.DIRECTX;
        converter.channels = Channels.RG;
        converter.convert(Pixels.paint(64, 64, (x, y) -> (Pixels.at(map, x, y) ^ 0xFF0000) & 0xFFFF00FF), found);
        assertTrue(Pixels.difference(expected, found) <= 1);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 5", "2, 1", "3, 2", "300, 300"})
    void flatMapOfAnyShapeIsWhiteAndHasNoDepth(int width, int height) {
        for (boolean wrap : new boolean[] {false, true}) {
            NormalToHeight converter = new NormalToHeight();
            converter.wrap = wrap;
            Picture heights = new Picture(width, height);
            assertEquals(0, converter.convert(Pixels.paint(width, height, (x, y) -> Picture.FLAT), heights));
            assertTrue(Arrays.stream(heights.pixels).allMatch(pixel -> pixel == -1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {256, 1024})
    void fittedDepthSeesTheScaleAndTheSignOfAHeightMapOfAnySize(int side) {
        Picture map = normals(TILING, 512, 512);
        double[] heights = heights(TILING, side, side);
        for (float depth : new float[] {0.12f, -0.2f}) {
            Picture grey = Pixels.paint(
                    side, side, (x, y) -> Pixels.grey((int) Math.round(127.5 + 255 * heights[y * side + x] / depth)));
            assertEquals(depth, new NormalToHeight().fitDepth(map, grey), 0.03 * Math.abs(depth));
        }
    }
}
