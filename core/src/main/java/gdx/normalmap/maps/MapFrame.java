package gdx.normalmap.maps;

/** The coordinate frames in which a normal map's vectors can be expressed. */
public enum MapFrame {
    /** The tangent frame interpolated from vertex tangents, which bakers and the shader variant {@code vertex} use. */
    VERTEX,
    /** The tangent frame that the shader variant {@code derivative} builds from screen-space derivatives. */
    DERIVATIVE,
    /** The cotangent frame that the shader variant {@code cotangent} builds from screen-space derivatives. */
    COTANGENT,
    /** Object space: the model's own axes. */
    OBJECT
}
