package gdx.normalmap;

/** What the numbers of a scene's lights mean. Under either, every material takes them alike, in linear light. */
public enum LightUnits {
    /** As with libGDX's materials: a light's colour is in sRGB, and a sun of 1 shows a surface in its own colour. */
    STOCK,
    /** As in gdx-gltf: a light's colour is linear, and a sun of pi shows a surface in its own colour. */
    GLTF
}
