package gdx.normalmap.tangents;

import com.badlogic.gdx.utils.NumberUtils;

/**
 * Welds a mesh: gives one index to all vertices with equal position, normal and UV, using an open-addressing hash
 * table.
 */
final class Welder {
    /** The number of vertices that are welded as one batch: few enough to stay in the CPU's L1 cache. */
    private static final int BLOCK = 32;

    /** For each triangle corner, the index of its welded vertex. */
    final int[] corners;

    /** How many distinct vertices there are. */
    int count;

    private final Triangles mesh;

    /** For each welded vertex, its hash. */
    private final int[] hashes;

    /** For each welded vertex, the first of the mesh's original vertices that equals it. */
    private final int[] representatives;

    /**
     * The hash table. Each slot holds a welded vertex's index plus 1, or 0 if empty. The table grows with the number of
     * distinct vertices rather than of all vertices, so that it fits the CPU's cache better.
     */
    private int[] table;

    Welder(Triangles mesh) {
        this.mesh = mesh;
        int vertices = mesh.vertexCount();
        hashes = new int[vertices];
        representatives = new int[vertices];
        table = new int[4 * Integer.highestOneBit(4 + Math.min(vertices, mesh.cornerCount() / 4))];

        int[] numbers = new int[vertices], blockHashes = new int[BLOCK];
        for (int first = 0; first < vertices; first += BLOCK) {
            weldBlock(first, Math.min(BLOCK, vertices - first), blockHashes, numbers);
        }
        corners = mesh.perCorner(numbers);
    }

    /**
     * Welds one batch of vertices, in three loops for speed. The second loop reads the hash table without branching on
     * the result, so the CPU overlaps its cache misses. The third loop then finds those slots in the cache.
     */
    private void weldBlock(int first, int size, int[] blockHashes, int[] numbers) {
        for (int i = 0; i < size; i++) blockHashes[i] = hash(first + i);
        for (int i = 0; i < size; i++) numbers[first + i] = table[firstSlot(blockHashes[i])] - 1;
        for (int i = 0; i < size; i++) {
            int guess = numbers[first + i];
            if (guess < 0 || !equal(first + i, representatives[guess])) {
                numbers[first + i] = findOrAdd(first + i, blockHashes[i]);
            }
        }
    }

    private int findOrAdd(int vertex, int hash) {
        int slot = firstSlot(hash);
        for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
            int number = table[slot] - 1;
            if (hashes[number] == hash && equal(vertex, representatives[number])) return number;
        }
        hashes[count] = hash;
        representatives[count] = vertex;
        table[slot] = ++count;
        if (2 * count > table.length) grow();
        return count - 1;
    }

    private void grow() {
        table = new int[Math.min(4 * table.length, 4 * Integer.highestOneBit(hashes.length))];
        for (int number = 0; number < count; number++) {
            int slot = firstSlot(hashes[number]);
            while (table[slot] != 0) slot = (slot + 1) & (table.length - 1);
            table[slot] = number + 1;
        }
    }

    /**
     * Returns the first table slot to probe, taken from the hash's high bits. Multiplication mixes those bits best, and
     * JavaScript's rounding of large products loses only low bits.
     */
    private int firstSlot(int hash) {
        return hash >>> Integer.numberOfLeadingZeros(table.length - 1);
    }

    private int hash(int vertex) {
        float[] p = mesh.positions, n = mesh.normals, uv = mesh.uvs;
        int at = 3 * vertex;
        int position = bits(p[at]) * 0x9E3779B1 + bits(p[at + 1]) * 0x85EBCA77 + bits(p[at + 2]) * 0xC2B2AE3D;
        int normal = bits(n[at]) * 0x27D4EB2F + bits(n[at + 1]) * 0x165667B1 + bits(n[at + 2]) * 0x2C1B3C6D;
        int sum = position + normal + bits(uv[2 * vertex]) * 0x297A2D39 + bits(uv[2 * vertex + 1]) * 0x7FEB352D;
        return (sum ^ sum >>> 15) * 0x846CA68B ^ sum >>> 20;
    }

    /**
     * Returns a float's bits for hashing. Round numbers differ only in their high bits, so those are XORed into the low
     * bits. Adding 0 turns -0 into 0, so that both hash alike.
     */
    private static int bits(float value) {
        int bits = NumberUtils.floatToRawIntBits(value + 0f);
        return bits ^ bits >>> 16;
    }

    private boolean equal(int a, int b) {
        float[] p = mesh.positions, n = mesh.normals, uv = mesh.uvs;
        return same(p, 3 * a, 3 * b)
                && same(p, 3 * a + 1, 3 * b + 1)
                && same(p, 3 * a + 2, 3 * b + 2)
                && same(n, 3 * a, 3 * b)
                && same(n, 3 * a + 1, 3 * b + 1)
                && same(n, 3 * a + 2, 3 * b + 2)
                && same(uv, 2 * a, 2 * b)
                && same(uv, 2 * a + 1, 2 * b + 1);
    }

    /**
     * Compares two floats, treating NaN as equal to NaN. Otherwise a mesh full of NaN would have countless distinct
     * vertices with one hash, and welding would take quadratic time.
     */
    private static boolean same(float[] values, int a, int b) {
        return values[a] == values[b] || Float.isNaN(values[a]) && Float.isNaN(values[b]);
    }
}
