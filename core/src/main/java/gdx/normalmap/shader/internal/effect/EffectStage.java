package gdx.normalmap.shader.internal.effect;

import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectSet;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Adds a game's own GLSL to the program, and sets its uniforms. Later stages call its hooks. */
public final class EffectStage extends Stage {
    public static final Feature DEFORM_HOOK = new Feature("DEFORM_HOOK");
    public static final Feature SURFACE_HOOK = new Feature("SURFACE_HOOK");
    public static final Feature FINISH_HOOK = new Feature("FINISH_HOOK");

    public static boolean hasPixelHooks(FeatureKey key) {
        return key.has(SURFACE_HOOK) || key.has(FINISH_HOOK);
    }

    public static @Null EffectCode codeOf(Draw draw) {
        EffectValues effect = (EffectValues) draw.material.effect();
        return effect == null ? null : effect.code;
    }

    /**
     * Returns a bit mask of the UV sets that hooks read, given the tokens that those hooks use. If the mesh has no
     * second UV set, the first is used in its place.
     */
    public static int uvSets(Draw draw, EffectCode code, ObjectSet<String> reached) {
        boolean first = reached.contains("uv"), second = code.reads("uv1", reached);
        if (second && !draw.mesh.hasUvSet(1)) {
            draw.notices.once(code.name, " reads uv1, which is uv on a mesh that has no second UV set.");
            first = true;
            second = false;
        }
        if (first && !draw.mesh.hasUvs()) {
            draw.notices.once(code.name, " reads uv, which is 0 on a mesh that has none.");
        }
        return (first && draw.mesh.hasUvs() ? 1 : 0) | (second ? 2 : 0);
    }

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        key.effect = codeOf(draw);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        EffectCode code = (EffectCode) key.effect;
        if (code == null) return;
        boolean vertices = key.has(DEFORM_HOOK), pixels = hasPixelHooks(key);
        if (vertices && code.inVertex.contains("worldPosition")) cost.vertex.vec3(1);
        if (pixels && code.inFragment.contains("worldPosition")) cost.fragment.vec3(1);
        cost.derivatives |= pixels && code.takesDerivatives();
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
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        EffectCode code = (EffectCode) key.effect;
        if (code == null) return null;
        Uniform[] numbers = new Uniform[code.uniforms.size];
        Uniforms.Sampler[] samplers = new Uniforms.Sampler[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            EffectUniform declared = code.uniforms.get(i);
            if (declared.kind == EffectUniform.Kind.SAMPLER) {
                samplers[i] = uniforms.sampler(declared.linkedName);
            } else {
                numbers[i] = uniforms.add(declared.linkedName);
            }
        }
        Uniform vertexOrigin = uniforms.add("u_vertexOrigin"), pixelOrigin = uniforms.add("u_pixelOrigin");
        return draw -> {
            vertexOrigin.set(draw.transforms.eye);
            pixelOrigin.set(draw.transforms.eye);
            EffectValues values = (EffectValues) draw.material.effect();
            // The game may have removed or replaced the effect since a standalone NormalMapProgram was compiled.
            if (values == null || !values.code.source.equals(code.source)) return;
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
        };
    }
}
