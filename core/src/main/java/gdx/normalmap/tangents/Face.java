package gdx.normalmap.tangents;

/** The edges of one triangle, and the directions in which the picture runs over it. One instance is reused. */
final class Face {
    /** x, y, z of the edge that leaves each corner. */
    final double[] edges = new double[9];

    /** dP/du. */
    double rightX, rightY, rightZ;

    /** -dP/dv: up in the picture. */
    double upX, upY, upZ;

    /** Reads the triangle, and returns the sign of its UV area; 0, with no directions, if it lacks either area. */
    int read(Triangles mesh, int firstCorner) {
        double area = mesh.uvArea(firstCorner);
        int a = mesh.vertexAt(firstCorner), b = mesh.vertexAt(firstCorner + 1), c = mesh.vertexAt(firstCorner + 2);
        float[] p = mesh.positions;
        if (area == 0 || !readEdge(p, a, b, 0) || !readEdge(p, b, c, 3) || !readEdge(p, c, a, 6)) return 0;

        float[] uv = mesh.uvs;
        double scale = 1 / area;
        double u1 = ((double) uv[2 * b] - uv[2 * a]) * scale, v1 = ((double) uv[2 * a + 1] - uv[2 * b + 1]) * scale;
        double u2 = ((double) uv[2 * c] - uv[2 * a]) * scale, v2 = ((double) uv[2 * a + 1] - uv[2 * c + 1]) * scale;
        // The third edge runs back to the first corner, hence its signs.
        rightX = edges[0] * v2 + edges[6] * v1;
        rightY = edges[1] * v2 + edges[7] * v1;
        rightZ = edges[2] * v2 + edges[8] * v1;
        upX = -edges[6] * u1 - edges[0] * u2;
        upY = -edges[7] * u1 - edges[1] * u2;
        upZ = -edges[8] * u1 - edges[2] * u2;
        return area > 0 ? 1 : -1;
    }

    /** Returns whether the edge has a length, and a finite one. */
    private boolean readEdge(float[] positions, int from, int to, int at) {
        double x = (double) positions[3 * to] - positions[3 * from];
        double y = (double) positions[3 * to + 1] - positions[3 * from + 1];
        double z = (double) positions[3 * to + 2] - positions[3 * from + 2];
        edges[at] = x;
        edges[at + 1] = y;
        edges[at + 2] = z;
        double squared = x * x + y * y + z * z;
        return squared > 0 && squared < Double.POSITIVE_INFINITY;
    }
}
