package gdx.normalmap.desktop.loading;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.desktop.files.ExrFile;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.settings.Surroundings;
import gdx.normalmap.environment.EnvironmentMap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * An environment map with its source. Prefiltering takes about a second, so a reload of the model reuses the panorama.
 * The code that renders with the map disposes it.
 *
 * @param version the file's modification time and size when it was read
 */
public record Panorama(Surroundings source, List<Long> version, EnvironmentMap map) {
    /** The value that replaces an infinite texel: the largest half float, as in core's own readers. */
    private static final float HALF_FLOAT_MAX = 65_504;

    /**
     * Loads the panorama of {@code source}, or returns {@code known} if that has the same source and file version.
     *
     * @throws BadInputException if the file is missing or damaged
     */
    static Panorama of(Surroundings source, @Null Panorama known) {
        Path file = source.file();
        List<Long> version = file == null
                ? List.of()
                : List.of(file.toFile().lastModified(), file.toFile().length());
        if (known != null && known.source.equals(source) && known.version.equals(version)) return known;
        return new Panorama(source, version, file == null ? Studio.paint() : read(file, source.separateSun()));
    }

    private static EnvironmentMap read(Path file, boolean separateSun) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file.toString(), "there is no such file. Check the path.");
        }
        FileHandle handle = FileKinds.handle(file);
        if (FileKinds.extension(file).equals("exr")) return fromExr(file, separateSun);
        return separateSun ? EnvironmentMap.withSeparateSun(handle) : new EnvironmentMap(handle);
    }

    private static EnvironmentMap fromExr(Path file, boolean separateSun) {
        ExrFile exr = new ExrFile(new FileHandle(file.toFile()));
        if (exr.isCube()) {
            throw new BadInputException(
                    file.toString(), "this EXR is a cube map. Make a panorama of it, as exrenvmap -l does.");
        }
        // Box-filter the image down to at most 4096 texels wide. More would waste memory without improving the sky.
        int step = Math.max(1, Math.min((exr.width() + 4095) / 4096, exr.height()));
        int across = exr.width() / step, down = exr.height() / step;
        float[] rgb = new float[3 * across * down];
        exr.read((y, rgba) -> {
            for (int x = 0; y < down * step && x < across * step; x++) {
                for (int k = 0; k < 3; k++) {
                    float light = rgba[4 * x + k] == Float.POSITIVE_INFINITY ? HALF_FLOAT_MAX : rgba[4 * x + k];
                    if (light > 0) rgb[3 * (y / step * across + x / step) + k] += light / (step * step);
                }
            }
        });
        return separateSun ? EnvironmentMap.withSeparateSun(across, down, rgb) : new EnvironmentMap(across, down, rgb);
    }
}
