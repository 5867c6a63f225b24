package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.TextureAtlasData;
import com.badlogic.gdx.tools.texturepacker.TexturePacker;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.Progress;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.desktop.files.Temporaries;
import gdx.normalmap.internal.names.MapContents;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The command that packs sprites and their normal maps into an atlas. Only the colour images go through TexturePacker,
 * and the maps are copied into the same layout. Packed separately, the maps would be trimmed and deduplicated
 * differently from the colours.
 */
@Command(
        name = "pack",
        sortOptions = false,
        description = "Packs name.png and name_n.png pairs into an atlas with normal pages.")
public final class PackCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FOLDER", description = "The sprites. One without a name_n.png gets a flat map.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "Where NAME.atlas and its pages go.")
    private Path output;

    @Option(names = "--name", paramLabel = "NAME", description = "Default: the name of the input folder.")
    private @Null String name;

    @CommandLine.Mixin
    private final PackOptions options = new PackOptions();

    @Option(
            names = "--pages",
            split = ",",
            paramLabel = "NAME",
            description =
                    "emissive, specular: also pair name_emissive.png or name_specular.png, on pages of their own.")
    private Set<MapLayer> layers = EnumSet.noneOf(MapLayer.class);

    @Option(names = "--convention", paramLabel = "NAME", description = "Of the maps: opengl (default) or directx.")
    private Convention convention = Convention.OPENGL;

    @Option(
            names = "--to",
            paramLabel = "NAME",
            description = "The convention of the pages. Default: that of the maps.")
    private @Null Convention to;

    private TexturePacker.Settings settings;

    @Override
    public Integer call() throws IOException {
        checkArguments();
        layers.add(MapLayer.NORMAL);
        List<Path> pictures = FileKinds.expand(
                input, file -> FileKinds.isPicture(file) && Jobs.isOutside(file, input, output), "images");
        settings = options.resolve(input, pictures);
        Map<String, SpritePair> sprites = byRegion(SpritePair.find(input, pictures, layers));
        String atlasName = atlasName() + settings.atlasExtension;

        // Pack into an empty temporary folder, because TexturePacker appends to an atlas file that already exists.
        Path scratch = Temporaries.folder();
        try {
            packColors(sprites.values(), scratch, atlasName);
            TextureAtlasData atlas = readAtlas(scratch.resolve(atlasName));
            for (TextureAtlasData.Page page : atlas.getPages()) paint(atlas, page, sprites);
            publish(scratch, pictures, output.resolve(atlasName));
        } finally {
            Temporaries.delete(scratch);
        }
        if (pageConvention() == Convention.DIRECTX) {
            System.out.println("The normal pages have green down. Give the batch a config with"
                    + " normalMap.convention=directx, or pack with --to=opengl.");
        }
        return 0;
    }

    private Convention pageConvention() {
        return to != null ? to : convention;
    }

    private String atlasName() {
        String chosen = name != null
                ? name
                : FileKinds.handle(input.toAbsolutePath().normalize()).name();
        if (!chosen.matches("[^/\\\\:\\p{Cntrl}]+")) {
            throw new BadInputException("--name", "give a plain name, without folders or a colon.");
        }
        return chosen;
    }

    private Map<String, SpritePair> byRegion(List<SpritePair> sprites) {
        Map<String, SpritePair> regions = new LinkedHashMap<>();
        for (SpritePair sprite : sprites) {
            SpritePair clash = regions.put(sprite.regionKey(settings), sprite);
            if (clash != null) {
                throw new BadInputException(
                        sprite.colors().toString(),
                        "this and " + clash.colors() + " would be the same region. Rename one.");
            }
        }
        return regions;
    }

    private void checkArguments() {
        if (Files.isRegularFile(input)) {
            throw new BadInputException(input.toString(), "this is a file. Name the folder that holds the sprites.");
        }
        Jobs.requireFolder(output);
        if (Outputs.isSameFile(input, output)) {
            throw new BadInputException(
                    output.toString(),
                    "this is the input folder, where the pages would be taken for sprites. Choose another.");
        }
    }

    private void packColors(Collection<SpritePair> sprites, Path folder, String atlasFile) {
        TexturePacker packer = new TexturePacker(settings);
        Progress progress = new ConsoleProgress(input);
        packer.setProgressListener(new TexturePacker.ProgressListener() {
            @Override
            public void progress(float done) {
                progress.report(done);
            }
        });
        for (SpritePair sprite : sprites) {
            try {
                add(packer, sprite);
            } catch (OutOfMemoryError e) {
                throw new GdxRuntimeException(sprite.colors() + ": " + Failures.describe(e));
            }
        }
        try {
            packer.pack(folder.toFile(), atlasFile);
        } catch (RuntimeException e) {
            throw new BadInputException(
                    input.toString(),
                    "TexturePacker has failed (" + e.getMessage()
                            + "). Check pack.json, and the free space for temporary files.");
        }
    }

    /** Adds a sprite to the packer. libGDX decodes the image, as in a game, because Java2D brightens grey images. */
    private void add(TexturePacker packer, SpritePair sprite) {
        Picture picture = Pictures.read(FileKinds.handle(sprite.colors()));
        if (picture.width > settings.maxWidth - 2 * settings.paddingX
                || picture.height > settings.maxHeight - 2 * settings.paddingY) {
            throw new BadInputException(
                    sprite.colors().toString(),
                    picture.width + " x " + picture.height + " with padding does not fit a page of "
                            + Math.min(settings.maxWidth, settings.maxHeight) + ". Raise --max-size.");
        }
        BufferedImage image = new BufferedImage(picture.width, picture.height, BufferedImage.TYPE_4BYTE_ABGR);
        int[] argb = Arrays.stream(picture.pixels)
                .map(pixel -> Integer.rotateRight(pixel, 8))
                .toArray();
        image.setRGB(0, 0, picture.width, picture.height, argb, 0, picture.width);
        try {
            packer.addImage(image, sprite.name());
        } catch (RuntimeException e) {
            throw new BadInputException(
                    sprite.colors().toString(),
                    "TexturePacker refuses it (" + e.getMessage() + "). Mend or rename it.");
        }
    }

    private void paint(TextureAtlasData atlas, TextureAtlasData.Page page, Map<String, SpritePair> sprites) {
        List<TextureAtlasData.Region> regions = new ArrayList<>();
        for (TextureAtlasData.Region region : atlas.getRegions()) {
            if (region.page == page) regions.add(region);
        }
        Path file = page.textureFile.file().toPath();
        AtlasPage canvas = new AtlasPage(Pictures.read(page.textureFile), settings);
        regions.forEach(canvas::extendEdges);
        Outputs.writePng(file, canvas.picture);

        for (MapLayer layer : layers) {
            Arrays.fill(canvas.picture.pixels, layer.blank);
            for (TextureAtlasData.Region region : regions) {
                SpritePair sprite = sprites.get(SpritePair.regionKey(region.name, region.index));
                Path map = sprite.maps().get(layer);
                if (map == null) continue;
                Convention from = conventionOf(map);
                canvas.paint(
                        region,
                        sprite,
                        map,
                        layer == MapLayer.NORMAL
                                ? texel -> AtlasPage.normal(texel, from, pageConvention(), region.rotate)
                                : MapContents::overBlack);
            }
            Outputs.writePng(layer.pageBeside(file), canvas.picture);
        }
    }

    private Convention conventionOf(Path map) {
        MapNames.Kind kind = SpriteFolder.kind(map);
        return kind == MapNames.Kind.NORMAL_DX
                ? Convention.DIRECTX
                : kind == MapNames.Kind.NORMAL_GL ? Convention.OPENGL : convention;
    }

    /**
     * Copies the packed files from the temporary folder to the output folder. The .atlas file is replaced last, so that
     * it never refers to a page that does not exist yet.
     */
    private void publish(Path scratch, List<Path> inputs, Path atlas) throws IOException {
        Map<Path, Outputs.Content> files = new LinkedHashMap<>();
        try (Stream<Path> made = Files.list(scratch)) {
            made.sorted(Comparator.comparing((Path file) -> file.getFileName().equals(atlas.getFileName()))
                            .thenComparing(Path::getFileName))
                    .forEach(file -> files.put(output.resolve(file.getFileName()), out -> Files.copy(file, out)));
        }
        Outputs.requireNoInputs(files.keySet(), inputs);
        Set<Path> old = filesOf(atlas);
        for (Path target : files.keySet()) {
            if (Files.exists(target) && !old.contains(target)) {
                throw new BadInputException(
                        target.toString(),
                        "a page would replace this file, which is not the atlas's. Move it, or change --name.");
            }
        }
        Outputs.writeAll(files);
        files.keySet().forEach(file -> System.out.println("Wrote " + file));
        for (Path file : old) {
            if (Files.exists(file) && !files.containsKey(file)) {
                Failures.warn(file + ": this page is of the old layout. Delete it.");
            }
        }
    }

    /** The files that belong to an earlier atlas at this path: the atlas file, its pages, and their possible maps. */
    private static Set<Path> filesOf(Path atlas) {
        Set<Path> files = new TreeSet<>(Set.of(atlas));
        if (!Files.isRegularFile(atlas)) return files;
        for (String line : FileKinds.handle(atlas).readString("UTF-8").split("\\R")) {
            if (!line.endsWith(".png")) continue;
            Path page = FileKinds.sibling(atlas, line);
            files.add(page);
            for (MapLayer layer : MapLayer.values()) files.add(layer.pageBeside(page));
        }
        return files;
    }

    /** Reads the atlas file as UTF-8, which TexturePacker writes. By default libGDX would use the system's charset. */
    private static TextureAtlasData readAtlas(Path file) {
        FileHandle utf8 = new FileHandle(file.toFile()) {
            @Override
            public BufferedReader reader(int bufferSize) {
                return reader(bufferSize, "UTF-8");
            }
        };
        return new TextureAtlasData(utf8, FileKinds.handle(file).parent(), false);
    }
}
