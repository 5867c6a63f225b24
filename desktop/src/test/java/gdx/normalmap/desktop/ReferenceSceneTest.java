package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher's normals and lit colours against those that Blender's Cycles renders. */
@ExtendWith(RealGl.class)
@Tag("portable")
class ReferenceSceneTest {
    private static final String TILES = "tiles/front tiles/back tiles/directx tiles/far-away tiles/huge tiles/tiny"
            + " tiles/negative-scale tiles/stretched";
    private static final String OBJECT_SPACE = "box-object-space/corner box-object-space/stretched";

    private static Stream<Arguments> cases(String scenes, String variants, double mean, double p95) {
        return Arrays.stream(scenes.split(" "))
                .flatMap(scene ->
                        Arrays.stream(variants.split(" ")).map(variant -> Arguments.of(scene, variant, mean, p95)));
    }

    static Stream<Arguments> matchesBlender() {
        return Stream.of(
                        cases(
                                TILES + " " + OBJECT_SPACE + " mask/front tube/rest",
                                "vertex derivative cotangent gram-schmidt tangent-light",
                                1,
                                2.5),
                        cases("box/corner box/stretched", "auto vertex", 1, 2.5),
                        cases(
                                "box/corner box/stretched",
                                "cotangent gram-schmidt tangent-light",
                                9,
                                22), // the map was not baked for these
                        cases("box/corner box/stretched", "derivative", 7, 19),
                        cases("morph/posed", "vertex derivative", 2.5, 4), // glTF blends normals linearly
                        cases("wall/oblique wall/grazing wall/stretched", "vertex derivative", 1, 2.5),
                        cases("column/close", "vertex derivative", 1.2, 3.5),
                        cases("layers/front", "vertex derivative", 0.6, 1.5),
                        cases("block/above block/below", "vertex derivative", 1, 3),
                        cases("tube/wave", "vertex derivative", 1, 2.5),
                        cases("tube/bent", "vertex derivative cotangent gram-schmidt tangent-light", 3.5, 10))
                .flatMap(cases -> cases);
    }

    @ParameterizedTest
    @MethodSource
    void matchesBlender(String scene, String variant, double mean, double p95) {
        grade(scene, variant).assertWithin(mean, p95);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vertex", "derivative", "cotangent", "gram-schmidt", "tangent-light"})
    void exactSkinningMatchesBlender(String variant) {
        grade("tube/bent", variant, "skinning=exact")
                .assertWithin(variant.equals("cotangent") ? 1.6 : 1, variant.equals("cotangent") ? 4 : 2.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wall/oblique", "wall/grazing", "wall/stretched"})
    void heightsAndDepthFromTheNormalMapAloneMatchTheRealRelief(String scene) {
        grade(scene, "vertex", "heightMap.file=auto", "heightMap.depth=auto").assertWithin(1.5, 4.5);
        grade(scene, "derivative", "heightMap.file=auto", "heightMap.depth=auto")
                .assertWithin(1.5, 4.5);
    }

    @ParameterizedTest
    @CsvSource({
        "shine/steel, 5",
        "shine/gold, 5",
        "shine/paint, 5",
        "shine/clay, 5",
        "sunlit/brass, 5",
        "sunlit/plastic, 5",
        "sunlit/iron, 9"
    })
    void litColoursMatchBlender(String name, double mean) {
        Path scene = Pixels.TESTDATA.resolve(name + ".json");
        Picture cycles = Pixels.read(Pixels.TESTDATA.resolve(name + ".png"));
        for (String variant : List.of("vertex", "derivative")) {
            Pixels.Errors errors = Pixels.compareColors(cycles, Shots.take(scene, "variant=" + variant));
            print(name, variant, errors);
            errors.assertWithin(mean, 22);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "brass, false, 5, 22",
        "brass, true, 5, 22",
        "plastic, false, 5, 22",
        "plastic, true, 5, 22",
        "iron, true, 9, 28"
    })
    void noonMatchesBlenderWithItsSunInTheMapOrOutOfIt(String name, boolean separateSun, double mean, double p95) {
        Picture cycles = Pixels.read(Pixels.TESTDATA.resolve("noon/" + name + ".png"));
        String flag = "environmentMap.sun=" + separateSun;
        Pixels.Errors errors =
                Pixels.compareColors(cycles, Shots.take(Pixels.TESTDATA.resolve("noon/" + name + ".json"), flag));
        print("noon/" + name, "auto", errors, flag);
        errors.assertWithin(mean, p95);
    }

    @Test
    void autoDepthSeesThatBlackIsHigh(@TempDir Path folder) {
        Picture depths = Pixels.read(Pixels.TESTDATA.resolve("wall/height.png"));
        Arrays.setAll(depths.pixels, i -> depths.pixels[i] ^ 0xFFFFFF00);
        Path file = Pixels.write(folder.resolve("depth.png"), depths);
        Shots.grade("wall/oblique", "heightMap.file=" + file, "heightMap.depth=auto")
                .assertWithin(1.5, 4.5);
    }

    @Test
    void antialiasingBringsDistantHighlightsNearTheSupersampledOnes() {
        Path scene = Pixels.TESTDATA.resolve("glints/floor.json");
        Picture large = Shots.take(scene, "width=1920", "height=1920");
        double[] truth = new double[192 * 192];
        for (int i = 0; i < large.pixels.length; i++) {
            truth[i / 19200 * 192 + i % 1920 / 10] += Pixels.red(large.pixels[i]) / 100.0;
        }
        Picture plain = Shots.take(scene), steady = Shots.take(scene, "specularAntialiasing=true");
        double error = rms(steady, truth) / rms(plain, truth);
        double brightness = Arrays.stream(steady.pixels).map(Pixels::red).sum()
                / Arrays.stream(truth).sum();
        System.out.printf(Locale.ROOT, "glints: %.2f of the error, %.2f of the brightness%n", error, brightness);
        assertTrue(error <= 0.5, "error " + error);
        assertEquals(1, brightness, 0.1);
    }

    private static double rms(Picture picture, double[] truth) {
        return Math.sqrt(IntStream.range(0, truth.length)
                .mapToDouble(i -> Math.pow(Pixels.red(picture.pixels[i]) - truth[i], 2))
                .average()
                .orElseThrow());
    }

    private static Pixels.Errors grade(String scene, String variant, String... flags) {
        Pixels.Errors errors = Shots.grade(
                scene,
                Stream.concat(Stream.of("variant=" + variant), Stream.of(flags)).toArray(String[]::new));
        print(scene, variant, errors, flags);
        return errors;
    }

    private static void print(String scene, String variant, Pixels.Errors errors, String... flags) {
        if (System.getProperty("gl") == null) {
            System.out.printf(
                    Locale.ROOT,
                    "%-28s %-14s %.2f / %.2f %s%n",
                    scene,
                    variant,
                    errors.mean(),
                    errors.p95(),
                    String.join(" ", flags));
        }
    }

    @Test
    void withoutTheMapTheGradeFails() {
        assertTrue(Shots.grade("tiles/front", "variant=off").mean() > 5);
    }
}
