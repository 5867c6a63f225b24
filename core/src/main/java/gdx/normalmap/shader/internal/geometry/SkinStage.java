package gdx.normalmap.shader.internal.geometry;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.RECOMPUTED_NORMAL;
import static gdx.normalmap.shader.internal.program.Budget.Loss.MARKED;
import static gdx.normalmap.shader.internal.program.Cost.Resource.VERTEX_UNIFORMS;

import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.camera.Matrices;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.program.Budget;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Skins the mesh: moves each vertex by the weighted transforms of its bones. */
public final class SkinStage extends Stage {
    /** How many bones the program has room for. */
    public static final Feature BONES = new Feature("BONES");

    private static final Feature BONE_WEIGHTS = new Feature("BONE_WEIGHTS");
    private static final Feature EXACT_SKINNING = new Feature("EXACT_SKINNING");
    private static final Matrix4 IDENTITY = new Matrix4();
    private static final int VECTORS_PER_BONE = 3;

    /** The bone array's size is rounded up to a multiple of this, so that similar models share a program. */
    private static final int BONE_STEP = 12;

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        Matrix4[] bones = draw.renderable.bones;
        if (bones == null || bones.length == 0 || draw.mesh.boneWeights == 0) return;
        key.set(BONES, bones.length);
        key.set(BONE_WEIGHTS, draw.mesh.boneWeights);
        key.set(EXACT_SKINNING, draw.mesh.weightGradients && draw.shaded);
        if (key.has(EXACT_SKINNING)) key.set(RECOMPUTED_NORMAL, true);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.attributes.add(key.get(BONE_WEIGHTS));
        cost.vertex.vec4(VECTORS_PER_BONE * key.get(BONES));
    }

    @Override
    public void degrade(FeatureKey key, Budget.Simplifications simplifications) {
        int kept = key.get(BONE_WEIGHTS) - 1;
        if (kept < 1) return;
        simplifications.add(MARKED, key.with(BONE_WEIGHTS, kept), name, "using its first " + kept + " bone weights");
    }

    /**
     * Sizes the bone array. The bones that a mesh part really has may use the uniform vectors that the budget reserves
     * for the driver. The padding up to a multiple of {@link #BONE_STEP} may not.
     */
    @Override
    public FeatureKey fill(FeatureKey key, int free, Budget budget) {
        int bones = key.get(BONES);
        if (bones == 0) return key;
        int room = (VECTORS_PER_BONE * bones + free + budget.reserve(VERTEX_UNIFORMS)) / VECTORS_PER_BONE;
        if (bones > room) {
            throw new GdxRuntimeException("A mesh part has " + bones + " bones, but this device has room for " + room
                    + " (" + budget.limit(VERTEX_UNIFORMS)
                    + " vertex uniform vectors). Split the mesh into parts with fewer bones.");
        }
        int padded = (bones + BONE_STEP - 1) / BONE_STEP * BONE_STEP;
        return key.with(BONES, Math.min(padded, bones + Math.max(0, free) / VECTORS_PER_BONE));
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        macros.forEach("FOR_EACH_WEIGHT", key.get(BONE_WEIGHTS), ShaderProgram.BONEWEIGHT_ATTRIBUTE + "#");
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(BONES)) return null;
        Uniform bones = uniforms.add("u_bones[0]");
        float[] rows = new float[4 * VECTORS_PER_BONE * key.get(BONES)];
        return draw -> {
            Matrix4[] pose = draw.renderable.bones;
            for (int i = 0; i < pose.length; i++) Matrices.rows(pose[i] != null ? pose[i] : IDENTITY, rows, 12 * i);
            bones.setVectors(4, rows, VECTORS_PER_BONE * pose.length);
        };
    }
}
