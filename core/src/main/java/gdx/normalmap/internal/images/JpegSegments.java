package gdx.normalmap.internal.images;

import com.badlogic.gdx.utils.Array;
import java.nio.ByteBuffer;

/**
 * Validates the parts of a JPEG that libGDX's decoder does not check, and whose damage would abort the process or
 * overrun a buffer: the Huffman tables, the sampling factors, and the codes of a progressive file's first DC scans. The
 * decoder reports other damage itself. The file's layout is that of ITU-T T.81, annex B.
 */
@GwtIncompatible
final class JpegSegments {
    private static final int BASELINE = 0xC0, PROGRESSIVE = 0xC2, HUFFMAN_TABLES = 0xC4;
    private static final int END = 0xD9, SCAN = 0xDA, RESTART_INTERVAL = 0xDD;

    /**
     * A JPEG has up to this many Huffman tables for DC coefficients, and as many for AC. {@link #tables} has DC first.
     */
    private static final int TABLES_OF_A_KIND = 4;

    private final ByteBuffer file;
    private final HuffmanTable[] tables = new HuffmanTable[2 * TABLES_OF_A_KIND];
    private boolean progressive, scanned;
    private int width, height, restartInterval;

    /** The identifier of each colour component. */
    private int[] componentIds = {};

    /** Each component's horizontal and vertical sampling factors: its blocks in a minimum coded unit (MCU). */
    private int[] across = {}, down = {};

    /** The greatest horizontal and vertical sampling factors of any component. */
    private int maxAcross, maxDown;

    private JpegSegments(byte[] bytes) {
        file = ByteBuffer.wrap(bytes);
    }

    /**
     * Whether a JPEG is safe to hand to the decoder.
     *
     * @throws IndexOutOfBoundsException if the file is cut short
     */
    static boolean areSound(byte[] bytes) {
        return new JpegSegments(bytes).readAll();
    }

    private boolean readAll() {
        int at = nextMarker(2);
        while (byteAt(at) != END) {
            int marker = byteAt(at), start = at + 3, end = at + 1 + shortAt(at + 1);
            if (end < start) return false;
            if (marker >= BASELINE && marker <= PROGRESSIVE && !readFrame(marker, start)) return false;
            if (marker == HUFFMAN_TABLES && !readTables(start, end)) return false;
            if (marker == RESTART_INTERVAL) restartInterval = shortAt(start);
            if (marker == SCAN && !readScan(start, end)) return false;
            at = nextMarker(end);
        }
        return scanned;
    }

    /**
     * Returns the offset of the next marker's code. Skips padding, and a scan's data with its stuffed zeros and restart
     * markers.
     */
    private int nextMarker(int from) {
        for (int at = from + 1; ; at++) {
            if (file.get(at - 1) != -1) continue;
            int code = byteAt(at);
            if (code != 0 && code != 0xFF && !HuffmanTable.isRestart(code)) return at;
        }
    }

    private boolean readFrame(int marker, int at) {
        if (componentIds.length > 0) return false;
        progressive = marker == PROGRESSIVE;
        height = shortAt(at + 1);
        width = shortAt(at + 3);
        componentIds = new int[byteAt(at + 5)];
        across = new int[componentIds.length];
        down = new int[componentIds.length];
        for (int i = 0; i < componentIds.length; i++) {
            componentIds[i] = byteAt(at + 6 + 3 * i);
            across[i] = byteAt(at + 7 + 3 * i) >> 4;
            down[i] = byteAt(at + 7 + 3 * i) & 15;
            maxAcross = Math.max(maxAcross, across[i]);
            maxDown = Math.max(maxDown, down[i]);
        }
        for (int i = 0; i < componentIds.length; i++) {
            if (across[i] == 0 || down[i] == 0 || maxAcross % across[i] != 0 || maxDown % down[i] != 0) return false;
        }
        // Each 8 x 8 block takes at least one bit of the file. Refuse a size that the file is too short for, before the
        // decoder allocates memory for it.
        return (long) width * height / 64 <= 8L * file.limit();
    }

    private boolean readTables(int start, int end) {
        int at = start;
        while (at < end) {
            int kind = byteAt(at) >> 4, number = byteAt(at) & 15;
            if (kind > 1 || number >= TABLES_OF_A_KIND) return false;
            HuffmanTable table = new HuffmanTable(file, at + 1);
            if (!table.isSound(kind == 0)) return false;
            tables[kind * TABLES_OF_A_KIND + number] = table;
            at += 1 + table.size();
        }
        return at == end;
    }

    private boolean readScan(int at, int end) {
        int count = byteAt(at);
        if (count == 0 || end != at + 2 * count + 4) return false;
        boolean hasAc = !progressive || byteAt(end - 3) > 0;
        // A progressive file's DC refinement scans hold raw bits, and use no Huffman table.
        boolean hasDc = !progressive || !hasAc && byteAt(end - 1) >> 4 == 0;
        Array<HuffmanTable> unit = new Array<>();
        boolean[] listed = new boolean[componentIds.length];
        int component = 0;
        for (int i = 0; i < count; i++) {
            component = 0;
            while (componentIds[component] != byteAt(at + 1 + 2 * i)) component++;
            // The decoder keeps one pair of tables for a component, so it would read a repeated one with other tables
            // than those that are checked here.
            if (listed[component]) return false;
            listed[component] = true;
            int dc = byteAt(at + 2 + 2 * i) >> 4, ac = byteAt(at + 2 + 2 * i) & 15;
            if (Math.max(dc, ac) >= TABLES_OF_A_KIND) return false;
            if (hasDc && tables[dc] == null || hasAc && tables[TABLES_OF_A_KIND + ac] == null) return false;
            for (int block = count == 1 ? 1 : across[component] * down[component]; block > 0; block--) {
                unit.add(tables[dc]);
            }
        }
        scanned = true;
        if (!progressive || !hasDc) return true;
        // In a scan of one component, each minimum coded unit is a single block.
        int columns =
                ceiling(count == 1 ? ceiling(width * across[component], maxAcross) : ceiling(width, maxAcross), 8);
        int rows = ceiling(count == 1 ? ceiling(height * down[component], maxDown) : ceiling(height, maxDown), 8);
        return new HuffmanTable.Scan(file, end).hasDcOf(columns * rows, unit, restartInterval);
    }

    private static int ceiling(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    private int byteAt(int at) {
        return file.get(at) & 0xFF;
    }

    private int shortAt(int at) {
        return file.getShort(at) & 0xFFFF;
    }
}
