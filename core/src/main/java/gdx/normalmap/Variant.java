package gdx.normalmap;

/** How a shader finds the surface's tangent frame. In a config file, {@code GRAM_SCHMIDT} is {@code gram-schmidt}. */
public enum Variant {
    /** Uses {@link #VERTEX} if the mesh has usable tangents, else {@link #DERIVATIVE}, or failing that {@link #OFF}. */
    AUTO,
    /** Ignores the normal map, and lights each pixel with the interpolated vertex normal. */
    OFF,
    /**
     * Rebuilds the tangent per pixel from dFdx and dFdy. No tangents need to be stored or updated, which suits
     * deforming and procedural meshes.
     */
    DERIVATIVE,
    /**
     * Uses the cotangent frame: the gradients of u and v, from dFdx and dFdy. Suits normal maps that were made from
     * height maps, on sheared UVs.
     */
    COTANGENT,
    /** Interpolates the mesh's tangents as MikkTSpace bakers do. Exact for baked maps. */
    VERTEX,
    /** Makes the interpolated tangent and normal orthonormal. For tiling maps that were not baked for the mesh. */
    GRAM_SCHMIDT,
    /**
     * Transforms the light directions into tangent space per vertex, which is the cheapest variant. It supports four
     * lights, with a spot light counting as two. An object under more lights, or with a non-uniform scale, is drawn
     * with {@link #VERTEX}.
     */
    TANGENT_LIGHT
}
