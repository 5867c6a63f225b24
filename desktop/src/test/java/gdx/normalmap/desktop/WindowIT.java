package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.collision.BoundingBox;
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
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

    private static List<String> contexts() {
        return Boolean.getBoolean("thorough") ? List.of("gl20", "gl30", "gles20") : List.of("gl20");
    }

    /** The part of the window that the interface leaves free. */
    private static Picture stage(Picture screen) {
        return Pixels.paint(568, 378, (x, y) -> Pixels.at(screen, x, y + 26));
    }

    /** The box round the pixels of the picture that pass a test. */
    private static Rectangle box(Picture screen, IntPredicate test) {
        Picture stage = stage(screen);
        BoundingBox box = new BoundingBox().inf();
        for (int i = 0; i < stage.pixels.length; i++) {
            if (test.test(stage.pixels[i])) box.ext(i % stage.width, i / stage.width + 26, 0);
        }
        return box.isValid() ? new Rectangle(box.min.x, box.min.y, box.getWidth(), box.getHeight()) : new Rectangle();
    }

    private static Rectangle redMark(Picture screen) {
        return box(screen, pixel -> Pixels.red(pixel) > 80 && (pixel >>> 8 & 0xFF) < Pixels.red(pixel) / 3);
    }

    private static double redNear(Picture screen, int x, int y) {
        return IntStream.range(0, 40 * 40)
                .map(i -> Pixels.red(Pixels.at(screen, x + i % 40 - 20, y + i / 40 - 20)))
                .average()
                .orElseThrow();
    }

    private static boolean isAt(Rectangle box, float x, float y) {
        return box.getCenter(new Vector2()).dst(x, y) < 3;
    }

    /** A white wall with a small red square near its corner. */
    private void writeWall() throws IOException {
        Files.writeString(folder.resolve("wall.mtl"), "newmtl white\nKd 1 1 1\nnewmtl red\nKd 1 0 0");
        Files.writeString(folder.resolve("wall.obj"), """
                mtllib wall.mtl
                v -2 -1 0
                v 2 -1 0
                v 2 1 0
                v -2 1 0
                v 1.4 0.4 0.01
                v 1.6 0.4 0.01
                v 1.6 0.6 0.01
                v 1.4 0.6 0.01
                usemtl white
                f 1 2 3 4
                usemtl red
                f 5 6 7 8
                """);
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
        desktop.await("the error, over the last good image", screen -> showsError(screen) && same(screen, plain));
        assertTrue(desktop.log().contains("config.json:1: unknown variant \"vertx\""));
        Files.writeString(config, "{" + SIZE + ", \"variant\": \"vertex\"}");
        desktop.await("the mended config", screen -> !showsError(screen) && same(screen, mapped));
        desktop.input("key 2");
        desktop.await("the variant of key 2", screen -> same(screen, plain));

        desktop.click(400, 416);
        Picture scrubbed = awaitChange("the timeline scrub", plain);
        desktop.drag(1, 250, 250, 70, 10);
        Picture orbited = awaitChange("it orbit", scrubbed);
        desktop.input("click 4");
        awaitChange("it zoom", orbited);
        desktop.input("key Escape");
        assertEquals(0, launcher.onExit().get(60, TimeUnit.SECONDS).exitValue());
    }

    @ParameterizedTest
    @MethodSource("contexts")
    void panelChangesAndSavesASettingInEachContext(String gl) throws Exception {
        Path config = Files.writeString(folder.resolve("config.json"), "{ // mine\n" + SIZE + ", \"model\": \"cube\"}");
        desktop.launch("--config=config.json", "--gl=" + gl);
        Picture before = awaitChange("the cube", Pixels.paint(Desktop.WIDTH, Desktop.HEIGHT, (x, y) -> 0));
        desktop.click(738, 187);
        awaitChange("the strength slider act", before);
        desktop.click(740, 13);
        FileHandle saved = new FileHandle(config.toFile());
        desktop.await("the saved strength", screen -> NormalMapConfig.load(saved).strength > 2);
        assertTrue(saved.readString().contains("// mine"));
        assertEquals("", desktop.log());
    }

    @Test
    void cameraAndLightFollowTheMouseAndSaveReopensThem() throws Exception {
        writeWall();
        desktop.launch(
                "wall.obj", "--environmentMap.file=none", "--width=" + Desktop.WIDTH, "--height=" + Desktop.HEIGHT);
        Rectangle mark = redMark(desktop.await("the wall", screen -> redMark(screen).width > 3));
        int x = Math.round(mark.x + mark.width / 2), y = Math.round(mark.y + mark.height / 2);
        desktop.input("mousemove " + x + " " + y + " sleep 0.2 click --repeat 8 4");
        desktop.await(
                "the mark grow under the pointer",
                screen -> redMark(screen).width > 2.8 * mark.width && isAt(redMark(screen), x, y));

        desktop.drag(2, x, y, -60, 40);
        desktop.await("a pan", screen -> redMark(screen).x < x - 50 && redMark(screen).y > y);
        desktop.input("keydown Shift_L");
        desktop.drag(1, x, y, 60, -40);
        desktop.input("keyup Shift_L");
        desktop.await("the pan back", screen -> isAt(redMark(screen), x, y));

        desktop.input("key f");
        Picture framed = desktop.await("the wall just fit", screen -> {
            Rectangle wall = box(screen, pixel -> Pixels.red(pixel) > 110);
            return Math.abs(wall.x - 17) < 3 && Math.abs(wall.x + wall.width - 551) < 3;
        });
        desktop.drag(3, 280, 200, 0, 130);
        Picture lit = desktop.await(
                "the light come down to face the wall",
                screen -> Pixels.red(Pixels.at(screen, 280, 215)) > Pixels.red(Pixels.at(framed, 280, 215)) + 40);

        desktop.input("key ctrl+s");
        desktop.await("the new config", screen -> Files.exists(folder.resolve("normalmap.json")));
        desktop.launch("--config=normalmap.json", "cube");
        desktop.await("the cube, framed for itself", WindowIT::isColourful);
        desktop.launch("--config=normalmap.json");
        desktop.await("the same image", screen -> Pixels.shareDiffering(stage(lit), stage(screen), 2) < 0.001);
    }

    /** A script stands in for the system's dialog. */
    @Test
    void openButtonTitleScreenshotKeyTabAndIdling() throws Exception {
        writeWall();
        Path dialog = Files.writeString(folder.resolve("zenity"), "#!/bin/sh\necho " + folder.resolve("wall.obj"));
        assertTrue(dialog.toFile().setExecutable(true));
        Process launcher = desktop.launch("cube", "--width=" + Desktop.WIDTH, "--height=" + Desktop.HEIGHT);
        desktop.await("the cube", WindowIT::isColourful);
        desktop.click(625, 13);
        desktop.await("the wall", screen -> redMark(screen).width > 3 && redMark(screen).width < 30);
        assertEquals("wall.obj - gdx-normalmap", desktop.input("search --name wall getwindowname"));

        desktop.input("mousemove 100 100 key Tab key c");
        Path file = folder.resolve("screenshot.png");
        desktop.await(
                "the image alone, as it was saved",
                screen -> Files.exists(file) && Pixels.shareDiffering(Pixels.read(file), screen, 1) < 0.01);

        // Xvfb's screen is a file, and a mark made in it lasts only as long as nothing is drawn.
        Thread.sleep(1500);
        desktop.scribble();
        Thread.sleep(1000);
        assertEquals(Desktop.SCRIBBLE, Pixels.centre(desktop.screen()));
        desktop.input("key f");
        desktop.await("a new frame", screen -> Pixels.centre(screen) != Desktop.SCRIBBLE);
        assertTrue(launcher.isAlive());
    }

    @Test
    void spritesLightFollowsThePointer() throws Exception {
        desktop.launch("sprites", "--width=" + Desktop.WIDTH, "--height=" + Desktop.HEIGHT);
        Picture before = desktop.await("the sprites", WindowIT::isColourful);
        desktop.input("mousemove 50 370");
        desktop.await("the lamp arrive", screen -> redNear(screen, 50, 370) > redNear(before, 50, 370) + 30);
    }

    @ParameterizedTest
    @MethodSource("contexts")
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
