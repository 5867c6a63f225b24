package gdx.normalmap.desktop.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts a second JVM for native code, so that a crash in that code does not end the viewer. */
public final class ChildProcess {
    private ChildProcess() {}

    /** Runs the class {@code main} in a new JVM, discarding standard error. The caller destroys the process. */
    public static Process start(Class<?> main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-Dorg.lwjgl.system.allocator=system", // with jemalloc, tinyexr crashes on a tiled file
                "-Duser.name=" + System.getProperty("user.name"), // LWJGL names its natives folder after the user
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}
