package gdx.normalmap.desktop.settings;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.config.ConfigFile;
import gdx.normalmap.config.Setting;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.internal.Option;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The layers of settings: the defaults, then the config file, the flags, and what is changed in the window. */
public final class SettingsStack {
    private static final Path WORKING_FOLDER = Path.of("").toAbsolutePath();
    private static final Set<String> PATH_KEYS =
            Set.of("model", "normalMap.file", "heightMap.file", "detail.file", "effect.file");

    /** The keys that describe one model, and would be wrong for another. */
    public static final List<String> MODEL_KEYS = List.of(
            "normalMap.file", "heightMap.file", "heightMap.depth", "detail.file", "triplanar.size", "animation");

    private final @Null Path file;
    private final Map<String, Setting> flags = new LinkedHashMap<>();

    /** A null value hides the key in the layers below. */
    private final Map<String, Setting> changes = new LinkedHashMap<>();

    private Map<String, Setting> stored;

    /** @throws BadInputException if the file cannot be read */
    public SettingsStack(@Null Path file, List<Setting> flags) {
        this.file = file;
        for (Setting flag : flags) this.flags.put(flag.key(), flag);
        stored = readFile();
    }

    public @Null Path file() {
        return file;
    }

    /** @throws BadInputException if a key or a value is wrong */
    public Settings resolve() {
        return resolve(stored, changes);
    }

    /** Reads the file again. What was edited there replaces a change made in the window. An error changes nothing. */
    public Settings reload() {
        Map<String, Setting> fresh = readFile();
        Map<String, Setting> kept = new LinkedHashMap<>(changes);
        kept.keySet().removeIf(key -> !textOf(fresh.get(key)).equals(textOf(stored.get(key))));
        Settings settings = resolve(fresh, kept);
        stored = fresh;
        changes.keySet().retainAll(kept.keySet());
        return settings;
    }

    /** Overrides a key for as long as the window is open. Null returns it to its default. */
    public void change(String key, @Null String value) {
        changes.put(key, value == null ? null : new Setting(key, value, key));
    }

    /** Sets aside the maps and the animation that the file gives its own model, when another takes the stage. */
    public void leaveStoredModel() {
        for (String key : MODEL_KEYS) {
            if (stored.containsKey("model") && !flags.containsKey(key)) change(key, null);
        }
    }

    /** Returns what takes back every change that is made from now on. */
    public Runnable checkpoint() {
        Map<String, Setting> before = new LinkedHashMap<>(changes);
        return () -> {
            changes.clear();
            changes.putAll(before);
        };
    }

    /** Where {@link #save} writes. */
    public Path saveTarget() {
        return (file != null ? file : Path.of("normalmap.json"))
                .toAbsolutePath()
                .normalize();
    }

    /**
     * Writes the flags and the window's changes into the config file, and leaves its comments and other keys alone.
     *
     * @throws BadInputException if the file on disk is malformed, and so could only be overwritten
     */
    public void save() {
        Path target = saveTarget();
        ConfigFile config = Files.exists(target)
                ? ConfigFile.read(FileKinds.handle(target))
                : new ConfigFile(target.toString(), "{\n}\n");
        Map<String, Setting> unsaved = new LinkedHashMap<>(flags);
        unsaved.putAll(changes);
        for (Map.Entry<String, Setting> entry : unsaved.entrySet()) {
            if (entry.getValue() != null) {
                config = config.with(entry.getKey(), json(entry.getValue(), target.getParent()));
            } else if (stored.containsKey(entry.getKey())) {
                config = config.with(entry.getKey(), "null");
            }
        }
        String text = config.text();
        Outputs.write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        if (file != null) flags.clear(); // they are in the file now, where the next edit must be able to change them
    }

    private Settings resolve(Map<String, Setting> fromFile, Map<String, Setting> fromWindow) {
        Values values = new Values();
        NormalMapConfig shading = new NormalMapConfig();
        Path folder = saveTarget().getParent();
        for (Setting setting : fromFile.values()) {
            // A value that the window has overridden is still checked, so that a bad edit shows at once.
            boolean hidden = fromWindow.containsKey(setting.key());
            if (!(hidden ? new Values() : values).put(setting, folder)) {
                (hidden ? new NormalMapConfig() : shading).apply(setting);
            }
        }
        Map<String, Setting> above = new LinkedHashMap<>(flags);
        above.putAll(fromWindow);
        for (Setting setting : above.values()) {
            if (setting != null && !values.put(setting, WORKING_FOLDER)) shading.apply(setting);
        }
        String strength = Option.STRENGTH.key.name;
        return new Settings(values, shading, above.getOrDefault(strength, fromFile.get(strength)) != null);
    }

    private Map<String, Setting> readFile() {
        Map<String, Setting> settings = new LinkedHashMap<>();
        if (file == null) return settings;
        for (Setting setting : ConfigFile.read(FileKinds.handle(file)).settings()) {
            settings.put(setting.key(), setting);
        }
        return settings;
    }

    private static String textOf(@Null Setting setting) {
        return setting == null ? "" : setting.asText();
    }

    private static String json(Setting setting, Path folder) {
        String text = setting.asText();
        if (PATH_KEYS.contains(setting.key()) && Values.namesFile(setting)) {
            Path path = Values.path(setting, WORKING_FOLDER);
            text = (path.startsWith(folder) ? folder.relativize(path) : path)
                    .toString()
                    .replace('\\', '/');
            if (!text.matches(".*[./].*")) text = "./" + text; // a bare word would name a demo
        }
        String number = "\\s*-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?\\s*";
        if (text.matches("true|false|" + number)) return text;
        if (text.matches(number + "(," + number + ")+")) return "[" + text.replaceAll("\\s*,\\s*", ", ") + "]";
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
