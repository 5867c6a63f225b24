package gdx.normalmap.tangents;

/**
 * The algorithms that generate tangents. Both need no GL, may run on any thread, and take time linear in the mesh's
 * size.
 */
public enum TangentMethod {
    /** MikkTSpace, the standard of Blender, Substance and glTF, and so the method that baked normal maps expect. */
    MIKKTSPACE,
    /**
     * Lengyel's method, which sums the triangles' tangents at each vertex. Faster than MikkTSpace, but bakers do not
     * use it.
     */
    AVERAGED;

    /**
     * Writes x, y, z and the handedness w of each triangle corner to {@code out}, as glTF defines them: the bitangent w
     * * cross(normal, tangent) points up in the image. Where no triangle at a vertex has UV area, the tangent is zero,
     * and the shaders then use the vertex normal without normal mapping.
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
