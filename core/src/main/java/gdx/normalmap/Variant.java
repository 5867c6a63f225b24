package gdx.normalmap;

/** How a shader finds the surface's tangent frame. In a config file, {@code GRAM_SCHMIDT} is {@code gram-schmidt}. */
public enum Variant {
    /** {@link #VERTEX} if the mesh has usable tangents, else {@link #DERIVATIVE}, else {@link #OFF}. */
    AUTO,
    /** Ignores the map: the interpolated normal, lit per pixel. */
    OFF,
    /** Rebuilds the tangent from dFdx and dFdy. Nothing to store or update: for deforming and procedural meshes. */
    DERIVATIVE,
    /** The gradients of u and v, from dFdx and dFdy. For height-derived maps on sheared UVs. */
    COTANGENT,
    /** Interpolates the mesh's tangents as MikkTSpace bakers do. Exact for baked maps. */
    VERTEX,
    /** Makes the interpolated tangent and normal orthonormal. For tiling maps that were not baked for the mesh. */
    GRAM_SCHMIDT,
    /**
     * Turns the lights into tangent space per vertex: the cheapest. It carries four lights, a spot counting as two.
     * Under more, or under a transform that stretches unevenly, {@link #VERTEX} draws the object.
     */
    TANGENT_LIGHT
}
