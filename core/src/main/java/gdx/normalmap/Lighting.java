package gdx.normalmap;

/** The values in which light is added up. */
public enum Lighting {
    /** Those of the image, as in DefaultShader. */
    GAMMA,
    /** Colours and colour maps are decoded from sRGB, lit, and encoded again. Data maps are never decoded. */
    LINEAR
}
