package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.files.FileHandle;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.ChildProcess;
import gdx.normalmap.desktop.files.Failures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/**
 * Tries an Assimp import in a child process before the real import, because a damaged file can make Assimp's native
 * code crash or hang.
 */
public final class AssimpTrial {
    private static final int MIN_SECONDS = 10, SECONDS_PER_MEBIBYTE = 10;
    private static final int READY = 1, DONE = 2;

    private AssimpTrial() {}

    /**
     * The child process's entry point. The arguments are the file format, Assimp's post-processing flags, and the
     * file's length in bytes. The file's content arrives on standard input.
     */
    public static void main(String[] arguments) throws IOException {
        ByteBuffer content = MemoryUtil.memAlloc(Integer.parseInt(arguments[2]));
        ReadableByteChannel in = Channels.newChannel(System.in);
        while (content.hasRemaining()) {
            if (in.read(content) < 0) return;
        }
        Assimp.aiGetVersionMajor(); // forces the native library to load
        report(READY);
        Assimp.aiImportFileFromMemory(content.flip(), Integer.parseInt(arguments[1]), arguments[0]);
        report(DONE);
    }

    /**
     * Imports the content in a child process, and returns normally if Assimp finishes. If the child process cannot be
     * started, the trial is skipped.
     *
     * @param content the bytes to import; {@code file} is only named in messages
     * @throws BadInputException if Assimp crashes or times out
     */
    static void run(FileHandle file, byte[] content, String format, int steps) {
        long size = content.length;
        long timeoutSeconds = MIN_SECONDS + SECONDS_PER_MEBIBYTE * (size >> 20);
        Process trial = null;
        try {
            trial = ChildProcess.start(AssimpTrial.class, format, Integer.toString(steps), Long.toString(size));
            try (OutputStream out = trial.getOutputStream()) {
                out.write(content);
            }
            if (trial.getInputStream().read() != READY) return;
            if (!trial.waitFor(timeoutSeconds, TimeUnit.SECONDS)) {
                throw damaged(file, "had not read it after " + timeoutSeconds + " seconds");
            }
            if (trial.getInputStream().read() != DONE) throw damaged(file, "crashes on it");
        } catch (IOException e) {
            Failures.warn(file.path() + ": could not be tried in a process of its own (" + e.getMessage() + ").");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            if (trial != null) trial.destroyForcibly();
        }
    }

    private static void report(int state) {
        System.out.write(state);
        System.out.flush();
    }

    private static BadInputException damaged(FileHandle file, String symptom) {
        return new BadInputException(
                file.path(), "Assimp " + symptom + ", so it is probably damaged. Export it again.");
    }
}
