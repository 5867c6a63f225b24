package gdx.normalmap.shader.internal.surface;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.PIXEL_UV;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.VIEW_DIRECTION;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.WORLD_SHADING;

import gdx.normalmap.shader.internal.effect.EffectCode;
import gdx.normalmap.shader.internal.effect.EffectStage;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;

/** Calls a game's hooks for a pixel: surface before the light, and finish after it. */
public final class HookStage extends Stage {
    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        EffectCode code = EffectStage.codeOf(draw);
        if (code == null) return;
        if (draw.hookReadsNormal) key.set(WORLD_SHADING, true);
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
        key.set(PIXEL_UV, EffectStage.hasPixelHooks(key) && EffectStage.readsUv(draw, code, code.inFragment));
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        return key.withIf(key.has(EffectStage.FINISH_HOOK), VIEW_DIRECTION);
    }
}
