package gdx.normalmap.tangents;

import java.util.Arrays;

/** The tangent space of Mikkelsen, "Simulation of Wrinkled Surfaces Revisited", 2008, for triangles. */
final class MikkTSpace {
    private MikkTSpace() {}

    /** Writes x, y, z and handedness for each triangle corner to {@code out}. */
    static void generate(Triangles mesh, float[] out) {
        byte[] signs = new byte[mesh.cornerCount()];
        weighCorners(mesh, signs, out);
        int[] leaders = CornerGroups.leaders(Welder.weld(mesh), signs, mesh.vertexCount());
        sumIntoLeaders(leaders, out);
        normalizeLeaders(leaders, signs, out);
        copyFromLeaders(leaders, out);
    }

    private static void weighCorners(Triangles mesh, byte[] signs, float[] out) {
        Face face = new Face();
        for (int first = 0; first < signs.length; first += 3) {
            int sign = face.read(mesh, first);
            if (sign == 0) Arrays.fill(out, 4 * first, 4 * first + 12, 0);
            for (int k = 0; k < 3 && sign != 0; k++) {
                signs[first + k] = (byte) sign;
                weighCorner(face, k, mesh.normals, 3 * mesh.vertexAt(first + k), out, 4 * (first + k));
            }
        }
    }

    /** A corner's vote: dP/du in the plane of its normal, as long as the corner's angle in that plane. */
    private static void weighCorner(Face face, int k, float[] normals, int normal, float[] out, int at) {
        double nx = normals[normal], ny = normals[normal + 1], nz = normals[normal + 2];
        double squared = nx * nx + ny * ny + nz * nz;
        double inverse = squared > 0 ? 1 / squared : 0;

        double[] edges = face.edges;
        int a = 3 * k, b = k == 0 ? 6 : a - 3; // the edges that leave and reach the corner
        double aAlong = edges[a] * nx + edges[a + 1] * ny + edges[a + 2] * nz;
        double bAlong = edges[b] * nx + edges[b + 1] * ny + edges[b + 2] * nz;
        double aa = dot(edges, a, a) - aAlong * aAlong * inverse;
        double bb = dot(edges, b, b) - bAlong * bAlong * inverse;
        double ab = dot(edges, a, b) - aAlong * bAlong * inverse;
        double angle = acos(aa * bb > 0 ? -ab / Math.sqrt(aa * bb) : 0);

        double along = (face.rightX * nx + face.rightY * ny + face.rightZ * nz) * inverse;
        double x = face.rightX - along * nx, y = face.rightY - along * ny, z = face.rightZ - along * nz;
        double length = Math.sqrt(x * x + y * y + z * z);
        boolean usable = length > 0; // and not NaN
        double weight = angle / length;
        out[at] = usable ? (float) (x * weight) : 0;
        out[at + 1] = usable ? (float) (y * weight) : 0;
        out[at + 2] = usable ? (float) (z * weight) : 0;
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

    private static void normalizeLeaders(int[] leaders, byte[] signs, float[] out) {
        for (int corner = 0; corner < leaders.length; corner++) {
            int at = 4 * corner;
            if (leaders[corner] == corner) writeUnit(out[at], out[at + 1], out[at + 2], signs[corner], out, at);
        }
    }

    private static void copyFromLeaders(int[] leaders, float[] out) {
        for (int corner = 0; corner < leaders.length; corner++) {
            int from = 4 * leaders[corner], to = 4 * corner;
            out[to] = out[from];
            out[to + 1] = out[from + 1];
            out[to + 2] = out[from + 2];
            out[to + 3] = out[from + 3];
        }
    }

    /** Writes the direction of x, y, z, or zero if it has none, and the sign of {@code side} as the handedness. */
    static void writeUnit(double x, double y, double z, double side, float[] out, int at) {
        double length = Math.sqrt(x * x + y * y + z * z);
        boolean usable = length > 0 && length < Double.POSITIVE_INFINITY;
        double scale = 1 / length;
        out[at] = usable ? (float) (x * scale) : 0;
        out[at + 1] = usable ? (float) (y * scale) : 0;
        out[at + 2] = usable ? (float) (z * scale) : 0;
        out[at + 3] = side < 0 ? -1 : 1;
    }

    private static double dot(double[] vectors, int a, int b) {
        return vectors[a] * vectors[b] + vectors[a + 1] * vectors[b + 1] + vectors[a + 2] * vectors[b + 2];
    }

    /** Within 5e-5 of the angle, at a fraction of the cost of Math.acos (Abramowitz and Stegun, 4.4.45). */
    private static double acos(double cosine) {
        double x = Math.abs(cosine);
        double angle = x < 1 ? Math.sqrt(1 - x) * (1.5707288 + x * (-0.2121144 + x * (0.0742610 - x * 0.0187293))) : 0;
        return cosine < 0 ? Math.PI - angle : angle;
    }
}
