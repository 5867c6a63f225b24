package gdx.normalmap.desktop.settings;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.config.Setting;
import java.nio.file.Path;

/**
 * Where an environment map comes from.
 *
 * @param file a panorama; null for the built-in studio
 * @param separateSun whether its sun is taken out, and made a directional light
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

    /** Null for no environment map. {@link LightDefaults} has replaced auto. */
    static @Null Surroundings of(Values values) {
        Setting named = values.get(LauncherKeys.ENVIRONMENT);
        if (named == null) return null;
        if (Values.namesFile(named)) {
            return new Surroundings(values.path(LauncherKeys.ENVIRONMENT), values.get(LauncherKeys.ENVIRONMENT_SUN));
        }
        return named.asChoice(Word.values()) == Word.STUDIO ? STUDIO : null;
    }
}
