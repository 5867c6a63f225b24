package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.model.Animation;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.graphics.g3d.utils.BaseAnimationController;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.config.Setting;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.internal.LauncherKeys.Relief;
import gdx.normalmap.maps.Convention;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One model, playing one of its animations. */
public class ModelExhibit implements Exhibit {
    /** The value of the setting "animation" that shows the rest pose. */
    public static final String NO_ANIMATION = "none";

    protected final ModelInstance instance;

    private final Player player;
    private final Map<Material, Material> originals = new IdentityHashMap<>();
    private final List<ReliefSwitch> switches = new ArrayList<>();
    private Settings.Layers layers;
    private boolean projected;
    private @Null Animation animation;
    private @Null EffectAttribute effect;

    /** Takes over {@code model}, and disposes it. */
    public ModelExhibit(Model model) {
        MorphingInstance morphing = new MorphingInstance(model);
        instance = morphing;
        player = new Player(morphing);
        remember(instance.nodes);
        for (Material material : originals.keySet()) switches.add(new ReliefSwitch(material));
    }

    @Override
    public void configure(Settings settings) {
        Animation chosen = choose(settings.animation);
        effect = loadEffect(settings);
        if (chosen != animation && animation != null) player.stop(animation);
        animation = chosen;
        instance.transform.set(settings.transform());
        layers = settings.layers;
        projected = false;
        switches.forEach(each -> each.configure(layers));
        originals.forEach((material, original) -> {
            material.remove(IntAttribute.CullFace | NormalMapAttribute.Type | EffectAttribute.Type);
            if (effect != null) material.set(effect);
            if (original.has(IntAttribute.CullFace)) material.set(original.get(IntAttribute.CullFace));
            NormalMapAttribute own = original.get(NormalMapAttribute.Type) instanceof NormalMapAttribute attribute
                    ? attribute.copy()
                    : new NormalMapAttribute();
            // The default leaves a texture set to its own reading of green.
            if (settings.shading.convention == Convention.DIRECTX) own.convention(null);
            material.set(settings.strengthGiven ? own.strength(Float.NaN) : own);
            if (settings.doubleSided != null) {
                material.set(IntAttribute.createCullFace(settings.doubleSided ? GL20.GL_NONE : GL20.GL_BACK));
            }
        });
    }

    @Override
    public boolean offers(Relief feature) {
        return switches.stream().anyMatch(each -> each.offers(feature));
    }

    private void show(Set<Relief> on) {
        for (int i = 0; i < switches.size(); i++) switches.get(i).show(on);
        if (projected == on.contains(Relief.TRIPLANAR)) return;
        projected = !projected;
        float size = layers.triplanarSize() != null ? layers.triplanarSize() : 1;
        for (Material material : originals.keySet()) {
            ((NormalMapAttribute) material.get(NormalMapAttribute.Type))
                    .triplanar(size, layers.sharpness(), false, projected ? -1 : 0);
        }
    }

    protected @Null EffectAttribute loadEffect(Settings settings) {
        return settings.effect == null ? null : Effects.load(FileKinds.handle(settings.effect));
    }

    @Override
    public void castShadow(ModelBatch depths) {
        depths.render(instance);
    }

    @Override
    public void pose(double seconds) {
        Effects.setTime(effect, seconds);
        if (animation == null) return;
        boolean looped = seconds > animation.duration && animation.duration > 0;
        player.show(animation, (float) (looped ? seconds % animation.duration : seconds));
    }

    @Override
    public Framing framing() {
        BoundingBox box = PosedBounds.of(instance);
        Vector3 size = box.getDimensions(new Vector3());
        float radius = size.len() / 2;
        // A wall or a floor is seen from its broad side.
        Vector3 backwards = new Vector3(0.5f, 0.38f, 1);
        if (4 * size.x < Math.min(size.y, size.z)) backwards.set(1, 0.38f, 0.5f);
        if (4 * size.y < Math.min(size.x, size.z)) backwards.y = 1.2f;
        if (!(radius > 0)) radius = 1;
        return new Framing(box.getCenter(new Vector3()), backwards, 1.08f * radius, 1.08f * radius, 4);
    }

    @Override
    public void draw(Studio studio) {
        show(studio.relief);
        studio.models.begin(studio.camera);
        submit(studio.models, studio);
        studio.models.end();
    }

    protected void submit(ModelBatch batch, Studio studio) {
        batch.render(instance, studio.environment);
    }

    @Override
    public List<String> animations() {
        List<String> names = new ArrayList<>();
        for (Animation each : instance.animations) names.add(each.id);
        return names;
    }

    @Override
    public void dispose() {
        instance.model.dispose();
    }

    private @Null Animation choose(@Null Setting setting) {
        if (setting == null) return instance.animations.isEmpty() ? null : instance.animations.first();
        Animation named = instance.getAnimation(setting.asText(), true);
        if (named != null || setting.asText().equalsIgnoreCase(NO_ANIMATION)) return named;
        List<String> choices = new ArrayList<>(animations());
        choices.add(NO_ANIMATION);
        throw setting.error(
                "the model has no animation \"" + setting.asText() + "\". Choices: " + String.join(", ", choices));
    }

    private void remember(Iterable<Node> nodes) {
        for (Node node : nodes) {
            for (NodePart part : node.parts) originals.put(part.material, part.material.copy());
            remember(node.getChildren());
        }
    }

    /** Shows any moment of an animation, where AnimationController only plays on from the last. */
    private static final class Player extends BaseAnimationController {
        private final MorphingInstance morphing;

        Player(MorphingInstance target) {
            super(target);
            morphing = target;
        }

        void show(Animation animation, float seconds) {
            applyAnimation(animation, seconds);
            morphing.morph(animation, seconds);
        }

        void stop(Animation animation) {
            removeAnimation(animation);
            morphing.rest();
            target.calculateTransforms();
        }
    }
}
