package gdx.normalmap.desktop.settings;

import static gdx.normalmap.desktop.settings.LauncherKeys.ENVIRONMENT;
import static gdx.normalmap.desktop.settings.LauncherKeys.MODEL;
import static gdx.normalmap.desktop.settings.LauncherKeys.RELIEF_SHADOWS;
import static gdx.normalmap.desktop.settings.LauncherKeys.SNAKE_REFLECTIONS;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.config.Setting;
import gdx.normalmap.desktop.settings.Surroundings.Word;
import gdx.normalmap.internal.settings.Key;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Chooses the default lighting: the studio environment map for an opened model file, or else the hemisphere light. A
 * hemisphere or sun that the user has set is not replaced by the studio. The exception is a config file with
 * environmentMap.file set to auto, whose hemisphere and sun apply only when there is no environment map.
 */
final class LightDefaults {
    /** The keys of the hemisphere and the sun. */
    static final List<String> LIGHT_KEYS = LauncherKeys.ALL.stream()
            .map(key -> key.name)
            .filter(name -> name.startsWith("hemisphere.") || name.startsWith("sun."))
            .toList();

    private LightDefaults() {}

    /**
     * Returns the lighting settings that are implied by the given ones, as a layer that overrides them. A null value in
     * a layer unsets the config file's value for that key.
     *
     * @param file the settings of the config file
     * @param above the command-line flags and the changes made in the window
     */
    static Map<String, Setting> implied(Map<String, Setting> file, Map<String, Setting> above) {
        Map<String, Setting> all = new LinkedHashMap<>(file), implied = new LinkedHashMap<>();
        all.putAll(above);
        Setting model = all.get(MODEL.name), map = all.get(ENVIRONMENT.name);
        boolean modelFile = model != null && Values.namesFile(model);
        if (is(map, Word.AUTO)) {
            map = put(implied, ENVIRONMENT, modelFile && !setsLight(above) ? "studio" : "none");
        } else if (map == null && modelFile && above.containsKey(MODEL.name) && !setsLight(all)) {
            map = put(implied, ENVIRONMENT, "studio");
        }
        boolean lightIsForDemos =
                is(file.get(ENVIRONMENT.name), Word.AUTO) || is(above.get(ENVIRONMENT.name), Word.AUTO);
        if (lightIsForDemos && map != null && !is(map, Word.NONE)) {
            Stream.concat(LIGHT_KEYS.stream(), Stream.of(RELIEF_SHADOWS.name))
                    .filter(key -> !above.containsKey(key))
                    .forEach(key -> implied.put(key, null));
        }
        boolean snake = model == null || model.asText().equalsIgnoreCase("snake");
        if (snake && all.get(SNAKE_REFLECTIONS.name) == null) {
            put(implied, SNAKE_REFLECTIONS, Boolean.toString(!setsLight(file)));
        }
        return implied;
    }

    /** Whether the config file allows the studio as the default light for a model that the user opens. */
    static boolean allowsDefaultStudio(Map<String, Setting> file) {
        Setting map = file.get(ENVIRONMENT.name);
        return map == null ? !setsLight(file) : is(map, Word.AUTO);
    }

    private static boolean setsLight(Map<String, Setting> layer) {
        return LIGHT_KEYS.stream().anyMatch(key -> layer.get(key) != null);
    }

    private static boolean is(@Null Setting setting, Word word) {
        return setting != null && setting.asText().equalsIgnoreCase(word.name());
    }

    private static Setting put(Map<String, Setting> layer, Key<?> key, String value) {
        layer.put(key.name, new Setting(key.name, value, key.name));
        return layer.get(key.name);
    }
}
