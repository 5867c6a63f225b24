package gdx.normalmap.desktop.settings;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.config.Setting;
import java.nio.file.Path;

/**
 * Where an environment map comes from.
 *
 * @param file a panorama; null for the built-in studio
 */
public record Surroundings(@Null Path file) {
    /** The values of environmentMap.file that name no file. */
    public enum Word {
        AUTO,
        STUDIO,
        NONE
    }

    public static final Surroundings STUDIO = new Surroundings(null);

    /** Null for no environment map. {@link LightDefaults} has replaced auto. */
    static @Null Surroundings of(Values values) {
        Setting named = values.get(LauncherKeys.ENVIRONMENT);
        if (named == null) return null;
        if (Values.namesFile(named)) return new Surroundings(values.path(LauncherKeys.ENVIRONMENT));
        return named.asChoice(Word.values()) == Word.STUDIO ? STUDIO : null;
    }
}
