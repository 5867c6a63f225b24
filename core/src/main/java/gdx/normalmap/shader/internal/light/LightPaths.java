package gdx.normalmap.shader.internal.light;

import com.badlogic.gdx.utils.Array;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightInput;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;

/**
 * The two paths by which point and spot lights reach a program: uniforms, and the light grid. A program has the
 * one that its lights belong in, but a spare for any lights has both, and chooses at each draw.
 */
public final class LightPaths {
    /** How many lights of this kind the uniforms have room for. */
    public static final Feature POINT_LIGHTS = new Feature("POINT_LIGHTS"), SPOT_LIGHTS = new Feature("SPOT_LIGHTS");

    /** Each light in the uniforms has a range and a falloff of its own. */
    public static final Feature LIGHT_RANGES = new Feature("LIGHT_RANGES");

    /** The program reads this kind from the grid. The value is the room that uniforms would have in its place. */
    public static final Feature GRID_POINTS = new Feature("GRID_POINTS"), GRID_SPOTS = new Feature("GRID_SPOTS");

    private LightPaths() {}

    public static boolean hasGrid(FeatureKey key) {
        return key.has(GRID_POINTS) || key.has(GRID_SPOTS);
    }

    /** How many of these point or spot lights a program has room for in its uniforms. */
    public static int room(Draw draw, Array<?> lights, int limit) {
        return draw.spare ? limit : Math.min(lights.size, limit);
    }

    /** Whether this draw's point lights come through the grid. */
    public static boolean pointsInGrid(FeatureKey key, LightInput lights) {
        return key.has(GRID_POINTS) && (lights.pointLights().size > key.get(POINT_LIGHTS) || lights.belongInGrid());
    }

    /** The same for its spot lights. One that casts the shadow stays in the uniforms. */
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
