package gdx.normalmap.shader.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of options in which every pair of values occurs together. Each option has as many values as its size. */
final class PairwiseRows {
    private PairwiseRows() {}

    /** Greedily takes the random row that covers the most missing pairs of values, until none is missing. */
    static List<int[]> of(int[] sizes) {
        int total = (int) (Math.pow(Arrays.stream(sizes).sum(), 2)
                        - Arrays.stream(sizes).map(size -> size * size).sum())
                / 2;
        Random random = new Random(5);
        Set<Integer> covered = new HashSet<>();
        List<int[]> rows = new ArrayList<>();
        while (covered.size() < total) {
            int[] best = Stream.generate(
                            () -> Arrays.stream(sizes).map(random::nextInt).toArray())
                    .limit(300)
                    .max(Comparator.comparingLong(row ->
                            pairs(row).filter(pair -> !covered.contains(pair)).count()))
                    .orElseThrow();
            pairs(best).forEach(covered::add);
            rows.add(best);
        }
        return rows;
    }

    private static IntStream pairs(int[] row) {
        return IntStream.range(0, row.length)
                .flatMap(a -> IntStream.range(0, a).map(b -> a << 24 | row[a] << 16 | b << 8 | row[b]));
    }
}
