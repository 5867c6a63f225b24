package gdx.normalmap.shader.internal.surface;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.PIXEL_UV;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.VIEW_DIRECTION;
import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.WORLD_SHADING;

import gdx.normalmap.Variant;
import gdx.normalmap.shader.internal.effect.EffectCode;
import gdx.normalmap.shader.internal.effect.EffectStage;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;

/** Calls the fragment hooks of a game's effect: {@code surface} before lighting, and {@code finish} after. */
public final class HookStage extends Stage {
    private static final Feature LONG_SURFACE_HOOK = new Feature("LONG_SURFACE_HOOK");
    /** The normal that the surface hook writes is used. {@code Variant.OFF} ignores that normal, like a map's. */
    private static final Feature HOOK_SETS_NORMAL = new Feature("HOOK_SETS_NORMAL");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        EffectCode code = EffectStage.codeOf(draw);
        if (code == null) return;
        boolean readsFrame = code.reads("tangentToWorld", code.inFragment);
        if (draw.hookReadsNormal && (readsFrame || code.has("finish"))) key.set(WORLD_SHADING, true);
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
        key.set(LONG_SURFACE_HOOK, code.hasLongSurface());
        key.set(HOOK_SETS_NORMAL, code.hasLongSurface() && draw.material.variant() != Variant.OFF);
        key.set(SurfaceNeeds.TANGENT_FRAME, readsFrame || code.hasLongSurface());
        if (EffectStage.hasPixelHooks(key)) key.set(PIXEL_UV, EffectStage.uvSets(draw, code, code.inFragment));
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        return key.withIf(key.has(EffectStage.FINISH_HOOK), VIEW_DIRECTION);
    }
}
