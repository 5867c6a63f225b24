package gdx.normalmap.tangents;

import com.badlogic.gdx.utils.NumberUtils;

/** Numbers the distinct vertices of a mesh, by position, normal and UV, with an open-addressing hash table. */
final class Welder {
    /** So many vertices stay in the nearest cache while they are worked on. */
    private static final int BLOCK = 32;

    /** For each corner, the number of its distinct vertex. */
    final int[] corners;

    /** How many distinct vertices there are. */
    int count;

    private final Triangles mesh;

    // For each distinct vertex: its hash, and the first of the mesh's vertices that equals it.
    private final int[] hashes;
    private final int[] examples;

    /** 1 + a number, or 0. It grows with the distinct vertices, not with all of them, and so stays in the cache. */
    private int[] table;

    Welder(Triangles mesh) {
        this.mesh = mesh;
        int vertices = mesh.vertexCount();
        hashes = new int[vertices];
        examples = new int[vertices];
        table = new int[4 * Integer.highestOneBit(4 + Math.min(vertices, mesh.cornerCount() / 4))];

        int[] numbers = new int[vertices], blockHashes = new int[BLOCK];
        for (int first = 0; first < vertices; first += BLOCK) {
            weldBlock(first, Math.min(BLOCK, vertices - first), blockHashes, numbers);
        }
        corners = mesh.perCorner(numbers);
    }

    /** The second loop has no branch on what it loads, so its cache misses overlap; the third then has none. */
    private void weldBlock(int first, int size, int[] blockHashes, int[] numbers) {
        for (int i = 0; i < size; i++) blockHashes[i] = hash(first + i);
        for (int i = 0; i < size; i++) numbers[first + i] = table[firstSlot(blockHashes[i])] - 1;
        for (int i = 0; i < size; i++) {
            int guess = numbers[first + i];
            if (guess < 0 || !equal(first + i, examples[guess])) {
                numbers[first + i] = findOrAdd(first + i, blockHashes[i]);
            }
        }
    }

    private int findOrAdd(int vertex, int hash) {
        int slot = firstSlot(hash);
        for (; table[slot] != 0; slot = (slot + 1) & (table.length - 1)) {
            int number = table[slot] - 1;
            if (hashes[number] == hash && equal(vertex, examples[number])) return number;
        }
        hashes[count] = hash;
        examples[count] = vertex;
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

    /** From the high bits, which a multiplication mixes best, and which JavaScript does not round away. */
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

    /** Round numbers differ only in their high bits, so those are folded down. Adding 0 turns -0 into 0. */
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

    /** NaN equals NaN here, or a mesh full of it would take quadratic time. */
    private static boolean same(float[] values, int a, int b) {
        return values[a] == values[b] || Float.isNaN(values[a]) && Float.isNaN(values[b]);
    }
}
