package gdx.normalmap.shader.internal.light;

import static gdx.normalmap.shader.internal.program.Budget.Loss.NONE;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;
import gdx.normalmap.shader.internal.surface.FrameStage;
import gdx.normalmap.shader.internal.surface.MaterialStage;
import gdx.normalmap.shader.internal.surface.TangentFrame;

/** Lights sprites from a {@link LightGrid}, when there are more lights of a kind than uniforms should hold. */
public final class LightGridStage extends Stage {
    static final Feature GRID_POINTS = new Feature("GRID_POINTS");
    static final Feature GRID_SPOTS = new Feature("GRID_SPOTS");

    private final LightGrid grid = new LightGrid();

    private static boolean isOn(FeatureKey key) {
        return key.has(GRID_POINTS) || key.has(GRID_SPOTS);
    }

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.mesh.planar || !draw.lit) return;
        int points = draw.config.maxPointLights, spots = draw.config.maxSpotLights;
        key.set(GRID_POINTS, points > 0 && (draw.config.fixedLights || draw.lights.pointLights().size > points));
        key.set(GRID_SPOTS, spots > 0 && draw.lights.spotLights().size > spots);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        if (!isOn(key)) return;
        cost.samplers.add(1);
        cost.fragment.vec3(1).vec4(1);
    }

    @Override
    public void degrade(FeatureKey key, Budget.Fallbacks fallbacks) {
        if (FrameStage.frame(key) != TangentFrame.PLANAR) return;
        String result = "reading its lights from a texture";
        if (key.has(LightsStage.POINT_LIGHTS)) {
            fallbacks.add(NONE, key.without(LightsStage.POINT_LIGHTS).with(GRID_POINTS, 1), result);
        }
        if (key.has(LightsStage.SPOT_LIGHTS)) {
            fallbacks.add(NONE, key.without(LightsStage.SPOT_LIGHTS).with(GRID_SPOTS, 1), result);
        }
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        macros.define("LIGHTS_IN_CELL", LightGrid.MAX_IN_CELL);
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!isOn(key)) return null;
        Uniforms.Sampler lights = uniforms.sampler("u_lightGrid");
        Uniform origin = uniforms.add("u_gridOrigin"), size = uniforms.add("u_gridSize");
        return draw -> {
            grid.update(draw, key.device, MaterialStage.lightingModel(key), key.has(GRID_POINTS), key.has(GRID_SPOTS));
            lights.set(grid.table.descriptor);
            origin.set(grid.left, grid.bottom, 1 / grid.cell);
            size.set(grid.columns, grid.rows, 1f / grid.table.getWidth(), 1f / grid.table.getHeight());
        };
    }

    @Override
    public void dispose() {
        grid.dispose();
    }
}
