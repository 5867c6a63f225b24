package gdx.normalmap.config;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.ObjectMap;

/**
 * Flattens a JSON object into settings with dotted keys. libGDX's JsonReader is not used because it does not report the
 * line of each value, which error messages need.
 */
final class ConfigParser {
    static final int MAX_DEPTH = 16;
    static final int MAX_KEY_LENGTH = 256;

    final Array<Setting> settings = new Array<>();

    /** The position in the text of each dotted key's value. The outermost object has the empty key. */
    final ObjectMap<String, Span> spans = new ObjectMap<>();

    private final String name;
    private final JsonScanner in;

    /** A range of characters, and the line on which it starts. */
    static final class Span {
        int start, end, line;
        /** The character range of the whole object member, from the start of its key to just after its comma. */
        int memberStart, memberEnd;
        /** For an array, the start and end offset of each item, in pairs. */
        final IntArray items = new IntArray(0);
    }

    ConfigParser(String name, String text) {
        this.name = name;
        in = new JsonScanner(name, text);
        if (in.peek() == JsonScanner.END) throw in.error("the file is empty. The shortest config is {}.");
        if (in.peek() != '{') throw in.unexpected("{ to open the settings");
        value("", 0);
        if (in.peek() != JsonScanner.END) throw in.unexpected("nothing after the closing }");
    }

    private Span value(String key, int depth) {
        int first = in.peek();
        Span span = new Span();
        span.start = in.position();
        span.line = in.line();
        Span earlier = spans.put(key, span);
        if (earlier != null) {
            throw in.error("duplicate key " + Words.quote(key) + ", first set on line " + earlier.line
                    + ". Keep one of them.");
        }
        if (in.take('{')) {
            members(key.isEmpty() ? "" : key + ".", depth + 1);
        } else {
            String value = in.take('[') ? items(span) : in.word("a value for " + Words.quote(key));
            if (first != 'n' || !"null".equals(value)) settings.add(new Setting(key, value, name + ":" + span.line));
        }
        span.end = span.memberEnd = in.position();
        return span;
    }

    private void members(String prefix, int depth) {
        if (depth > MAX_DEPTH) throw in.error("objects are nested deeper than the limit of " + MAX_DEPTH + ".");
        while (!in.take('}')) {
            int start = in.position();
            String key = in.word("a key or }");
            if (key.isEmpty() || key.length() > MAX_KEY_LENGTH) {
                throw in.error("a key must have from 1 to " + MAX_KEY_LENGTH + " characters.");
            }
            if (!in.take(':')) {
                if (!key.matches("\\d+")) throw in.unexpected(": after " + Words.quote(key));
                throw in.error("a decimal comma stands before " + Words.quote(key)
                        + ". Write decimals with a point, as in 0.5.");
            }
            Span span = value(prefix + key, depth);
            span.memberStart = start;
            int line = in.line();
            if (in.take(',')) {
                span.memberEnd = in.position();
            } else if (in.peek() != '}' && in.line() == line) {
                throw in.unexpected(", or }");
            }
        }
    }

    private String items(Span span) {
        StringBuilder out = new StringBuilder();
        for (String separator = ""; !in.take(']'); separator = ",") {
            span.items.add(in.position());
            out.append(separator).append(in.word("a number or ]"));
            span.items.add(in.position());
            if (!in.take(',') && in.peek() != ']') throw in.unexpected(", or ]");
        }
        return out.toString();
    }
}
