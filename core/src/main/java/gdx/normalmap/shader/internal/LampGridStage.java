package gdx.normalmap.shader.internal;

import com.badlogic.gdx.utils.Null;

/** Lights sprites from a {@link LampGrid}, when there are more lamps of a kind than uniforms should hold. */
final class LampGridStage extends Stage {
    static final Feature GRID_POINTS = new Feature("GRID_POINTS");
    static final Feature GRID_SPOTS = new Feature("GRID_SPOTS");

    LampGridStage() {
        super("lamp-grid");
    }

    private static boolean isOn(FeatureKey key) {
        return key.has(GRID_POINTS) || key.has(GRID_SPOTS);
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.sprite || !draw.lit) return;
        int points = draw.config.maxPointLights, spots = draw.config.maxSpotLights;
        key.set(GRID_POINTS, points > 0 && (draw.config.fixedLights || draw.appearance.pointLights().size > points));
        key.set(GRID_SPOTS, spots > 0 && draw.appearance.spotLights().size > spots);
    }

    @Override
    void cost(FeatureKey key, Cost cost) {
        if (!isOn(key)) return;
        cost.samplers.add(1);
        cost.fragment.vec3(1).vec4(1);
    }

    @Override
    void giveUp(FeatureKey key, Budget.Offers offers) {
        if (!key.has(SpriteStage.SPRITE)) return;
        String result = "reading its lamps from a texture";
        if (key.has(LightsStage.POINT_LIGHTS)) {
            offers.add(Budget.Loss.NONE, key.without(LightsStage.POINT_LIGHTS).with(GRID_POINTS, 1), result);
        }
        if (key.has(LightsStage.SPOT_LIGHTS)) {
            offers.add(Budget.Loss.NONE, key.without(LightsStage.SPOT_LIGHTS).with(GRID_SPOTS, 1), result);
        }
    }

    @Override
    void define(FeatureKey key, ShaderSource.Macros macros) {
        macros.define("LAMPS_IN_CELL", LampGrid.MAX_IN_CELL);
    }

    @Override
    @Null
    Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!isOn(key)) return null;
        Uniforms.Sampler lamps = uniforms.sampler("u_lamps");
        Uniform origin = uniforms.add("u_gridOrigin"), size = uniforms.add("u_gridSize");
        return draw -> {
            LampGrid grid = draw.lampGrid;
            grid.update(draw, ToneStage.tone(key), key.has(GRID_POINTS), key.has(GRID_SPOTS));
            lamps.set(grid.table.descriptor);
            origin.set(grid.left, grid.bottom, 1 / grid.cell);
            size.set(grid.columns, grid.rows, 1f / grid.table.getWidth(), 1f / grid.table.getHeight());
        };
    }
}
