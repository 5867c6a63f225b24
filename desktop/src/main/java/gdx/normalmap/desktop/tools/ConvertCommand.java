package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.diagnosis.MapCheck;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.internal.names.MapContents;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.NormalMaps;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The command that converts a normal map's green convention, and rebuilds z in a two-channel map, including Unity's
 * DXT5nm layout.
 */
@Command(
        name = "convert",
        sortOptions = false,
        description = "Changes a map's green convention, rebuilds a missing z, and moves x from alpha to red.")
public final class ConvertCommand implements Callable<Integer> {
    @Parameters(paramLabel = "IN", description = "A normal map, or a folder of them.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A PNG file, or a folder.")
    private Path output;

    @Option(
            names = "--from",
            paramLabel = "NAME",
            description = "opengl or directx. Default: the one that --to is not.")
    private @Null Convention from;

    @Option(
            names = "--to",
            paramLabel = "NAME",
            description = "opengl or directx. Default: the one that --from is not.")
    private @Null Convention to;

    @Option(
            names = "--channels",
            paramLabel = "NAME",
            description = "rg rebuilds z, and rgb keeps it. Default: rebuild it if blue is all 0 or all 255.")
    private @Null Channels channels;

    @Override
    public Integer call() {
        boolean asked = from != null || to != null || channels != null;
        List<Path> files = FileKinds.expand(
                input, file -> FileKinds.isPicture(file) && Jobs.isOutside(file, input, output), "images");
        return Jobs.forEach(Jobs.plan(input, files, output, file -> ""), job -> {
            Picture map = Pictures.read(FileKinds.handle(job.input()));
            if (MapContents.hasXInAlpha(map)) {
                moveXToRed(map);
            } else if (!asked && (!Files.isDirectory(input) || isNormalMap(job.input(), map))) {
                throw new BadInputException(
                        job.input().toString(), "there is nothing to do. Give --from and --to, or --channels=rg.");
            }
            if (!isNormalMap(job.input(), map)) {
                boolean skipped = Files.isDirectory(input);
                Failures.warn(job.input() + ": this does not look like a tangent-space normal map"
                        + (skipped ? ", and is left out. Name it alone to convert it." : "."));
                if (skipped) return;
            }
            if (channels == null ? hasUnusedBlue(map) : channels == Channels.RG) NormalMaps.rebuildZ(map);
            if (from != to) NormalMaps.flipGreen(map);
            Jobs.write(job.output(), map);
        });
    }

    private static boolean isNormalMap(Path file, Picture picture) {
        return MapCheck.resemblesTangentMap(picture)
                || MapNames.suggestsNormalMap(FileKinds.stem(file)) && MapContents.couldBeNormalMap(picture);
    }

    private static boolean hasUnusedBlue(Picture map) {
        int blue = map.pixels[0] & 0xFF00;
        return (blue == 0 || blue == 0xFF00) && Arrays.stream(map.pixels).allMatch(pixel -> (pixel & 0xFF00) == blue);
    }

    private static void moveXToRed(Picture map) {
        Arrays.setAll(map.pixels, i -> map.pixels[i] << 24 | map.pixels[i] & 0xFF0000 | 0xFF);
        NormalMaps.rebuildZ(map);
    }
}
