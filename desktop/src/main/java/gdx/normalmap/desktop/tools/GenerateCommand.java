package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.HeightToNormal;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.SlopeFilter;
import gdx.normalmap.model.Pictures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that generates normal maps from height images. */
@Command(name = "generate", sortOptions = false, description = "Makes a normal map of a height image.")
public final class GenerateCommand implements Callable<Integer> {
    @Parameters(paramLabel = "HEIGHT", description = "An image in which white is high, or a folder of them.")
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

    @Option(names = "--wrap", description = "The image tiles.")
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

    @Option(names = "--bevel-edges", description = "Round the edges of each cell and of an opaque image too.")
    private boolean bevelEdges;

    @Option(
            names = "--cell",
            paramLabel = "SIZE",
            description = "The image is a sheet of tiles of this size, as 16 or 16x24. Each is done by itself.")
    private @Null String cell;

    @Option(names = "--margin", paramLabel = "PIXELS", description = "With --cell: round the sheet.")
    private int margin;

    @Option(names = "--spacing", paramLabel = "PIXELS", description = "With --cell: between two tiles.")
    private int spacing;

    @Option(names = "--force", description = "Replace a name_n.png that lies beside its image, and may be hand-made.")
    private boolean force;

    @Override
    public Integer call() {
        HeightToNormal converter = converter();
        Cells cells = cells();
        List<Path> pictures = FileKinds.expand(input, FileKinds::isPicture, "height images");
        boolean folder = Files.isDirectory(input);
        SpriteFolder art = new SpriteFolder(folder ? pictures : FileKinds.picturesBeside(input));
        List<Path> files = pictures.stream()
                .filter(file -> !folder || !art.isNormalMap(file))
                .toList();
        if (files.isEmpty()) {
            throw new BadInputException(input.toString(), "this folder holds no height images. Check the path.");
        }

        return Jobs.forEach(Jobs.plan(input, files, output, file -> suffix(file, art)), job -> {
            if (writesBesideInput(job) && keepsExistingMap(job, art)) return;
            converter.progress = new ConsoleProgress(job.input());
            boolean ninePatch = FileKinds.stem(job.input()).endsWith(".9");
            Jobs.write(
                    job.output(),
                    HeightFile.convert(job.input(), converter, ninePatch ? Cells.whole(1) : cells, this::bevelsBorder));
        });
    }

    /**
     * Whether the bevel is also applied along the image's rectangular border. By default, cells and opaque images are
     * treated as tiles and are not bevelled there, since adjacent tiles would show grooves. The exception is an opaque
     * image without --depth, whose map would otherwise be entirely flat.
     */
    private boolean bevelsBorder(Picture image) {
        if (bevelEdges || cell != null) return bevelEdges;
        return depth == null || Arrays.stream(image.pixels).anyMatch(pixel -> (pixel & 0xFF) < 128);
    }

    /** The suffix for the output's name: _n, or _normal if name_n already exists and is not a normal map. */
    private static String suffix(Path file, SpriteFolder art) {
        boolean taken = art.namedAsMapsOf(file)
                .anyMatch(
                        other -> SpriteFolder.stem(file).equalsIgnoreCase(MapNames.pairedWith(SpriteFolder.stem(other)))
                                && !art.isNormalMap(other));
        return taken ? "_normal" : MapNames.NORMAL_SUFFIX;
    }

    /** Whether the output's name was chosen automatically, and the output goes into the same folder as its input. */
    private boolean writesBesideInput(Jobs.Job job) {
        return !job.output().equals(output)
                && Outputs.isSameFile(
                        job.output().toAbsolutePath().getParent(),
                        job.input().toAbsolutePath().getParent());
    }

    /**
     * Whether to skip the job because the image already has a normal map; if so, prints a message. --force overwrites a
     * map at the output path. A map under another name is always kept, as the new map would be paired instead of it.
     */
    private boolean keepsExistingMap(Jobs.Job job, SpriteFolder art) {
        if (Files.exists(job.output())) {
            if (!force) System.out.println("Kept " + job.output() + "; --force replaces it");
            return !force;
        }
        List<Path> maps = art.normalMapsOf(job.input());
        if (!maps.isEmpty()) System.out.println("Kept " + maps.get(0) + "; delete it to have one generated");
        return !maps.isEmpty();
    }

    private Cells cells() {
        Jobs.requireRange("--margin", margin, 0, Pictures.MAX_SIDE);
        Jobs.requireRange("--spacing", spacing, 0, Pictures.MAX_SIDE);
        if (cell == null && margin + spacing == 0) return Cells.whole(0);
        if (cell == null || !cell.matches("[1-9]\\d{0,4}(x[1-9]\\d{0,4})?")) {
            throw new BadInputException("--cell", "give a tile's size in pixels, as in --cell=16 or --cell=16x24.");
        }
        String[] sides = cell.split("x");
        return new Cells(Integer.parseInt(sides[0]), Integer.parseInt(sides[sides.length - 1]), margin, spacing);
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
