package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.gltf.Gltf;

/**
 * Assigns a mesh's morph targets to a program's limited number of morph slots. The targets are vertex attributes in
 * gdx-gltf's layout, and their weights are in the renderable's user data.
 */
public final class MorphTargets {
    /**
     * The VertexAttribute usages of a morph target's position, normal and tangent offsets. Such an attribute's
     * {@code unit} is the index of its target.
     */
    public static final int POSITION = 512, NORMAL = 1024, TANGENT = 2048;

    private static final float[] NO_WEIGHTS = {};

    /** The number of morph slots in the bound program. */
    public int slots;

    /** For each slot, the index of the morph target assigned to it. */
    private final IntArray targets = new IntArray();

    /** For each slot, the GLSL names of its position, normal and tangent attributes. */
    private final Array<String[]> aliases = new Array<>();

    public static boolean isTarget(VertexAttribute attribute) {
        boolean usage = attribute.usage == POSITION || attribute.usage == NORMAL || attribute.usage == TANGENT;
        return usage && attribute.alias.startsWith(prefix(attribute.usage));
    }

    /** Returns the renderable's morph weights, or null if it has none. */
    public static @Null float[] weightsOf(Renderable renderable) {
        Object data = renderable.userData;
        return data instanceof float[] ? (float[]) data : Gltf.morphWeights(data);
    }

    /**
     * Assigns targets to slots, and writes each slot's weight to {@code out}. If {@code rank} is true, the targets with
     * the largest absolute weights get the slots; otherwise the first targets do.
     */
    public void assignSlots(Renderable renderable, boolean rank, float[] out) {
        for (int i = aliases.size; i < slots; i++) {
            aliases.add(new String[] {alias(POSITION, i), alias(NORMAL, i), alias(TANGENT, i)});
        }
        targets.setSize(slots);
        float[] weights = weightsOf(renderable);
        if (weights == null) weights = NO_WEIGHTS;
        for (int slot = 0; slot < slots; slot++) {
            targets.set(slot, slot);
            out[slot] = slot < weights.length ? weights[slot] : 0;
        }
        for (int target = slots; rank && target < weights.length; target++) {
            int lightest = 0;
            for (int slot = 1; slot < slots; slot++) {
                if (Math.abs(out[slot]) < Math.abs(out[lightest])) lightest = slot;
            }
            if (Math.abs(weights[target]) > Math.abs(out[lightest])) {
                targets.set(lightest, target);
                out[lightest] = weights[target];
            }
        }
    }

    /** Returns the program's attribute location for a morph target's attribute, or -1 if the target has no slot. */
    public int locate(VertexAttribute attribute, ShaderProgram program) {
        for (int slot = 0; slot < slots; slot++) {
            if (targets.get(slot) == attribute.unit) {
                return program.getAttributeLocation(aliases.get(slot)[attribute.usage / NORMAL]);
            }
        }
        return -1;
    }

    private static String alias(int usage, int target) {
        return prefix(usage) + target;
    }

    private static String prefix(int usage) {
        if (usage == POSITION) return ShaderProgram.POSITION_ATTRIBUTE;
        return usage == NORMAL ? ShaderProgram.NORMAL_ATTRIBUTE : ShaderProgram.TANGENT_ATTRIBUTE;
    }
}
