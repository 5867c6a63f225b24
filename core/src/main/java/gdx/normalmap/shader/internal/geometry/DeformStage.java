package gdx.normalmap.shader.internal.geometry;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.RECOMPUTED_NORMAL;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.VERTEX_UV;

import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.effect.EffectCode;
import gdx.normalmap.shader.internal.effect.EffectStage;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Calls a game's deform hook in the vertex shader, and has the normal recomputed for the deformed surface. */
public final class DeformStage extends Stage {
    /** The finite-difference step for the deformed surface's tangents, as a fraction of the mesh's radius. */
    private static final float STEP = 1e-3f;

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        EffectCode code = EffectStage.codeOf(draw);
        if (code == null || !code.has("deform")) return;
        if (code.samplesInVertex() && !key.device.vertexTextures) {
            draw.notices.once(code.name, ": this device has no textures in vertex shaders, so deform is not called.");
            return;
        }
        key.set(EffectStage.DEFORM_HOOK, true);
        key.set(VERTEX_UV, EffectStage.uvSets(draw, code, code.inVertex));
        if (draw.mesh.normals && code.reads("tangentToWorld", code.inVertex)) {
            key.set(GeometryNeeds.NORMALS, true);
            key.set(GeometryNeeds.TANGENTS, draw.mesh.hasTangents(draw.renderable.meshPart));
            key.set(GeometryNeeds.BINORMALS, draw.mesh.needsBinormals(draw.renderable.meshPart));
        }
        if (draw.shaded) key.set(RECOMPUTED_NORMAL, true);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.vertex.floats(key.get(EffectStage.DEFORM_HOOK) * key.get(RECOMPUTED_NORMAL));
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(EffectStage.DEFORM_HOOK)) return null;
        Uniform step = uniforms.add("u_deformStep");
        return draw -> {
            MeshPart part = draw.renderable.meshPart;
            // The step grows for a mesh far from its origin, where a smaller step would be lost to float rounding.
            step.set(STEP * Math.max(part.radius > 0 ? part.radius : 1, 0.1f * part.center.len()));
        };
    }
}
