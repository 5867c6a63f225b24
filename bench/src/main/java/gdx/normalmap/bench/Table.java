package gdx.normalmap.bench;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Gathers the results as a Markdown table, and counts the targets that are met. */
final class Table {
    private final StringBuilder rows = new StringBuilder();
    private int targets, met;

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The bytes that this thread allocates while it does the work. */
    static long allocatedBy(Runnable work) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    /** Times are in milliseconds. A limit of NaN makes the row one for information. */
    void ratio(String work, double ours, String peer, double theirs, double limit) {
        ratio(work, ours, peer, theirs, limit, "ms");
    }

    void ratio(String work, double ours, String peer, double theirs, double limit, String unit) {
        add(
                work,
                format("%.1f %s", ours, unit),
                format("%s, %.1f %s", peer, theirs, unit),
                format("%.2fx", ours / theirs),
                Double.isNaN(limit) ? "" : limit + "x",
                ours / theirs <= limit);
    }

    void bytes(String work, double bytes, int limit) {
        count(work, bytes, "bytes", limit);
    }

    void count(String work, double count, String unit, int limit) {
        add(work, "", "", format("%.0f %s", count, unit), limit + " " + unit, count <= limit);
    }

    void print() {
        System.out.println("\n| Work | Ours | Peer | Result | At most | |\n|---|---|---|---|---|---|\n" + rows);
        System.out.println(met + " of " + targets + " targets met");
    }

    private void add(String work, String ours, String peer, String result, String limit, boolean within) {
        System.err.println("measured: " + work + ": " + result + "  " + ours);
        targets += limit.isEmpty() ? 0 : 1;
        met += within ? 1 : 0;
        rows.append(format(
                "| %s | %s | %s | %s | %s | %s |%n",
                work, ours, peer, result, limit.replace(".0x", "x"), limit.isEmpty() ? "" : within ? "met" : "MISSED"));
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
