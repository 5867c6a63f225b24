package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.desktop.fixtures.Desktop;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar, used as a person uses it. */
class WindowIT {
    private static final String SIZE = "\"width\": " + Desktop.WIDTH + ", \"height\": " + Desktop.HEIGHT;

    @TempDir
    private Path folder;

    private @Null Desktop desktop;

    @BeforeEach
    void startServer() throws IOException {
        desktop = new Desktop(folder);
    }

    @AfterEach
    void stopServer() {
        desktop.close();
    }

    /** The part of the window that the overlay and the panel leave free. */
    private static Picture stage(Picture screen) {
        return Pixels.paint(480, 320, (x, y) -> Pixels.at(screen, x + 20, y + 90));
    }

    private static boolean same(Picture a, Picture b) {
        return Pixels.difference(stage(a), stage(b)) == 0;
    }

    private static boolean isColourful(Picture screen) {
        return Arrays.stream(stage(screen).pixels).distinct().count() > 1000;
    }

    private static boolean showsError(Picture screen) {
        return IntStream.range(Desktop.WIDTH * (Desktop.HEIGHT - 50), screen.pixels.length)
                .anyMatch(i -> Pixels.difference(screen.pixels[i], Color.rgba8888(Color.SALMON)) < 25);
    }

    /** Waits for a picture that differs from {@code before} and then holds still. */
    private Picture awaitChange(String what, Picture before) throws Exception {
        Deque<Picture> recent = new ArrayDeque<>();
        return desktop.await(what, screen -> {
            if (!recent.isEmpty() && !same(recent.peek(), screen)) recent.clear();
            recent.push(screen);
            return recent.size() > 10
                    && isColourful(screen)
                    && Pixels.shareDiffering(stage(before), stage(screen), 8) > 0.03;
        });
    }

    @Test
    void keysMouseAndConfigEditsChangeThePicture() throws Exception {
        Path config = Files.writeString(folder.resolve("config.json"), "{" + SIZE + "}");
        Process launcher = desktop.launch("--config=config.json");
        Picture first = desktop.await("the snake", WindowIT::isColourful);
        desktop.await("it move", screen -> Pixels.shareDiffering(stage(first), stage(screen), 8) > 0.3);
        desktop.input("mousemove 250 250 key space");
        Picture mapped = awaitChange("it pause", first);

        desktop.input("key b");
        Picture plain = awaitChange("the map go", mapped);
        desktop.input("key b");
        desktop.await("the map return", screen -> same(screen, mapped));

        Files.writeString(config, "{" + SIZE + ", \"variant\": \"off\"}");
        desktop.await("the config's variant", screen -> same(screen, plain));
        Files.writeString(config, "{" + SIZE + ", \"variant\": \"vertx\"}");
        desktop.await("the error, over the last good picture", screen -> showsError(screen) && same(screen, plain));
        assertTrue(desktop.log().contains("config.json:1: unknown variant \"vertx\""));
        Files.writeString(config, "{" + SIZE + ", \"variant\": \"vertex\"}");
        desktop.await("the mended config", screen -> !showsError(screen) && same(screen, mapped));
        desktop.input("key 2");
        desktop.await("the variant of key 2", screen -> same(screen, plain));

        desktop.input("mousedown 1 sleep 0.5 mousemove 320 260 sleep 0.5 mouseup 1");
        Picture orbited = awaitChange("it orbit", plain);
        desktop.input("click 4");
        awaitChange("it zoom", orbited);
        desktop.input("key Escape");
        assertEquals(0, launcher.onExit().get(60, TimeUnit.SECONDS).exitValue());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gl20", "gl30", "gles20"})
    void panelChangesAndSavesASettingInEachContext(String gl) throws Exception {
        Path config = Files.writeString(folder.resolve("config.json"), "{ // mine\n" + SIZE + ", \"model\": \"cube\"}");
        desktop.launch("--config=config.json", "--gl=" + gl);
        Picture before = awaitChange("the cube", Pixels.paint(Desktop.WIDTH, Desktop.HEIGHT, (x, y) -> 0));
        desktop.input("mousemove 738 119 sleep 0.3 click 1");
        awaitChange("the strength slider act", before);
        desktop.input("mousemove 680 248 sleep 0.3 click 1");
        FileHandle saved = new FileHandle(config.toFile());
        desktop.await("the saved strength", screen -> NormalMapConfig.load(saved).strength > 2);
        assertTrue(saved.readString().contains("// mine"));
        assertEquals("", desktop.log());
    }

    @Test
    void spritesLampFollowsThePointer() throws Exception {
        desktop.launch("sprites", "--width=" + Desktop.WIDTH, "--height=" + Desktop.HEIGHT);
        Picture before = desktop.await("the sprites", WindowIT::isColourful);
        desktop.input("mousemove 50 460");
        desktop.await(
                "the lamp arrive",
                screen -> Pixels.red(Pixels.at(screen, 50, 460)) > Pixels.red(Pixels.at(before, 50, 460)) + 40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gl20", "gl30", "gles20"})
    void screenshotMatchesBlenderInEachContext(String gl) throws Exception {
        Process launcher = desktop.launch(
                "--config=" + Pixels.TESTDATA.resolve("tube/bent.json"), "--screenshot=new/out.png", "--gl=" + gl);
        assertEquals(0, launcher.onExit().get(60, TimeUnit.SECONDS).exitValue(), desktop.log());
        Pixels.compareNormals(
                        Pixels.read(Pixels.TESTDATA.resolve("tube/bent.png")),
                        Pixels.read(folder.resolve("new/out.png")))
                .assertWithin(3.5, 10);
    }

    @Test
    void modelThatFailsWhileTheWindowOpensEndsWithStatusTwo() throws Exception {
        Files.writeString(folder.resolve("bad.obj"), "v 1 2");
        assertEquals(
                2, desktop.launch("bad.obj").onExit().get(60, TimeUnit.SECONDS).exitValue());
        assertEquals(1, desktop.log().lines().count(), desktop.log());
    }
}
