package gdx.normalmap.shader.internal.geometry;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.POSE;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.RECOMPUTED_NORMAL;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.TANGENTS;
import static gdx.normalmap.shader.internal.program.Budget.Loss.MARKED;
import static gdx.normalmap.shader.internal.program.Budget.Loss.NONE;
import static gdx.normalmap.shader.internal.program.Budget.Loss.SLIGHT;
import static gdx.normalmap.shader.internal.program.Cost.Resource.ATTRIBUTES;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.MorphTargets;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Blends the mesh's morph targets. */
public final class MorphStage extends Stage {
    /** How many targets the program has slots for. */
    static final Feature MORPH_TARGETS = new Feature("MORPH_TARGETS");

    private static final Feature MORPH_NORMALS = new Feature("MORPH_NORMALS");
    private static final Feature MORPH_TANGENTS = TANGENTS.option("MORPH_TANGENTS");

    /** Dropping morph targets is a slight loss down to this many: a facial animation seldom blends more at once. */
    private static final int ESSENTIAL_TARGETS = 4;

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (draw.mesh.morphTargets == 0) return;
        if (MorphTargets.weightsOf(draw.renderable) == null) {
            draw.notices.once("A mesh has morph targets, and is drawn at rest. Put their weights, as a float[], in the"
                    + " userData of its ModelInstance.");
        }
        key.set(MORPH_TARGETS, draw.mesh.morphTargets);
        key.set(MORPH_NORMALS, draw.shaded && (draw.mesh.morphUsages & MorphTargets.NORMAL) != 0);
        key.set(MORPH_TANGENTS, key.has(TANGENTS) && (draw.mesh.morphUsages & MorphTargets.TANGENT) != 0);
        if (key.has(MORPH_NORMALS) && key.has(POSE)) {
            key.set(RECOMPUTED_NORMAL, true);
        }
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.attributes.add(key.get(MORPH_TARGETS) * (1 + key.get(MORPH_NORMALS) + key.get(MORPH_TANGENTS)));
        cost.vertex.vec4(vectors(key));
    }

    @Override
    public void degrade(FeatureKey key, Budget.Simplifications simplifications) {
        if (!simplifications.lacks(ATTRIBUTES)) return;
        simplifications.add(NONE, key.without(MORPH_TANGENTS), "letting its tangents follow its morphed normals");
        int kept = key.get(MORPH_TARGETS) - 1;
        if (kept < 1) return;
        simplifications.add(
                kept >= ESSENTIAL_TARGETS ? SLIGHT : MARKED,
                key.with(MORPH_TARGETS, kept),
                name,
                "using the " + kept + " weightiest of its morph targets at a time");
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        macros.forEach("FOR_EACH_TARGET", key.get(MORPH_TARGETS), "#, a_position#, a_normal#, a_tangent#");
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(MORPH_TARGETS)) return null;
        Uniform weights = uniforms.add("u_morphWeights[0]");
        float[] values = new float[4 * vectors(key)];
        return draw -> {
            draw.morphTargets.slots = key.get(MORPH_TARGETS);
            // Targets are ranked by weight only if this library binds the mesh. If the game does (standalone),
            // Mesh.render binds attributes by name, so the slots always hold the mesh's first targets.
            draw.morphTargets.assignSlots(draw.renderable, !draw.standalone, values);
            weights.setVectors(4, values, values.length / 4);
        };
    }

    private static int vectors(FeatureKey key) {
        return (key.get(MORPH_TARGETS) + 3) / 4;
    }
}
