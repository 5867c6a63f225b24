package gdx.normalmap.internal.images;

import com.badlogic.gdx.utils.Array;
import java.nio.ByteBuffer;

/**
 * One Huffman table of a JPEG, where it lies in the file: the numbers of codes of 1 to 16 bits, and then the symbols.
 */
@GwtIncompatible
final class JpegCodes {
    private static final int LONGEST = 16;

    /** The decoder keeps the 256th place as a flag. */
    private static final int MOST_SYMBOLS = 255;

    private final ByteBuffer file;
    private final int start;

    JpegCodes(ByteBuffer file, int start) {
        this.file = file;
        this.start = start;
    }

    static boolean isRestart(int marker) {
        return (marker & 0xF8) == 0xD0;
    }

    /** In bytes. */
    int size() {
        int size = LONGEST;
        for (int length = 1; length <= LONGEST; length++) size += count(length);
        return size;
    }

    /** The codes must fit their lengths. A symbol of a DC table is a number of bits, and so at most 15. */
    boolean isSound(boolean dc) {
        int free = 1;
        for (int length = 1; length <= LONGEST && free >= 0; length++) free = 2 * free - count(length);
        int symbols = size() - LONGEST;
        for (int i = 0; dc && i < symbols; i++) {
            if (symbol(i) > 15) return false;
        }
        return free >= 0 && symbols <= MOST_SYMBOLS;
    }

    private int count(int length) {
        return file.get(start + length - 1) & 0xFF;
    }

    private int symbol(int index) {
        return file.get(start + LONGEST + index) & 0xFF;
    }

    /** The bits of a progressive file's first DC scan, in which the decoder does not expect a code to be wrong. */
    static final class Scan {
        private final ByteBuffer file;
        private int at, bits, bitsLeft;
        private boolean ended;

        Scan(ByteBuffer file, int start) {
            this.file = file;
            at = start;
        }

        /** Whether it holds a coefficient for each block of so many units. {@code unit} has each block's table. */
        boolean hasDcOf(int units, Array<JpegCodes> unit, int restartInterval) {
            for (int i = 0; i < units; i++) {
                if (i > 0 && restartInterval > 0 && i % restartInterval == 0 && !restart()) return false;
                for (int block = 0; block < unit.size; block++) {
                    if (!skipCoefficient(unit.get(block))) return false;
                }
            }
            return true;
        }

        /** T.81, section F.2.2. */
        private boolean skipCoefficient(JpegCodes table) {
            int code = 0, shorter = 0; // the code less the first of its length; the number of shorter codes
            for (int length = 1; length <= LONGEST; length++) {
                code = 2 * code + bit();
                int count = table.count(length);
                if (code < count) {
                    for (int i = table.symbol(shorter + code); i > 0; i--) bit();
                    return !ended;
                }
                code -= count;
                shorter += count;
            }
            return false;
        }

        private int bit() {
            if (bitsLeft == 0 && !ended) {
                bits = file.get(at++);
                bitsLeft = 8;
                ended = bits == -1 && afterFill() != 0;
            }
            return ended ? 0 : bits >> --bitsLeft & 1;
        }

        private boolean restart() {
            bitsLeft = 0;
            return file.get(at++) == -1 && isRestart(afterFill());
        }

        /** Reads the byte that follows one or more of 0xFF. */
        private int afterFill() {
            while (file.get(at) == -1) at++;
            return file.get(at++) & 0xFF;
        }
    }
}
