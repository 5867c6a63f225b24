package gdx.normalmap.config;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.BadInputException;

/**
 * The text of a JSON config, and the settings in it. Immutable. Comments, trailing commas and bare words are allowed;
 * a duplicate key is not. A file may have 1 MiB, and objects nested 16 deep.
 */
public final class ConfigFile {
    private static final int MAX_MEBIBYTES = 1;

    private final String name;
    private final String text;
    private final ConfigParser parsed;

    /**
     * @param name how messages name the text
     * @throws BadInputException if the text is malformed
     */
    public ConfigFile(String name, String text) {
        this.name = name;
        this.text = text;
        this.parsed = new ConfigParser(name, text);
    }

    /** @throws BadInputException if the file is missing, too large or malformed */
    public static ConfigFile read(FileHandle file) {
        return new ConfigFile(file.path(), TextFile.read(file, MAX_MEBIBYTES));
    }

    public String text() {
        return text;
    }

    /** In the order of the file. A key whose value is null is left out. */
    public Array<Setting> settings() {
        return new Array<>(parsed.settings);
    }

    /** Returns the file with one dotted key set to a JSON value, and every other character as it was. */
    public ConfigFile with(String key, String json) {
        ConfigParser.Span old = parsed.spans.get(key);
        if (old != null) return replace(old.start, old.end, json);

        int dot = key.lastIndexOf('.');
        String group = key.substring(0, Math.max(0, dot));
        String member = '"' + key.substring(dot + 1) + "\": " + json;
        ConfigParser.Span object = parsed.spans.get(group);
        if (object == null || text.charAt(object.start) != '{') return with(group, "{" + member + "}");

        // A new member goes first, where no comma has to be slipped in ahead of a comment.
        JsonScanner rest = new JsonScanner(name, text.substring(object.start + 1));
        boolean empty = rest.peek() == '}';
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        String indent = rest.line() > 1 ? lineEnd + (group.isEmpty() ? "  " : "    ") : "";
        String comma = indent.isEmpty() ? ", " : ",";
        return replace(object.start + 1, object.start + 1, indent + member + (empty ? "" : comma));
    }

    private ConfigFile replace(int start, int end, String replacement) {
        return new ConfigFile(name, text.substring(0, start) + replacement + text.substring(end));
    }
}
