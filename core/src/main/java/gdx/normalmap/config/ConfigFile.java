package gdx.normalmap.config;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;

/**
 * The text of a JSON config file, and the settings parsed from that text. Immutable. Comments, trailing commas and
 * unquoted words are allowed; a duplicate key is not. A file may be up to 1 MiB, with objects nested up to 16 deep.
 */
public final class ConfigFile {
    private static final int MAX_MEBIBYTES = 1;

    private final String name;
    private final String text;
    private final ConfigParser parsed;

    /**
     * Parses the text.
     *
     * @param name the name that error messages give the text, such as a file's path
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

    /** Returns the settings in the order of the file. A key whose value is null is left out. */
    public Array<Setting> settings() {
        return new Array<>(parsed.settings);
    }

    /**
     * Returns a copy of this file in which one dotted key is set to a JSON value. All other text is unchanged,
     * including any comments inside an array that is replaced.
     *
     * @param json the new value; or null, to comment out the key and its value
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

    /**
     * Returns the comments and white space in the text between two array items, without commas and brackets. Returns an
     * empty string if that text has no comment.
     */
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

    /**
     * Adds a key as the first member of its object. Adding it last would mean inserting a comma after the previous
     * member, ahead of any comment there.
     */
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
