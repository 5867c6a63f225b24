package gdx.normalmap.tangents;

import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.ArrayMap;
import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.Null;

/** Each skinned part counts its own bones from 0. This gives every bone one number in the whole model. */
final class BonePalettes {
    private final IdentityMap<Node, Integer> numbers = new IdentityMap<>();
    private final IdentityMap<MeshPart, int[]> palettes = new IdentityMap<>();

    BonePalettes(Model model) {
        collect(model.nodes);
    }

    /** Null for a part whose bones are not nodes, but set by the game. */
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
