package gdx.normalmap.tangents;

import java.util.Arrays;

/** The tangent space of Mikkelsen, "Simulation of Wrinkled Surfaces Revisited", 2008, for triangles. */
final class MikkTSpace {
    /**
     * The number of corners that a loop over the mesh handles in each method call. The JIT compiles a short method that
     * is called often much sooner than one long loop.
     */
    static final int CORNERS_PER_CALL = 48;

    private final Triangles mesh;
    private final float[] out;
    private final byte[] signs;
    private final Face face = new Face();
    private final Face.Vector sum = new Face.Vector();

    private MikkTSpace(Triangles mesh, float[] out) {
        this.mesh = mesh;
        this.out = out;
        signs = new byte[mesh.cornerCount()];
    }

    /** Writes x, y, z and handedness for each triangle corner to {@code out}. */
    static void generate(Triangles mesh, float[] out) {
        MikkTSpace space = new MikkTSpace(mesh, out);
        int count = mesh.cornerCount();
        for (int from = 0; from < count; from += 3) space.weighTriangle(from);
        Welder welded = new Welder(mesh);
        int[] parents = CornerGroups.parents(welded.corners, space.signs, welded.count);
        for (int from = 0; from < count; from += CORNERS_PER_CALL) {
            space.sumIntoLeaders(parents, from, Math.min(from + CORNERS_PER_CALL, count));
        }
        for (int from = 0; from < count; from += CORNERS_PER_CALL) {
            space.copyFromLeaders(parents, from, Math.min(from + CORNERS_PER_CALL, count));
        }
    }

    private void weighTriangle(int first) {
        Face f = face;
        int sign = f.read(mesh, first);
        signs[first] = signs[first + 1] = signs[first + 2] = (byte) sign;
        if (sign == 0) {
            Arrays.fill(out, 4 * first, 4 * first + 12, 0);
            return;
        }
        double bcX = -f.abX - f.caX, bcY = -f.abY - f.caY, bcZ = -f.abZ - f.caZ;
        weighCorner(first, f.caX, f.caY, f.caZ, f.abX, f.abY, f.abZ);
        weighCorner(first + 1, f.abX, f.abY, f.abZ, bcX, bcY, bcZ);
        weighCorner(first + 2, bcX, bcY, bcZ, f.caX, f.caY, f.caZ);
    }

    /**
     * Writes one corner's contribution to its vertex's tangent: the direction of dP/du projected onto the plane
     * perpendicular to the normal n, weighted by the corner's angle in that plane. That angle lies between the incoming
     * edge a and the outgoing edge b. Intermediate values are left scaled by dot(n, n), which changes neither a
     * direction nor an angle, and saves a division.
     */
    private void weighCorner(int corner, double ax, double ay, double az, double bx, double by, double bz) {
        int vertex = 3 * mesh.vertexAt(corner);
        double nx = mesh.normals[vertex], ny = mesh.normals[vertex + 1], nz = mesh.normals[vertex + 2];
        double squared = nx * nx + ny * ny + nz * nz;
        double cosine =
                (ax * nx + ay * ny + az * nz) * (bx * nx + by * ny + bz * nz) - (ax * bx + ay * by + az * bz) * squared;
        // Near 1, this linear approximation of the square root is as precise as a float.
        double length = Math.abs(squared - 1) < 1e-3 ? 0.5 + 0.5 * squared : Math.sqrt(squared);
        double sine = length * Math.abs((ay * bz - az * by) * nx + (az * bx - ax * bz) * ny + (ax * by - ay * bx) * nz);

        Face.Vector right = face.right;
        double along = right.x * nx + right.y * ny + right.z * nz;
        double x = squared * right.x - along * nx,
                y = squared * right.y - along * ny,
                z = squared * right.z - along * nz;
        double weight = angle(cosine, sine) * (1 / Math.sqrt(x * x + y * y + z * z));
        if (weight < Double.POSITIVE_INFINITY) { // also false for NaN
            out[4 * corner] = (float) (x * weight);
            out[4 * corner + 1] = (float) (y * weight);
            out[4 * corner + 2] = (float) (z * weight);
        } else {
            Arrays.fill(out, 4 * corner, 4 * corner + 3, 0);
        }
    }

    /**
     * Adds each corner's contribution to that of its group's first corner, the leader, and points the corner's entry in
     * {@code parents} at the leader. One lookup suffices, because a parent comes before its children and so already
     * points at the leader.
     */
    private void sumIntoLeaders(int[] parents, int first, int end) {
        for (int corner = first; corner < end; corner++) {
            parents[corner] = parents[parents[corner]];
            int from = 4 * corner, to = 4 * parents[corner];
            if (from == to) continue;
            out[to] += out[from];
            out[to + 1] += out[from + 1];
            out[to + 2] += out[from + 2];
        }
    }

    /**
     * Normalises the sum at each group's first corner, the leader, and copies that tangent to the group's other
     * corners. One pass suffices, because the leader is visited first.
     */
    private void copyFromLeaders(int[] leaders, int first, int end) {
        for (int corner = first; corner < end; corner++) {
            int from = 4 * leaders[corner], to = 4 * corner;
            if (from == to) {
                sum.set(out[to], out[to + 1], out[to + 2]).writeTangent(signs[corner], out, to);
            } else {
                out[to] = out[from];
                out[to + 1] = out[from + 1];
                out[to + 2] = out[from + 2];
                out[to + 3] = out[from + 3];
            }
        }
    }

    /** atan2(y, x) for y >= 0, within 1e-5, at a fraction of its cost (Abramowitz and Stegun, 4.4.47). */
    private static double angle(double x, double y) {
        double width = Math.abs(x);
        boolean steep = y > width;
        double t = steep ? width / y : y / width, s = t * t;
        double small = t * (0.9998660 - 0.3302995 * s) + t * s * s * (0.1801410 - 0.0851330 * s + 0.0208351 * (s * s));
        // Use copySign instead of branching on the sign of x. At the right angles of a grid mesh x is near 0, so the
        // CPU would often mispredict that branch.
        return Math.PI / 2 - Math.copySign(steep ? small : Math.PI / 2 - small, x);
    }
}
