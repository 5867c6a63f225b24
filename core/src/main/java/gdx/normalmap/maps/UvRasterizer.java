package gdx.normalmap.maps;

import gdx.normalmap.tangents.Triangles;

/** Visits the texels whose centres a triangle covers in UV space. UVs outside the image wrap round. */
final class UvRasterizer {
    /**
     * A tolerance on the barycentric weights, so that a texel centre exactly on an edge is covered despite rounding.
     */
    private static final double EDGE_TOLERANCE = 1e-6;

    /** Receives a texel's index, and the barycentric weights of the triangle's three corners at the texel's centre. */
    interface Visitor {
        void visit(int texel, float[] weights);
    }

    private final int width;
    private final int height;
    private final double[] x = new double[3], y = new double[3];
    private final double[] atZero = new double[3], perTexel = new double[3];
    private final float[] weights = new float[3];

    UvRasterizer(int width, int height) {
        this.width = width;
        this.height = height;
    }

    /**
     * Visits the texels under the triangle that starts at {@code firstCorner}. The triangle's UV area must not be 0.
     */
    void rasterize(Triangles mesh, int firstCorner, Visitor visitor) {
        int anchor = 2 * mesh.vertexAt(firstCorner);
        for (int k = 0; k < 3; k++) {
            int at = 2 * mesh.vertexAt(firstCorner + k);
            x[k] = (mesh.uvs[at] - Math.floor(mesh.uvs[anchor])) * width - 0.5;
            y[k] = (mesh.uvs[at + 1] - Math.floor(mesh.uvs[anchor + 1])) * height - 0.5;
        }
        double area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
        double bottom = Math.max(y[0], Math.max(y[1], y[2]));
        for (int row = (int) Math.ceil(Math.min(y[0], Math.min(y[1], y[2]))); row <= bottom; row++) {
            rasterizeRow(row, area, visitor);
        }
    }

    /**
     * Visits the covered texels of one row. Each barycentric weight is linear in x, and the covered span is where all
     * three weights are non-negative.
     */
    private void rasterizeRow(int row, double area, Visitor visitor) {
        double from = Math.min(x[0], Math.min(x[1], x[2])), to = Math.max(x[0], Math.max(x[1], x[2]));
        for (int k = 0; k < 3; k++) {
            int a = (k + 1) % 3, b = (k + 2) % 3;
            perTexel[k] = (y[a] - y[b]) / area;
            atZero[k] = (x[a] * (y[b] - row) - x[b] * (y[a] - row)) / area;
            double edge = -(atZero[k] + EDGE_TOLERANCE) / perTexel[k];
            if (perTexel[k] > 0) from = Math.max(from, edge);
            if (perTexel[k] < 0) to = Math.min(to, edge);
        }
        int start = (row % height + height) % height * width;
        for (int column = (int) Math.ceil(from); column <= to; column++) {
            for (int k = 0; k < 3; k++) weights[k] = (float) (atZero[k] + perTexel[k] * column);
            visitor.visit(start + (column % width + width) % width, weights);
        }
    }
}
