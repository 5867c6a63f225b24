package gdx.normalmap.tangents;

/**
 * Groups the triangle corners that will share a tangent: corners at the same welded vertex whose triangles are
 * connected by edges and have the same sign of UV area. A corner of a degenerate triangle, whose sign is 0, joins a
 * neighbour's group. Takes linear time, however many triangles meet at a vertex.
 */
final class CornerGroups {
    private static final int NONE = -1;

    private final int[] welded;
    private final byte[] signs;

    /** For each corner, its parent in a union-find forest. A parent's index is never greater than its child's. */
    private final int[] parent;

    /**
     * For each vertex, the head of a linked list of its corners, stored as the corner's index plus 1 so that the
     * initial 0 means an empty list.
     */
    private final int[] firstAtVertex;

    /** For each corner, the next corner at the same vertex, or {@link #NONE}. */
    private final int[] nextAtVertex;

    /** For each vertex, 1 plus the most recently visited corner whose outgoing edge ends at that vertex; or 0. */
    private final int[] cornerByEdgeEnd;

    private CornerGroups(int[] welded, byte[] signs, int vertexCount) {
        this.welded = welded;
        this.signs = signs;
        parent = new int[welded.length];
        firstAtVertex = new int[vertexCount];
        nextAtVertex = new int[welded.length];
        cornerByEdgeEnd = new int[vertexCount];
    }

    /**
     * Returns each corner's parent, which is an earlier corner of the same group. The first corner of a group, called
     * its leader, is its own parent.
     *
     * @param signs for each corner, the sign of its triangle's UV area: -1, 0 or 1. Each leader's entry is overwritten
     *     with the sign of its group.
     */
    static int[] parents(int[] welded, byte[] signs, int vertexCount) {
        CornerGroups groups = new CornerGroups(welded, signs, vertexCount);
        for (int end = welded.length; end > 0; end -= MikkTSpace.CORNERS_PER_CALL) {
            groups.linkCorners(Math.max(end - MikkTSpace.CORNERS_PER_CALL, 0), end);
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) groups.groupAt(vertex);
        return groups.parent;
    }

    private void linkCorners(int first, int end) {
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
            // A degenerate triangle (sign 0) must not overwrite the entry of another triangle with the same edge, or
            // that neighbour would not be found.
            if (signs[corner] != 0 || neighbourTowards(end, vertex) == NONE) cornerByEdgeEnd[end] = corner + 1;
            size++;
            signSum += signs[corner];
        }
        if (size > 0 && (Math.abs(signSum) != size || !joinRing(first, size, vertex))) joinOneByOne(first, vertex);
    }

    /**
     * Fast path for a vertex whose corners all have the same sign: walks round the vertex from triangle to triangle,
     * putting the corners in one group. Returns whether the walk was a closed ring through all {@code size} corners.
     */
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

    /**
     * Returns the corner at the same vertex in the triangle across {@code corner}'s incoming edge, or {@link #NONE}.
     */
    private int neighbourOf(int corner, int vertex) {
        return neighbourTowards(welded[corner % 3 == 0 ? corner + 2 : corner - 1], vertex);
    }

    /**
     * Returns the corner at {@code vertex} whose outgoing edge ends at the vertex {@code end}, or {@link #NONE}. The
     * lookup table is not cleared between vertices, so an entry left by an earlier vertex is ignored.
     */
    private int neighbourTowards(int end, int vertex) {
        int corner = cornerByEdgeEnd[end] - 1;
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
