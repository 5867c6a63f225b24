package gdx.normalmap.desktop.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts a second JVM, in which native code may crash without taking the viewer with it. */
public final class ChildProcess {
    private ChildProcess() {}

    /** Runs a class of this program. Its standard error is dropped. The caller destroys the process. */
    public static Process start(Class<?> main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-Dorg.lwjgl.system.allocator=system", // under jemalloc, tinyexr dies on a tiled file
                "-Duser.name=" + System.getProperty("user.name"), // which names the folder of the natives
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}
