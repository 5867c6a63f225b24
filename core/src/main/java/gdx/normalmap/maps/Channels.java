package gdx.normalmap.maps;

/** Which channels of a tangent-space map hold the normal. */
public enum Channels {
    /** All three. */
    RGB,
    /** Red and green; z is rebuilt from them. */
    RG
}
