package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import gdx.normalmap.desktop.fixtures.Run;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles each program of docs/examples against the shipped jar alone, and runs it in a JVM of its own. */
class ExamplesIT {
    private static final Path JAR = Path.of("target/gdx-normalmap.jar").toAbsolutePath();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"BrickCube", "Daylight", "LitSprites"})
    void exampleDrawsALitSceneAndLogsNothing(String name) throws Exception {
        String source = "../docs/examples/" + name + ".java";
        String[] options = {
            "-Xlint:all,-path", "-Werror", "-proc:none", "-cp", JAR.toString(), "-d", folder.toString(), source
        };
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, options));
        Path shot = Path.of("target", name + ".png").toAbsolutePath();
        Files.deleteIfExists(shot);
        String tests = Path.of("target/test-classes").toAbsolutePath().toString();
        Run run = Run.finish(new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.name=" + System.getProperty("user.name"),
                        "-cp",
                        String.join(File.pathSeparator, JAR.toString(), folder.toString(), tests),
                        Photographer.class.getName(),
                        name,
                        shot.toString())
                .directory(new File(".."))
                .redirectErrorStream(true));
        assertEquals(0, run.status(), run.out());
        assertFalse(run.out().contains("gdx-normalmap]"), run.out());
        Picture picture = Pixels.read(shot);
        long bright = Arrays.stream(picture.pixels)
                .filter(pixel -> Pixels.red(pixel) > 80)
                .count();
        assertTrue(bright > picture.pixels.length / 30, bright + " bright pixels");
        assertTrue(Arrays.stream(picture.pixels).distinct().count() > 2000);
    }

    /** Starts the class that the first argument names, saves a frame to the second, and closes the window. */
    static final class Photographer {
        private Photographer() {}

        public static void main(String[] arguments) throws ReflectiveOperationException {
            Thread watcher = new Thread(() -> {
                while (Gdx.graphics == null || Gdx.graphics.getFrameId() < 1) LockSupport.parkNanos(10_000_000);
                Gdx.app.postRunnable(() -> {
                    Gdx.app.getApplicationListener().render();
                    Pixmap frame =
                            Pixmap.createFromFrameBuffer(0, 0, Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
                    PixmapIO.writePNG(new FileHandle(arguments[1]), frame, 1, true);
                    Gdx.app.exit();
                });
            });
            watcher.setDaemon(true);
            watcher.start();
            Class.forName(arguments[0]).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        }
    }
}
