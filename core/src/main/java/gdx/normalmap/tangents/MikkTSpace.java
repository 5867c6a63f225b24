package gdx.normalmap.tangents;

import java.util.Arrays;

/** The tangent space of Mikkelsen, "Simulation of Wrinkled Surfaces Revisited", 2008, for triangles. */
final class MikkTSpace {
    private MikkTSpace() {}

    /** Writes x, y, z and handedness for each triangle corner to {@code out}. */
    static void generate(Triangles mesh, float[] out) {
        byte[] signs = new byte[mesh.cornerCount()];
        weighCorners(mesh, signs, out);
        Welder welded = new Welder(mesh);
        int[] leaders = CornerGroups.leaders(welded.corners, signs, welded.count);
        sumIntoLeaders(leaders, out);
        shareOut(leaders, signs, out);
    }

    private static void weighCorners(Triangles mesh, byte[] signs, float[] out) {
        Face face = new Face();
        Face.Vector normal = new Face.Vector();
        for (int first = 0; first < signs.length; first += 3) {
            int sign = face.read(mesh, first);
            signs[first] = signs[first + 1] = signs[first + 2] = (byte) sign;
            if (sign == 0) {
                Arrays.fill(out, 4 * first, 4 * first + 12, 0);
                continue;
            }
            vote(face, face.ca, face.ab, normal.read(mesh.normals, mesh.vertexAt(first)), out, 4 * first);
            vote(face, face.ab, face.bc, normal.read(mesh.normals, mesh.vertexAt(first + 1)), out, 4 * first + 4);
            vote(face, face.bc, face.ca, normal.read(mesh.normals, mesh.vertexAt(first + 2)), out, 4 * first + 8);
        }
    }

    /**
     * A corner's vote: dP/du in the plane of its normal n, as long as the corner's angle in that plane. Everything is
     * left multiplied by n . n, which changes neither a direction nor an angle, and saves dividing by it. Uses up n.
     */
    private static void vote(Face face, Face.Vector arriving, Face.Vector leaving, Face.Vector n, float[] out, int at) {
        double squared = n.dot(n);
        double cosine = arriving.dot(n) * leaving.dot(n) - arriving.dot(leaving) * squared;
        double sine = Math.abs(face.area.dot(n)) * Math.sqrt(squared);
        Face.Vector tangent = n;
        tangent.combine(squared, face.right, -face.right.dot(n), n);
        double weight = angle(cosine, sine) / Math.sqrt(tangent.dot(tangent));
        if (weight < Double.POSITIVE_INFINITY) { // and not NaN
            tangent.write(weight, out, at);
        } else {
            Arrays.fill(out, at, at + 3, 0);
        }
    }

    private static void sumIntoLeaders(int[] leaders, float[] out) {
        for (int corner = 0; corner < leaders.length; corner++) {
            int from = 4 * corner, to = 4 * leaders[corner];
            if (from == to) continue;
            out[to] += out[from];
            out[to + 1] += out[from + 1];
            out[to + 2] += out[from + 2];
        }
    }

    /** A leader comes before its group, so its sum is a finished tangent by the time that they copy it. */
    private static void shareOut(int[] leaders, byte[] signs, float[] out) {
        Face.Vector sum = new Face.Vector();
        for (int corner = 0; corner < leaders.length; corner++) {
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
        double small = t * (0.9998660 + s * (-0.3302995 + s * (0.1801410 + s * (-0.0851330 + s * 0.0208351))));
        double acute = steep ? Math.PI / 2 - small : small;
        return x < 0 ? Math.PI - acute : acute;
    }
}
