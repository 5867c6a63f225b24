package gdx.normalmap.tangents;

import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;

/**
 * Assigns per-corner tangents to vertices. A corner keeps its vertex if that vertex has no tangent yet or has the same
 * tangent; otherwise the corner gets a duplicate of the vertex.
 */
final class VertexSplitter {
    /**
     * The most duplicates of a vertex that are searched for a matching tangent. A vertex such as a sphere's pole can
     * have thousands, and making one more is cheaper than searching them all.
     */
    private static final int MAX_COPIES_SEARCHED = 8;

    private static final int NONE = -1;

    /** Each vertex's tangent, as x, y, z and handedness. A handedness of 0 marks a vertex with no tangent yet. */
    private final FloatArray tangents;

    private final IntArray original;
    private final IntArray nextCopy;

    VertexSplitter(int vertexCount) {
        tangents = new FloatArray(4 * vertexCount);
        tangents.setSize(4 * vertexCount);
        original = new IntArray(vertexCount);
        nextCopy = new IntArray(vertexCount);
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            original.add(vertex);
            nextCopy.add(NONE);
        }
    }

    int vertexFor(int vertex, float[] tangent, int at) {
        if (tangents.items[4 * vertex + 3] == 0) System.arraycopy(tangent, at, tangents.items, 4 * vertex, 4);
        for (int copy = vertex, tries = 0;
                copy != NONE && tries < MAX_COPIES_SEARCHED;
                copy = nextCopy.get(copy), tries++) {
            if (hasTangent(copy, tangent, at)) return copy;
        }
        int copy = original.size;
        original.add(vertex);
        tangents.addAll(tangent, at, 4);
        nextCopy.add(nextCopy.get(vertex));
        nextCopy.set(vertex, copy);
        return copy;
    }

    /**
     * Returns the new interleaved vertex array. Each vertex has the floats of its original vertex at the offsets listed
     * in {@code kept}, followed by its tangent.
     */
    float[] interleave(float[] vertices, int stride, int[] kept) {
        float[] out = new float[original.size * (kept.length + 4)];
        for (int vertex = 0, at = 0; vertex < original.size; vertex++, at += 4) {
            int from = original.get(vertex) * stride;
            for (int offset : kept) out[at++] = vertices[from + offset];
            System.arraycopy(tangents.items, 4 * vertex, out, at, 4);
        }
        return out;
    }

    private boolean hasTangent(int vertex, float[] tangent, int at) {
        for (int i = 0; i < 4; i++) {
            if (tangents.items[4 * vertex + i] != tangent[at + i]) return false;
        }
        return true;
    }
}
