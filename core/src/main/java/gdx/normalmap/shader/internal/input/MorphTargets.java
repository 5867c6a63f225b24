package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.gltf.Gltf;

/**
 * Which of a mesh's morph targets fill a program's slots. The targets are vertex attributes as gdx-gltf lays them out,
 * and their weights are in the renderable's user data.
 */
public final class MorphTargets {
    /** The usage of an attribute that is added to the position, the normal or the tangent. Its unit is the target. */
    public static final int POSITION = 512, NORMAL = 1024, TANGENT = 2048;

    private static final float[] NO_WEIGHTS = {};

    /** How many the bound program has. */
    public int slots;

    /** For each slot, its target; and the names of its three attributes. */
    private final IntArray targets = new IntArray();

    private final Array<String[]> aliases = new Array<>();

    public static boolean isTarget(VertexAttribute attribute) {
        boolean usage = attribute.usage == POSITION || attribute.usage == NORMAL || attribute.usage == TANGENT;
        return usage && attribute.alias.startsWith(prefix(attribute.usage));
    }

    /** Null if the renderable has none. */
    public static @Null float[] weightsOf(Renderable renderable) {
        Object data = renderable.userData;
        return data instanceof float[] ? (float[]) data : Gltf.morphWeights(data);
    }

    /** Writes each slot's weight. With {@code rank}, it first gives the slots to the weightiest targets. */
    public void weigh(Renderable renderable, boolean rank, float[] out) {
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

    /** Where the program reads this target's attribute, or -1. */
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
