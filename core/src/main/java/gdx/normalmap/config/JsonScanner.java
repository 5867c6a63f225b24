package gdx.normalmap.config;

import gdx.normalmap.BadInputException;

/** A tokenizer for lenient JSON, which may have comments, single quotes, unquoted words and Windows paths. */
final class JsonScanner {
    static final int END = -1;

    private static final String PUNCTUATION = "{}[]:,\"";
    private static final char NO_BREAK_SPACE = 0xA0;

    private final String name;
    private final String text;
    private int position;
    private int line = 1;

    JsonScanner(String name, String text) {
        this.name = name;
        this.text = text;
    }

    int position() {
        return position;
    }

    int line() {
        return line;
    }

    BadInputException error(String problem) {
        return new BadInputException(name + ":" + line, problem);
    }

    BadInputException unexpected(String expected) {
        int next = peek();
        return error("expected " + expected + ", but "
                + (next == END ? "the file ends." : "found " + Words.quote("" + (char) next) + "."));
    }

    /** Skips space and comments, and returns the next character or {@link #END}. */
    int peek() {
        while (position < text.length()) {
            char c = text.charAt(position);
            if (isSpace(c)) {
                advance();
            } else if (text.startsWith("//", position)) {
                while (position < text.length() && !isLineEnd(text.charAt(position))) position++;
            } else if (text.startsWith("/*", position)) {
                int close = text.indexOf("*/", position + 2);
                if (close < 0) throw error("this comment is never closed. End it with */.");
                while (position < close + 2) advance();
            } else {
                return c;
            }
        }
        return END;
    }

    boolean take(char wanted) {
        if (peek() != wanted) return false;
        position++;
        return true;
    }

    /** Reads a quoted string or a bare word. */
    String word(String expected) {
        int first = peek();
        if (first == '"' || first == '\'') return quoted((char) first);
        if (first >= 0x2018 && first <= 0x201E) throw error("this is a typographic quote. Use the plain one: \".");
        int start = position;
        while (position < text.length() && continuesWord(text.charAt(position))) position++;
        if (position == start) throw unexpected(expected);
        return text.substring(start, position);
    }

    private boolean continuesWord(char c) {
        return !isSpace(c)
                && PUNCTUATION.indexOf(c) < 0
                && !text.startsWith("//", position)
                && !text.startsWith("/*", position);
    }

    private String quoted(char quote) {
        StringBuilder out = new StringBuilder();
        for (position++; position < text.length() && !isLineEnd(text.charAt(position)); ) {
            char c = text.charAt(position++);
            if (c == quote) return out.toString();
            out.append(c == '\\' ? escape(quote) : c);
        }
        throw error("this text is never closed. End it with " + quote + ".");
    }

    /**
     * Reads the escape sequence after a backslash. Escapes of control characters are not decoded, since no setting
     * needs one: the \n in "C:\maps\new.png" stays a backslash and an n.
     */
    private char escape(char quote) {
        char next = position < text.length() ? text.charAt(position) : ' ';
        if (next == quote || next == '\\' || next == '/') return text.charAt(position++);
        if (position + 5 <= text.length()
                && text.substring(position, position + 5).matches("u[0-9a-fA-F]{4}")) {
            position += 5;
            return (char) Integer.parseInt(text.substring(position - 4, position), 16);
        }
        return '\\';
    }

    private void advance() {
        char c = text.charAt(position++);
        if (c == '\n' || c == '\r' && !text.startsWith("\n", position)) line++;
    }

    static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == NO_BREAK_SPACE || c == 0x1A || isLineEnd(c);
    }
}
