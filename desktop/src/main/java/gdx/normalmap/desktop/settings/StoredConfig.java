package gdx.normalmap.desktop.settings;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.config.ConfigFile;
import gdx.normalmap.config.Setting;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.Outputs;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An immutable copy of a config file. An edit changes only the edited values, and keeps comments and encoding. */
final class StoredConfig {
    private static final Set<String> PATH_KEYS =
            Set.of("normalMap.file", "heightMap.file", "detail.file", "effect.file");
    private static final Set<String> PATH_OR_WORD_KEYS = Set.of("model", "environmentMap.file");
    private static final String NUMBER = "\\s*-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?\\s*";
    private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);
    /**
     * The encodings to try when detecting the file's. Latin-1 covers every legacy code page, because decoding and
     * encoding as Latin-1 preserves any bytes.
     */
    private static final List<Charset> CHARSETS = List.of(
            StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE, StandardCharsets.ISO_8859_1);

    final Path path;
    final Map<String, Setting> settings = new LinkedHashMap<>();

    private final ConfigFile file;
    private final Charset charset;
    private final String byteOrderMark;

    private StoredConfig(Path path, ConfigFile file, Charset charset, String byteOrderMark) {
        this.path = path;
        this.file = file;
        this.charset = charset;
        this.byteOrderMark = byteOrderMark;
        for (Setting setting : file.settings()) settings.put(setting.key(), setting);
    }

    static StoredConfig empty(Path path) {
        return new StoredConfig(path, new ConfigFile(path.toString(), "{\n}\n"), StandardCharsets.UTF_8, "");
    }

    /** @throws BadInputException if the file is missing or malformed */
    static StoredConfig read(Path path) {
        FileHandle handle = FileKinds.handle(path);
        ConfigFile file = ConfigFile.read(handle);
        byte[] bytes = handle.readBytes();
        for (Charset charset : CHARSETS) {
            for (String byteOrderMark : List.of("", BYTE_ORDER_MARK)) {
                if (Arrays.equals(bytes, (byteOrderMark + file.text()).getBytes(charset))) {
                    return new StoredConfig(path, file, charset, byteOrderMark);
                }
            }
        }
        // No encoding reproduces the bytes, as with malformed UTF-16, so the file will be saved as UTF-8.
        return new StoredConfig(path, file, StandardCharsets.UTF_8, "");
    }

    /** The config file's folder, against which relative paths in the file are resolved. */
    Path folder() {
        return path.toAbsolutePath().normalize().getParent();
    }

    /**
     * Returns a copy of this config with one key changed.
     *
     * @param setting the new value; null comments the key out
     * @param base the folder against which a relative path in {@code setting} is resolved
     */
    StoredConfig with(String key, @Null Setting setting, Path base) {
        Setting old = settings.get(key);
        if (old == null && setting == null) return this;
        String json = setting == null ? null : json(setting, base);
        if (old != null && json(old, folder()).equals(json)) return this;
        return new StoredConfig(path, file.with(key, json), charset, byteOrderMark);
    }

    void write() {
        Outputs.write(path, out -> out.write((byteOrderMark + file.text()).getBytes(charset)));
    }

    private String json(Setting setting, Path base) {
        String text = setting.asText();
        if (isPath(setting)) return quote(relative(Values.path(setting, base)));
        if (setting.key().equals(LauncherKeys.ANIMATION.name)) return quote(text);
        if (text.matches("true|false|" + NUMBER)) return text;
        if (text.matches(NUMBER + "(," + NUMBER + ")+")) return "[" + text.replaceAll("\\s*,\\s*", ", ") + "]";
        return quote(text);
    }

    private static boolean isPath(Setting setting) {
        if (UniformValue.namesImage(setting)) return true;
        if (PATH_OR_WORD_KEYS.contains(setting.key())) return Values.namesFile(setting);
        boolean auto = setting.key().equals(LauncherKeys.HEIGHT_MAP.name)
                && setting.asText().equalsIgnoreCase("auto");
        return PATH_KEYS.contains(setting.key()) && !auto;
    }

    private String relative(Path target) {
        String text = (target.startsWith(folder()) ? folder().relativize(target) : target)
                .toString()
                .replace('\\', '/');
        // A bare word would be read back as a built-in name, such as "cube", and not as a path.
        return text.matches("(?s)(?!\\s).*[./].*") ? text : "./" + text;
    }

    private String quote(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            if (c < ' ' || c > '~' && charset == StandardCharsets.ISO_8859_1 || c == 0xFFFD) {
                out.append("\\u%04x".formatted((int) c));
            } else {
                out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return out.append('"').toString();
    }
}
