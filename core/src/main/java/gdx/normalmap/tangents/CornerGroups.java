package gdx.normalmap.tangents;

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

    // The corners at each vertex, as linked lists. An entry for a vertex is 1 + a corner, so that it starts as none.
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
    }

    /**
     * Returns, for each corner, an earlier corner of its group. The first of a group, its leader, names itself, and is
     * given the group's sign.
     *
     * @param signs -1, 0 or 1 for each corner
     */
    static int[] parents(int[] welded, byte[] signs, int vertexCount) {
        CornerGroups groups = new CornerGroups(welded, signs, vertexCount);
        for (int end = welded.length; end > 0; end -= MikkTSpace.RUN) {
            groups.list(Math.max(end - MikkTSpace.RUN, 0), end);
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) groups.groupAt(vertex);
        return groups.parent;
    }

    private void list(int first, int end) {
        for (int corner = end - 1; corner >= first; corner--) {
            parent[corner] = corner;
            nextAtVertex[corner] = firstAtVertex[welded[corner]] - 1;
            firstAtVertex[welded[corner]] = corner + 1;
        }
    }

    private void groupAt(int vertex) {
        int first = firstAtVertex[vertex] - 1, size = 0, signSum = 0;
        for (int corner = first; corner != NONE; corner = nextAtVertex[corner]) {
            int end = welded[corner % 3 == 2 ? corner - 2 : corner + 1];
            // A collapsed triangle must not hide a real neighbour that has the same edge.
            if (signs[corner] != 0 || neighbourTowards(end, vertex) == NONE) arriving[end] = corner + 1;
            size++;
            signSum += signs[corner];
        }
        if (size > 0 && (Math.abs(signSum) != size || !joinRing(first, size, vertex))) joinOneByOne(first, vertex);
    }

    /** The usual case, for corners of one sign: walks from edge to edge, and returns whether that met them all. */
    private boolean joinRing(int first, int size, int vertex) {
        int corner = first, steps = 0;
        do {
            parent[corner] = first;
            corner = neighbourOf(corner, vertex);
        } while (++steps < size && corner != first && corner != NONE);
        return steps == size && corner == first;
    }

    private void joinOneByOne(int first, int vertex) {
        int signed = first;
        while (signed != NONE && signs[signed] == 0) signed = nextAtVertex[signed];
        if (signed == NONE) return;
        for (int corner = first; corner != NONE; corner = nextAtVertex[corner]) {
            int neighbour = neighbourOf(corner, vertex);
            if (neighbour != NONE) join(corner, neighbour);
        }
        for (int corner = first; corner != NONE; corner = nextAtVertex[corner]) {
            if (signs[leader(corner)] == 0) join(corner, signed);
        }
    }

    /** The corner across the incoming edge of this one. */
    private int neighbourOf(int corner, int vertex) {
        return neighbourTowards(welded[corner % 3 == 0 ? corner + 2 : corner - 1], vertex);
    }

    /** The corner at {@code vertex} whose outgoing edge ends at {@code end}. Entries of earlier vertices are stale. */
    private int neighbourTowards(int end, int vertex) {
        int corner = arriving[end] - 1;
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
