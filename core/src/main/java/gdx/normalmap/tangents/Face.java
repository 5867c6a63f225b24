package gdx.normalmap.tangents;

import java.util.Arrays;

/**
 * The edge vectors of one triangle, and the derivatives of its position P by u and v. One instance is reused for all
 * triangles.
 */
final class Face {
    /**
     * A 3D vector of doubles. In floats, products of lengths would underflow on a tiny model or overflow on a huge one.
     */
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

        /**
         * Writes four floats at {@code at}: this vector normalised, or zero if it cannot be normalised, and then the
         * sign of {@code side} as the handedness.
         */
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

    // The edge vectors of the triangle abc: ab = b - a, and ca = a - c. They are plain doubles rather than Vector
    // objects, because a game's first call runs before the JIT has optimised away the cost of objects.
    double abX, abY, abZ, caX, caY, caZ;
    /** dP/du: the direction on the triangle in which u increases, which is rightwards in the image. Not normalised. */
    final Vector right = new Vector();
    // The change in u from corner a to corners b and c, divided by twice the triangle's signed UV area.
    private double uAtB, uAtC;

    /**
     * Loads the triangle, and returns the sign of its UV area. Returns 0, and leaves the derivatives unset, if the
     * triangle is degenerate: it has no UV area, or an edge of zero or non-finite length.
     */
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

    /** Writes -dP/dv to {@code out}: the direction on the triangle that is upwards in the image. */
    void up(Vector out) {
        combineEdges(-uAtC, -uAtB, out);
    }

    private void combineEdges(double ab, double ca, Vector out) {
        out.x = ab * abX + ca * caX;
        out.y = ab * abY + ca * caY;
        out.z = ab * abZ + ca * caZ;
    }
}
