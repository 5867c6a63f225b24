package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.desktop.diagnosis.Finding;
import gdx.normalmap.desktop.diagnosis.MapCheck;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.importer.HeightAndDetailMaps;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.NormalMaps;
import gdx.normalmap.maps.NormalToHeight;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that reconstructs height maps from normal maps. */
@Command(
        name = "heightmap",
        sortOptions = false,
        description = "Works out the heights of a normal map, for parallax, and prints their depth.")
public final class HeightMapCommand implements Callable<Integer> {
    @Parameters(paramLabel = "NORMAL", description = "A tangent-space normal map, or a folder of them.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A PNG file; or a folder, where name.png becomes name_height.png.")
    private Path output;

    @Option(names = "--wrap", description = "The map tiles.")
    private boolean wrap;

    @Option(
            names = "--convention",
            paramLabel = "NAME",
            description = "opengl (green up) or directx. By default, what the map looks like.")
    private @Null Convention convention;

    @Option(
            names = "--channels",
            paramLabel = "NAME",
            description = "rg rebuilds z, as is done anyway if blue is empty.")
    private Channels channels = Channels.RGB;

    @Override
    public Integer call() {
        List<Path> files = FileKinds.expand(
                input,
                file -> FileKinds.isPicture(file) && MapNames.suggestsNormalMap(FileKinds.stem(file)),
                "normal maps");
        return Jobs.forEach(Jobs.plan(input, files, output, file -> "_height"), this::convert);
    }

    private void convert(Jobs.Job job) {
        Picture map = Pictures.read(FileKinds.handle(job.input()));
        if (channels == Channels.RG || MapCheck.hasTwoChannels(map)) NormalMaps.rebuildZ(map);
        NormalMapConfig readAs = new NormalMapConfig();
        readAs.convention = Objects.requireNonNullElse(NormalMaps.guessConvention(map), Convention.OPENGL);
        Finding fault = MapCheck.examine(job.input().toString(), map, readAs);
        if (fault.isProblem()) throw new BadInputException(fault.place(), fault.text());
        if (convention == null && readAs.convention == Convention.DIRECTX) {
            System.out.println(job.input() + ": green points down, so it is read as directx.");
        }
        if (!wrap && HeightAndDetailMaps.tiles(map)) {
            System.out.println(job.input() + ": its edges meet. If it tiles, give --wrap.");
        }
        NormalToHeight converter = new NormalToHeight();
        converter.wrap = wrap;
        converter.progress = new ConsoleProgress(job.input());
        converter.convention = convention != null ? convention : readAs.convention;
        float depth = converter.convert(map, map);
        Jobs.write(job.output(), map);
        System.out.printf(Locale.ROOT, "Depth: %.5f of the width (%.1f pixels)%n", depth, depth * map.width);
    }
}
