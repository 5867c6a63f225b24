package gdx.normalmap.maps;

/** The frames that a normal map can be written for. */
public enum MapFrame {
    /** Interpolated tangents, as bakers and the variant {@code vertex} use. */
    VERTEX,
    /** The frame of the variant {@code derivative}. */
    DERIVATIVE,
    /** The frame of the variant {@code cotangent}. */
    COTANGENT,
    /** The model's own axes. */
    OBJECT
}
