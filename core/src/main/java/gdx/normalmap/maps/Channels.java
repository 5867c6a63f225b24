package gdx.normalmap.maps;

/** Which channels of a tangent-space map hold the normal. */
public enum Channels {
    /** Red, green and blue hold x, y and z. */
    RGB,
    /** Red and green hold x and y, and z is computed from those two. */
    RG
}
