package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.internal.MapNames;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.HeightToNormal;
import gdx.normalmap.maps.SlopeFilter;
import gdx.normalmap.model.Pictures;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that makes normal maps of height pictures. */
@Command(name = "generate", sortOptions = false, description = "Makes a normal map of a height picture.")
public final class GenerateCommand implements Callable<Integer> {
    @Parameters(paramLabel = "HEIGHT", description = "A picture in which white is high, or a folder of them.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A PNG file; or a folder, where name.png becomes name_n.png.")
    private Path output;

    @Option(
            names = "--depth",
            paramLabel = "PIXELS",
            description = "The height of white above black. May be left out with --bevel.")
    private @Null Float depth;

    @Option(names = "--wrap", description = "The picture tiles.")
    private boolean wrap;

    @Option(names = "--filter", paramLabel = "NAME", description = "sobel (default), scharr or central.")
    private SlopeFilter filter = SlopeFilter.SOBEL;

    @Option(
            names = "--blur",
            paramLabel = "PIXELS",
            arity = "0..1",
            fallbackValue = "1",
            description = "Smooth the heights first, with this standard deviation.")
    private float blur;

    @Option(names = "--invert", description = "Black is high.")
    private boolean invert;

    @Option(names = "--convention", paramLabel = "NAME", description = "opengl (default; green up) or directx.")
    private Convention convention = Convention.OPENGL;

    @Option(
            names = "--bevel",
            paramLabel = "PIXELS",
            description = "Round the edge of the alpha outline to this radius.")
    private float bevel;

    @Option(names = "--force", description = "Replace a name_n.png that lies beside its picture, and may be hand-made.")
    private boolean force;

    @Override
    public Integer call() {
        HeightToNormal converter = converter();
        List<Path> files = FileKinds.expand(
                input, file -> FileKinds.isPicture(file) && !SpritePair.isNormalMap(file), "height pictures");
        return Jobs.forEach(Jobs.plan(input, files, output, MapNames.NORMAL_SUFFIX), job -> {
            if (!force && liesAmongTheInputs(job)) {
                System.out.println("Kept " + job.output() + "; --force replaces it");
                return;
            }
            converter.progress = new ConsoleProgress(job.input());
            Jobs.write(job.output(), HeightFile.convert(job.input(), converter));
        });
    }

    /** A file that the user has not named, in the folder of the user's own art. */
    private boolean liesAmongTheInputs(Jobs.Job job) {
        Path beside = job.input().resolveSibling(job.output().getFileName());
        return !job.output().equals(output) && Outputs.isSameFile(job.output(), beside);
    }

    private HeightToNormal converter() {
        if (depth == null && bevel == 0) {
            throw new BadInputException(
                    "--depth",
                    "this option is missing. Give the height of white above black in pixels, as in --depth=8.");
        }
        HeightToNormal converter = new HeightToNormal(depth != null ? depth : 0);
        Jobs.requireRange("--depth", converter.depth, 0, 10_000_000);
        Jobs.requireRange("--blur", blur, 0, 256);
        Jobs.requireRange("--bevel", bevel, 0, Pictures.MAX_SIDE);
        converter.wrap = wrap;
        converter.filter = filter;
        converter.blur = blur;
        converter.invert = invert;
        converter.convention = convention;
        converter.bevel = bevel;
        return converter;
    }
}
