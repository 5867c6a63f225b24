package gdx.normalmap;

/** The colour space of the lighting calculation. */
public enum Lighting {
    /** Lighting is calculated directly on gamma-encoded (sRGB) values, as in DefaultShader. */
    GAMMA,
    /**
     * Lighting is calculated in linear space: colours and colour maps are decoded from sRGB, and the result is encoded
     * again. Data maps, such as normal maps, are never decoded.
     */
    LINEAR
}
