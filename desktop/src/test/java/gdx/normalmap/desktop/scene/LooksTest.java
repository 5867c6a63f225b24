package gdx.normalmap.desktop.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The views that inspect a model, and the tones of white and black ones. */
@ExtendWith(RealGl.class)
class LooksTest {
    private static final String QUAD = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n";

    @TempDir
    private Path folder;

    /** A square that fills the picture, with bumps and this material. */
    private Picture take(String material, String... flags) throws IOException {
        Files.writeString(
                folder.resolve("q.mtl"),
                "newmtl m\n" + material + "\nnorm " + Pixels.TESTDATA.resolve("tiles/normal.png"));
        Path model =
                Files.writeString(folder.resolve("q.obj"), "mtllib q.mtl\nusemtl m\n" + QUAD + "f 1/1 2/2 3/3 4/4");
        Stream<String> common =
                Stream.of("model=" + model, "width=128", "height=128", "camera.position=0,0,1", "camera.fov=90");
        return Shots.take(null, Stream.concat(common, Stream.of(flags)).toArray(String[]::new));
    }

    private static IntSummaryStatistics reds(Picture picture) {
        return Arrays.stream(picture.pixels).map(Pixels::red).summaryStatistics();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma none", "linear none", "linear studio"})
    void reliefShowsOnWhiteAndOnBlack(String light) throws IOException {
        String lighting = "lighting=" + light.split(" ")[0], map = "environmentMap.file=" + light.split(" ")[1];
        assertEquals(
                255, reds(take("Kd 1 1 1", lighting, map, "fitTones=false")).getMax());
        IntSummaryStatistics white = reds(take("Kd 1 1 1", lighting, map)),
                black = reds(take("Kd 0.02 0.02 0.02", lighting, map));
        assertTrue(white.getMax() < 253 && white.getMax() > 215, white.toString());
        assertTrue(black.getMax() - black.getMin() > 22, black.toString());
    }

    @Test
    void tonesAreLeftWhereTheUserHasSetTheLightOrAConfigNamesTheModel() throws IOException {
        assertFalse(Shots.stack(null, "model=a.obj", "hemisphere.sky=1,1,1").resolve().fitTones);
        assertFalse(Shots.stack(Files.writeString(folder.resolve("c.json"), "{model: a.obj}"))
                .resolve()
                .fitTones);
        assertTrue(Shots.stack(Path.of("../assets/config.json"), "model=a.obj").resolve().fitTones);
    }

    @Test
    void clayHasTheReliefAndNoColourNotEvenAnEffects() throws IOException {
        Path effect = Files.writeString(
                folder.resolve("e.glsl"), "vec4 finish(vec4 color, vec3 normal, vec3 toEye) { return vec4(1.0); }");
        Picture clay = take("Kd 1 0 0\nKe 0 0 1", "inspect=clay");
        assertEquals(0, Pixels.difference(clay, take("Kd 0 1 0", "inspect=clay", "effect.file=" + effect)));
        assertTrue(Pixels.shareDiffering(clay, take("Kd 1 0 0", "inspect=clay", "variant=off"), 10) > 0.1);
    }

    @Test
    void inspectingIgnoresMetalAndToneMapping() throws IOException {
        assertEquals(
                0,
                Pixels.difference(
                        take("Kd 1 0 0", "inspect=clay"), take("Pm 1\nPr 0.1", "inspect=clay", "fitTones=false")));
    }

    @Test
    void sharpnessIsNamedAsUnusedOnlyWithoutASize() {
        Scene cube =
                RealGl.own(Shots.load(Shots.stack(null, "model=cube").resolve()).upload());
        SettingsStack stack = Shots.stack(null, "model=cube", "triplanar.sharpness=3", "triplanar.enabled=false");
        assertEquals(1, UnusedSettings.of(stack.resolve(), cube).size());
        stack.change("triplanar.size", "2");
        assertEquals(List.of(), UnusedSettings.of(stack.resolve(), cube));
    }

    @Test
    void studioShowsAColourAboutAsItIs() throws IOException {
        int shown = Pixels.centre(take("Kd 0.8 0.5 0.3", "variant=off"));
        assertTrue(Pixels.difference(0xCC804DFF, shown) < 16, Integer.toHexString(shown));
    }

    @Test
    void mapIsShownAsItIsStored() throws IOException {
        Path map =
                Pixels.write(folder.resolve("n.png"), Pixels.paint(2, 2, (x, y) -> y == 0 ? 0xC060E0FF : 0x30A0F0FF));
        Picture shown = take("Kd 1 0 0", "inspect=map", "normalMap.file=" + map, "lighting=linear");
        assertTrue(Pixels.difference(0xC060E0FF, Pixels.at(shown, 64, 32)) <= 2);
        assertTrue(Pixels.difference(0x30A0F0FF, Pixels.at(shown, 64, 96)) <= 2);
    }

    @Test
    void gridGetsRedderAlongUAndTheWireframeShowsTheDiagonal() throws IOException {
        Picture grid = take("Kd 0 0 0", "inspect=uvs");
        assertTrue(Pixels.red(Pixels.at(grid, 98, 2)) > Pixels.red(Pixels.at(grid, 2, 2)) + 60);
        Picture wires = take("Kd 0 0 0", "inspect=wireframe");
        long dark = IntStream.range(0, 128)
                .filter(x -> Pixels.red(Pixels.at(wires, x, 40)) < Pixels.red(Pixels.at(wires, 20, 40)) - 25)
                .filter(x -> x > 3 && x < 124)
                .count();
        assertTrue(dark >= 1 && dark <= 3, dark + " dark pixels");
    }
}
