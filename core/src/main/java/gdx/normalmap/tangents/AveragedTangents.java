package gdx.normalmap.tangents;

/**
 * Generates tangents by summing the triangles' UV directions at each vertex: Lengyel, "Computing Tangent Space Basis
 * Vectors for an Arbitrary Mesh", 2001. Triangles with mirrored UVs are summed separately from the others, since the
 * two kinds would cancel on a mirror seam.
 */
final class AveragedTangents {
    private AveragedTangents() {}

    static void generate(Triangles mesh, float[] out) {
        Welder welded = new Welder(mesh);
        int[] sumAt = new int[mesh.cornerCount()];
        float[] rights = new float[2 * 3 * welded.count], ups = new float[rights.length];

        Face face = new Face();
        Face.Vector up = new Face.Vector();
        for (int first = 0; first < sumAt.length; first += 3) {
            int sign = face.read(mesh, first);
            face.up(up);
            for (int corner = first; corner < first + 3; corner++) {
                sumAt[corner] = 2 * welded.corners[corner] + (sign < 0 ? 1 : 0);
                if (sign == 0) continue;
                add(face.right, rights, sumAt[corner]);
                add(up, ups, sumAt[corner]);
            }
        }
        orthogonalize(mesh, sumAt, rights, ups, out);
    }

    private static void add(Face.Vector vector, float[] sums, int sum) {
        sums[3 * sum] += (float) vector.x;
        sums[3 * sum + 1] += (float) vector.y;
        sums[3 * sum + 2] += (float) vector.z;
    }

    private static void orthogonalize(Triangles mesh, int[] sumAt, float[] rights, float[] ups, float[] out) {
        Face.Vector normal = new Face.Vector(), tangent = new Face.Vector();
        Face.Vector up = new Face.Vector(), bitangent = new Face.Vector();
        for (int corner = 0; corner < sumAt.length; corner++) {
            // Each vertex has two sums, unmirrored and mirrored. Use the other sum if this corner's is zero, as for a
            // triangle without UV area whose neighbours are all mirrored.
            int sum = tangent.read(rights, sumAt[corner]).dot(tangent) > 0 ? sumAt[corner] : sumAt[corner] ^ 1;
            normal.read(mesh.normals, mesh.vertexAt(corner));
            tangent.read(rights, sum).combine(normal.dot(normal), tangent, -tangent.dot(normal), normal);
            tangent.writeTangent(bitangent.cross(normal, tangent).dot(up.read(ups, sum)), out, 4 * corner);
        }
    }
}
