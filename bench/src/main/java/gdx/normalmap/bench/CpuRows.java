package gdx.normalmap.bench;

import gdx.normalmap.bench.CpuJob.Work;
import gdx.normalmap.tangents.TangentMethod;
import gdx.normalmap.tangents.Triangles;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The rows that need no GL. Contestants take turns call by call in one JVM, since a shared machine's speed drifts by
 * more from one fork to the next than they differ. The median call counts.
 */
final class CpuRows {
    private static final int NEW_JVMS = 5;

    private final Table table;
    private final int forks;

    CpuRows(Table table, int forks) {
        this.table = table;
        this.forks = forks;
    }

    void measure() {
        tangents();
        shapes();
        double[] ms = race(11, Work.OBJ, Work.OBJ_WITH_TANGENTS, Work.OBJ_LIBGDX);
        table.ratio("Reading a 100,000-triangle OBJ", ms[0], "ObjLoader", ms[2], 0.5);
        table.ratio("The same, with tangents", ms[1], "ObjLoader (none)", ms[2], Double.NaN);
        ms = race(9, Work.OBJ_MILLION_WITH_TANGENTS, Work.OBJ_WITH_TANGENTS);
        table.ratio("A million triangles with tangents, in a 1 GB heap", ms[0], "a tenth of them", ms[1], 12);
        ms = race(3, Work.GENERATE, Work.GENERATE_PIXMAP_LOOP);
        table.ratio("`generate` on 4096x4096", ms[0], "Pixmap loop", ms[1], 0.2);
        ms = race(7, Work.HEIGHTS, Work.HEIGHTS_QUARTER, Work.HEIGHTS_ODD);
        table.ratio("Heights from a 2048x2048 normal map", ms[0], "1024x1024", ms[1], 5);
        table.ratio("The same with prime sides, 2039x2039", ms[2], "2048x2048", ms[0], Double.NaN);
        ms = race(3, Work.PANORAMA, Work.PANORAMA_QUARTER);
        table.ratio("Filtering a 2048x1024 panorama", ms[0], "1024x512", ms[1], 5);
        ms = race(7, Work.PNG, Work.PNG_LIBGDX);
        table.ratio("Validating and decoding a 2048x2048 PNG", ms[0], "Pixmap (unchecked)", ms[1], Double.NaN);
    }

    private void tangents() {
        double[] ms = race(41, Work.TORUS, Work.TORUS_MESHOPTIMIZER);
        table.ratio("`mikktspace`, torus of 125,000 triangles", ms[0], "meshoptimizer", ms[1], 1);
        table.ratio("The same", ms[0], "jMonkeyEngine", race(3, Work.TORUS_JME)[0], Double.NaN);
        double[] ours = new double[NEW_JVMS], theirs = new double[NEW_JVMS];
        for (int i = 0; i < NEW_JVMS; i++) {
            ours[i] = fork(0, 1, Work.TORUS)[0];
            theirs[i] = fork(0, 1, Work.TORUS_MESHOPTIMIZER)[0];
        }
        table.ratio(
                "The same, first call in a new JVM",
                Table.median(Arrays.stream(ours)),
                "meshoptimizer",
                Table.median(Arrays.stream(theirs)),
                2);

        Triangles mesh = CpuJob.torus();
        float[] out = new float[4 * mesh.cornerCount()];
        table.bytes(
                "Its scratch memory for each triangle",
                Table.allocatedBy(() -> TangentMethod.MIKKTSPACE.generate(mesh, out)) * 3.0 / mesh.cornerCount(),
                100);
    }

    private void shapes() {
        double[] ms = race(15, Work.TORUS, Work.TORUS_TENFOLD, Work.UNINDEXED, Work.FAN, Work.COINCIDENT);
        table.ratio("Per 125,000 triangles: ten times the size", ms[1] / 10, "the torus", ms[0], 2);
        table.ratio("Per 125,000: without indices", ms[2], "the torus", ms[0], 2);
        table.ratio("Per 125,000: a fan of 50,000", ms[3] * 2.5, "the torus", ms[0], 2);
        table.ratio("Per 125,000: all vertices coincident", ms[4], "the torus", ms[0], 2);
    }

    /** Each contestant's milliseconds, over so many turns in each fork, after as many to warm up. */
    private double[] race(int turns, Work... contestants) {
        double[] calls = IntStream.range(0, forks)
                .mapToObj(i -> fork(turns, turns, contestants))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return IntStream.range(0, contestants.length)
                .mapToDouble(who -> Table.median(IntStream.range(0, calls.length)
                        .filter(call -> call % contestants.length == who)
                        .mapToDouble(call -> calls[call])))
                .toArray();
    }

    /** The milliseconds of each measured call, in their order. */
    private static double[] fork(int warmUps, int turns, Work... contestants) {
        String works = Arrays.stream(contestants).map(Work::name).collect(Collectors.joining(" "));
        Options options = new OptionsBuilder()
                .include(CpuJob.class.getName())
                .param("works", works)
                .mode(Mode.SingleShotTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .warmupIterations(warmUps * contestants.length)
                .measurementIterations(turns * contestants.length)
                .forks(1)
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        try {
            return new Runner(options)
                    .runSingle().getBenchmarkResults().stream()
                            .flatMap(result -> result.getIterationResults().stream())
                            .mapToDouble(call -> call.getPrimaryResult().getScore())
                            .toArray();
        } catch (RunnerException e) {
            throw new IllegalStateException(works + " failed", e);
        }
    }
}
