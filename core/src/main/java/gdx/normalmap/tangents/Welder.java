package gdx.normalmap.tangents;

import com.badlogic.gdx.utils.NumberUtils;

/** Finds the vertices that have equal position, normal and UV, with an open-addressing hash table. */
final class Welder {
    private Welder() {}

    /** Returns, for each corner, the first vertex that equals its own. */
    static int[] weld(Triangles mesh) {
        int[] first = firstEqualVertices(mesh);
        int[] welded = new int[mesh.cornerCount()];
        for (int corner = 0; corner < welded.length; corner++) welded[corner] = first[mesh.vertexAt(corner)];
        return welded;
    }

    private static int[] firstEqualVertices(Triangles mesh) {
        int count = mesh.vertexCount();
        // Hashing is a pass of its own, so that the cache misses of the second pass can overlap.
        int[] first = new int[count];
        for (int vertex = 0; vertex < count; vertex++) first[vertex] = hash(mesh, vertex);

        int[] table = new int[2 * Integer.highestOneBit(count + count / 4 + 1)]; // 1 + a vertex, or 0
        for (int vertex = 0; vertex < count; vertex++) first[vertex] = findOrAdd(mesh, table, vertex, first[vertex]);
        return first;
    }

    private static int findOrAdd(Triangles mesh, int[] table, int vertex, int hash) {
        int mask = table.length - 1;
        for (int slot = hash & mask, step = 1; ; slot = (slot + step++) & mask) {
            int other = table[slot] - 1;
            if (other < 0) {
                table[slot] = vertex + 1;
                return vertex;
            }
            if (equal(mesh.positions, 3, vertex, other)
                    && equal(mesh.uvs, 2, vertex, other)
                    && equal(mesh.normals, 3, vertex, other)) {
                return other;
            }
        }
    }

    private static int hash(Triangles mesh, int vertex) {
        return mix(mix(mix(0, mesh.positions, 3, vertex), mesh.normals, 3, vertex), mesh.uvs, 2, vertex);
    }

    private static int mix(int seed, float[] values, int size, int vertex) {
        int hash = seed;
        for (int i = size * vertex; i < size * vertex + size; i++) {
            // Shifts and adds rather than a multiplication, which JavaScript would round (Jenkins's one-at-a-time).
            int bits = NumberUtils.floatToRawIntBits(values[i] + 0f); // adding 0 turns -0 into 0
            hash += bits ^ bits >>> 15;
            hash += hash << 10;
            hash ^= hash >>> 6;
        }
        hash += hash << 3;
        return hash ^ hash >>> 11;
    }

    private static boolean equal(float[] values, int size, int a, int b) {
        for (int i = 0; i < size; i++) {
            float x = values[size * a + i], y = values[size * b + i];
            if (x != y && !(Float.isNaN(x) && Float.isNaN(y))) return false;
        }
        return true;
    }
}
