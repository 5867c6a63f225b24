package gdx.normalmap.maps;

import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.tangents.Triangles;

/**
 * Computes on the CPU, at a point of a triangle, the same tangent frames as the shaders in glsl/surface/frame. One
 * instance is reused for all triangles of a mesh.
 */
final class TriangleFrames {
    private final Triangles mesh;
    private final float[] tangents;
    private int first;

    private final Vector3 right = new Vector3(); // unit dP/du: the image's rightward direction, in model space
    private final Vector3 up = new Vector3(); // unit -dP/dv: the image's upward direction, in model space
    private final Vector3 facing = new Vector3(); // cross(right, up), which opposes the normal on mirrored UVs
    private final Vector3 t = new Vector3(), b = new Vector3(), n = new Vector3();
    private final Vector3 scratch = new Vector3();

    TriangleFrames(Triangles mesh, float[] tangents) {
        this.mesh = mesh;
        this.tangents = tangents;
    }

    /** Selects the triangle that later conversions use. The triangle's UV area must not be 0. */
    void setTriangle(int firstCorner) {
        first = firstCorner;
        int v0 = mesh.vertexAt(first), v1 = mesh.vertexAt(first + 1), v2 = mesh.vertexAt(first + 2);
        float[] uv = mesh.uvs;
        float scale = (float) (1 / mesh.uvArea(first));
        float u1 = (uv[2 * v1] - uv[2 * v0]) * scale, s1 = (uv[2 * v0 + 1] - uv[2 * v1 + 1]) * scale;
        float u2 = (uv[2 * v2] - uv[2 * v0]) * scale, s2 = (uv[2 * v0 + 1] - uv[2 * v2 + 1]) * scale;
        read(mesh.positions, 3 * v0, scratch);
        Vector3 edge1 = read(mesh.positions, 3 * v1, t).sub(scratch),
                edge2 = read(mesh.positions, 3 * v2, b).sub(scratch);
        right.set(edge1).scl(s2).mulAdd(edge2, -s1).nor();
        up.set(edge2).scl(u1).mulAdd(edge1, -u2).nor();
        facing.set(right).crs(up);
    }

    /**
     * Converts {@code vector} in place from one frame to another, and normalises it. {@code weights} are the
     * barycentric coordinates of the point on the current triangle.
     */
    void convert(Vector3 vector, float[] weights, MapFrame from, MapFrame to) {
        build(from, weights);
        vector.set(scratch.set(t).scl(vector.x).mulAdd(b, vector.y).mulAdd(n, vector.z));

        build(to, weights);
        // Solve for the components along t, b and n by Cramer's rule. Dot products would be wrong, since a frame need
        // not be orthonormal.
        float volume = scratch.set(t).crs(b).dot(n);
        float z = scratch.dot(vector);
        float x = scratch.set(b).crs(n).dot(vector), y = scratch.set(n).crs(t).dot(vector);
        vector.set(x, y, z).scl(Math.signum(volume)).nor();
        if (!(vector.len2() > 0.5f)) vector.set(0, 0, 1);
    }

    private void build(MapFrame frame, float[] weights) {
        n.setZero();
        for (int k = 0; k < 3; k++) {
            n.mulAdd(read(mesh.normals, 3 * mesh.vertexAt(first + k), scratch).nor(), weights[k]);
        }
        float side = facing.dot(n) < 0 ? -1 : 1;
        switch (frame) {
            case VERTEX:
                float handedness = 0;
                t.setZero();
                for (int k = 0; k < 3; k++) {
                    t.mulAdd(read(tangents, 4 * (first + k), scratch).nor(), weights[k]);
                    handedness += tangents[4 * (first + k) + 3] * weights[k];
                }
                b.set(n).crs(t).scl(handedness);
                break;
            case DERIVATIVE:
                n.nor();
                t.set(right).mulAdd(n, -n.dot(right)).nor();
                b.set(n).crs(t).scl(side);
                break;
            case COTANGENT:
                n.nor();
                t.set(up).crs(n).scl(side).nor();
                b.set(n).crs(right).scl(side).nor();
                break;
            default:
                t.set(1, 0, 0);
                b.set(0, 1, 0);
                n.set(0, 0, 1);
        }
    }

    private static Vector3 read(float[] values, int at, Vector3 out) {
        return out.set(values[at], values[at + 1], values[at + 2]);
    }
}
