package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.utils.Null;

/** Calls the hooks of a game's own GLSL, which {@link ShaderSource} puts after main. */
final class EffectStage extends Stage {
    static final Feature DEFORM_HOOK = new Feature("DEFORM_HOOK");
    static final Feature SURFACE_HOOK = new Feature("SURFACE_HOOK");
    static final Feature FINISH_HOOK = new Feature("FINISH_HOOK");

    /** A hook reads the mesh's first UV set, as it is. */
    static final Feature EFFECT_UV = new Feature("EFFECT_UV");

    private static final Feature PIXEL_UV = new Feature("PIXEL_UV");
    private static final String[] DERIVATIVES = {"dFdx", "dFdy", "fwidth"};

    /** The step over which a deformation's slope is taken, as a share of the mesh's radius. */
    private static final float STEP = 1e-3f;

    EffectStage() {
        super("effect");
    }

    static boolean hasPixelHooks(FeatureKey key) {
        return key.has(SURFACE_HOOK) || key.has(FINISH_HOOK);
    }

    @Override
    boolean usesDerivatives(FeatureKey key) {
        return hasPixelHooks(key) && needsDerivatives(key.effect);
    }

    private static boolean needsDerivatives(EffectCode code) {
        for (String function : DERIVATIVES) {
            if (code.inFragment.contains(function)) return true;
        }
        return false;
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        EffectValues effect = draw.material.effect();
        if (effect == null) return;
        EffectCode code = effect.code;
        key.effect = code;
        boolean pixels = draw.device.derivatives || !needsDerivatives(code);
        if (!pixels) {
            draw.notices.once(
                    code.name, ": this device has no precise derivatives, so surface and finish are not called.");
        }
        key.set(DEFORM_HOOK, code.has("deform") && canDeform(draw, code));
        key.set(SURFACE_HOOK, code.has("surface") && pixels);
        key.set(FINISH_HOOK, code.has("finish") && pixels && !draw.depth);
        if (draw.depth && code.inFinish.contains("discard")) {
            draw.notices.once(
                    code.name, ": a shadow does not call finish, and so keeps what it discards. Discard in surface.");
        }
        if (key.has(DEFORM_HOOK) && draw.isShaded()) key.set(MeshStage.RECOMPUTED_NORMAL, true);

        boolean inPixels = hasPixelHooks(key) && code.inFragment.contains("uv");
        boolean wanted = inPixels || key.has(DEFORM_HOOK) && code.inVertex.contains("uv");
        boolean present = draw.sprite || draw.mesh.hasUvs();
        if (wanted && !present) draw.notices.once(code.name, " reads uv, which is 0 on a mesh that has none.");
        key.set(EFFECT_UV, wanted && present);
        key.set(PIXEL_UV, inPixels && present && !draw.sprite);
    }

    private static boolean canDeform(Draw draw, EffectCode code) {
        if (draw.sprite) {
            draw.notices.once(code.name, ": deform is not called for sprites.");
            return false;
        }
        boolean samples = code.inVertex.contains("texture2D") || code.inVertex.contains("texture");
        if (samples && !draw.device.vertexTextures) {
            draw.notices.once(code.name, ": this device has no textures in vertex shaders, so deform is not called.");
            return false;
        }
        return true;
    }

    @Override
    void cost(FeatureKey key, Cost cost) {
        EffectCode code = key.effect;
        if (code == null) return;
        boolean vertices = key.has(DEFORM_HOOK), pixels = hasPixelHooks(key);
        cost.varyings.vec2(key.get(PIXEL_UV));
        if (vertices && key.has(MeshStage.RECOMPUTED_NORMAL)) cost.vertex.floats(1);
        if (vertices && code.inVertex.contains("worldPosition")) cost.vertex.vec3(1);
        if (pixels && code.inFragment.contains("worldPosition")) cost.fragment.vec3(1);
        for (int i = 0; i < code.uniforms.size; i++) {
            EffectUniform uniform = code.uniforms.get(i);
            boolean inVertex = vertices && code.inVertex.contains(uniform.name);
            boolean inFragment = pixels && code.inFragment.contains(uniform.name);
            if (inVertex) uniform.addTo(cost.vertex);
            if (inFragment) uniform.addTo(cost.fragment);
            if (uniform.kind == EffectUniform.Kind.SAMPLER && (inVertex || inFragment)) cost.samplers.add(1);
        }
    }

    @Override
    @Null
    Binder binder(FeatureKey key, Uniforms uniforms) {
        return key.effect == null ? null : new EffectBinder(key.effect, uniforms);
    }

    /** Sets the game's uniforms from the material that is drawn. */
    private static final class EffectBinder implements Binder {
        private final EffectCode code;
        private final Uniform step, vertexOrigin, pixelOrigin;
        private final Uniform[] numbers;
        private final Uniforms.Sampler[] samplers;

        EffectBinder(EffectCode code, Uniforms uniforms) {
            this.code = code;
            step = uniforms.add("u_deformStep");
            vertexOrigin = uniforms.add("u_vertexOrigin");
            pixelOrigin = uniforms.add("u_pixelOrigin");
            numbers = new Uniform[code.uniforms.size];
            samplers = new Uniforms.Sampler[numbers.length];
            for (int i = 0; i < numbers.length; i++) {
                EffectUniform declared = code.uniforms.get(i);
                if (declared.kind == EffectUniform.Kind.SAMPLER) {
                    samplers[i] = uniforms.sampler(declared.linkedName);
                } else {
                    numbers[i] = uniforms.add(declared.linkedName);
                }
            }
        }

        @Override
        public void bind(Draw draw) {
            vertexOrigin.set(draw.transforms.eye);
            pixelOrigin.set(draw.transforms.eye);
            if (step.isActive()) {
                // Far from its origin, a float cannot take so small a step.
                MeshPart part = draw.renderable.meshPart;
                step.set(STEP * Math.max(part.radius > 0 ? part.radius : 1, 0.1f * part.center.len()));
            }
            EffectValues values = draw.material.effect();
            if (values == null || !values.code.source.equals(code.source)) return; // a bare program's has been replaced
            for (int i = 0; i < numbers.length; i++) {
                if (numbers[i] != null) {
                    code.uniforms.get(i).upload(numbers[i], values.numbers[i]);
                } else if (values.textures.get(i).texture != null) {
                    samplers[i].set(values.textures.get(i));
                } else if (samplers[i].isActive()) {
                    draw.notices.once(
                            code.uniforms.get(i).name, ", a sampler of an effect, has not been given a texture.");
                }
            }
        }
    }
}
