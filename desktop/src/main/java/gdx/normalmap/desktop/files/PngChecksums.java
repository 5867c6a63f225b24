package gdx.normalmap.desktop.files;

import com.badlogic.gdx.utils.GdxRuntimeException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Keeps a damaged PNG from libGDX's decoder, which may never come back from it. */
final class PngChecksums {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int PIXELS = 0x49444154; // IDAT
    /** A chunk's length, type and checksum. */
    private static final int FRAME = 12;

    private PngChecksums() {}

    /** Returns the bytes, unless they are a PNG whose pixels do not match their checksum. */
    static byte[] verified(byte[] bytes) {
        ByteBuffer png = ByteBuffer.wrap(bytes);
        if (bytes.length < Long.BYTES || png.getLong(0) != SIGNATURE) return bytes;
        for (int at = Long.BYTES; at <= bytes.length - FRAME; at += FRAME + png.getInt(at)) {
            int length = png.getInt(at);
            if (length < 0 || length > bytes.length - at - FRAME) break; // cut short, as the decoder will say
            if (png.getInt(at + 4) != PIXELS) continue;
            CRC32 sum = new CRC32();
            sum.update(bytes, at + 4, 4 + length);
            if ((int) sum.getValue() != png.getInt(at + 8 + length)) {
                throw new GdxRuntimeException("The PNG's pixels do not match their checksum.");
            }
        }
        return bytes;
    }
}
