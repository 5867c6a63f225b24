package gdx.normalmap.shader.internal.shadow;

import static gdx.normalmap.shader.internal.program.Budget.Loss.MARKED;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.camera.Matrices;
import gdx.normalmap.shader.internal.camera.Perspective;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.light.LightPaths;
import gdx.normalmap.shader.internal.light.LightsStage;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;
import gdx.normalmap.shader.internal.surface.HitStage;

/** Reads the environment's shadow map, which blocks either directional lights or one spot light. */
public final class ShadowStage extends Stage {
    /** How many directional lights, from the first, the shadow map blocks. */
    private static final Feature SHADOWED_LIGHTS = new Feature("SHADOWED_LIGHTS");

    /** It blocks the first spot light. */
    public static final Feature SHADOWED_SPOT = new Feature("SHADOWED_SPOT");

    private static final Feature PERSPECTIVE_SHADOW = new Feature("PERSPECTIVE_SHADOW");

    /**
     * How far a receiver is lifted off itself in perspective. The taps reach up to the root of 2, but derivatives allow
     * for that.
     */
    private static final float LIFT_IN_TEXELS = 1.7f, LIFT_WITH_DERIVATIVES = 0.6f;

    private static boolean isOn(FeatureKey key) {
        return key.has(SHADOWED_LIGHTS) || key.has(SHADOWED_SPOT);
    }

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        ShadowMap map = draw.lights.shadowMap();
        if (!draw.lit || map == null) return;
        int suns = key.get(LightsStage.DIRECTIONAL_LIGHTS);
        boolean mayChange = draw.anyLights || draw.spare && draw.lights.shadowsSpot(true);
        key.set(SHADOWED_LIGHTS, mayChange && !(map instanceof SpotLight) ? suns : draw.lights.shadowedSuns(suns));
        key.set(SHADOWED_SPOT, key.has(LightPaths.SPOT_LIGHTS) && draw.lights.shadowsSpot(draw.spare));
        key.set(PERSPECTIVE_SHADOW, isOn(key) && Perspective.isIn(map.getProjViewTrans()));
        reportUnused(draw, map);
    }

    private static void reportUnused(Draw draw, ShadowMap map) {
        boolean used = draw.lights.shadowedSpot() != null
                || draw.lights.shadowedSuns(draw.lights.directionalLights().size) > 0;
        Array<SpotLight> spots = draw.lights.spotLights();
        if (!used
                && !(map instanceof BaseLight)
                && (spots.notEmpty() || draw.lights.pointLights().notEmpty())) {
            draw.notices.once("The shadow map blocks no light. It must be drawn along a directional light, or in"
                    + " perspective from a spot light's position and along its direction.");
        }
        for (int i = 0; i < spots.size; i++) {
            if (spots.get(i) instanceof ShadowMap && spots.get(i) != map) {
                draw.notices.once("An environment has one shadow map, so a spot light that is not it casts no shadow.");
            }
        }
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        FeatureKey kept = key.with(
                        SHADOWED_LIGHTS, Math.min(key.get(SHADOWED_LIGHTS), key.get(LightsStage.DIRECTIONAL_LIGHTS)))
                .with(SHADOWED_SPOT, Math.min(key.get(SHADOWED_SPOT), key.get(LightPaths.SPOT_LIGHTS)));
        return isOn(kept) ? kept : kept.without(PERSPECTIVE_SHADOW);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        if (!isOn(key)) return;
        int perspective = key.get(PERSPECTIVE_SHADOW), hit = key.get(HitStage.HIT_POSITION);
        cost.vertex.vec4(4 + perspective).vec2(1 - perspective);
        cost.derivatives = true;
        cost.varyings.vec4(1);
        cost.fragment.vec2(1 + perspective).vec4(perspective * hit);
        cost.samplers.add(1);
    }

    @Override
    public void degrade(FeatureKey key, Budget.Fallbacks fallbacks) {
        fallbacks.add(MARKED, key.without(SHADOWED_LIGHTS, SHADOWED_SPOT), "drawing it without shadows");
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        return isOn(key) ? new ShadowBinder(key, uniforms) : null;
    }

    /** Binds each shadow map once in a run of draws. */
    private static final class ShadowBinder implements Binder {
        private final Uniform worldToShadow, tap, bias, eye, approach;
        private final @Null Perspective camera;
        private final float lift;
        private final Uniforms.Sampler depths;
        private final Matrix4 matrix = new Matrix4();
        private @Null ShadowMap bound;
        private float texel, tapOffset;

        ShadowBinder(FeatureKey key, Uniforms uniforms) {
            lift = key.device.derivatives ? LIFT_WITH_DERIVATIVES : LIFT_IN_TEXELS;
            camera = key.has(PERSPECTIVE_SHADOW) ? new Perspective() : null;
            worldToShadow = uniforms.add("u_worldToShadow");
            tap = uniforms.add("u_shadowTexel");
            bias = uniforms.add("u_shadowBias");
            eye = uniforms.add("u_shadowEye");
            approach = uniforms.add("u_shadowApproach");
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
            float share = automatic ? draw.material.leastShadowBias() : chosen;
            tap.set(tapOffset, automatic ? texel : 0);
            if (camera == null) {
                bias.set(share, automatic ? texel : 0);
                return;
            }
            float distance = share * (camera.far - camera.near);
            eye.set(camera.eye, automatic ? lift * texel * camera.span : 0);
            approach.set(distance * camera.zPerUnit, distance * camera.wPerUnit);
        }

        private void bindMap(ShadowMap shadow, Draw draw) {
            bound = shadow;
            TextureDescriptor<?> map = shadow.getDepthMap();
            depths.set(map);
            texel = 1f / Math.min(map.texture.getWidth(), map.texture.getHeight());
            tapOffset = 0.5f / map.texture.getWidth();
            Matrices.measuredFrom(shadow.getProjViewTrans(), draw.transforms.eye, matrix);
            worldToShadow.setMatrices(4, matrix.val, 1);
            if (camera != null) camera.set(matrix);
        }
    }
}
