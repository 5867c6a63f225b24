package gdx.normalmap.shader.internal.light;

import static gdx.normalmap.shader.internal.light.LightPaths.GRID_POINTS;
import static gdx.normalmap.shader.internal.light.LightPaths.GRID_SPOTS;
import static gdx.normalmap.shader.internal.light.LightPaths.LIGHT_RANGES;
import static gdx.normalmap.shader.internal.light.LightPaths.POINT_LIGHTS;
import static gdx.normalmap.shader.internal.light.LightPaths.SPOT_LIGHTS;
import static gdx.normalmap.shader.internal.program.Budget.Loss.GRAVE;
import static gdx.normalmap.shader.internal.program.Budget.Loss.SLIGHT;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.LIGHT_SLOTS;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.SUN_VISIBILITY;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightInput;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniforms;
import gdx.normalmap.shader.internal.surface.FrameStage;

/** Adds the directional, point and spot lights that are passed in uniforms, which {@link LightBinder} sets. */
public final class LightsStage extends Stage {

    public static final Feature DIRECTIONAL_LIGHTS = new Feature("DIRECTIONAL_LIGHTS");

    /** The number of point and spot lights in use comes from a uniform, instead of being compiled in. */
    private static final Feature COUNTED_LIGHTS = new Feature("COUNTED_LIGHTS");

    /** The number of directional lights in use comes from a uniform, instead of being compiled in. */
    private static final Feature COUNTED_SUNS = new Feature("COUNTED_SUNS");

    /** When lights are dropped to fit a weak device, keeping fewer than this many counts as a grave loss. */
    private static final int ESSENTIAL_LIGHTS = 2;

    /** Returns the length of the program's light arrays. A spot light takes two slots, the second for its cone. */
    static int slots(FeatureKey key) {
        return key.get(DIRECTIONAL_LIGHTS) + key.get(POINT_LIGHTS) + 2 * key.get(SPOT_LIGHTS);
    }

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.lit) return;
        key.set(COUNTED_LIGHTS, draw.spare);
        key.set(COUNTED_SUNS, draw.anyLights);

        LightInput lights = draw.lights;
        int suns = lights.directionalLimit();
        key.set(DIRECTIONAL_LIGHTS, draw.anyLights ? suns : Math.min(lights.directionalLights().size, suns));
        key.set(POINT_LIGHTS, LightPaths.room(draw, lights.pointLights(), lights.pointLimit()));
        key.set(SPOT_LIGHTS, LightPaths.room(draw, lights.spotLights(), lights.spotLimit()));
        if (key.has(GRID_POINTS) && !draw.anyLights) key.set(POINT_LIGHTS, 0);
        if (key.has(GRID_SPOTS) && !draw.anyLights) key.set(SPOT_LIGHTS, lights.shadows.shadowsSpot(draw.spare));
        key.set(LIGHT_RANGES, punctualLights(key) > 0 && (draw.spare || draw.standalone || anyHasRange(draw, key)));
        // With the grid, report the maximum number of lights, so that FrameStage does not choose the tangent-light
        // frame, which passes each light in a varying.
        key.set(LIGHT_SLOTS, LightPaths.hasGrid(key) ? NormalMapConfig.MAX_LIGHTS : slots(key));
    }

    private static boolean anyHasRange(Draw draw, FeatureKey key) {
        return key.has(POINT_LIGHTS) && LightInput.anyHasRange(draw.lights.pointLights())
                || key.has(SPOT_LIGHTS) && LightInput.anyHasRange(draw.lights.spotLights());
    }

    private static int punctualLights(FeatureKey key) {
        return key.get(POINT_LIGHTS) + key.get(SPOT_LIGHTS);
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        return (punctualLights(key) > 0 ? key : key.without(LIGHT_RANGES))
                .with(LIGHT_SLOTS, slots(key))
                .withIf(key.has(DIRECTIONAL_LIGHTS), SUN_VISIBILITY);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {

        FrameStage.directionUniforms(key, cost).vec3(slots(key));
        cost.fragment.vec4(key.get(COUNTED_LIGHTS)).vec3(slots(key) + key.get(LIGHT_RANGES) * punctualLights(key));
    }

    /** Offers a fallback with one light fewer, taken from the kind (directional, point or spot) that has the most. */
    @Override
    public void degrade(FeatureKey key, Budget.Simplifications simplifications) {
        Feature most = SPOT_LIGHTS;
        if (key.get(POINT_LIGHTS) > key.get(most)) most = POINT_LIGHTS;
        if (key.get(DIRECTIONAL_LIGHTS) > key.get(most)) most = DIRECTIONAL_LIGHTS;
        if (!key.has(most)) return;
        FeatureKey fewer = key.with(most, key.get(most) - 1);
        int suns = fewer.get(DIRECTIONAL_LIGHTS), points = fewer.get(POINT_LIGHTS), spots = fewer.get(SPOT_LIGHTS);
        simplifications.add(
                suns + points + spots >= ESSENTIAL_LIGHTS ? SLIGHT : GRAVE,
                fewer,
                name,
                "using " + suns + " directional, " + points + " point and " + spots + " spot lights");
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        macros.define("IS_POSITION(slot)", "(slot >= DIRECTIONAL_LIGHTS && slot < LIGHT_SLOTS - SPOT_LIGHTS)");
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        return slots(key) > 0 ? new LightBinder(key, uniforms) : null;
    }
}
