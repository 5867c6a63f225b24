package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.model.Animation;
import com.badlogic.gdx.graphics.g3d.utils.BaseAnimationController;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.config.Setting;
import gdx.normalmap.desktop.settings.LauncherKeys.Inspection;
import gdx.normalmap.desktop.settings.LauncherKeys.Relief;
import gdx.normalmap.desktop.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A scene that shows one model, and plays one of the model's animations. */
public class ModelScene extends Scene {
    /** The value of the setting "animation" that shows the rest pose. */
    public static final String NO_ANIMATION = "none";

    protected final MorphingInstance instance;

    private final Player player;
    private final BlendedParts blendedParts = new BlendedParts();
    private final List<MaterialOverride> materials = new ArrayList<>();
    private final List<String> statistics;
    private @Null Animation animation;
    private @Null Texture uvGrid;
    private @Null MaterialOverride.Inputs inputs;
    private boolean wireframe;

    /** Takes ownership of {@code model}, which is disposed with the scene. */
    public ModelScene(Model model) {
        instance = new MorphingInstance(model);
        player = new Player();
        for (Material material : instance.materials) materials.add(new MaterialOverride(material));
        statistics = ModelStatistics.of(instance);
    }

    @Override
    public void configure(Settings settings) {
        Animation chosen = choose(settings.animation);
        MaterialOverride.Inputs wanted = MaterialOverride.Inputs.of(settings);
        if (effectFile.load(effectSource(settings), settings.uniforms) || !wanted.equals(inputs)) {
            materials.forEach(material -> material.configure(wanted, effectFile, this::uvGrid));
        }
        inputs = wanted;
        if (chosen != animation && animation != null) player.stop(animation);
        animation = chosen;
        instance.transform.set(settings.transform());
        wireframe = settings.inspect == Inspection.WIREFRAME && Wireframe.isAvailable();
    }

    @Override
    public boolean offers(Relief feature) {
        return materials.stream().anyMatch(material -> material.relief.offers(feature));
    }

    @Override
    public void castShadow(ModelBatch depths) {
        depths.render(instance);
    }

    @Override
    public void pose(double seconds) {
        for (int i = 0; i < materials.size(); i++) materials.get(i).pose(seconds);
        if (animation != null) player.show(animation, loopTime(seconds, animation.duration));
    }

    @Override
    public Framing framing() {
        BoundingBox box = PosedBounds.of(instance);
        Vector3 size = box.getDimensions(new Vector3());
        float radius = size.len() / 2;
        // A flat model, such as a wall or a floor, is viewed from its broad side, and not edge-on.
        Vector3 backwards = new Vector3(0.5f, 0.38f, 1);
        if (4 * size.x < Math.min(size.y, size.z)) backwards.set(1, 0.38f, 0.5f);
        if (4 * size.y < Math.min(size.x, size.z)) backwards.y = 1.2f;
        if (!(radius > 0)) radius = 1;
        return new Framing(box.getCenter(new Vector3()), backwards, 1.08f * radius, 1.08f * radius, 4);
    }

    @Override
    public void draw(SceneRenderer renderer) {
        for (int i = 0; i < materials.size(); i++) materials.get(i).show(renderer.relief);
        if (wireframe) {
            Wireframe.draw(() -> drawGrey(renderer, inputs.white()), () -> drawGrey(renderer, inputs.white() / 4));
        } else {
            drawOnce(renderer);
        }
    }

    private void drawGrey(SceneRenderer renderer, float grey) {
        materials.forEach(material -> material.setGrey(grey));
        drawOnce(renderer);
    }

    private void drawOnce(SceneRenderer renderer) {
        renderer.models.begin(renderer.camera);
        submit(renderer.models, renderer);
        renderer.models.end();
    }

    protected void submit(ModelBatch batch, SceneRenderer renderer) {
        blendedParts.draw(batch, instance, renderer.environment);
    }

    @Override
    public void visitTriangles(Consumer<Vector3> visitor) {
        PosedBounds.visitTriangles(instance, visitor);
    }

    @Override
    public float duration() {
        return animation != null && animation.duration > 0
                ? animation.duration
                : effectFile.usesTime() ? ENDLESS_DURATION : 0;
    }

    @Override
    public List<String> statistics() {
        return statistics;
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
        effectFile.dispose();
        if (uvGrid != null) uvGrid.dispose();
    }

    private Texture uvGrid() {
        if (uvGrid == null) uvGrid = UvGrid.texture();
        return uvGrid;
    }

    private @Null Animation choose(@Null Setting setting) {
        if (setting == null) return instance.animations.isEmpty() ? null : instance.animations.first();
        for (Animation each : instance.animations) {
            if (each.id.trim().equals(setting.asText())) return each;
        }
        Animation named = instance.getAnimation(setting.asText(), true);
        if (named != null || setting.asText().equalsIgnoreCase(NO_ANIMATION)) return named;
        List<String> choices = new ArrayList<>(animations());
        choices.add(NO_ANIMATION);
        throw setting.error(
                "the model has no animation \"" + setting.asText() + "\". Choices: " + String.join(", ", choices));
    }

    /** Poses the instance at any time of an animation. libGDX's AnimationController only advances by a time step. */
    private final class Player extends BaseAnimationController {
        Player() {
            super(instance);
        }

        void show(Animation animation, float seconds) {
            applyAnimation(animation, seconds);
            instance.morph(animation, seconds);
        }

        void stop(Animation animation) {
            removeAnimation(animation);
            instance.rest();
            instance.calculateTransforms();
        }
    }
}
