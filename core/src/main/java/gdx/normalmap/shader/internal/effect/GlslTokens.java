package gdx.normalmap.shader.internal.effect;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.BooleanArray;
import com.badlogic.gdx.utils.IntArray;
import gdx.normalmap.BadInputException;

/** A game's GLSL, split into identifiers, numbers and punctuation, each with its line number. Comments are dropped. */
final class GlslTokens {
    private final Array<String> texts = new Array<>();
    private final IntArray lines = new IntArray();

    /** For each token, whether white space precedes it. That matters in {@code +=} and after a macro's name. */
    private final BooleanArray spaced = new BooleanArray();

    private final String name;

    GlslTokens(String name, String text) {
        this.name = name;
        String source = text.replace("\r\n", "\n").replace('\r', '\n');
        boolean space = false;
        for (int at = 0, line = 1, end; at < source.length(); at = end) {
            char c = source.charAt(at);
            end = endOfBlank(source, at, line);
            if (end > at) {
                for (int i = at; i < end; i++) line += source.charAt(i) == '\n' ? 1 : 0;
                space = true;
                continue;
            }
            if (c > '~') throw new BadInputException(name + ":" + line, "GLSL has no \"" + c + "\" outside a comment.");
            end = at + 1;
            while (isWordPart(c) && end < source.length() && isWordPart(source.charAt(end))) end++;
            texts.add(source.substring(at, end));
            lines.add(line);
            spaced.add(space);
            space = false;
        }
    }

    int size() {
        return texts.size;
    }

    /** Returns the token's text, or an empty string if the index is out of range. */
    String get(int index) {
        return index >= 0 && index < texts.size ? texts.get(index) : "";
    }

    int line(int index) {
        return lines.get(Math.min(index, lines.size - 1));
    }

    boolean followsSpace(int index) {
        return spaced.get(index);
    }

    boolean isName(int index) {
        String text = get(index);
        return !text.isEmpty() && isWordPart(text.charAt(0)) && text.charAt(0) > '9';
    }

    /** Whether the token is one of the space-separated {@code words}. */
    boolean isAmong(int index, String words) {
        return !get(index).isEmpty() && (" " + words + " ").contains(" " + get(index) + " ");
    }

    BadInputException error(int index, String problem) {
        return new BadInputException(name + ":" + line(index), problem);
    }

    /** Returns the end offset of the white space or comment that starts at {@code at}, or {@code at} if none does. */
    private int endOfBlank(String source, int at, int line) {
        if (source.startsWith("//", at)) {
            int end = source.indexOf('\n', at);
            return end < 0 ? source.length() : end;
        }
        if (source.startsWith("/*", at)) {
            int end = source.indexOf("*/", at + 2);
            if (end < 0) {
                throw new BadInputException(name + ":" + line, "this comment is never closed. End it with */.");
            }
            return end + 2;
        }
        return source.charAt(at) <= ' ' || source.charAt(at) == 0xA0 ? at + 1 : at;
    }

    private static boolean isWordPart(char c) {
        return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9' || c == '_';
    }
}
