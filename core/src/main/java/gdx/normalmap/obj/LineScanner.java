package gdx.normalmap.obj;

import com.badlogic.gdx.files.FileHandle;
import gdx.normalmap.BadInputException;
import gdx.normalmap.config.TextFile;
import gdx.normalmap.internal.names.LfsPointer;
import java.util.Locale;

/** Reads the words and numbers of an OBJ or MTL text, a line at a time, without allocating a string for each line. */
final class LineScanner {
    private static final int LONGEST_NUMBER = 400;
    private static final double[] POWERS_OF_TEN = new double[19];

    static {
        for (int i = 0; i < POWERS_OF_TEN.length; i++) POWERS_OF_TEN[i] = Math.pow(10, i);
    }

    private final String name;
    private final String text;
    private int position;
    private int line;

    LineScanner(FileHandle file, int maxMebibytes) {
        name = file.path();
        text = TextFile.read(file, maxMebibytes);
        LfsPointer.throwIfPointer(file, text);
    }

    /** Returns the file's first non-blank line, even if that line is a comment. */
    String firstLine() {
        int start = 0;
        while (start < text.length() && text.charAt(start) <= ' ') start++;
        int end = start;
        while (!isLineEnd(charAt(end))) end++;
        return text.substring(start, end);
    }

    /**
     * Skips the rest of the current line, and moves to the first word of the next line that is neither blank nor a
     * comment. Returns false at the end of the file.
     */
    boolean nextLine() {
        if (line == 0) {
            line = 1;
            if (hasMore()) return true;
        }
        do {
            while (!isLineEnd(peek())) position++;
            if (position >= text.length()) return false;
            skipLineEnd();
        } while (!hasMore());
        return true;
    }

    /** Skips blanks, and returns whether anything but a comment is left on the line. */
    boolean hasMore() {
        char c = peek();
        while (isBlank(c) || c == '\\' && isLineEnd(charAt(position + 1))) {
            position++;
            if (c == '\\') skipLineEnd(); // a trailing backslash continues the statement on the next line
            c = peek();
        }
        return c != '#' && !isLineEnd(c);
    }

    /** Consumes the next word and returns true if it equals {@code word}; otherwise consumes nothing. */
    boolean takeWord(String word) {
        if (!text.startsWith(word, position) || !endsWord(charAt(position + word.length()))) return false;
        position += word.length();
        return true;
    }

    boolean take(char c) {
        if (peek() != c) return false;
        position++;
        return true;
    }

    char peek() {
        return charAt(position);
    }

    String word() {
        hasMore();
        int start = position;
        while (!isBlank(peek()) && !isLineEnd(peek())) position++;
        return text.substring(start, position);
    }

    /** Returns the next word without consuming it. */
    String peekWord() {
        String word = word();
        position -= word.length();
        return word;
    }

    /**
     * Consumes the rest of the line and returns it as a name, without surrounding quotes or a trailing comment. The
     * name may contain spaces, and a # starts a comment only if it has a blank on both sides.
     */
    String rest() {
        hasMore();
        int start = position;
        while (!isLineEnd(peek())) position++;
        String rest = text.substring(start, position);
        if (rest.endsWith(" \\") && position < text.length()) {
            StringBuilder joined = new StringBuilder();
            for (; rest.endsWith(" \\") && position < text.length(); rest = text.substring(start, position)) {
                joined.append(rest, 0, rest.length() - 1);
                skipLineEnd();
                start = position;
                while (!isLineEnd(peek())) position++;
            }
            rest = joined + rest.trim();
        }
        int comment = rest.replace('\t', ' ').indexOf(" # ");
        // A # followed only by digits is part of the name: 3ds Max writes names such as "Material # 2".
        boolean cut = comment >= 0 && !rest.substring(comment + 3).trim().matches("\\d+");
        return unquoted((cut ? rest.substring(0, comment) : rest).trim());
    }

    static String unquoted(String name) {
        boolean quoted = name.length() > 1 && name.charAt(0) == '"' && name.indexOf('"', 1) == name.length() - 1;
        return quoted ? name.substring(1, name.length() - 1) : name;
    }

    /**
     * Reads a number as {@link #number} does, but returns NaN instead of throwing for the text that C libraries print
     * for non-finite values, such as "nan", "inf" and "1.#IND".
     */
    float numberOrNan() {
        return number(true);
    }

    float number() {
        return number(false);
    }

    /**
     * Reads a number. Plain decimals are parsed here without allocating; any other form, such as one with an exponent,
     * goes to {@link #unusualNumber}.
     */
    private float number(boolean orNan) {
        if (!hasMore()) throw error("a number is missing. The file may be cut short; export it again.");
        int at = position, digits = 0, decimals = -1;
        boolean negative = charAt(at) == '-';
        if (negative) at++;
        double value = 0;
        for (char c = charAt(at); !endsWord(c); c = charAt(++at)) {
            if (c >= '0' && c <= '9') {
                value = 10 * value + (c - '0');
                digits++;
            } else if (c == '.' && decimals < 0) {
                decimals = digits;
            } else {
                return unusualNumber(orNan);
            }
        }
        if (digits == 0 || digits >= POWERS_OF_TEN.length) return unusualNumber(orNan);
        if (decimals == digits && charAt(at) == '#') return unusualNumber(orNan); // MSVC prints NaN as 1.#IND
        position = at;
        if (decimals >= 0) value /= POWERS_OF_TEN[digits - decimals];
        return (float) (negative ? -value : value);
    }

    int integer() {
        boolean negative = take('-');
        int start = position, value = 0;
        for (char c = peek(); c >= '0' && c <= '9' && position - start < 9; c = charAt(++position)) {
            value = 10 * value + (c - '0');
        }
        if (position == start || peek() != '/' && !endsWord(peek())) {
            position = start;
            throw error(
                    "expected an index, but found " + quote(word()) + ". The file may be cut short; export it again.");
        }
        return negative ? -value : value;
    }

    static boolean isNumber(String word) {
        return word.length() < LONGEST_NUMBER && word.matches("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");
    }

    float fractionRead() {
        return (float) position / text.length();
    }

    int line() {
        return line;
    }

    BadInputException error(String problem) {
        return new BadInputException(name + ":" + line, problem);
    }

    private float unusualNumber(boolean orNan) {
        String word = word();
        if (orNan && word.toLowerCase(Locale.ROOT).matches("[-+]?(nan|inf|1\\.#).*")) return Float.NaN;
        if (isNumber(word) && Math.abs(Double.parseDouble(word)) <= Float.MAX_VALUE) return Float.parseFloat(word);
        String cure = word.indexOf(',') >= 0 ? "Write decimals with a point." : "Mend it, or export the model again.";
        throw error(quote(word) + " is not a finite number. " + cure);
    }

    private void skipLineEnd() {
        if (peek() == '\r' && charAt(position + 1) == '\n') position++;
        position = Math.min(position + 1, text.length());
        line++;
    }

    private char charAt(int at) {
        return at < text.length() ? text.charAt(at) : '\n';
    }

    private static String quote(String word) {
        return word.isEmpty() ? "nothing" : '"' + word.substring(0, Math.min(word.length(), 40)) + '"';
    }

    private static boolean endsWord(char c) {
        return c <= ' ' || c == '#' || c == '\\' || c == 0xA0;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' ? !isLineEnd(c) : c == 0xA0;
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }
}
