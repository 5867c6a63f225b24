package gdx.normalmap.shader.internal.surface;

import gdx.normalmap.shader.internal.program.Feature;

/** What a stage can ask of the surface and its frame. It sets the feature, and whichever stage can serve it does. */
public final class SurfaceNeeds {
    /** So many vectors of lights, in shading space. */
    public static final Feature LIGHT_SLOTS = Feature.derived("LIGHT_SLOTS");
    /** The first of them points to a sun, from which the relief may shade itself. */
    public static final Feature SUN_VISIBILITY = Feature.derived("SUN_VISIBILITY");

    public static final Feature VIEW_DIRECTION = Feature.derived("VIEW_DIRECTION");
    /** The shading space must be world space. */
    public static final Feature WORLD_SHADING = new Feature("WORLD_SHADING");
    /** A tangent frame, even if there is no normal map. */
    static final Feature TANGENT_FRAME = new Feature("TANGENT_FRAME");
    /** A way from shading space to world space, in place of the lights. */
    public static final Feature TO_WORLD = new Feature("TO_WORLD");

    private SurfaceNeeds() {}
}
