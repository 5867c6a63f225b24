package gdx.normalmap.tangents;

import java.util.Arrays;

/** The edges of one triangle, and the directions in which the image runs over it. One instance is reused. */
final class Face {
    /** In doubles, so that neither a tiny nor a huge model leaves the range when its lengths are multiplied. */
    static final class Vector {
        double x, y, z;

        Vector set(double x, double y, double z) {
            this.x = x;
            this.y = y;
            this.z = z;
            return this;
        }

        Vector read(float[] values, int vertex) {
            return set(values[3 * vertex], values[3 * vertex + 1], values[3 * vertex + 2]);
        }

        double dot(Vector other) {
            return x * other.x + y * other.y + z * other.z;
        }

        /** Sets this to s * a + t * b. */
        void combine(double s, Vector a, double t, Vector b) {
            set(s * a.x + t * b.x, s * a.y + t * b.y, s * a.z + t * b.z);
        }

        Vector cross(Vector a, Vector b) {
            return set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
        }

        /** Writes its direction, or zero if it has none, and the sign of {@code side} as the handedness. */
        void writeTangent(double side, float[] out, int at) {
            double scale = 1 / Math.sqrt(dot(this));
            if (scale > 0 && scale < Double.POSITIVE_INFINITY) {
                write(scale, out, at);
            } else {
                Arrays.fill(out, at, at + 3, 0);
            }
            out[at + 3] = side < 0 ? -1 : 1;
        }

        void write(double scale, float[] out, int at) {
            out[at] = (float) (x * scale);
            out[at + 1] = (float) (y * scale);
            out[at + 2] = (float) (z * scale);
        }
    }

    // The edges from the first corner to the second, and from the third to the first. Plain fields, because a game's
    // first call runs before the JIT has removed the cost of objects.
    double abX, abY, abZ, caX, caY, caZ;
    /** dP/du. */
    final Vector right = new Vector();
    // How far u has grown at the corners b and c, over the UV area.
    private double uAtB, uAtC;

    /** Reads the triangle, and returns the sign of its UV area; 0, with no directions, if it lacks either area. */
    int read(Triangles mesh, int firstCorner) {
        double uvArea = mesh.uvArea(firstCorner);
        if (uvArea == 0) return 0;
        int a = mesh.vertexAt(firstCorner), b = mesh.vertexAt(firstCorner + 1), c = mesh.vertexAt(firstCorner + 2);
        float[] p = mesh.positions;
        double ax = p[3 * a], ay = p[3 * a + 1], az = p[3 * a + 2];
        abX = p[3 * b] - ax;
        abY = p[3 * b + 1] - ay;
        abZ = p[3 * b + 2] - az;
        caX = ax - p[3 * c];
        caY = ay - p[3 * c + 1];
        caZ = az - p[3 * c + 2];
        double cbX = abX + caX, cbY = abY + caY, cbZ = abZ + caZ;
        double lengths = (abX * abX + abY * abY + abZ * abZ)
                * (cbX * cbX + cbY * cbY + cbZ * cbZ)
                * (caX * caX + caY * caY + caZ * caZ);
        if (!(lengths > 0 && lengths < Double.POSITIVE_INFINITY)) return 0;

        float[] uv = mesh.uvs;
        double scale = 1 / uvArea, u = uv[2 * a], v = uv[2 * a + 1];
        uAtB = (uv[2 * b] - u) * scale;
        uAtC = (uv[2 * c] - u) * scale;
        combineEdges((v - uv[2 * c + 1]) * scale, (v - uv[2 * b + 1]) * scale, right);
        return uvArea > 0 ? 1 : -1;
    }

    /** Writes -dP/dv: up in the image. */
    void up(Vector out) {
        combineEdges(-uAtC, -uAtB, out);
    }

    private void combineEdges(double ab, double ca, Vector out) {
        out.x = ab * abX + ca * caX;
        out.y = ab * abY + ca * caY;
        out.z = ab * abZ + ca * caZ;
    }
}
