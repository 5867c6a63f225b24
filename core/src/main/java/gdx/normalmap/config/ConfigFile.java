package gdx.normalmap.config;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.Null;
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

    /**
     * Returns the file with one dotted key set to a JSON value, and every other character as it was. A comment inside
     * an array stays too.
     *
     * @param json null turns the key and its value into a comment
     */
    public ConfigFile with(String key, @Null String json) {
        ConfigParser.Span old = parsed.spans.get(key);
        if (json == null) return old == null ? this : commentOut(old.memberStart, old.memberEnd);
        if (old == null) return insert(key, json);
        return old.items.isEmpty() ? replace(old.start, old.end, json) : replaceArray(old, json);
    }

    private ConfigFile commentOut(int start, int end) {
        return replace(start, end, "/* " + text.substring(start, end).replace("*/", "* /") + " */");
    }

    private ConfigFile replaceArray(ConfigParser.Span old, String json) {
        String wrapped = "{value: " + json + "}";
        IntArray items = json.startsWith("[") ? new ConfigParser(name, wrapped).spans.get("value").items : null;
        boolean itemByItem = items != null && items.size == old.items.size;
        StringBuilder out = new StringBuilder(itemByItem ? "" : json);
        for (int i = 0; i <= old.items.size; i += 2) {
            boolean last = i == old.items.size;
            String gap = text.substring(i == 0 ? old.start : old.items.get(i - 1), last ? old.end : old.items.get(i));
            out.append(itemByItem ? gap : commentsOf(gap));
            if (itemByItem && !last) out.append(wrapped, items.get(i), items.get(i + 1));
        }
        return replace(old.start, old.end, out.toString());
    }

    /** What stands between the items of an array, without its commas and brackets. Empty unless it has a comment. */
    private String commentsOf(String gap) {
        if (gap.indexOf('/') < 0) return "";
        StringBuilder out = new StringBuilder();
        JsonScanner in = new JsonScanner(name, gap);
        for (int from = 0, next = 0; next != JsonScanner.END; from = in.position()) {
            next = in.peek();
            out.append(gap, from, in.position());
            in.take((char) next);
        }
        return out.toString();
    }

    /** A new member goes first, where no comma has to be slipped in ahead of a comment. */
    private ConfigFile insert(String key, String json) {
        int dot = key.lastIndexOf('.');
        String group = key.substring(0, Math.max(0, dot));
        String member = '"' + key.substring(dot + 1) + "\": " + json;
        ConfigParser.Span object = parsed.spans.get(group);
        if (object == null || text.charAt(object.start) != '{') return with(group, "{" + member + "}");

        int at = object.start + 1;
        JsonScanner rest = new JsonScanner(name, text.substring(at));
        boolean empty = rest.peek() == '}';
        if (rest.line() == 1) return replace(at, at, member + (empty ? "" : ", "));

        // A comment on the line of the brace stays on that line.
        int lineEnd = at;
        while (!JsonScanner.isLineEnd(text.charAt(lineEnd))) lineEnd++;
        if (text.substring(at, lineEnd).trim().startsWith("//")) at = lineEnd;
        String indent = (text.contains("\r\n") ? "\r\n" : "\n") + (group.isEmpty() ? "  " : "    ");
        return replace(at, at, indent + member + (empty ? "" : ","));
    }

    private ConfigFile replace(int start, int end, String replacement) {
        return new ConfigFile(name, text.substring(0, start) + replacement + text.substring(end));
    }
}
