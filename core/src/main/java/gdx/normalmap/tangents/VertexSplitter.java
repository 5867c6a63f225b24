package gdx.normalmap.tangents;

import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;

/** Hands out a vertex for each corner's tangent: the corner's own if it is free or agrees, else a copy of it. */
final class VertexSplitter {
    /** How many of a vertex's copies are searched. At a pole with thousands, an extra copy is cheaper than the hunt. */
    private static final int SEARCH = 8;

    private static final int NONE = -1;

    /** Four floats for each vertex. A handedness of 0 marks one that no corner has taken. */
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
        for (int copy = vertex, tries = 0; copy != NONE && tries < SEARCH; copy = nextCopy.get(copy), tries++) {
            if (holds(copy, tangent, at)) return copy;
        }
        int copy = original.size;
        original.add(vertex);
        tangents.addAll(tangent, at, 4);
        nextCopy.add(nextCopy.get(vertex));
        nextCopy.set(vertex, copy);
        return copy;
    }

    /** Returns every vertex as the {@code kept} floats of its original, followed by its tangent. */
    float[] interleave(float[] vertices, int stride, int[] kept) {
        float[] out = new float[original.size * (kept.length + 4)];
        for (int vertex = 0, at = 0; vertex < original.size; vertex++, at += 4) {
            int from = original.get(vertex) * stride;
            for (int offset : kept) out[at++] = vertices[from + offset];
            System.arraycopy(tangents.items, 4 * vertex, out, at, 4);
        }
        return out;
    }

    private boolean holds(int vertex, float[] tangent, int at) {
        for (int i = 0; i < 4; i++) {
            if (tangents.items[4 * vertex + i] != tangent[at + i]) return false;
        }
        return true;
    }
}
