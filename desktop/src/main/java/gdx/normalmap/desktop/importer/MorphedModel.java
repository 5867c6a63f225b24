package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.model.NodeKeyframe;
import com.badlogic.gdx.math.MathUtils;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A model with the weights of its morph targets, for which libGDX has no place. Nodes go by their ids. */
public final class MorphedModel extends Model {
    /** For each node that has targets, their weights while no animation moves them. */
    public final Map<String, float[]> restWeights = new HashMap<>();

    /** For each animation, by its id. */
    public final Map<String, List<Track>> tracks = new HashMap<>();

    /** One node's weights over time. The keyframes are in order, and there is one at least. */
    public record Track(String node, List<NodeKeyframe<float[]>> keyframes) {
        /** Blends linearly between the keyframes round this moment. */
        public void weightsAt(float seconds, float[] out) {
            int next = 0;
            while (next < keyframes.size() - 1 && keyframes.get(next).keytime < seconds) next++;
            NodeKeyframe<float[]> after = keyframes.get(next), before = keyframes.get(Math.max(0, next - 1));
            float span = after.keytime - before.keytime;
            float share = span > 0 ? Math.min(1, (seconds - before.keytime) / span) : 1;
            for (int i = 0; i < out.length; i++) out[i] = MathUtils.lerp(before.value[i], after.value[i], share);
        }
    }
}
