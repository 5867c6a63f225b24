package gdx.normalmap.shader.internal.light;

import static gdx.normalmap.shader.internal.program.Budget.Loss.MARKED;

import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.Matrices;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;
import gdx.normalmap.shader.internal.surface.HitStage;

/** Reads the environment's shadow map. */
public final class ShadowStage extends Stage {
    /** How many directional lights, from the first, the shadow map blocks. */
    private static final Feature SHADOWED_LIGHTS = new Feature("SHADOWED_LIGHTS");

    /** A shadow map that is not itself one of the lights could stand for any of them, and so blocks them all. */
    static int blocked(Draw draw, int suns) {
        return draw.lights.shadowCaster() != null && !draw.material.stockRules() ? Math.min(1, suns) : suns;
    }

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (draw.mesh.planar || draw.lights.shadowMap() == null) return;
        int suns = key.get(LightsStage.DIRECTIONAL_LIGHTS);
        key.set(SHADOWED_LIGHTS, draw.anyLights ? suns : blocked(draw, suns));
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        return key.with(SHADOWED_LIGHTS, Math.min(key.get(SHADOWED_LIGHTS), key.get(LightsStage.DIRECTIONAL_LIGHTS)));
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        if (!key.has(SHADOWED_LIGHTS)) return;
        cost.vertex.vec4(4).vec2(1);
        cost.varyings.vec3(1);
        cost.fragment.floats(1).vec4(4 * key.get(HitStage.HIT_POSITION));
        cost.samplers.add(1);
    }

    @Override
    public void degrade(FeatureKey key, Budget.Fallbacks fallbacks) {
        fallbacks.add(MARKED, key.without(SHADOWED_LIGHTS), "drawing it without shadows");
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        return key.has(SHADOWED_LIGHTS) ? new ShadowBinder(uniforms) : null;
    }

    /** Binds each shadow map once in a run of draws. */
    private static final class ShadowBinder implements Binder {
        private final Uniform worldToShadow, tap, bias;
        private final Uniforms.Sampler depths;
        private final Matrix4 matrix = new Matrix4();
        private @Null ShadowMap bound;
        private float texel;

        ShadowBinder(Uniforms uniforms) {
            worldToShadow = uniforms.add("u_worldToShadow");
            tap = uniforms.add("u_pcfOffset");
            bias = uniforms.add("u_shadowBias");
            depths = uniforms.sampler("u_shadowMap");
        }

        @Override
        public void begin(Draw draw) {
            bound = null;
        }

        @Override
        public void bind(Draw draw) {
            ShadowMap shadow = draw.lights.shadowMap();
            if (shadow != null && shadow != bound) bindMap(shadow, draw);
            float chosen = draw.material.shadowBias();
            boolean automatic = Float.isNaN(chosen);
            bias.set(automatic ? draw.material.leastShadowBias() : chosen, automatic ? texel : 0);
        }

        private void bindMap(ShadowMap shadow, Draw draw) {
            bound = shadow;
            TextureDescriptor<?> map = shadow.getDepthMap();
            depths.set(map);
            texel = 1f / Math.min(map.texture.getWidth(), map.texture.getHeight());
            tap.set(0.5f / map.texture.getWidth());
            Matrices.measuredFrom(shadow.getProjViewTrans(), draw.transforms.eye, matrix);
            worldToShadow.setMatrices(4, matrix.val, 1);
        }
    }
}
