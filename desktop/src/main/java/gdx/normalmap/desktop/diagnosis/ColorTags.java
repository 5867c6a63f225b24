package gdx.normalmap.desktop.diagnosis;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Null;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/**
 * Finds colour-management metadata in an image file (an ICC profile or a PNG gamma chunk), which can make other
 * programs alter a normal map's values.
 */
public final class ColorTags {

    private ColorTags() {}

    /** Returns one note if the PNG or JPEG file has colour-management metadata, and otherwise an empty list. */
    public static List<Finding> examine(String name, FileHandle file) {
        String tag;
        try (DataInputStream in = new DataInputStream(file.read(4096))) {
            int magic = in.readUnsignedShort();
            tag = magic == 0x8950 ? inPng(in) : magic == 0xFFD8 ? inJpeg(in) : null;
        } catch (IOException cutShort) {
            tag = null; // a truncated file is reported later, when the image is decoded
        }
        if (tag == null) return List.of();
        return List.of(Finding.note(
                name,
                "The file has " + tag + ", by which a browser or a paint program may change"
                        + " its values. Save it without colour information."));
    }

    private static @Null String inPng(DataInputStream in) throws IOException {
        in.skipNBytes(6);
        while (true) {
            long length = Integer.toUnsignedLong(in.readInt());
            String type = new String(in.readNBytes(4), StandardCharsets.US_ASCII);
            if (type.equals("IDAT")) return null;
            if (type.equals("iCCP")) return "an ICC profile";
            if (type.equals("gAMA")) return String.format(Locale.ROOT, "a gamma chunk of %.2f", in.readInt() / 1e5);
            in.skipNBytes(length + 4);
        }
    }

    private static @Null String inJpeg(DataInputStream in) throws IOException {
        for (int marker = in.readUnsignedShort();
                marker > 0xFF00 && marker != 0xFFDA;
                marker = in.readUnsignedShort()) {
            byte[] segment = in.readNBytes(Math.max(0, in.readUnsignedShort() - 2));
            if (marker == 0xFFE2 && new String(segment, StandardCharsets.US_ASCII).startsWith("ICC_PROFILE")) {
                return "an ICC profile";
            }
        }
        return null;
    }
}
