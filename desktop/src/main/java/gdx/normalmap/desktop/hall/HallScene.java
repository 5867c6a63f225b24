package gdx.normalmap.desktop.hall;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.desktop.scene.Framing;
import gdx.normalmap.desktop.scene.ModelScene;
import gdx.normalmap.desktop.scene.SceneRenderer;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;
import java.util.List;

/** The hall demo: lit by 100 torches, and by a shadow-casting flashlight that moves along an aisle. */
public final class HallScene extends ModelScene {
    private static final Color FIRE = new Color(1, 0.76f, 0.46f, 1), BEAM = new Color(0.62f, 0.82f, 1, 1);
    private static final Color DARKNESS = new Color(0.03f, 0.025f, 0.035f, 1);
    private static final float TORCH_RANGE = 5, BEAM_RANGE = 24;

    private final Environment lights = new Environment();
    private final List<HallModel.Torch> places = HallModel.torches();
    private final Array<RangedLight> torches = new Array<>();
    private final SpotShadowLight flashlight = new SpotShadowLight(1024, BEAM, Vector3.Zero, Vector3.X, BEAM_RANGE, 36);
    private final ModelBatch depths = new ModelBatch(new NormalMapDepthShaderProvider());

    /** Takes ownership of {@code model}, which must have been built by {@link HallModel}. */
    public HallScene(Model model) {
        super(model);
        for (int i = 0; i < places.size(); i++) {
            torches.add(new RangedLight(FIRE, 0, 0, 0, TORCH_RANGE));
            torches.peek().falloff = 11;
            lights.add(torches.peek());
        }
        flashlight.intensity = 3;
        flashlight.exponent = 0.7f;
        flashlight.falloff = 5;
        lights.add(flashlight).shadowMap = flashlight;
        lights.set(ColorAttribute.createFog(DARKNESS));
        for (Material material : model.materials) {
            if (material.get(TextureAttribute.Diffuse) instanceof TextureAttribute colors) {
                colors.textureDescription.texture.setAnisotropicFilter(4);
            }
        }
    }

    /** Applies the settings to the hall's own lights, which have a dimmed hemisphere light and no sun. */
    @Override
    public void configure(Settings settings) {
        super.configure(settings);
        HemisphereLightAttribute dusk = settings.hemisphere.copy().highlight(0);
        dusk.sky.mul(0.1f, 0.13f, 0.22f, 1);
        dusk.ground.mul(1.1f, 0.95f, 1, 1);
        lights.set(dusk);
    }

    @Override
    public void pose(double seconds) {
        super.pose(seconds);
        for (int i = 0; i < torches.size; i++) {
            RangedLight torch = torches.get(i);
            torch.position.set(places.get(i).flame()).mul(instance.transform);
            torch.range = TORCH_RANGE * size();
            torch.intensity = 1.3f + 0.07f * (float) (Math.sin(9 * seconds + 5 * i) + Math.sin(14.3 * seconds + 2 * i));
        }
        double walk = 2 * Math.PI * seconds / ENDLESS_DURATION;
        float z = -13.6f + 3.5f * (float) Math.sin(walk), bob = 0.02f * (float) Math.sin(30 * walk);
        flashlight
                .position
                .set(-HallModel.NAVE - 0.75f * HallModel.AISLE, 2.1f + bob, z)
                .mul(instance.transform);
        flashlight
                .direction
                .set(1, -0.27f, 0.42f + 0.3f * (float) Math.sin(3 * walk))
                .rot(instance.transform)
                .nor();
        flashlight.range = BEAM_RANGE * size();
    }

    private float size() {
        Matrix4 m = instance.transform;
        return (m.getScaleX() + m.getScaleY() + m.getScaleZ()) / 3;
    }

    @Override
    public float duration() {
        return ENDLESS_DURATION;
    }

    @Override
    public Framing framing() {
        Vector3 middle = new Vector3(-0.3f, 1.7f, -12).mul(instance.transform);
        return new Framing(middle, new Vector3(0.13f, 0.07f, 1), 3.6f * size(), 3.6f * size(), 16);
    }

    @Override
    public @Null Color fogColor() {
        return DARKNESS;
    }

    @Override
    public void castShadow(ModelBatch sunDepths) {}

    @Override
    public void draw(SceneRenderer renderer) {
        if (renderer.showsScenery()) drawShadowMap();
        super.draw(renderer);
    }

    private void drawShadowMap() {
        flashlight.begin();
        depths.begin(flashlight.getCamera());
        depths.render(instance);
        depths.end();
        flashlight.end();
    }

    /** Draws the hall under its torches, or under the launcher's plain light in the debug and inspection views. */
    @Override
    protected void submit(ModelBatch batch, SceneRenderer renderer) {
        batch.render(instance, renderer.showsScenery() ? lights : renderer.environment);
    }

    @Override
    public void dispose() {
        super.dispose();
        flashlight.dispose();
        depths.dispose();
    }
}
