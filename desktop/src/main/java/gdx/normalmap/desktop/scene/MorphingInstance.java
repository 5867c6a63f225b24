package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.model.Animation;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import gdx.normalmap.desktop.importer.MorphedModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A model instance that passes each node's morph target weights to the shader, in the renderable's {@code userData}.
 * For a node without morph targets, {@code userData} is null.
 */
public final class MorphingInstance extends ModelInstance {
    private final MorphedModel morphs;
    private final Map<String, float[]> weights = new HashMap<>();

    MorphingInstance(Model model) {
        super(model);
        morphs = model instanceof MorphedModel morphed ? morphed : new MorphedModel();
        rest();
        for (int i = 0; i < model.animations.size; i++) {
            // ModelInstance drops an animation that moves no node, so an animation of morph weights alone is put back.
            Animation original = model.animations.get(i);
            if (getAnimation(original.id) != null || !morphs.tracks.containsKey(original.id)) continue;
            Animation copy = new Animation();
            copy.id = original.id;
            copy.duration = original.duration;
            animations.insert(Math.min(i, animations.size), copy);
        }
    }

    void morph(Animation animation, float seconds) {
        List<MorphedModel.Track> tracks = morphs.tracks.getOrDefault(animation.id, List.of());
        for (int i = 0; i < tracks.size(); i++) {
            tracks.get(i).weightsAt(seconds, weights.get(tracks.get(i).node()));
        }
    }

    void rest() {
        morphs.restWeights.forEach((node, rest) -> weights.put(node, rest.clone()));
    }

    @Override
    public Renderable getRenderable(Renderable out, Node node, NodePart part) {
        super.getRenderable(out, node, part).userData = weights.get(node.id);
        return out;
    }
}
