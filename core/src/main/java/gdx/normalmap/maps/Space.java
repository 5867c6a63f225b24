package gdx.normalmap.maps;

/** What the vectors of a normal map are measured against. */
public enum Space {
    /** The surface under each texel: the usual, mostly blue map. */
    TANGENT,
    /** The model's own axes. The convention and the channels do not apply to such a map. */
    OBJECT
}
