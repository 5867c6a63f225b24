package gdx.normalmap.shader.internal.shadow;

import static gdx.normalmap.shader.internal.program.Budget.Loss.MARKED;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.shadows.RenderedShadowMaps;
import gdx.normalmap.shader.internal.camera.Perspective;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.ShadowInput;
import gdx.normalmap.shader.internal.light.LightPaths;
import gdx.normalmap.shader.internal.light.LightsStage;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniforms;
import gdx.normalmap.shader.internal.surface.HitStage;

/** Applies the shadow maps of directional lights and of one spot light. {@link ShadowBinder} sets the uniforms. */
public final class ShadowStage extends Stage {
    /** How many directional lights, counted from the first slot, are shadowed by a shadow map. */
    private static final Feature SHADOWED_LIGHTS = new Feature("SHADOWED_LIGHTS");

    /** The spot light in the first slot is shadowed by a shadow map. */
    public static final Feature SHADOWED_SPOT = new Feature("SHADOWED_SPOT");

    /** The program reads a shadow map with a parallel (orthographic) projection. */
    static final Feature PARALLEL_SHADOW = new Feature("PARALLEL_SHADOW");

    /** The program reads a shadow map with a perspective projection. */
    static final Feature PERSPECTIVE_SHADOW = new Feature("PERSPECTIVE_SHADOW");

    /** The four depth comparisons of the shadow filter are weighted bilinearly instead of equally. */
    private static final Feature SMOOTH_SHADOWS = new Feature("SMOOTH_SHADOWS");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.lit) return;
        ShadowInput shadows = draw.lights.shadows;
        ShadowMap sunMap = shadows.sunMap();
        int suns = key.get(LightsStage.DIRECTIONAL_LIGHTS);
        // A program for any number of lights (a spare) reads the number of shadowed directional lights from a uniform.
        // It must allow for all of them, since a game's own perspective map may match a spot light in only some draws.
        boolean loose = draw.spare && shadows.hasUnownedPerspectiveMap();
        key.set(SHADOWED_LIGHTS, loose || draw.anyLights && sunMap != null ? suns : shadows.shadowedSunCount(suns));
        key.set(SHADOWED_SPOT, key.has(LightPaths.SPOT_LIGHTS) && shadows.shadowsSpot(draw.spare));
        boolean parallel = sunMap != null && !Perspective.isIn(sunMap.getProjViewTrans());
        key.set(PARALLEL_SHADOW, parallel && key.has(SHADOWED_LIGHTS));
        // Bilinear weights need highp: a half float is too coarse for the position within a texel.
        key.set(SMOOTH_SHADOWS, draw.config.smoothShadows && key.device.fragmentHighp);
        reportUnused(draw, shadows);
    }

    private static void reportUnused(Draw draw, ShadowInput shadows) {
        ShadowMap slot = shadows.slot();
        SpotLight spot = shadows.spot();
        Array<SpotLight> spots = draw.lights.spotLights();
        boolean used = spot != null && shadows.spotMap() == slot
                || draw.lights.directionalLights().notEmpty();
        boolean punctual = spots.notEmpty() || draw.lights.pointLights().notEmpty();
        if (slot != null && !(slot instanceof BaseLight) && !used && punctual) {
            draw.notices.once("The shadow map blocks no light. It must be drawn along a directional light, or in"
                    + " perspective from a spot light's position and along its direction.");
        }
        if (slot == null && spot == null) return;
        for (int i = 0; i < spots.size; i++) {
            SpotLight other = spots.get(i);
            if (other != spot && other instanceof ShadowMap && RenderedShadowMaps.contains((ShadowMap) other)) {
                draw.notices.once("Only one spot light can cast a shadow, so the map of another is not used.");
            }
        }
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        int suns = Math.min(key.get(SHADOWED_LIGHTS), key.get(LightsStage.DIRECTIONAL_LIGHTS));
        int spot = Math.min(key.get(SHADOWED_SPOT), key.get(LightPaths.SPOT_LIGHTS));
        int parallel = Math.min(suns, key.get(PARALLEL_SHADOW));
        return key.with(SHADOWED_LIGHTS, suns)
                .with(SHADOWED_SPOT, spot)
                .with(SMOOTH_SHADOWS, Math.min(key.get(SMOOTH_SHADOWS), suns + spot))
                .with(PARALLEL_SHADOW, parallel)
                .with(PERSPECTIVE_SHADOW, spot > 0 || suns > 0 && parallel == 0 ? 1 : 0);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        int parallel = key.get(PARALLEL_SHADOW), perspective = key.get(PERSPECTIVE_SHADOW);
        cost.vertex.vec4(4 * parallel + 5 * perspective).vec2(parallel);
        cost.derivatives |= parallel + perspective > 0;
        cost.varyings.vec4(parallel + perspective);
        cost.fragment.vec3(parallel).vec4(perspective * (2 + key.get(HitStage.HIT_POSITION)));
        cost.samplers.add(parallel + perspective);
    }

    @Override
    public void degrade(FeatureKey key, Budget.Simplifications simplifications) {
        if (key.has(PARALLEL_SHADOW) && key.has(SHADOWED_SPOT)) {
            simplifications.add(MARKED, key.without(SHADOWED_SPOT), "drawing it without the spot light's shadow");
        } else {
            simplifications.add(MARKED, key.without(SHADOWED_LIGHTS, SHADOWED_SPOT), "drawing it without shadows");
        }
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        return key.has(PARALLEL_SHADOW) || key.has(PERSPECTIVE_SHADOW) ? new ShadowBinder(key, uniforms) : null;
    }
}
