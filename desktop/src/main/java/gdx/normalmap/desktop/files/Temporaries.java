package gdx.normalmap.desktop.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tracks temporary files and folders, and deletes them when the JVM exits, even after Ctrl-C. */
public final class Temporaries {
    private static final Set<Path> LIVE = new HashSet<>();
    private static boolean exiting;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Temporaries::deleteAll));
    }

    private Temporaries() {}

    /** A file operation that the shutdown hook must not interrupt. */
    interface Step {
        void run() throws IOException;
    }

    public static synchronized Path folder() throws IOException {
        blockIfExiting();
        Path folder = Files.createTempDirectory("gdx-normalmap");
        LIVE.add(folder);
        return folder;
    }

    static synchronized OutputStream open(Path file) throws IOException {
        blockIfExiting();
        LIVE.add(file);
        return new BufferedOutputStream(Files.newOutputStream(file));
    }

    /** Runs the step while holding off the shutdown hook. If the JVM is already exiting, the step never starts. */
    static synchronized void uninterrupted(Step step) throws IOException {
        blockIfExiting();
        step.run();
    }

    public static synchronized void delete(Path temporary) {
        LIVE.remove(temporary);
        try (Stream<Path> all = Files.walk(temporary)) {
            for (Path file : all.sorted(Comparator.reverseOrder()).toList()) Files.deleteIfExists(file);
        } catch (IOException | UncheckedIOException e) {
            if (Files.exists(temporary)) Failures.warn(temporary + ": this temporary file could not be deleted.");
        }
    }

    private static synchronized void deleteAll() {
        exiting = true;
        List.copyOf(LIVE).forEach(Temporaries::delete);
    }

    /**
     * Blocks the calling thread for good once the shutdown hook has run. Threads keep running while the JVM exits, and
     * would otherwise create files that are never deleted.
     */
    private static void blockIfExiting() throws IOException {
        try {
            while (exiting) Temporaries.class.wait();
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
    }
}
