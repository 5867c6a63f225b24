package gdx.normalmap.obj;

import com.badlogic.gdx.utils.IntArray;

/** Gives each distinct triple of ints an index, counting from 0 in order of first appearance. */
final class TripleIndex {
    private final IntArray triples = new IntArray();

    /** A hash table with open addressing. Each slot holds a triple's index plus 1, or 0 if the slot is empty. */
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

    /**
     * Returns the table slot that holds the triple, or the empty slot where the triple belongs. The first probe depends
     * only on {@code a}, so that neighbouring vertices use neighbouring memory. Further probes step by a hash of all
     * three values.
     */
    private int slotOf(int a, int b, int c) {
        int mask = table.length - 1;
        int[] items = triples.items;
        int slot = 2 * a & mask;
        for (int step = probeStep(a, b, c); table[slot] != 0; slot = (slot + step) & mask) {
            int at = 3 * (table[slot] - 1);
            if (items[at] == a && items[at + 1] == b && items[at + 2] == c) break;
        }
        return slot;
    }

    /**
     * The probe step for double hashing. The step is odd, so that probing visits every slot of the power-of-two table.
     */
    private static int probeStep(int a, int b, int c) {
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
