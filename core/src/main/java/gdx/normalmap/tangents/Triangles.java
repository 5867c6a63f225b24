package gdx.normalmap.tangents;

import com.badlogic.gdx.utils.Null;

/**
 * A triangle list stored in flat arrays. The arrays are the caller's, and are neither copied nor changed. Needs no GL.
 */
public final class Triangles {
    /** x, y, z for each vertex. */
    public final float[] positions;

    /** x, y, z for each vertex. */
    public final float[] normals;

    /** u, v for each vertex, with v = 0 at the top of the image, as in libGDX and glTF. */
    public final float[] uvs;

    private final @Null int[] indices;

    /**
     * Wraps the arrays. {@code indices} has three vertex indices for each triangle; if it is null, each three
     * consecutive vertices form a triangle.
     */
    public Triangles(float[] positions, float[] normals, float[] uvs, @Null int[] indices) {
        this.positions = positions;
        this.normals = normals;
        this.uvs = uvs;
        this.indices = indices;
        int vertices = vertexCount();
        if (positions.length != 3 * vertices || normals.length != 3 * vertices || uvs.length != 2 * vertices) {
            throw new IllegalArgumentException("Each vertex needs 3 floats of position, 3 of normal and 2 of UV.");
        }
        if (cornerCount() % 3 != 0) throw new IllegalArgumentException("Each triangle needs 3 corners.");
        if (indices != null) Primitives.requireInRange(indices, vertices);
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    /** Three times the number of triangles. */
    public int cornerCount() {
        return indices != null ? indices.length : vertexCount();
    }

    public int vertexAt(int corner) {
        return indices != null ? indices[corner] : corner;
    }

    /** Returns the same triangles with dummy normals and UVs, so that welding compares vertices by position alone. */
    Triangles positionsOnly() {
        return new Triangles(positions, positions, new float[uvs.length], indices);
    }

    /**
     * Expands an array with a value for each vertex into one with a value for each triangle corner. A mesh without
     * indices returns {@code perVertex} itself.
     */
    int[] perCorner(int[] perVertex) {
        if (indices == null) return perVertex;
        int[] values = new int[indices.length];
        for (int from = 0; from < values.length; from += MikkTSpace.CORNERS_PER_CALL) spread(perVertex, values, from);
        return values;
    }

    private void spread(int[] perVertex, int[] values, int first) {
        int end = Math.min(first + MikkTSpace.CORNERS_PER_CALL, values.length);
        for (int corner = first; corner < end; corner++) values[corner] = perVertex[indices[corner]];
    }

    /**
     * Twice the signed UV area of the triangle that starts at {@code firstCorner}. The area is negative for mirrored
     * UVs, and 0 if the UVs coincide or are collinear to within float rounding.
     */
    public double uvArea(int firstCorner) {
        int a = 2 * vertexAt(firstCorner), b = 2 * vertexAt(firstCorner + 1), c = 2 * vertexAt(firstCorner + 2);
        double u1 = (double) uvs[b] - uvs[a], v1 = (double) uvs[b + 1] - uvs[a + 1];
        double u2 = (double) uvs[c] - uvs[a], v2 = (double) uvs[c + 1] - uvs[a + 1];
        double area = u2 * v1 - u1 * v2;
        double uSpan = Math.abs(u1) + Math.abs(u2), vSpan = Math.abs(v1) + Math.abs(v2);
        double rounding = 6e-8 * ((Math.abs(uvs[a]) + uSpan) * vSpan + (Math.abs(uvs[a + 1]) + vSpan) * uSpan);
        return Math.abs(area) > rounding ? area : 0;
    }
}
