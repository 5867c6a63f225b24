package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.TextureAtlasData;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.tools.texturepacker.TexturePacker;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.Progress;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.internal.MapNames;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The command that packs sprites and their normal maps. Only the colours go through TexturePacker: packed on their
 * own, the normals would be trimmed and merged differently.
 */
@Command(
        name = "pack",
        sortOptions = false,
        description = "Packs name.png and name_n.png pairs into an atlas with normal pages.")
public final class PackCommand implements Callable<Integer> {
    private static final int PADDING = 2 * NormalPage.MARGIN;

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

    @Option(
            names = "--max-size",
            paramLabel = "PIXELS",
            description = "The longest side of a page: a power of two. Default: 2048.")
    private int maxSize = 2048;

    @Option(names = "--no-trim", description = "Keep transparent margins.")
    private boolean noTrim;

    @Option(names = "--no-rotate", description = "Never turn a sprite. Scene2D's Image needs this.")
    private boolean noRotate;

    @Option(names = "--convention", paramLabel = "NAME", description = "Of the maps: opengl (default) or directx.")
    private Convention convention = Convention.OPENGL;

    @Override
    public Integer call() throws IOException {
        checkArguments();
        List<Path> pictures = FileKinds.expand(
                input, file -> FileKinds.isPicture(file) && Jobs.isOutside(file, input, output), "pictures");
        List<SpritePair> sprites = SpritePair.find(input, pictures);
        String atlasName = name != null
                ? name
                : FileKinds.handle(input.toAbsolutePath().normalize()).name();
        // Packing into a used folder would append to the old atlas.
        FileHandle scratch = FileKinds.handle(Files.createTempDirectory("gdx-normalmap"));
        try {
            packColors(sprites, scratch, atlasName + ".atlas");
            paintNormals(sprites, scratch.child(atlasName + ".atlas"));
            publish(scratch, pictures, output.resolve(atlasName + ".atlas"));
        } finally {
            scratch.deleteDirectory();
        }
        return 0;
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
        if (maxSize < 16 || maxSize > Pictures.MAX_SIDE || !MathUtils.isPowerOfTwo(maxSize)) {
            throw new BadInputException(
                    "--max-size", maxSize + " is not a power of two from 16 to " + Pictures.MAX_SIDE + ". Try 2048.");
        }
        if (name != null && !name.matches("[^/\\\\:]+")) {
            throw new BadInputException("--name", "give a plain name, without folders.");
        }
    }

    private void packColors(List<SpritePair> sprites, FileHandle folder, String atlasFile) {
        TexturePacker.Settings settings = new TexturePacker.Settings();
        settings.maxWidth = settings.maxHeight = maxSize;
        settings.paddingX = settings.paddingY = PADDING;
        settings.stripWhitespaceX = settings.stripWhitespaceY = !noTrim;
        settings.rotation = !noRotate;
        settings.filterMin = settings.filterMag = TextureFilter.Linear;
        settings.alias = false; // equal colours may have different normals
        settings.ignoreBlankImages = false;
        settings.fast = sprites.size() > 200;
        settings.silent = true;

        TexturePacker packer = new TexturePacker(settings);
        Progress progress = new ConsoleProgress(input);
        packer.setProgressListener(new TexturePacker.ProgressListener() {
            @Override
            public void progress(float done) {
                progress.report(done);
            }
        });
        for (SpritePair sprite : sprites) add(packer, sprite);
        packer.pack(folder.file(), atlasFile);
    }

    /** Decoded by libGDX, as the game would: Java2D brightens grey pictures. */
    private void add(TexturePacker packer, SpritePair sprite) {
        Picture picture = Pictures.read(FileKinds.handle(sprite.colors()));
        if (Math.max(picture.width, picture.height) > maxSize - 2 * PADDING) {
            throw new BadInputException(
                    sprite.colors().toString(),
                    picture.width + " x " + picture.height + " with padding does not fit a page of " + maxSize
                            + ". Raise --max-size.");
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

    private void paintNormals(List<SpritePair> sprites, FileHandle atlasFile) {
        Map<String, SpritePair> byRegion =
                sprites.stream().collect(Collectors.toMap(SpritePair::regionKey, sprite -> sprite));
        TextureAtlasData atlas = new TextureAtlasData(atlasFile, atlasFile.parent(), false);
        for (TextureAtlasData.Page page : atlas.getPages()) {
            NormalPage normals = new NormalPage((int) page.width, (int) page.height, convention);
            for (TextureAtlasData.Region region : atlas.getRegions()) {
                if (region.page != page) continue;
                SpritePair sprite = byRegion.get(SpritePair.regionKey(region.name, region.index));
                if (sprite == null) {
                    throw new BadInputException(
                            input.toString(),
                            "an atlas cannot hold the name \"" + region.name + "\" as it is. Rename that sprite.");
                }
                normals.paint(region, sprite);
            }
            Path colors = page.textureFile.file().toPath();
            Outputs.writePng(
                    colors.resolveSibling(FileKinds.stem(colors) + MapNames.NORMAL_SUFFIX + ".png"), normals.picture);
        }
    }

    /** The atlas goes last, so that it never names a page that is not there yet. */
    private void publish(FileHandle scratch, List<Path> inputs, Path atlas) {
        FileHandle[] files = scratch.list();
        Arrays.sort(
                files,
                Comparator.comparing((FileHandle file) -> file.extension().equals("atlas"))
                        .thenComparing(FileHandle::name));
        List<String> oldLines = Files.exists(atlas)
                ? FileKinds.handle(atlas).readString().lines().toList()
                : List.of();
        for (FileHandle file : files) {
            Path target = output.resolve(file.name());
            Outputs.requireNotAnInput(target, inputs);
            boolean oldPage = oldLines.contains(file.name())
                    || oldLines.contains(file.name().replaceFirst(MapNames.NORMAL_SUFFIX + "\\.png$", ".png"));
            if (Files.exists(target) && !target.equals(atlas) && !oldPage) {
                throw new BadInputException(
                        target.toString(),
                        "a page would replace this file, which is not the atlas's. Move it, or change --name.");
            }
        }
        for (FileHandle file : files) {
            Outputs.write(
                    output.resolve(file.name()),
                    temporary -> Files.copy(file.file().toPath(), temporary));
            System.out.println("Wrote " + output.resolve(file.name()));
        }
    }
}
