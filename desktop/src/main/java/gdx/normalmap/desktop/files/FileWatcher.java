package gdx.normalmap.desktop.files;

import com.badlogic.gdx.utils.Disposable;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Reports a file once it has changed and then stood still. Polling works with every editor and file system. */
public final class FileWatcher implements Disposable {
    private static final int POLL_MILLIS = 150;

    /** How far a file's time may lag behind the clock. */
    private static final int LAG_MILLIS = 20;

    private final Runnable onChange;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "file watcher");
        thread.setDaemon(true);
        return thread;
    });

    private List<Path> files = List.of();
    private List<Long> reported = List.of();
    private List<Long> lastSeen = List.of();

    /** {@code onChange} runs on the watcher's thread. */
    public FileWatcher(Runnable onChange) {
        this.onChange = onChange;
        timer.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Watches these files from their present state, in place of any earlier ones. They need not exist yet. */
    public synchronized void watch(List<Path> paths) {
        if (paths.equals(files)) return;
        files = List.copyOf(paths);
        reported = lastSeen = state();
    }

    /** The same for files that were read at this time: one that has been written to since counts as changed. */
    public synchronized void watch(List<Path> paths, long readAt) {
        if (paths.equals(files)) return;
        watch(paths);
        long now = System.currentTimeMillis();
        for (Path file : files) {
            long written = file.toFile().lastModified();
            if (written >= readAt - LAG_MILLIS && written <= now) reported = List.of();
        }
    }

    @Override
    public void dispose() {
        timer.shutdownNow();
    }

    private synchronized void poll() {
        List<Long> now = state();
        if (now.equals(lastSeen) && !now.equals(reported)) {
            reported = now;
            onChange.run();
        }
        lastSeen = now;
    }

    private List<Long> state() {
        return files.stream()
                .map(Path::toFile)
                .flatMap(file -> Stream.of(file.lastModified(), file.length()))
                .toList();
    }
}
