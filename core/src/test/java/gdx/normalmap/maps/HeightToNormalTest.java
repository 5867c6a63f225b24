package gdx.normalmap.maps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.testkit.Pixels;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Normals of heights whose slopes are known. */
class HeightToNormalTest {
    private static Picture roll(Picture picture) {
        return Pixels.paint(
                picture.width,
                picture.height,
                (x, y) -> Pixels.at(
                        picture, (x + picture.width / 2) % picture.width, (y + picture.height / 2) % picture.height));
    }

    private static void assertEverywhere(Vector3 expected, Picture map) {
        for (int pixel : map.pixels) {
            assertTrue(
                    Pixels.degrees(expected, Pixels.normal(pixel)) < 0.5,
                    () -> Pixels.normal(pixel).toString());
        }
    }

    @ParameterizedTest
    @EnumSource
    void rampLeansAwayFromItsHighSideUpToTheEdges(SlopeFilter filter) {
        Picture ramp = Pixels.paint(32, 32, (x, y) -> Pixels.grey(2 * x + 4 * (31 - y)));
        HeightToNormal converter = new HeightToNormal(51);
        converter.filter = filter;
        assertEverywhere(new Vector3(-0.4f, -0.8f, 1), converter.convert(ramp));
        converter.blur = 3;
        converter.convention = Convention.DIRECTX;
        assertEverywhere(new Vector3(-0.4f, 0.8f, 1), converter.convert(ramp));
        converter.invert = true;
        assertEverywhere(new Vector3(0.4f, -0.8f, 1), converter.convert(ramp));
    }

    @ParameterizedTest
    @CsvSource({"SOBEL, 0.25", "SCHARR, 0.1875", "CENTRAL, 0"})
    void filterSpreadsASpikeToTheDiagonalByItsWeight(SlopeFilter filter, float weight) {
        HeightToNormal converter = new HeightToNormal(2);
        converter.filter = filter;
        Picture map = converter.convert(Pixels.paint(7, 7, (x, y) -> Pixels.grey(x == 3 && y == 3 ? 255 : 0)));
        assertTrue(Pixels.degrees(new Vector3(weight, weight, 1), Pixels.normal(Pixels.at(map, 4, 2))) < 0.5);
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 2.5f, 30})
    void wrappedMapIsTheSameWhenRolledByHalf(float blur) {
        Random random = new Random(3);
        Picture heights = Pixels.paint(40, 24, (x, y) -> Pixels.grey(random.nextInt(256)));
        HeightToNormal converter = new HeightToNormal(6);
        converter.wrap = true;
        converter.blur = blur;
        assertArrayEquals(converter.convert(heights).pixels, roll(converter.convert(roll(heights))).pixels);
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 2})
    void constantSpriteIsFlatAndKeepsItsAlpha(float blur) {
        Picture sprite = Pixels.paint(16, 16, (x, y) -> x < 4 || y > 11 ? 0 : 0xB4B4B400 | 16 * x);
        HeightToNormal converter = new HeightToNormal(100);
        converter.blur = blur;
        assertArrayEquals(
                Arrays.stream(sprite.pixels)
                        .map(pixel -> 0x8080FF00 | pixel & 0xFF)
                        .toArray(),
                converter.convert(sprite).pixels);
        assertEquals(Picture.FLAT, converter.convert(Pixels.paint(1, 1, (x, y) -> Pixels.grey(7))).pixels[0]);
    }

    @Test
    void bevelRoundsADiscIntoABall() {
        HeightToNormal converter = new HeightToNormal(0);
        converter.bevel = 40;
        Picture map = converter.convert(Pixels.paint(101, 101, (x, y) -> Math.hypot(x - 50, y - 50) <= 40 ? -1 : 0));
        for (int[] at : new int[][] {{20, 0}, {0, -30}, {-21, 21}, {9, 12}, {0, 0}}) {
            Vector3 ball = new Vector3(at[0], -at[1], (float) Math.sqrt(1600 - at[0] * at[0] - at[1] * at[1]));
            assertTrue(
                    Pixels.degrees(ball, Pixels.normal(Pixels.at(map, 50 + at[0], 50 + at[1]))) < 4,
                    Arrays.toString(at));
        }
    }
}
