package gdx.normalmap.tangents;

/** The ways to make tangents. Both need no GL, may run on any thread, and take time in line with the mesh. */
public enum TangentMethod {
    /** What Blender, Substance and glTF use, and so what baked maps expect. */
    MIKKTSPACE,
    /** Lengyel's sums at each vertex. Faster, and not what bakers use. */
    AVERAGED;

    /**
     * Writes x, y, z and the handedness w of each triangle corner to {@code out}, as glTF defines them: the bitangent
     * w * cross(normal, tangent) points up in the image. Where no triangle at a vertex has UV area, the tangent is
     * zero, which the shaders draw as the plain normal.
     *
     * @param out room for 4 floats for each corner
     */
    public void generate(Triangles mesh, float[] out) {
        if (out.length < 4L * mesh.cornerCount()) {
            throw new IllegalArgumentException("out needs 4 floats for each corner.");
        }
        if (this == MIKKTSPACE) {
            MikkTSpace.generate(mesh, out);
        } else {
            AveragedTangents.generate(mesh, out);
        }
    }
}
