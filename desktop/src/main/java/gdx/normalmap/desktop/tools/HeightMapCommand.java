package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.internal.Curl;
import gdx.normalmap.internal.MapNames;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.NormalToHeight;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that works out height maps from normal maps. */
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

    @Option(names = "--channels", paramLabel = "NAME", description = "rgb (default), or rg to rebuild z.")
    private Channels channels = Channels.RGB;

    @Override
    public Integer call() {
        List<Path> files = FileKinds.expand(
                input,
                file -> FileKinds.isPicture(file) && MapNames.suggestsNormalMap(FileKinds.stem(file)),
                "normal maps");
        return Jobs.forEach(Jobs.plan(input, files, output, "_height"), this::convert);
    }

    private void convert(Jobs.Job job) {
        Picture map = Pictures.read(FileKinds.handle(job.input()));
        if (map.isGrey()) {
            throw new BadInputException(
                    job.input().toString(),
                    "this is a grey picture, not a normal map. It may serve as heights as it is.");
        }
        NormalToHeight converter = new NormalToHeight();
        converter.wrap = wrap;
        converter.channels = channels;
        converter.progress = new ConsoleProgress(job.input());
        converter.convention = convention != null ? convention : guessConvention(job.input(), map);
        float depth = converter.convert(map, map);
        Jobs.write(job.output(), map);
        System.out.printf(Locale.ROOT, "Depth: %.5f of the width (%.1f pixels)%n", depth, depth * map.width);
    }

    private static Convention guessConvention(Path file, Picture map) {
        if (Curl.convention(map) != Convention.DIRECTX) return Convention.OPENGL;
        System.out.println(file + ": green points down, so it is read as directx.");
        return Convention.DIRECTX;
    }
}
