package gdx.normalmap.internal.images;

import com.badlogic.gdx.utils.Array;
import java.nio.ByteBuffer;

/**
 * One Huffman table of a JPEG, read in place from the file's bytes. The table holds 16 counts, of the codes of each
 * length from 1 to 16 bits, and then the symbols.
 */
@GwtIncompatible
final class HuffmanTable {
    private static final int LONGEST = 16;

    /** The most symbols in a table. The decoder reserves the index 255 as a flag, so it cannot take 256. */
    private static final int MAX_SYMBOLS = 255;

    private final ByteBuffer file;
    private final int start;

    HuffmanTable(ByteBuffer file, int start) {
        this.file = file;
        this.start = start;
    }

    static boolean isRestart(int marker) {
        return (marker & 0xF8) == 0xD0;
    }

    /** Returns the table's size in the file, in bytes. */
    int size() {
        int size = LONGEST;
        for (int length = 1; length <= LONGEST; length++) size += count(length);
        return size;
    }

    /**
     * Whether the table is safe to decode with: no length has more codes than its bits allow, and there are not too
     * many symbols. In a {@code dc} table each symbol is a bit count, and must be at most 15.
     */
    boolean isSound(boolean dc) {
        int free = 1;
        for (int length = 1; length <= LONGEST && free >= 0; length++) free = 2 * free - count(length);
        int symbols = size() - LONGEST;
        for (int i = 0; dc && i < symbols; i++) {
            if (symbol(i) > 15) return false;
        }
        return free >= 0 && symbols <= MAX_SYMBOLS;
    }

    private int count(int length) {
        return file.get(start + length - 1) & 0xFF;
    }

    private int symbol(int index) {
        return file.get(start + LONGEST + index) & 0xFF;
    }

    /**
     * Reads the bits of a progressive JPEG's first DC scan, to validate its Huffman codes. The decoder does not handle
     * an invalid code in that scan.
     */
    static final class Scan {
        private final ByteBuffer file;
        private int at, bits, bitsLeft;
        private boolean ended;

        Scan(ByteBuffer file, int start) {
            this.file = file;
            at = start;
        }

        /**
         * Whether the scan holds a valid DC coefficient for every block of {@code units} minimum coded units (MCUs).
         * {@code unit} lists the Huffman table of each block in one MCU.
         */
        boolean hasDcOf(int units, Array<HuffmanTable> unit, int restartInterval) {
            for (int i = 0; i < units; i++) {
                if (i > 0 && restartInterval > 0 && i % restartInterval == 0 && !restart()) return false;
                for (int block = 0; block < unit.size; block++) {
                    if (!skipCoefficient(unit.get(block))) return false;
                }
            }
            return true;
        }

        /**
         * Skips one DC coefficient, and returns false if its code is invalid or the data ends. ITU-T T.81, section
         * F.2.2.
         */
        private boolean skipCoefficient(HuffmanTable table) {
            // code is the bits read so far, minus the first code of that length. shorter counts the codes of fewer
            // bits.
            int code = 0, shorter = 0;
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

        /** Skips any further 0xFF fill bytes, and reads the byte after them: a marker, or a stuffed zero. */
        private int afterFill() {
            while (file.get(at) == -1) at++;
            return file.get(at++) & 0xFF;
        }
    }
}
