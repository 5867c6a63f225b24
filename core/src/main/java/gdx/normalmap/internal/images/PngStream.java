package gdx.normalmap.internal.images;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Checks that a PNG's zlib stream ends properly, by inflating it and discarding the output. On a stream with no end,
 * stb_image inflates zeros for ever. The chunks' CRCs cannot detect this, since a faulty writer computes valid CRCs of
 * its truncated data.
 */
@GwtIncompatible
final class PngStream {
    private static final int SIGNATURE_SIZE = 8, IHDR = 0x49484452, IDAT = 0x49444154, IEND = 0x49454E44;

    /** The bytes before a chunk's data: its length and its type. */
    private static final int HEAD = 8;

    /** The bytes after a chunk's data: its CRC. */
    private static final int TAIL = 4;

    private final byte[] bytes;
    private final ByteBuffer png;
    private final Inflater inflater;
    private final byte[] scratch = new byte[1 << 16];

    /** How many more bytes may be inflated before the stream counts as too long for the image. */
    private long bytesLeft;

    /** The bytes of the zlib header that are still to be skipped. */
    private int headerLeft;

    private PngStream(byte[] bytes, boolean ignoresAdlerSum) {
        this.bytes = bytes;
        png = ByteBuffer.wrap(bytes);
        boolean bareDeflate = png.getInt(SIGNATURE_SIZE + 4) == ImageHeader.APPLE_CHUNK;
        inflater = new Inflater(bareDeflate || ignoresAdlerSum);
        headerLeft = ignoresAdlerSum && !bareDeflate ? 2 : 0;
    }

    /**
     * Whether the PNG's zlib stream ends properly. Some writers get the stream's Adler-32 checksum wrong, and the
     * decoder ignores it. So a wrong Adler-32 is an error only if a chunk's CRC is wrong too, which shows that the file
     * was damaged after it was written.
     *
     * @throws IndexOutOfBoundsException if the file ends before its stream does
     */
    static boolean isValid(byte[] bytes) {
        return inflatesToEnd(new PngStream(bytes, false))
                || hasValidCrcs(bytes) && inflatesToEnd(new PngStream(bytes, true));
    }

    private static boolean hasValidCrcs(byte[] bytes) {
        ByteBuffer png = ByteBuffer.wrap(bytes);
        for (int at = SIGNATURE_SIZE; png.getInt(at + 4) != IEND; at += HEAD + png.getInt(at) + TAIL) {
            int length = png.getInt(at);
            if (length < 0 || length > bytes.length - at - HEAD) return false;
            CRC32 sum = new CRC32();
            sum.update(bytes, at + 4, 4 + length);
            if ((int) sum.getValue() != png.getInt(at + HEAD + length)) return false;
        }
        return true;
    }

    private static boolean inflatesToEnd(PngStream stream) {
        try {
            return stream.readChunks();
        } catch (DataFormatException e) {
            return false;
        } finally {
            stream.inflater.end();
        }
    }

    private boolean readChunks() throws DataFormatException {
        for (int at = SIGNATURE_SIZE; !inflater.finished(); at += HEAD + png.getInt(at) + TAIL) {
            int length = png.getInt(at), type = png.getInt(at + 4);
            if (length < 0 || length > bytes.length - at - HEAD) return false;
            if (type == IEND) return drain();
            if (type == IHDR && !hasLegalDepth(at + HEAD)) return false;
            if (type == IHDR) bytesLeft = maxInflatedSize(at + HEAD);
            if (type == IDAT && !inflate(at + HEAD, length)) return false;
        }
        return true;
    }

    /** Whether only a grey or indexed image has fewer than 8 bits a sample. The decoder aborts for any other. */
    private boolean hasLegalDepth(int header) {
        int depth = png.get(header + 8), colorType = png.get(header + 9);
        return depth >= 8 || colorType == 0 || colorType == 3;
    }

    /**
     * Returns the limit on the inflated size: twice the size of the image's rows, to allow for interlacing and for
     * writers that pad the stream.
     */
    private long maxInflatedSize(int header) {
        long width = png.getInt(header), height = png.getInt(header + 4);
        int depth = png.get(header + 8), colorType = png.get(header + 9);
        int channels = colorType == 3 ? 1 : 1 + (colorType & 2) + (colorType >> 2 & 1);
        return 2 * height * (2 + width * channels * depth / 8) + scratch.length;
    }

    private boolean inflate(int start, int length) throws DataFormatException {
        int skipped = Math.min(headerLeft, length);
        headerLeft -= skipped;
        inflater.setInput(bytes, start + skipped, length - skipped);
        // TeaVM's inflater throws if it is called with nothing to do.
        while (!inflater.finished() && !inflater.needsInput()) {
            bytesLeft -= inflater.inflate(scratch);
            if (bytesLeft < 0 || inflater.needsDictionary()) return false;
        }
        return true;
    }

    /**
     * Inflates any output that is still pending because the scratch buffer was full, and returns whether the stream has
     * ended.
     */
    private boolean drain() throws DataFormatException {
        inflater.inflate(scratch);
        return inflater.finished();
    }
}
