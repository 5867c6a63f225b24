package gdx.normalmap.bench;

import gdx.normalmap.bench.CpuJob.Work;
import gdx.normalmap.tangents.TangentMethod;
import gdx.normalmap.tangents.Triangles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The rows that need no GL. Contestants take turns, a JMH fork at a time, and the median call counts. */
final class CpuRows {
    private static final Set<Work> SLOW = EnumSet.of(
            Work.TORUS_JME,
            Work.TORUS_TENFOLD,
            Work.OBJ_MILLION_WITH_TANGENTS,
            Work.GENERATE,
            Work.GENERATE_PIXMAP_LOOP);

    private final Table table;
    private final int rounds;

    CpuRows(Table table, int rounds) {
        this.table = table;
        this.rounds = rounds;
    }

    void measure() {
        tangents();
        Map<Work, Double> ms =
                race(true, rounds, Work.OBJ, Work.OBJ_LIBGDX, Work.OBJ_WITH_TANGENTS, Work.OBJ_MILLION_WITH_TANGENTS);
        table.ratio("Reading a 100,000-triangle OBJ", ms.get(Work.OBJ), "ObjLoader", ms.get(Work.OBJ_LIBGDX), 0.5);
        table.ratio(
                "The same, with tangents",
                ms.get(Work.OBJ_WITH_TANGENTS),
                "ObjLoader (none)",
                ms.get(Work.OBJ_LIBGDX),
                Double.NaN);
        table.ratio(
                "A million triangles with tangents, in a 1 GB heap",
                ms.get(Work.OBJ_MILLION_WITH_TANGENTS),
                "a tenth of them",
                ms.get(Work.OBJ_WITH_TANGENTS),
                12);
        ms = race(true, rounds, Work.GENERATE, Work.GENERATE_PIXMAP_LOOP);
        table.ratio(
                "`generate` on 4096x4096",
                ms.get(Work.GENERATE),
                "Pixmap loop",
                ms.get(Work.GENERATE_PIXMAP_LOOP),
                0.2);
        ms = race(true, rounds, Work.HEIGHTS, Work.HEIGHTS_QUARTER, Work.HEIGHTS_ODD);
        double heights = ms.get(Work.HEIGHTS);
        table.ratio("Heights from a 2048x2048 normal map", heights, "1024x1024", ms.get(Work.HEIGHTS_QUARTER), 5);
        table.ratio("The same with prime sides, 2039x2039", ms.get(Work.HEIGHTS_ODD), "2048x2048", heights, Double.NaN);
    }

    private void tangents() {
        // The close race gets more turns, since a shared machine's speed drifts from one fork to the next.
        Map<Work, Double> ms = race(true, 2 * rounds + 1, Work.TORUS, Work.TORUS_MESHOPTIMIZER, Work.UNINDEXED);
        ms.putAll(race(true, rounds, Work.TORUS_JME, Work.TORUS_TENFOLD, Work.FAN, Work.COINCIDENT));
        double torus = ms.get(Work.TORUS);
        table.ratio(
                "`mikktspace`, torus of 125,000 triangles",
                torus,
                "meshoptimizer",
                ms.get(Work.TORUS_MESHOPTIMIZER),
                0.6);
        table.ratio("The same", torus, "jMonkeyEngine", ms.get(Work.TORUS_JME), Double.NaN);
        Map<Work, Double> cold = race(false, 5, Work.TORUS, Work.TORUS_MESHOPTIMIZER);
        table.ratio(
                "The same, first call in a new JVM",
                cold.get(Work.TORUS),
                "meshoptimizer",
                cold.get(Work.TORUS_MESHOPTIMIZER),
                1.5);

        Triangles mesh = CpuJob.torus();
        float[] out = new float[4 * mesh.cornerCount()];
        table.bytes(
                "Its scratch memory for each triangle",
                Table.allocatedBy(() -> TangentMethod.MIKKTSPACE.generate(mesh, out)) * 3.0 / mesh.cornerCount(),
                100);
        table.ratio(
                "Per 125,000 triangles: ten times the size", ms.get(Work.TORUS_TENFOLD) / 10, "the torus", torus, 2);
        table.ratio("Per 125,000: without indices", ms.get(Work.UNINDEXED), "the torus", torus, 2);
        table.ratio("Per 125,000: a fan of 50,000", ms.get(Work.FAN) * 2.5, "the torus", torus, 2);
        table.ratio("Per 125,000: all vertices coincident", ms.get(Work.COINCIDENT), "the torus", torus, 2);
    }

    private static Map<Work, Double> race(boolean warm, int rounds, Work... contestants) {
        Map<Work, List<Double>> times = new EnumMap<>(Work.class);
        for (int round = 0; round < rounds; round++) {
            for (Work work : contestants) {
                int calls = SLOW.contains(work) ? 3 : 21;
                fork(work, warm ? calls : 0, warm ? calls : 1)
                        .getBenchmarkResults()
                        .forEach(result -> result.getIterationResults()
                                .forEach(call -> times.computeIfAbsent(work, unused -> new ArrayList<>())
                                        .add(call.getPrimaryResult().getScore())));
            }
        }
        Map<Work, Double> medians = new EnumMap<>(Work.class);
        times.forEach(
                (work, calls) -> medians.put(work, Table.median(calls.stream().mapToDouble(Double::doubleValue))));
        return medians;
    }

    private static RunResult fork(Work work, int warmUps, int calls) {
        try {
            return new Runner(new OptionsBuilder()
                            .include(CpuJob.class.getName())
                            .param("work", work.name())
                            .mode(Mode.SingleShotTime)
                            .timeUnit(TimeUnit.MILLISECONDS)
                            .warmupIterations(warmUps)
                            .measurementIterations(calls)
                            .forks(1)
                            .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle();
        } catch (RunnerException e) {
            throw new IllegalStateException(work + " failed", e);
        }
    }
}
