package gdx.normalmap.desktop.settings;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.config.Setting;
import java.nio.file.Path;

/**
 * The source of an environment map.
 *
 * @param file a panorama; null for the built-in studio
 * @param separateSun whether the sun is extracted from the panorama and made a directional light
 */
public record Surroundings(@Null Path file, boolean separateSun) {
    /** The values of environmentMap.file that name no file. */
    public enum Word {
        AUTO,
        STUDIO,
        NONE
    }

    public static final Surroundings STUDIO = new Surroundings(null);

    public Surroundings(@Null Path file) {
        this(file, false);
    }

    /** Reads environmentMap.file; null for no map. {@link LightDefaults} has already resolved the value auto. */
    static @Null Surroundings of(Values values) {
        Setting named = values.get(LauncherKeys.ENVIRONMENT);
        if (named == null) return null;
        if (Values.namesFile(named)) {
            return new Surroundings(values.path(LauncherKeys.ENVIRONMENT), values.get(LauncherKeys.ENVIRONMENT_SUN));
        }
        return named.asChoice(Word.values()) == Word.STUDIO ? STUDIO : null;
    }
}
