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

/** The launcher's keys as they were given, each read by its own declaration. */
final class Values {
    /** @param folder what a path in the setting is relative to */
    private record Given(Setting setting, Path folder) {}

    private final Map<Key<?>, Given> given = new HashMap<>();

    final List<UniformValue> uniforms = new ArrayList<>();

    /**
     * Returns false if the key is not the launcher's.
     *
     * @throws BadInputException if the value does not suit the key
     */
    boolean put(Setting setting, Path folder) {
        if (UniformValue.isOne(setting)) return uniforms.add(UniformValue.read(setting, folder));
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

    /** Null if the key was not given, and has no default. */
    @Null
    <T> T get(Key<T> key) {
        return given.containsKey(key) ? key.read(given.get(key).setting) : key.presetValue();
    }

    boolean has(Key<?> key) {
        return given.containsKey(key);
    }

    @Null
    Path path(Key<Setting> key) {
        return given.containsKey(key) ? path(get(key), given.get(key).folder) : null;
    }

    /** An error at the place where this key was given. */
    BadInputException error(String problem, Key<?> key) {
        return given.get(key).setting.error(problem);
    }

    /** A bare word names what is built in, and anything with a dot or a slash names a file. */
    static boolean namesFile(Setting setting) {
        return setting.asText().matches("(?s).*[./\\\\].*");
    }

    static Path path(Setting setting, Path folder) {
        try {
            return folder.resolve(setting.asText().replace('\\', '/'))
                    .toAbsolutePath()
                    .normalize();
        } catch (InvalidPathException e) {
            throw setting.error(setting.key() + ": " + Failures.UNSPELLABLE);
        }
    }
}
