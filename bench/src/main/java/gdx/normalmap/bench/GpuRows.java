package gdx.normalmap.bench;

import gdx.normalmap.bench.HandWrittenShader.Kind;
import gdx.normalmap.internal.settings.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prints the table of what the compilers of real GPUs reported, from the files that {@link DriverCompiler} wrote. */
public final class GpuRows {
    private static final Map<Kind, Double> LIMITS = Map.of(Kind.VERTEX, 1.1, Kind.LAYERED, 1.1, Kind.DERIVATIVE, 1.15);

    private final Path folder;
    private final Table table = new Table();

    private GpuRows(Path folder) {
        this.folder = folder;
    }

    /** The argument is the folder of the reports. */
    public static void main(String[] arguments) throws IOException {
        GpuRows rows = new GpuRows(Path.of(arguments[0]));
        rows.costs("adreno630", "instructions", "FRAG shader:.* (\\d+) non-nops");
        rows.costs("mali-g52", "cycles", "FRAGMENT shader:.* ([\\d.]+) cycles");
        rows.spills("adreno630", "(\\d+) stp");
        rows.spills("mali-g52", "(\\d+):\\d+ spills");
        rows.spills("rx6800", "Scratch: (\\d+) .* Spilled SGPRs: (\\d+) Spilled VGPRs: (\\d+)");
        rows.table.print();
    }

    private void costs(String gpu, String unit, String pattern) throws IOException {
        Map<String, Double> costs = read(gpu, pattern);
        for (Kind kind : Kind.values()) {
            String name = Key.spelling(kind), work = "Fragment " + unit + " on " + gpu + ", " + name;
            table.ratio(
                    work,
                    costs.get(name + ".0"),
                    "hand-written",
                    costs.get(name + "-peer.0"),
                    LIMITS.getOrDefault(kind, Double.NaN),
                    unit);
        }
    }

    private void spills(String gpu, String pattern) throws IOException {
        Map<String, Double> spills = read(gpu, pattern);
        spills.keySet().removeIf(program -> !program.startsWith("demo-"));
        String work = "Spills on " + gpu + ", in the demos' " + spills.size() + " programs";
        spills.values().removeIf(count -> count == 0);
        table.count(work, spills.size(), "programs", 0);
        if (!spills.isEmpty()) System.err.println("  " + spills);
    }

    /** For each program, the greatest number that a group of the pattern finds in its reports. */
    private Map<String, Double> read(String gpu, String pattern) throws IOException {
        Map<String, Double> numbers = new TreeMap<>();
        Matcher report =
                Pattern.compile("(?m)^(\\S+)\t.*?" + pattern).matcher(Files.readString(folder.resolve(gpu + ".txt")));
        while (report.find()) {
            for (int i = 2; i <= report.groupCount(); i++) {
                numbers.merge(report.group(1), Double.parseDouble(report.group(i)), Math::max);
            }
        }
        if (numbers.isEmpty()) throw new IllegalStateException("The driver of " + gpu + " reported nothing.");
        return numbers;
    }
}
