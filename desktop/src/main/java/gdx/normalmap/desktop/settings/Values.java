package gdx.normalmap.desktop.settings;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.config.Setting;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.internal.settings.Key;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The settings that the user gave for launcher keys. Each value is parsed by its {@link Key}. */
final class Values {
    /**
     * A setting, with the folder against which a relative path in the setting is resolved.
     *
     * @param folder what a path in the setting is relative to
     */
    private record Given(Setting setting, Path folder) {}

    private final Map<Key<?>, Given> given = new HashMap<>();

    final List<UniformValue> uniforms = new ArrayList<>();

    /**
     * Validates and stores a setting. Returns false, storing nothing, if the key is not a launcher key.
     *
     * @throws BadInputException if the value does not suit the key
     */
    boolean put(Setting setting, Path folder) {
        if (UniformValue.isUniform(setting)) return uniforms.add(UniformValue.read(setting, folder));
        for (Key<?> key : LauncherKeys.ALL) {
            if (!key.name.equals(setting.key())) continue;
            key.read(setting);
            if (key == LauncherKeys.MODEL && !namesFile(setting)) setting.asChoice(Settings.Demo.values());
            if (key == LauncherKeys.ENVIRONMENT && !namesFile(setting)) setting.asChoice(Surroundings.Word.values());
            given.put(key, new Given(setting, folder));
            return true;
        }
        return false;
    }

    /** Returns the key's given value, or else its default; null if there is neither. */
    @Null
    <T> T get(Key<T> key) {
        return given.containsKey(key) ? key.read(given.get(key).setting) : key.defaultValue();
    }

    boolean has(Key<?> key) {
        return given.containsKey(key);
    }

    @Null
    Path path(Key<Setting> key) {
        return given.containsKey(key) ? path(get(key), given.get(key).folder) : null;
    }

    /** Creates an error that points to the file and line, or the flag, where the key was given. */
    BadInputException error(String problem, Key<?> key) {
        return given.get(key).setting.error(problem);
    }

    /** Whether the value is a path, having a dot or a slash. A bare word names something built in, such as a demo. */
    static boolean namesFile(Setting setting) {
        return setting.asText().matches("(?s).*[./\\\\].*");
    }

    static Path path(Setting setting, Path folder) {
        try {
            return folder.resolve(setting.asText().replace('\\', '/'))
                    .toAbsolutePath()
                    .normalize();
        } catch (InvalidPathException e) {
            throw setting.error(setting.key() + ": " + Failures.UNENCODABLE_PATH);
        }
    }
}
