package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.math.Vector3;

/** The normals of a mesh whose file has none. */
final class FlatNormals {
    private FlatNormals() {}

    /** Each three vertices are a triangle. A vertex starts with its position, and its normal comes next. */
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
