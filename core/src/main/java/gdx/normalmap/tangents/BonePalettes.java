package gdx.normalmap.tangents;

import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.ArrayMap;
import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.Null;

/**
 * Gives every bone a model-wide index, since each skinned part numbers its own bones from 0. A part's palette maps the
 * part's bone indices to the model-wide ones.
 */
final class BonePalettes {
    private final IdentityMap<Node, Integer> numbers = new IdentityMap<>();
    private final IdentityMap<MeshPart, int[]> palettes = new IdentityMap<>();

    BonePalettes(Model model) {
        collect(model.nodes);
    }

    /**
     * Returns the model-wide index of each of the part's bones. Returns null if the part has no bone nodes, as when the
     * game sets the bone matrices itself.
     */
    @Null
    int[] of(MeshPart part) {
        return palettes.get(part);
    }

    private void collect(Iterable<Node> nodes) {
        for (Node node : nodes) {
            for (NodePart part : node.parts) {
                if (part.invBoneBindTransforms != null) palettes.put(part.meshPart, number(part.invBoneBindTransforms));
            }
            collect(node.getChildren());
        }
    }

    private int[] number(ArrayMap<Node, Matrix4> bones) {
        int[] palette = new int[bones.size];
        for (int i = 0; i < palette.length; i++) {
            Node bone = bones.getKeyAt(i);
            if (!numbers.containsKey(bone)) numbers.put(bone, numbers.size);
            palette[i] = numbers.get(bone);
        }
        return palette;
    }
}
