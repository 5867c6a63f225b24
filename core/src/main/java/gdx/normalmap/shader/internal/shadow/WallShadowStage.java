package gdx.normalmap.shader.internal.shadow;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.internal.shadows.RowWriter;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightInput;
import gdx.normalmap.shader.internal.light.LightPaths;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;

/**
 * Makes a sprite batch's occluders (walls) cast shadows from the lights in the light grid. LightGridStage counts this
 * stage's cost and binds its texture.
 */
public final class WallShadowStage extends Stage {
    public static final Feature WALL_SHADOWS = new Feature("WALL_SHADOWS");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.lit || draw.lights.walls == null) return;
        key.set(WALL_SHADOWS, LightPaths.hasGrid(key));
        if (!draw.config.lightGrid) draw.notices.once("Occluders cast no shadows while lightGrid is off.");
        if (anyPlain(draw.lights.pointLights()) || anyPlain(draw.lights.spotLights())) {
            draw.notices.once("A plain point or spot light shines through occluders. Use a RangedLight or a"
                    + " RangedSpotLight.");
        }
    }

    private static boolean anyPlain(Array<? extends BaseLight<?>> lights) {
        return LightInput.countRanged(lights) < lights.size;
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        return LightPaths.hasGrid(key) ? key : key.without(WALL_SHADOWS);
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        macros.define("WEDGES", RowWriter.TEXELS / 2 + ".0");
        macros.define("SHADOW_DEPTH_RANGE", RowWriter.DEPTH_RANGE);
    }
}
