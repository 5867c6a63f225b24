package gdx.normalmap.shader.internal.light;

import com.badlogic.gdx.utils.Array;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightInput;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;

/**
 * Describes the two paths by which point and spot lights reach a program: uniform arrays, and the light grid. Most
 * programs have only the path that their lights need. A program compiled for any lights has both, and one path is
 * chosen at each draw.
 */
public final class LightPaths {
    /** How many lights of this kind the uniforms have room for. */
    public static final Feature POINT_LIGHTS = new Feature("POINT_LIGHTS"), SPOT_LIGHTS = new Feature("SPOT_LIGHTS");

    /** The uniforms include a range and a falloff for each point and spot light. */
    public static final Feature LIGHT_RANGES = new Feature("LIGHT_RANGES");

    /**
     * Non-zero if the program reads this kind of light from the grid. The value is the number of uniform slots that
     * those lights would get if the device could not use the grid.
     */
    public static final Feature GRID_POINTS = new Feature("GRID_POINTS"), GRID_SPOTS = new Feature("GRID_SPOTS");

    private LightPaths() {}

    public static boolean hasGrid(FeatureKey key) {
        return key.has(GRID_POINTS) || key.has(GRID_SPOTS);
    }

    /**
     * Returns how many uniform slots to compile for these point or spot lights: their number up to {@code limit}, or
     * the whole limit for a program that must serve any number of lights.
     */
    public static int room(Draw draw, Array<?> lights, int limit) {
        return draw.spare ? limit : Math.min(lights.size, limit);
    }

    /** Whether this draw's point lights come through the grid. */
    public static boolean pointsInGrid(FeatureKey key, LightInput lights) {
        return key.has(GRID_POINTS) && (lights.pointLights().size > key.get(POINT_LIGHTS) || lights.belongInGrid());
    }

    /**
     * Whether this draw's spot lights come through the grid. A shadow-casting spot light stays in the uniforms anyway.
     */
    public static boolean spotsInGrid(FeatureKey key, LightInput lights) {
        return key.has(GRID_SPOTS) && (lights.spotLights().size > key.get(SPOT_LIGHTS) || lights.belongInGrid());
    }

    /** Whether two programs were compiled for the same numbers of point and spot lights, on the same path. */
    public static boolean haveSameLights(FeatureKey one, FeatureKey other) {
        Feature[] counts = {POINT_LIGHTS, SPOT_LIGHTS, LIGHT_RANGES, GRID_POINTS, GRID_SPOTS};
        for (Feature count : counts) {
            if (one.get(count) != other.get(count)) return false;
        }
        return true;
    }
}
