package gdx.normalmap.maps;

/** The coordinate space of a normal map's vectors. */
public enum Space {
    /** Tangent space, relative to the surface at each texel: the usual, mostly blue map. */
    TANGENT,
    /** Object space: the model's own axes. {@link Convention} and {@link Channels} do not apply to such a map. */
    OBJECT
}
