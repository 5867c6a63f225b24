package gdx.normalmap.desktop.files;

import com.badlogic.gdx.utils.Disposable;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Calls back when a watched file has changed and then stayed the same for one poll, so that a half-written file is not
 * read. Polling is used because it works with every editor and file system.
 */
public final class FileWatcher implements Disposable {
    private static final int POLL_MILLIS = 150;

    /** How far a file's modification time may lag behind the system clock. */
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

    /** Starts polling. {@code onChange} is called on the watcher's own thread. */
    public FileWatcher(Runnable onChange) {
        this.onChange = onChange;
        timer.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Replaces the set of watched files, taking their current state as unchanged. The files need not exist yet. */
    public synchronized void watch(List<Path> paths) {
        if (paths.equals(files)) return;
        files = List.copyOf(paths);
        reported = lastSeen = state();
    }

    /**
     * Replaces the set of watched files with files that the caller read at {@code readAt}, in epoch milliseconds. A
     * file modified since that time counts as changed.
     */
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
