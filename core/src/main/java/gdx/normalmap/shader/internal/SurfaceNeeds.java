package gdx.normalmap.shader.internal;

/** What a stage can ask of the surface and its frame. It sets the feature, and whichever stage can serve it does. */
final class SurfaceNeeds {
    /** So many vectors of lights, in shading space. */
    static final Feature LIGHT_SLOTS = new Feature("LIGHT_SLOTS", true);
    /** The first of them points to a sun, from which the relief may shade itself. */
    static final Feature SUN_VISIBILITY = new Feature("SUN_VISIBILITY", true);

    static final Feature VIEW_DIRECTION = new Feature("VIEW_DIRECTION", true);
    /** The shading space must be world space. */
    static final Feature WORLD_SHADING = new Feature("WORLD_SHADING");
    /** A way from shading space to world space, in place of the lights. */
    static final Feature TO_WORLD = new Feature("TO_WORLD");

    private SurfaceNeeds() {}
}
