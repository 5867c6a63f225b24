package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import gdx.normalmap.Progress;
import gdx.normalmap.Variant;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.desktop.loading.LoadedScene;
import gdx.normalmap.desktop.scene.Scene;
import gdx.normalmap.desktop.scene.UnusedSettings;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.internal.settings.Key;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The snake, the cube, the hall and the sprites. */
@ExtendWith(RealGl.class)
@Tag("portable")
class DemoTest {
    /** Many tests ask for the same picture. */
    private static final Map<List<String>, Picture> SHOTS = new HashMap<>();

    /** A float lies beside a vec3. */
    private static final Map<Integer, Double> VECTORS = Map.of(
            GL20.GL_FLOAT_MAT4,
            4.0,
            GL20.GL_FLOAT_MAT3,
            3.0,
            GL20.GL_FLOAT_VEC2,
            0.5,
            GL20.GL_FLOAT,
            0.0,
            GL20.GL_SAMPLER_2D,
            0.0);

    private static Picture shot(String... flags) {
        return SHOTS.computeIfAbsent(List.of(flags), key -> Shots.take(null, sized(flags)));
    }

    private static String[] sized(String... flags) {
        return Stream.concat(Stream.of("width=320", "height=180", "time=1.7"), Arrays.stream(flags))
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @EnumSource
    void snakeIsTheSameWhetherBonesOrTheCpuBendIt(Variant variant) {
        Picture bones = shot("view=normals", "variant=" + Key.spelling(variant));
        Pixels.compareNormals(shot("view=normals", "variant=" + variant, "snake.deform=cpu"), bones)
                .assertWithin(0.3, 1);
        if (variant == Variant.OFF) return;
        Pixels.compareNormals(shot("view=normals", "variant=vertex"), bones).assertWithin(1, 2.5);
        Picture plain = shot("view=normals", "variant=off", "camera.position=2,1,1");
        Picture scaly = shot("view=normals", "variant=" + variant, "camera.position=2,1,1");
        assertTrue(Pixels.compareNormals(plain, scaly).mean() > 4, "the scales do not show");
    }

    @Test
    void snakeLosesNothingAtTheLimitsThatEs2Guarantees() {
        // Both shots go through a tap, since libGDX makes its ES mipmaps on the CPU when it sees one.
        List<Object[]> linked = GlTap.record("glLinkProgram");
        Picture roomy = shipped();
        linked.clear();
        GlTap.reportMinimalLimits();
        GlTap.install((name, arguments, driver) -> {
            if (name.equals("glDeleteProgram")) assertFitsEs2((int) arguments[0]);
            return driver.call();
        });
        assertEquals(0, Pixels.difference(roomy, shipped()));
        assertEquals(5, linked.size());
        String excused = GlTap.hasDerivatives() ? "" : ".*no precise shader derivatives.*";
        assertTrue(RealGl.log().stream().allMatch(line -> line.matches(excused)), RealGl.log()::toString);
    }

    /** Counts what the driver really kept, in vectors that floats may share, by the stage that reads it. */
    private static void assertFitsEs2(int program) {
        IntBuffer count = BufferUtils.newIntBuffer(1),
                size = BufferUtils.newIntBuffer(1),
                type = BufferUtils.newIntBuffer(1);
        Gdx.gl.glGetProgramiv(program, GL20.GL_ACTIVE_ATTRIBUTES, count);
        assertTrue(count.get(0) <= 8);
        Gdx.gl.glGetProgramiv(program, GL20.GL_ACTIVE_UNIFORMS, count);
        double vertex = 0, fragment = 0;
        for (int i = 0; i < count.get(0); i++) {
            String name = Gdx.gl.glGetActiveUniform(program, i, size, type);
            double vectors = size.get(0) * VECTORS.getOrDefault(type.get(0), 1.0);
            if (name.matches("u_(bones|world|view|anchor|normalMatrix|uv).*")) vertex += vectors;
            if (!name.matches("u_(bones|world|view|anchor|uv).*")) fragment += vectors;
        }
        assertTrue(vertex <= 128 && fragment <= 16, vertex + " vertex and " + fragment + " fragment vectors");
    }

    @Test
    void snakeMovesAndTheSameTimeGivesTheSamePicture() {
        assertEquals(0, Pixels.difference(shot(), Shots.take(null, sized())));
        assertTrue(Pixels.shareDiffering(shot("view=normals"), shot("view=normals", "time=2.5"), 20) > 0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"snake", "cube", "hall", "sprites"})
    void compareShowsOneVariantInEachHalf(String model) {
        Picture both = shot("model=" + model, "view=compare", "variant=vertex");
        Picture left = shot("model=" + model, "variant=off", "width=160"),
                right = shot("model=" + model, "variant=vertex", "width=160");
        assertTrue(Pixels.shareDiffering(left, right, 6) > 0.02);
        assertTrue(Pixels.shareDiffering(
                        Pixels.paint(320, 180, (x, y) -> Pixels.at(x < 160 ? left : right, x % 160, y)), both, 4)
                < 0.005);
    }

    @ParameterizedTest
    @EnumSource
    void compareShowsAFeatureOffOnTheLeftAndOnOnTheRight(LauncherKeys.Relief feature) {
        Picture both = shipped(
                "view=compare",
                "compareWithout=" + feature,
                "camera.position=2.2,0.7,0.6",
                "camera.target=1.2,0.1,-0.2");
        Picture left = Pixels.paint(160, 180, (x, y) -> Pixels.at(both, x, y));
        Picture right = Pixels.paint(160, 180, (x, y) -> Pixels.at(both, x + 160, y));
        assertTrue(Pixels.shareDiffering(left, right, 3) > 0.003, "" + Pixels.shareDiffering(left, right, 3));
        if (feature != LauncherKeys.Relief.PARALLAX) return;
        assertTrue(Pixels.shareDiffering(
                        right, shipped("width=160", "camera.position=2.2,0.7,0.6", "camera.target=1.2,0.1,-0.2"), 6)
                < 0.01);
    }

    @Test
    void hallIsLitToItsFarEndAndItsFlashlightMoves() {
        Picture lit = shot("model=hall");
        assertTrue(Pixels.shareDiffering(lit, shot("model=hall", "lightGrid=false"), 20) > 0.1);
        Picture beam = shot("model=hall", "maxLights.point=0");
        assertTrue(Pixels.shareDiffering(beam, shot("model=hall", "maxLights.point=0", "time=6"), 20) > 0.05);
        assertTrue(Pixels.shareDiffering(lit, shot("model=hall", "transform.scale=50,50,50"), 6) < 0.01, "in any unit");
    }

    @Test
    void settingsOfReliefThatCanHaveNoEffectAreNamed() {
        Settings settings = Shots.stack(
                        null,
                        "model=cube",
                        "view=compare",
                        "compareWithout=parallax",
                        "heightMap.depth=0.1",
                        "detail.tiling=2",
                        "triplanar.sharpness=2")
                .resolve();
        Scene cube = RealGl.own(new LoadedScene(settings.source(), false, Progress.NONE).upload());
        assertEquals(4, UnusedSettings.of(settings, cube).size());
        assertEquals(
                List.of(),
                UnusedSettings.of(Shots.stack(Path.of("../assets/config.json")).resolve(), cube));
        Settings foreign = Shots.stack(null, "model=cube", "heightMap.file=../testdata/wall/height.png")
                .resolve();
        LoadedScene scene = RealGl.own(new LoadedScene(foreign.source(), false, Progress.NONE));
        assertTrue(scene.warnings.toString().contains("almost no depth"), scene.warnings.toString());
    }

    @Test
    void effectBendsTheSnakeAsItsBonesDo() {
        Pixels.Errors errors = Pixels.compareNormals(
                shot("view=normals", "variant=off", "skinning=exact"),
                shot("view=normals", "variant=off", "snake.deform=shader"));
        assertTrue(errors.overlap() > 0.9 && errors.mean() < 8, errors.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"bones", "shader"})
    void snakeOfTheShippedConfigCastsAShadowOnTheGround(String deform) {
        Picture lit = shipped("snake.deform=" + deform, "sun.shadows=false"),
                shadowed = shipped("snake.deform=" + deform);
        Picture snake = shipped("snake.deform=" + deform, "view=normals");
        long darkened = IntStream.range(0, lit.pixels.length)
                .filter(i -> snake.pixels[i] == 0xFF && Pixels.red(lit.pixels[i]) > Pixels.red(shadowed.pixels[i]) + 25)
                .count();
        assertTrue(darkened > Pixels.drawn(snake) / 20 && darkened < Pixels.drawn(snake), darkened + " pixels");
    }

    @Test
    void pebblesHideSomeOfTheSnakeThatLiesAmongThem() {
        String[] low = {
            "camera.position=-1.6,0.35,1.9", "camera.target=-2,0,0", "camera.near=0.1", "heightMap.writeDepth=false"
        };
        long onTop = green(shipped(low)), among = green(shipped(Arrays.copyOf(low, 3)));
        boolean able =
                GlTap.hasDerivatives() && (!GlTap.isEs2() || Gdx.graphics.supportsExtension("GL_EXT_frag_depth"));
        assertTrue(among < 0.99 * onTop && among > (able ? 0.9 : 0.6) * onTop, among + " of " + onTop);
    }

    @Test
    void flatGroundCutsNothingOffTheSnake() {
        assertEquals(
                0, Pixels.difference(shipped("variant=off"), shipped("variant=off", "heightMap.writeDepth=false")));
    }

    private static long green(Picture picture) {
        return Arrays.stream(picture.pixels)
                .filter(pixel -> (pixel >> 16 & 0xFF) > Pixels.red(pixel) + 8)
                .count();
    }

    private static Picture shipped(String... flags) {
        return Shots.take(Path.of("../assets/config.json"), sized(flags));
    }
}
