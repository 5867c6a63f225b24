package gdx.normalmap.desktop.tools;

import gdx.normalmap.Progress;
import java.util.concurrent.TimeUnit;

/** Prints a task's progress as a percentage, at most once a second, and not at all during the first second. */
final class ConsoleProgress implements Progress {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final String task;
    private long lastPrinted = System.nanoTime();

    ConsoleProgress(Object task) {
        this.task = task.toString();
    }

    @Override
    public void report(float fraction) {
        long now = System.nanoTime();
        if (now - lastPrinted < QUIET_NANOS) return;
        lastPrinted = now;
        System.out.println(task + ": " + (int) (100 * fraction) + "%");
    }
}
