package gdx.normalmap.shader.internal;

import com.badlogic.gdx.utils.Null;

/** Calls a game's hooks for a pixel: surface before the light, and finish after it. */
final class HookStage extends Stage {
    HookStage() {
        super("hooks");
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        EffectCode code = EffectStage.codeOf(draw);
        if (code == null) return;
        if (draw.hookReadsNormal) key.set(SurfaceNeeds.WORLD_SHADING, true);
        if (draw.depth && code.inFinish.contains("discard")) {
            draw.notices.once(
                    code.name, ": a shadow does not call finish, and so keeps what it discards. Discard in surface.");
        }
        if (code.takesDerivatives() && !key.device.derivatives) {
            draw.notices.once(
                    code.name, ": this device has no precise derivatives, so surface and finish are not called.");
            return;
        }
        key.set(EffectStage.SURFACE_HOOK, code.has("surface"));
        key.set(EffectStage.FINISH_HOOK, code.has("finish") && !draw.depth);
        key.set(
                GeometryNeeds.PIXEL_UV,
                EffectStage.hasPixelHooks(key) && EffectStage.readsUv(draw, code, code.inFragment));
    }

    @Override
    FeatureKey resolve(FeatureKey key) {
        return key.withIf(key.has(EffectStage.FINISH_HOOK), SurfaceNeeds.VIEW_DIRECTION);
    }

    @Override
    void cost(FeatureKey key, Cost cost) {
        if (!EffectStage.hasPixelHooks(key)) return;
        if (((EffectCode) key.effect).inFragment.contains("worldPosition")) cost.fragment.vec3(1);
    }

    @Override
    @Null
    Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!EffectStage.hasPixelHooks(key)) return null;
        Uniform origin = uniforms.add("u_pixelOrigin");
        return draw -> origin.set(draw.transforms.eye);
    }
}
