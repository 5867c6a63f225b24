package gdx.normalmap.desktop.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxNativesLoader;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.fixtures.Run;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.desktop.launcher.Launcher;
import gdx.normalmap.desktop.loading.LoadedScene;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher's environment map, as light and as a background. */
@ExtendWith(RealGl.class)
class PanoramaTest {
    private static final int RED = 0xC02020FF, GREEN = 0x20C020FF, BLUE = 0x2020C0FF, GREY = 0x606060FF;

    @TempDir
    private static Path folder;

    /** Red to the left of -Z and green to its right, over blue ground; grey behind. */
    private static Path quarters;

    @BeforeAll
    static void paint() {
        quarters = Pixels.write(
                folder.resolve("quarters.png"),
                Pixels.paint(64, 32, (x, y) -> x < 16 || x >= 48 ? GREY : y >= 16 ? BLUE : x < 32 ? RED : GREEN));
    }

    /** The cube is small in the middle, and the view is along -Z. */
    private static Picture take(String... flags) {
        Stream<String> common = Stream.of(
                "model=cube",
                "environmentMap.file=" + quarters,
                "lighting=linear",
                "width=64",
                "height=64",
                "camera.position=0,0,8",
                "camera.fov=90");
        return Shots.take(null, Stream.concat(common, Stream.of(flags)).toArray(String[]::new));
    }

    private static void assertShows(int expected, Picture picture, int x, int y) {
        int shown = Pixels.at(picture, x, y);
        assertTrue(Pixels.difference(expected, shown) <= 4, Integer.toHexString(shown));
    }

    @Test
    void backgroundShowsEachDirectionWhereItLies() {
        Picture picture = take();
        assertShows(RED, picture, 8, 8);
        assertShows(GREEN, picture, 56, 8);
        assertShows(BLUE, picture, 8, 56);
        assertShows(RED, take("environmentMap.rotation=-90"), 56, 8);
        assertShows(0x000000FF, take("environmentMap.intensity=0"), 8, 8);
    }

    @Test
    void backdropTakesThePlaceOfTheBackgroundUnlessThatIsAskedFor() {
        assertShows(0x804000FF, take("backdrop=#804000"), 8, 8);
        assertShows(RED, take("backdrop=#804000", "environmentMap.background=true"), 8, 8);
    }

    @Test
    void mapReplacesTheHemisphereUnlessThatIsGivenToo() {
        assertShows(0x000000FF, take("environmentMap.intensity=0"), 32, 32);
        assertTrue(Pixels.red(Pixels.centre(take("environmentMap.intensity=0", "hemisphere.sky=1,1,1"))) > 40);
    }

    @Test
    void mapIsFilteredAgainOnlyWhenItsFileHasChanged() {
        Path file = Pixels.write(folder.resolve("sky.png"), Pixels.solid(RED));
        Settings settings = Shots.stack(null, "model=sprites", "environmentMap.file=" + file)
                .resolve();
        LoadedScene first = Shots.load(settings);
        assertTrue(first.files.contains(file));
        assertSame(first.panorama, Shots.load(settings).panorama);
        Pixels.write(file, Pixels.paint(64, 32, (x, y) -> x << 24 | 0xFF));
        assertNotSame(first.panorama, Shots.load(settings).panorama);
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing.hdr", "text.hdr", "text.exr", "text.png"})
    void badPanoramaIsNamed(String name) throws IOException {
        Path file = folder.resolve(name);
        if (name.startsWith("text")) Files.writeString(file, "This is no image.");
        String message = assertThrows(BadInputException.class, () -> take("environmentMap.file=" + file))
                .getMessage();
        assertTrue(message.startsWith(file.toString()), message);
    }

    @Test
    void saveWritesAPathRelativeToTheConfigAndTheStudioAsAWord() throws IOException {
        Path config = Files.writeString(folder.resolve("saved.json"), "{}");
        for (String name : List.of("quarters.png", "studio")) {
            Shots.stack(config, "environmentMap.file=" + (name.contains(".") ? quarters : name))
                    .save();
            assertTrue(Files.readString(config).contains('"' + name + '"'), Files.readString(config));
        }
    }

    /**
     * Neither would fit if it were copied into the heap: the panorama takes 128 MiB as pixels, and a face 64 as floats.
     */
    @ParameterizedTest
    @CsvSource({"8192, 4096, 1", "2048, 2048, 6"})
    void largeSkyLoadsInASmallHeap(int width, int height, int files) throws Exception {
        Path file = folder.resolve("large.png");
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY), "png", file.toFile());
        ProcessBuilder child = Run.apart("-Xmx96m", file, files);
        child.command().replaceAll(word -> word.equals(Launcher.class.getName()) ? LoadsSky.class.getName() : word);
        Run run = Run.finish(child);
        assertEquals(0, run.status(), run.out());
    }

    /** Loads an environment map of one file, which is repeated as often as the second argument says. */
    static final class LoadsSky {
        private LoadsSky() {}

        public static void main(String[] arguments) {
            GdxNativesLoader.load();
            FileHandle[] files = new FileHandle[Integer.parseInt(arguments[1])];
            Arrays.fill(files, new FileHandle(arguments[0]));
            new EnvironmentMap(files).dispose();
        }
    }

    @Test
    void shadowsApplyToThePanoramasSunAndBringOutNoOther() {
        String noon = "environmentMap.file=" + Pixels.TESTDATA.resolve("noon/yard.hdr"),
                sun = "environmentMap.sun=true";
        String turned = "environmentMap.rotation=150";
        Picture open = Shots.take(null, noon, sun, turned, "width=96", "height=96");
        Picture shaded = Shots.take(null, noon, sun, turned, "sun.shadows=true", "width=96", "height=96");
        assertTrue(Pixels.shareDiffering(open, shaded, 20) > 0.005);
        for (int i = 0; i < open.pixels.length; i++) {
            assertTrue(Pixels.red(shaded.pixels[i]) <= Pixels.red(open.pixels[i]) + 1);
        }
    }
}
