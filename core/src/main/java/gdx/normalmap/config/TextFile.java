package gdx.normalmap.config;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import gdx.normalmap.BadInputException;
import java.nio.charset.StandardCharsets;

/** Reads a text file and detects its encoding: UTF-8 or UTF-16, with or without a byte-order mark, or else Latin-1. */
public final class TextFile {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char UNDECODABLE = 0xFFFD;

    private TextFile() {}

    /** @throws BadInputException if the file is missing, unreadable or larger than {@code maxMebibytes} */
    public static String read(FileHandle file, int maxMebibytes) {
        if (!file.exists()) throw new BadInputException(file.path(), "there is no such file. Check the path.");
        if (file.isDirectory()) throw new BadInputException(file.path(), "this is a folder. Name a file in it.");
        if (file.length() > (long) maxMebibytes << 20) {
            throw new BadInputException(file.path(), "the file is larger than the limit of " + maxMebibytes + " MiB.");
        }
        try {
            String text = decode(file.readBytes());
            return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
        } catch (GdxRuntimeException e) {
            throw new BadInputException(file.path(), "the file cannot be read. Check its permissions.");
        }
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            // UTF-16 is recognised by its byte-order mark, or else by the zero byte in its first (ASCII) character.
            if (bytes[0] == -1 && bytes[1] == -2 || bytes[0] != 0 && bytes[1] == 0) return utf16(bytes, 1);
            if (bytes[0] == -2 && bytes[1] == -1 || bytes[0] == 0 && bytes[1] != 0) return utf16(bytes, 0);
        }
        try {
            String text = new String(bytes, StandardCharsets.UTF_8);
            if (text.indexOf(UNDECODABLE) < 0) return text;
        } catch (IllegalArgumentException notUtf8) {
            return new String(bytes, StandardCharsets.ISO_8859_1); // on invalid UTF-8, GWT throws; the JVM substitutes
        }
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static String utf16(byte[] bytes, int highByte) {
        char[] chars = new char[bytes.length / 2];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = (char) (bytes[2 * i + highByte] << 8 | bytes[2 * i + 1 - highByte] & 0xFF);
        }
        return new String(chars);
    }
}
