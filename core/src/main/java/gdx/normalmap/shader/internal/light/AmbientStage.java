package gdx.normalmap.shader.internal.light;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.internal.platform.Finite;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightingModel;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;
import gdx.normalmap.shader.internal.surface.FrameStage;
import gdx.normalmap.shader.internal.surface.MaterialStage;

/** Adds ambient light and hemisphere (sky and ground) light. */
public final class AmbientStage extends Stage {
    private static final Feature HEMISPHERE = new Feature("HEMISPHERE");
    private static final Feature HEMISPHERE_HARDNESS = new Feature("HEMISPHERE_HARDNESS");
    private static final Feature HEMISPHERE_HIGHLIGHT = new Feature("HEMISPHERE_HIGHLIGHT");

    private static final HemisphereLightAttribute DARK =
            new HemisphereLightAttribute(Color.BLACK, Color.BLACK, Vector3.Y);

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.lit) return;
        HemisphereLightAttribute hemisphere = draw.lights.hemisphere();
        if (hemisphere != null || draw.anyLights) {
            boolean any = draw.standalone || draw.anyLights;
            key.set(HEMISPHERE, true);
            key.set(HEMISPHERE_HARDNESS, any || hemisphere.hardness != 1);
            key.set(HEMISPHERE_HIGHLIGHT, draw.glossy && (any || hemisphere.highlight > 0));
        }
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        if (!key.has(BrdfStage.LIT)) return;
        int hemisphere = key.get(HEMISPHERE),
                additive = MaterialStage.lightingModel(key) == LightingModel.PHYSICAL ? 1 : 0;
        FrameStage.directionUniforms(key, cost).vec3(hemisphere);
        cost.fragment.vec4(2 * hemisphere).vec3(1 - hemisphere + key.get(HEMISPHERE_HIGHLIGHT) + additive);
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(BrdfStage.LIT)) return null;
        Uniform ambient = uniforms.add("u_ambient"), additive = uniforms.add("u_additiveAmbient");
        Uniform sky = uniforms.add("u_sky"), ground = uniforms.add("u_ground");
        Uniform up = uniforms.add("u_skyDirection"), skyHighlight = uniforms.add("u_skyHighlight");
        LightingModel model = MaterialStage.lightingModel(key);
        Vector3 even = new Vector3(), rgb = new Vector3();
        return draw -> {
            draw.lights.ambient(model, even, rgb);
            ambient.set(even);
            additive.set(rgb);
            if (!sky.isActive()) return;

            HemisphereLightAttribute hemisphere = draw.lights.hemisphere();
            if (hemisphere == null
                    || !Finite.is(hemisphere.up)
                    || !Finite.is(hemisphere.hardness + hemisphere.highlight)) {
                hemisphere = DARK;
            }

            // The blend curve (hardness^t - 1) / (hardness - 1) is 0 / 0 at hardness 1, so values near 1 become 1.02.
            // The result is within one 8-bit level of the linear blend, even in half floats.
            float hardness = Math.abs(hemisphere.hardness - 1) < 0.02f ? 1.02f : Math.max(hemisphere.hardness, 1e-3f);
            sky.set(model.decode(hemisphere.sky, rgb).add(even), MathUtils.log2(hardness));
            ground.set(model.decode(hemisphere.ground, rgb).add(even), 1 / (hardness - 1));
            if (skyHighlight.isActive()) {
                skyHighlight.set(model.decode(hemisphere.sky, rgb).scl(hemisphere.highlight));
            }
            Vector3 axis = hemisphere.up;
            float scale = axis.isZero() ? 0 : 1 / axis.len();
            up.set(axis.x * scale, axis.y * scale, axis.z * scale);
        };
    }
}
