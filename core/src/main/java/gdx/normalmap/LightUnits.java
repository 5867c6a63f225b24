package gdx.normalmap;

/**
 * The units of the lights' colours and intensities. With either choice, libGDX's and gdx-gltf's materials are lit by
 * the same rules, in linear colour space.
 */
public enum LightUnits {
    /**
     * libGDX's units: a light's colour is in sRGB, and a directional light of intensity 1 shows a surface that faces it
     * in the surface's own colour.
     */
    STOCK,
    /**
     * gdx-gltf's units: a light's colour is linear, and a directional light of intensity pi shows a surface that faces
     * it in the surface's own colour.
     */
    GLTF
}
