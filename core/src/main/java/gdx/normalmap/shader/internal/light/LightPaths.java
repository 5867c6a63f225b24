package gdx.normalmap.shader.internal.light;

import com.badlogic.gdx.utils.Array;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;

/** The two paths by which point and spot lights reach a program: uniforms, and the light grid. */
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

    /** How many of these lights a program has room for in its uniforms. */
    public static int room(Draw draw, Array<?> lights, int limit) {
        return draw.config.fixedLights || draw.anyLights ? limit : Math.min(lights.size, limit);
    }
}
