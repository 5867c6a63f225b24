package gdx.normalmap.shader.internal.surface;

import gdx.normalmap.shader.internal.program.Feature;

/** Features that later stages set in the key to request data from the surface stages, which then provide it. */
public final class SurfaceNeeds {
    /** The number of light vectors that the tangent frame must provide in shading space. */
    public static final Feature LIGHT_SLOTS = Feature.derived("LIGHT_SLOTS");
    /** Light slot 0 is a directional light, for which parallax can compute self-shadowing. */
    public static final Feature SUN_VISIBILITY = Feature.derived("SUN_VISIBILITY");

    public static final Feature VIEW_DIRECTION = Feature.derived("VIEW_DIRECTION");
    /** The shading space must be world space. */
    public static final Feature WORLD_SHADING = new Feature("WORLD_SHADING");
    /** A tangent frame is needed even if there is no normal map. */
    static final Feature TANGENT_FRAME = new Feature("TANGENT_FRAME");
    /** A debug view needs the transform from shading space to world space, and no light vectors. */
    public static final Feature TO_WORLD = new Feature("TO_WORLD");

    private SurfaceNeeds() {}
}
