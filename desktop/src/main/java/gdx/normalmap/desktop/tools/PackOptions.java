package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.tools.texturepacker.TexturePacker;
import com.badlogic.gdx.utils.Json;
import com.badlogic.gdx.utils.JsonReader;
import com.badlogic.gdx.utils.JsonValue;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.SerializationException;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.model.Pictures;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine.Option;

/**
 * Builds TexturePacker's settings from these sources, each overriding those before: the defaults, the input folder's
 * pack.json, the --pixel-art preset, and the other command-line options.
 */
final class PackOptions {
    private static final String FILE = "pack.json";

    /** The texture filter that the atlas file specifies for its pages. */
    enum Filter {
        NEAREST,
        LINEAR,
        MIPMAP
    }

    @Option(names = "--pixel-art", description = "The same as --filter=nearest --no-trim --no-rotate.")
    private boolean pixelArt;

    @Option(names = "--filter", paramLabel = "NAME", description = "linear (default), nearest or mipmap.")
    private @Null Filter filter;

    @Option(
            names = "--max-size",
            paramLabel = "PIXELS",
            description = "The longest side of a page: a power of two. Default: 2048.")
    private @Null Integer maxSize;

    @Option(names = "--no-trim", description = "Keep transparent margins.")
    private boolean noTrim;

    @Option(names = "--no-rotate", description = "Never turn a sprite. Animation frames and Scene2D's Image need this.")
    private boolean noRotate;

    TexturePacker.Settings resolve(Path input, List<Path> pictures) {
        TexturePacker.Settings settings = new TexturePacker.Settings();
        settings.maxWidth = settings.maxHeight = 2048;
        settings.stripWhitespaceX = settings.stripWhitespaceY = settings.rotation = true;
        settings.filterMin = settings.filterMag = TextureFilter.Linear;
        settings.alias = settings.ignoreBlankImages = false;
        settings.fast = pictures.size() > 200;
        if (Files.exists(input.resolve(FILE))) read(input.resolve(FILE), settings);
        pictures.stream()
                .map(picture -> picture.resolveSibling(FILE))
                .distinct()
                .filter(file -> Files.exists(file) && !Outputs.isSameFile(file, input.resolve(FILE)))
                .forEach(file ->
                        Failures.warn(file + ": ignored, as all folders share one atlas and the top one's settings."));

        Filter chosen = filter == null && pixelArt ? Filter.NEAREST : filter;
        if (chosen != null) {
            settings.filterMag = chosen == Filter.NEAREST ? TextureFilter.Nearest : TextureFilter.Linear;
            settings.filterMin = chosen == Filter.MIPMAP ? TextureFilter.MipMapLinearLinear : settings.filterMag;
        }
        if (chosen == Filter.MIPMAP) settings.paddingX = settings.paddingY = Math.max(settings.paddingX, 8);
        if (noTrim || pixelArt) settings.stripWhitespaceX = settings.stripWhitespaceY = false;
        if (noRotate || pixelArt) settings.rotation = false;
        if (maxSize != null) settings.maxWidth = settings.maxHeight = checkedSize();
        settings.silent = true;
        return settings;
    }

    private int checkedSize() {
        if (maxSize < 16 || maxSize > Pictures.MAX_SIDE || !MathUtils.isPowerOfTwo(maxSize)) {
            throw new BadInputException(
                    "--max-size", maxSize + " is not a power of two from 16 to " + Pictures.MAX_SIDE + ". Try 2048.");
        }
        return maxSize;
    }

    private static void read(Path file, TexturePacker.Settings settings) {
        JsonValue root;
        try {
            root = new JsonReader().parse(FileKinds.handle(file));
        } catch (SerializationException e) {
            root = new JsonValue(false);
        }
        if (root == null) return;
        if (!root.isObject()) {
            throw new BadInputException(
                    file.toString(), "this is not a JSON object of TexturePacker's settings. Mend it.");
        }
        for (JsonValue entry : root) {
            try {
                Field field = TexturePacker.Settings.class.getField(entry.name);
                Object value = new Json().readValue(field.getType(), entry);
                if (value == null) throw new IllegalArgumentException();
                if (isHonoured(entry.name, value, field.get(settings))) {
                    field.set(settings, value);
                } else {
                    Failures.warn(file + ": " + entry.name + " is ignored, as the maps' pages could not follow it.");
                }
            } catch (NoSuchFieldException e) {
                Failures.warn(file + ": " + entry.name + " is ignored, as TexturePacker has no such setting.");
            } catch (IllegalAccessException | RuntimeException e) {
                throw new BadInputException(file.toString(), entry.name + " has a value that it cannot take. Mend it.");
            }
        }
        if (Math.max(settings.maxWidth, settings.maxHeight) > Pictures.MAX_SIDE
                || Math.min(settings.paddingX, settings.paddingY) < 0) {
            throw new BadInputException(
                    file.toString(), "a page's side is at most " + Pictures.MAX_SIDE + ", and padding at least 0.");
        }
    }

    /**
     * Whether a key of pack.json can be applied. A few keys must keep their default, since the maps' pages could not
     * follow them. For example, "alias" merges sprites with equal colours, whose normal maps may differ.
     */
    private static boolean isHonoured(String key, Object value, Object preset) {
        return Objects.deepEquals(value, preset)
                || !Set.of("alias", "scale", "scaleSuffix", "outputFormat", "ignore")
                        .contains(key);
    }
}
