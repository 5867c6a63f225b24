package gdx.normalmap.desktop.settings;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.config.Setting;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.internal.settings.Key;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The layers of settings, each overriding those before: defaults, config file, flags, changes made in the window. */
public final class SettingsStack {
    private static final Path WORKING_FOLDER = Path.of("").toAbsolutePath();
    /** The keys that describe one model, and would be wrong for another. */
    private static final List<String> MODEL_KEYS = List.of(
            "normalMap.file", "heightMap.file", "heightMap.depth", "detail.file", "triplanar.size", "animation");

    private static final List<String> CAMERA_KEYS =
            List.of("camera.position", "camera.target", "camera.near", "camera.far");

    private static final String ENVIRONMENT = LauncherKeys.ENVIRONMENT.name;

    private final Map<String, Setting> flags = new LinkedHashMap<>();
    /** The changes made in the window. A null value unsets the key, whatever the flags and the config file say. */
    private final Map<String, Setting> changes = new LinkedHashMap<>();

    private final Path saveFolder;
    /** The config file's content. Null if no file was given, until the first save creates one. */
    private @Null StoredConfig stored;

    /** @throws BadInputException if the file cannot be read */
    public SettingsStack(@Null Path file, List<Setting> flags) {
        this(file, flags, WORKING_FOLDER);
    }

    /** @param saveFolder the folder in which {@link #save} creates a config file if there is none */
    public SettingsStack(@Null Path file, List<Setting> flags, Path saveFolder) {
        this.saveFolder = saveFolder;
        for (Setting flag : flags) this.flags.put(flag.key(), flag);
        stored = file == null ? null : StoredConfig.read(file);
    }

    public @Null Path file() {
        return stored == null ? null : stored.path;
    }

    /** @throws BadInputException if a key or a value is wrong */
    public Settings resolve() {
        return resolve(stored, above(changes));
    }

    /**
     * Reads the config file again. A key that was edited in the file overrides a change made in the window. If the file
     * has an error, this throws and leaves the stack unchanged.
     */
    public Settings reload() {
        StoredConfig fresh = StoredConfig.read(stored.path);
        Map<String, Setting> kept = new LinkedHashMap<>(changes);
        kept.keySet().removeIf(key -> !textOf(fresh.settings.get(key)).equals(textOf(stored.settings.get(key))));
        Settings settings = resolve(fresh, above(kept));
        stored = fresh;
        changes.keySet().retainAll(kept.keySet());
        return settings;
    }

    /** Overrides a key for as long as the window is open. A null value resets the key to its default. */
    public void change(String key, @Null String value) {
        changes.put(key, value == null ? null : new Setting(key, value, key));
    }

    /**
     * Switches to another model, and unsets the maps, animation and camera that were set for the previous model. If the
     * new model is the one that the config file names, the file's values for those keys apply again.
     */
    public void changeModel(Path model) {
        change("model", model.toString());
        // Discard light changes made in the window, which would keep the new model from getting the default studio.
        if (LightDefaults.allowsDefaultStudio(settingsOf(stored)) && !changes.containsKey(ENVIRONMENT)) {
            changes.keySet().removeAll(LightDefaults.LIGHT_KEYS);
        }
        boolean own = model.toAbsolutePath().normalize().equals(storedModel());
        for (List<String> keys : List.of(MODEL_KEYS, CAMERA_KEYS)) {
            if (own) {
                flags.keySet().removeAll(keys);
                changes.keySet().removeAll(keys);
            } else {
                keys.forEach(key -> change(key, null));
            }
        }
    }

    /**
     * Switches the lighting to an environment map alone (a panorama or the studio), with tone fitting on by default.
     * Null switches back to the hemisphere light.
     */
    public void changeSurroundings(@Null Surroundings surroundings) {
        if (surroundings == null) {
            change(ENVIRONMENT, "none");
            LightDefaults.LIGHT_KEYS.forEach(key -> changes.remove(key, null));
            return;
        }
        change(ENVIRONMENT, Objects.toString(surroundings.file(), "studio"));
        LightDefaults.LIGHT_KEYS.forEach(key -> change(key, null));
        String tones = LauncherKeys.FIT_TONES.name;
        if (effective(stored, above(changes)).get(tones) == null) change(tones, "true");
    }

    /**
     * Unsets the maps and the animation that the config file sets for its own model. Called when the command line names
     * a model. Keys that are given as flags stay.
     */
    public void unsetStoredModelKeys() {
        if (stored != null && stored.settings.containsKey("model")) unsetUnlessFlags(MODEL_KEYS);
    }

    /** Unsets the config file's camera if the command line names a different model than the file does. */
    public void unsetStoredCamera() {
        if (stored == null || !stored.settings.containsKey("model")) return;
        Settings.Source own = resolve(stored, Map.of()).source(),
                shown = resolve().source();
        if (!own.isSameModel(shown)) unsetUnlessFlags(CAMERA_KEYS);
    }

    /** Returns an undo action, which restores the window's changes to their current state. */
    public Runnable checkpoint() {
        Map<String, Setting> before = new LinkedHashMap<>(changes);
        return () -> {
            changes.clear();
            changes.putAll(before);
        };
    }

    /**
     * Writes the flags and the window's changes into the config file, or into a new file if there is none.
     *
     * @throws BadInputException if the file on disk has an error, so that the saved file could not be loaded
     */
    public void save() {
        StoredConfig config = stored == null
                ? StoredConfig.empty(Outputs.unusedName(saveFolder, "normalmap", "json"))
                : Files.exists(stored.path) ? StoredConfig.read(stored.path) : stored;
        Map<String, Setting> unsaved = above(changes);
        Settings shown = resolve(config, unsaved);
        unsaved.putAll(defaultsLostBySaving(config, unsaved));
        for (String key : unsaved.keySet()) config = config.with(key, unsaved.get(key), WORKING_FOLDER);
        // The defaults of fitTones and backdrop depend on whether the config file names the model. Write both
        // explicitly if saving would otherwise change the image.
        if (resolve(config, Map.of()).fitTones != shown.fitTones) {
            config = pin(config, LauncherKeys.FIT_TONES, Boolean.toString(shown.fitTones));
        }
        Color backdrop = shown.backdrop;
        if (!resolve(config, Map.of()).backdrop.equals(backdrop)) {
            config = pin(config, LauncherKeys.BACKDROP, backdrop.r + "," + backdrop.g + "," + backdrop.b);
        }
        config.write();
        // The flags and changes are in the file now. If kept, they would override later edits of the file.
        stored = config;
        flags.clear();
        changes.clear();
    }

    /**
     * Returns the lighting defaults that apply now, but would stop applying once the unsaved settings were in the
     * config file. Saving writes these explicitly.
     */
    private static Map<String, Setting> defaultsLostBySaving(StoredConfig config, Map<String, Setting> unsaved) {
        Map<String, Setting> file = effective(config, unsaved), lost = new LinkedHashMap<>();
        LightDefaults.implied(config.settings, unsaved).forEach((key, setting) -> {
            Setting later = LightDefaults.implied(file, Map.of()).getOrDefault(key, file.get(key));
            if (!textOf(later).equals(textOf(setting))) lost.put(key, setting);
        });
        return lost;
    }

    private static StoredConfig pin(StoredConfig config, Key<?> key, String value) {
        return config.with(key.name, new Setting(key.name, value, key.name), WORKING_FOLDER);
    }

    private void unsetUnlessFlags(List<String> keys) {
        keys.stream().filter(key -> !flags.containsKey(key)).forEach(key -> change(key, null));
    }

    private @Null Path storedModel() {
        Setting model = stored == null ? null : stored.settings.get("model");
        return model == null ? null : Values.path(model, stored.folder());
    }

    private Map<String, Setting> above(Map<String, Setting> fromWindow) {
        Map<String, Setting> above = new LinkedHashMap<>(flags);
        above.putAll(fromWindow);
        return above;
    }

    private static Map<String, Setting> settingsOf(@Null StoredConfig file) {
        return file == null ? Map.of() : file.settings;
    }

    /** Merges the layers: maps each key to its setting in the highest layer, or to null if that layer unsets it. */
    private static Map<String, Setting> effective(@Null StoredConfig file, Map<String, Setting> above) {
        Map<String, Setting> all = new LinkedHashMap<>(settingsOf(file));
        all.putAll(above);
        return all;
    }

    private static Settings resolve(@Null StoredConfig file, Map<String, Setting> given) {
        Map<String, Setting> below = settingsOf(file), above = new LinkedHashMap<>(given);
        above.putAll(LightDefaults.implied(below, given));
        Values values = new Values();
        NormalMapConfig shading = new NormalMapConfig();
        for (Setting setting : below.values()) {
            // An overridden value is still parsed, into a throwaway object, so that an error in the file is reported.
            boolean hidden = above.containsKey(setting.key());
            if (!(hidden ? new Values() : values).put(setting, file.folder())) {
                (hidden ? new NormalMapConfig() : shading).apply(setting);
            }
        }
        for (Setting setting : above.values()) {
            if (setting != null && !values.put(setting, WORKING_FOLDER)) shading.apply(setting);
        }
        Map<String, Setting> all = effective(file, above);
        return new Settings(values, shading, option -> all.get(option.key.name) != null, above.containsKey("model"));
    }

    private static String textOf(@Null Setting setting) {
        return setting == null ? "" : setting.asText();
    }
}
