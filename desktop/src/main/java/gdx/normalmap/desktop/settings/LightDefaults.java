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
 * Chooses between the studio and the hemisphere, by which layer of settings has named what. Whoever names a light
 * keeps it. A config file whose environmentMap.file is auto has named its light for the demos only.
 */
final class LightDefaults {
    /** The keys of the hemisphere and the sun. */
    static final List<String> LIGHT_KEYS = LauncherKeys.ALL.stream()
            .map(key -> key.name)
            .filter(name -> name.startsWith("hemisphere.") || name.startsWith("sun."))
            .toList();

    private LightDefaults() {}

    /**
     * Returns the settings that follow from the others, and go on top of them. A null value hides the file's.
     *
     * @param above the flags and the window's changes, where null hides likewise
     */
    static Map<String, Setting> implied(Map<String, Setting> file, Map<String, Setting> above) {
        Map<String, Setting> all = new LinkedHashMap<>(file), implied = new LinkedHashMap<>();
        all.putAll(above);
        Setting model = all.get(MODEL.name), map = all.get(ENVIRONMENT.name);
        boolean modelFile = model != null && Values.namesFile(model);
        if (is(map, Word.AUTO)) {
            map = put(implied, ENVIRONMENT, modelFile && !namesLight(above) ? "studio" : "none");
        } else if (map == null && modelFile && above.containsKey(MODEL.name) && !namesLight(all)) {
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
            put(implied, SNAKE_REFLECTIONS, Boolean.toString(!namesLight(file)));
        }
        return implied;
    }

    /** Whether this config file lets the studio light a model that is opened. */
    static boolean leavesLightOpen(Map<String, Setting> file) {
        Setting map = file.get(ENVIRONMENT.name);
        return map == null ? !namesLight(file) : is(map, Word.AUTO);
    }

    private static boolean namesLight(Map<String, Setting> layer) {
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
