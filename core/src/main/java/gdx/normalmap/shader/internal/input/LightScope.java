package gdx.normalmap.shader.internal.input;

/**
 * The range of light setups that one program can draw. A program of any scope but EXACT is called a spare, and also
 * handles any model transform.
 */
public enum LightScope {
    /** Exactly as many lights of each kind as the draw has. */
    EXACT,
    /** Any number of point and spot lights that are passed as the draw's are: in uniforms, or in the light grid. */
    ANY_COUNT,
    /** Any number of lights of every kind, in uniforms or in the light grid, with or without a hemisphere light. */
    ANY_LIGHTS
}
