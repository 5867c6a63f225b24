package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.model.NodeKeyframe;
import com.badlogic.gdx.math.MathUtils;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A model that also stores its morph target weights, which libGDX's Model cannot hold. Nodes are referred to by id. */
public final class MorphedModel extends Model {
    /**
     * The default morph target weights of each node that has targets, by node id. They apply while no animation sets
     * them.
     */
    public final Map<String, float[]> restWeights = new HashMap<>();

    /** The morph weight tracks of each animation, by animation id. */
    public final Map<String, List<Track>> tracks = new HashMap<>();

    /**
     * One node's morph target weights over time. There is at least one keyframe, and the keyframes are sorted by time.
     */
    public record Track(String node, List<NodeKeyframe<float[]>> keyframes) {
        /** Writes the weights at the given time to {@code out}, interpolating linearly between keyframes. */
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
