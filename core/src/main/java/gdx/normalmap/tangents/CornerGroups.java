package gdx.normalmap.tangents;

import java.util.Arrays;

/**
 * Groups the corners that will share a tangent: those at one welded vertex that are joined by shared edges and agree
 * in the sign of their UV area. A corner without a sign joins a neighbour. Time is linear whatever the valence.
 */
final class CornerGroups {
    private static final int NONE = -1;

    private final int[] welded;
    private final byte[] signs;

    /** A union-find forest, in which a parent never comes after its child. */
    private final int[] parent;

    // The corners at each vertex, as linked lists.
    private final int[] firstAtVertex;
    private final int[] nextAtVertex;

    /** For each vertex, the latest corner whose outgoing edge ends there. */
    private final int[] arriving;

    private CornerGroups(int[] welded, byte[] signs, int vertexCount) {
        this.welded = welded;
        this.signs = signs;
        parent = new int[welded.length];
        firstAtVertex = new int[vertexCount];
        nextAtVertex = new int[welded.length];
        arriving = new int[vertexCount];
        Arrays.fill(firstAtVertex, NONE);
        Arrays.fill(arriving, NONE);
        for (int corner = welded.length - 1; corner >= 0; corner--) {
            parent[corner] = corner;
            nextAtVertex[corner] = firstAtVertex[welded[corner]];
            firstAtVertex[welded[corner]] = corner;
        }
    }

    /**
     * Returns, for each corner, the first corner of its group: the leader, which is given the group's sign.
     *
     * @param signs -1, 0 or 1 for each corner
     */
    static int[] leaders(int[] welded, byte[] signs, int vertexCount) {
        CornerGroups groups = new CornerGroups(welded, signs, vertexCount);
        for (int vertex = 0; vertex < vertexCount; vertex++) groups.groupAt(vertex);
        int[] parent = groups.parent;
        for (int corner = 0; corner < parent.length; corner++) parent[corner] = parent[parent[corner]];
        return parent;
    }

    private void groupAt(int vertex) {
        int first = firstAtVertex[vertex], signed = NONE;
        boolean anyUnsigned = false;
        for (int corner = first; corner != NONE; corner = nextAtVertex[corner]) {
            int end = welded[corner % 3 == 2 ? corner - 2 : corner + 1];
            // A collapsed triangle must not hide a real neighbour that has the same edge.
            if (signs[corner] != 0 || neighbourTowards(end, vertex) == NONE) arriving[end] = corner;
            if (signs[corner] != 0 && signed == NONE) signed = corner;
            anyUnsigned |= signs[corner] == 0;
        }
        if (signed == NONE) return;
        for (int corner = first; corner != NONE; corner = nextAtVertex[corner]) {
            int neighbour = neighbourTowards(welded[corner % 3 == 0 ? corner + 2 : corner - 1], vertex);
            if (neighbour != NONE) join(corner, neighbour);
        }
        for (int corner = first; anyUnsigned && corner != NONE; corner = nextAtVertex[corner]) {
            if (signs[leader(corner)] == 0) join(corner, signed);
        }
    }

    /** The corner at {@code vertex} whose outgoing edge ends at {@code end}. Entries of earlier vertices are stale. */
    private int neighbourTowards(int end, int vertex) {
        int corner = arriving[end];
        return corner != NONE && welded[corner] == vertex ? corner : NONE;
    }

    private void join(int cornerA, int cornerB) {
        int a = leader(cornerA), b = leader(cornerB);
        if (signs[a] * signs[b] < 0) return;
        int leader = Math.min(a, b);
        signs[leader] = (byte) (signs[a] | signs[b]);
        parent[a] = parent[b] = leader;
    }

    private int leader(int corner) {
        int at = corner;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
