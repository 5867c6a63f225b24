package gdx.normalmap.tangents;

/**
 * Lengyel, "Computing Tangent Space Basis Vectors for an Arbitrary Mesh", 2001. Mirrored triangles are summed apart
 * from the others, since the two would cancel on a seam.
 */
final class AveragedTangents {
    /** A sum holds dP/du, then -dP/dv. */
    private static final int SUM = 6;

    private AveragedTangents() {}

    static void generate(Triangles mesh, float[] out) {
        int[] welded = Welder.weld(mesh);
        byte[] signs = new byte[welded.length / 3];
        float[] sums = sum(mesh, welded, signs);
        for (int corner = 0; corner < welded.length; corner++) {
            int at = sumOf(welded[corner], signs[corner / 3]);
            if (signs[corner / 3] == 0 && sums[at] == 0 && sums[at + 1] == 0 && sums[at + 2] == 0) at += SUM;
            orthogonalize(sums, at, mesh.normals, 3 * welded[corner], out, 4 * corner);
        }
    }

    private static float[] sum(Triangles mesh, int[] welded, byte[] signs) {
        float[] sums = new float[2 * SUM * mesh.vertexCount()];
        Face face = new Face();
        for (int triangle = 0; triangle < signs.length; triangle++) {
            int sign = face.read(mesh, 3 * triangle);
            signs[triangle] = (byte) sign;
            for (int k = 0; k < 3 && sign != 0; k++) {
                int at = sumOf(welded[3 * triangle + k], sign);
                sums[at] += (float) face.rightX;
                sums[at + 1] += (float) face.rightY;
                sums[at + 2] += (float) face.rightZ;
                sums[at + 3] += (float) face.upX;
                sums[at + 4] += (float) face.upY;
                sums[at + 5] += (float) face.upZ;
            }
        }
        return sums;
    }

    private static int sumOf(int vertex, int sign) {
        return SUM * (2 * vertex + (sign < 0 ? 1 : 0));
    }

    private static void orthogonalize(float[] sums, int sum, float[] normals, int normal, float[] out, int at) {
        double nx = normals[normal], ny = normals[normal + 1], nz = normals[normal + 2];
        double along = (sums[sum] * nx + sums[sum + 1] * ny + sums[sum + 2] * nz) / (nx * nx + ny * ny + nz * nz);
        double x = sums[sum] - along * nx, y = sums[sum + 1] - along * ny, z = sums[sum + 2] - along * nz;
        double side = (ny * z - nz * y) * sums[sum + 3]
                + (nz * x - nx * z) * sums[sum + 4]
                + (nx * y - ny * x) * sums[sum + 5];
        MikkTSpace.writeUnit(x, y, z, side, out, at);
    }
}
