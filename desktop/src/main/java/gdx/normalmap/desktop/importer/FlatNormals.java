package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.math.Vector3;

/** Computes flat (per-face) normals for a mesh whose file has no normals. */
final class FlatNormals {
    private FlatNormals() {}

    /**
     * Writes each triangle's face normal into its vertices. Each three consecutive vertices must form a triangle, and
     * each vertex must start with three floats of position followed by three of normal.
     */
    static void fill(float[] vertices, int stride) {
        Vector3 normal = new Vector3();
        for (int a = 0; a < vertices.length; a += 3 * stride) {
            int b = a + stride, c = b + stride;
            normal.set(vertices[b] - vertices[a], vertices[b + 1] - vertices[a + 1], vertices[b + 2] - vertices[a + 2])
                    .nor()
                    .crs(
                            vertices[c] - vertices[a],
                            vertices[c + 1] - vertices[a + 1],
                            vertices[c + 2] - vertices[a + 2])
                    .nor();
            for (int at = a + 3; at <= c + 3; at += stride) {
                vertices[at] = normal.x;
                vertices[at + 1] = normal.y;
                vertices[at + 2] = normal.z;
            }
        }
    }
}
