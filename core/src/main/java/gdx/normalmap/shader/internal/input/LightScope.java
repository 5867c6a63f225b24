package gdx.normalmap.shader.internal.input;

/** Which lights a program serves. A program of any scope but the first is called a spare, and takes any transform. */
public enum LightScope {
    /** The numbers of lights that the draw has. */
    EXACT,
    /** Any point and spot lights that take the same path, uniforms or the grid, as those of the draw. */
    ANY_COUNT,
    /** Any lights on either path, any directional lights, and a hemisphere or none. */
    ANY_LIGHTS
}
