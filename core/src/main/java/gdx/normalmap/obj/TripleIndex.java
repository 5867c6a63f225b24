package gdx.normalmap.obj;

import com.badlogic.gdx.utils.IntArray;

/** Numbers the distinct triples of ints in the order of their first appearance. */
final class TripleIndex {
    private final IntArray triples = new IntArray();

    /** Open addressing: 1 + a triple's number, or 0. */
    private int[] table = new int[1024];

    int size() {
        return triples.size / 3;
    }

    int get(int number, int part) {
        return triples.items[3 * number + part];
    }

    int numberOf(int a, int b, int c) {
        int slot = slotOf(a, b, c);
        if (table[slot] != 0) return table[slot] - 1;
        triples.add(a, b, c);
        table[slot] = size();
        if (2 * size() > table.length) grow();
        return size() - 1;
    }

    /** Starts by {@code a} alone, which keeps neighbouring vertices in neighbouring slots, then strides by the rest. */
    private int slotOf(int a, int b, int c) {
        int mask = table.length - 1;
        int[] items = triples.items;
        int slot = 2 * a & mask;
        for (int step = stride(a, b, c); table[slot] != 0; slot = (slot + step) & mask) {
            int at = 3 * (table[slot] - 1);
            if (items[at] == a && items[at + 1] == b && items[at + 2] == c) break;
        }
        return slot;
    }

    /** Odd, so that it visits every slot. */
    private static int stride(int a, int b, int c) {
        int mixed = (a * 31 ^ b) * 4099 ^ c * 769;
        return (mixed ^ mixed >>> 11) << 1 | 1;
    }

    private void grow() {
        table = new int[4 * table.length];
        for (int number = 0; number < size(); number++) {
            table[slotOf(get(number, 0), get(number, 1), get(number, 2))] = number + 1;
        }
    }
}
