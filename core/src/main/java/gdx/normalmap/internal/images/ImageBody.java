package gdx.normalmap.internal.images;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Checks that an image file holds all the pixels that its header declares, and nothing that would crash the decoder.
 */
@GwtIncompatible
final class ImageBody {
    private ImageBody() {}

    static boolean isWhole(byte[] bytes, boolean namedTga) {
        try {
            int magic = ByteBuffer.wrap(bytes).getShort(0) & 0xFFFF;
            if (magic == 0x8950) return PngStream.isValid(bytes);
            ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            if (magic == ('B' << 8 | 'M')) return hasNarrowMasks(file) && bmpEnd(file) <= bytes.length;
            if (magic == ('G' << 8 | 'I')) return gifEnd(file) <= bytes.length;
            if (magic == 0xFFD8) return JpegSegments.areSound(bytes);
            return !namedTga || tgaEnd(file) <= bytes.length;
        } catch (IndexOutOfBoundsException cutShort) {
            return false;
        }
    }

    /**
     * Whether no channel mask of a BMP has more than 8 bits, which the decoder asserts. Headers of 108 bytes or more
     * have a fourth mask, for alpha.
     */
    private static boolean hasNarrowMasks(ByteBuffer file) {
        int header = file.getInt(14);
        if (header == 12 || unsignedShort(file, 28) < 16) return true;
        int masks = header >= 108 ? 4 : file.getInt(30) == 3 ? 3 : 0;
        for (int i = 0; i < masks; i++) {
            if (Integer.bitCount(file.getInt((header == 56 ? 70 : 54) + 4 * i)) > 8) return false;
        }
        return true;
    }

    /**
     * Returns the offset at which a BMP's pixels end. Rows are padded to four bytes, but some writers do not pad the
     * last row, so its padding is not counted.
     */
    private static long bmpEnd(ByteBuffer file) {
        boolean oldHeader = file.getInt(14) == 12;
        long width = oldHeader ? unsignedShort(file, 18) : file.getInt(18);
        long height = oldHeader ? unsignedShort(file, 20) : Math.abs(file.getInt(22));
        long row = (width * unsignedShort(file, oldHeader ? 24 : 28) + 7) / 8;
        return file.getInt(10) + (row + 3 & ~3) * (height - 1) + row;
    }

    /**
     * Returns the offset at which a GIF's first frame ends. That frame and the extensions before it are each a chain of
     * length-prefixed blocks.
     */
    private static long gifEnd(ByteBuffer file) {
        int at = 13 + gifPalette(file.get(10));
        while (file.get(at) == '!') at = gifBlocksEnd(file, at + 2);
        return gifBlocksEnd(file, at + 11 + gifPalette(file.get(at + 9)));
    }

    private static int gifPalette(int flags) {
        return (flags & 0x80) == 0 ? 0 : 6 << (flags & 7);
    }

    private static int gifBlocksEnd(ByteBuffer file, int start) {
        int at = start;
        while (file.get(at) != 0) at += 1 + unsignedByte(file, at);
        return at + 1;
    }

    private static long tgaEnd(ByteBuffer file) {
        int palette = file.get(1) * unsignedShort(file, 5) * ((unsignedByte(file, 7) + 7) / 8);
        int at = 18 + unsignedByte(file, 0) + palette, pixelSize = (unsignedByte(file, 16) + 7) / 8;
        long pixels = (long) unsignedShort(file, 12) * unsignedShort(file, 14);
        boolean runs = (file.get(2) & 8) != 0;
        if (!runs) return at + pixels * pixelSize;
        while (pixels > 0) {
            int packet = unsignedByte(file, at), count = (int) Math.min(pixels, (packet & 0x7F) + 1);
            at += 1 + (packet < 0x80 ? count : 1) * pixelSize;
            pixels -= count;
        }
        return at;
    }

    private static int unsignedByte(ByteBuffer file, int at) {
        return file.get(at) & 0xFF;
    }

    private static int unsignedShort(ByteBuffer file, int at) {
        return file.getShort(at) & 0xFFFF;
    }
}
