package gdx.normalmap.desktop.snake;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Sphere;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.scene.Framing;
import gdx.normalmap.desktop.scene.ModelScene;
import gdx.normalmap.desktop.scene.SceneRenderer;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.Settings;
import java.util.function.Consumer;

/** The snake, slithering over its ground. */
public final class SnakeScene extends ModelScene {
    /** The parallax depth of the ground's stones, as a fraction of the texture's width. */
    public static final float STONE_DEPTH = 0.03f;

    private static final Color FOG_COLOR = new Color(0.6f, 0.58f, 0.55f, 1);

    private final SnakeMotion motion = new SnakeMotion();
    private final Ground ground = new Ground();
    private final LauncherKeys.Deform deform;
    private final @Null CpuSkin cpuSkin;

    /** Takes ownership of {@code model}, which must have been built by {@link SnakeModel}. */
    public SnakeScene(Model model, LauncherKeys.Deform deform) {
        super(model);
        this.deform = deform;
        cpuSkin = deform == LauncherKeys.Deform.CPU ? new CpuSkin(model.meshes.first()) : null;
        useBones(deform == LauncherKeys.Deform.BONES);
    }

    private void useBones(boolean use) {
        for (NodePart part : instance.nodes.first().parts) part.bones = use ? motion.bones : null;
    }

    /**
     * Visits the posed triangles. When the GLSL effect deforms the snake, the CPU cannot see the result, so the bones
     * are used as a close approximation.
     */
    @Override
    public void visitTriangles(Consumer<Vector3> visitor) {
        useBones(deform != LauncherKeys.Deform.CPU);
        super.visitTriangles(visitor);
        useBones(deform == LauncherKeys.Deform.BONES);
    }

    @Override
    public float duration() {
        return ENDLESS_DURATION;
    }

    @Override
    public void configure(Settings settings) {
        super.configure(settings);
        ground.relief.setWriteDepth(settings.layers.writeDepth());
        // heightMap.depth applies to the ground, unless heightMap.file has given the snake a height map of its own.
        ground.relief.setDepth(settings.source().heights() == null ? settings.layers.depth() : Float.NaN);
    }

    @Override
    protected @Null FileHandle effectSource(Settings settings) {
        boolean builtIn = deform == LauncherKeys.Deform.SHADER && settings.effect == null;
        return builtIn ? FileKinds.asset("slither.glsl") : super.effectSource(settings);
    }

    @Override
    public boolean offers(LauncherKeys.Relief feature) {
        return ground.relief.offers(feature);
    }

    @Override
    public Sphere shadowBounds() {
        float size = Math.max(
                instance.transform.getScaleX(),
                Math.max(instance.transform.getScaleY(), instance.transform.getScaleZ()));
        return new Sphere(new Vector3(-0.2f, 0, 0).mul(instance.transform), 3.4f * size);
    }

    @Override
    public void pose(double seconds) {
        super.pose(seconds);
        motion.pose(seconds);
        ground.scroll(motion.travelled());
        if (cpuSkin != null) cpuSkin.apply(motion.bones);
    }

    @Override
    public Framing framing() {
        float size = instance.transform.getScale(new Vector3()).len() / (float) Math.sqrt(3);
        return new Framing(
                new Vector3(1.05f, 0.12f, -0.28f).mul(instance.transform),
                new Vector3(0.72f, 0.56f, 0.62f),
                2.1f * size,
                1.2f * size,
                11);
    }

    @Override
    public @Null Color fogColor() {
        return FOG_COLOR;
    }

    @Override
    protected void submit(ModelBatch batch, SceneRenderer renderer) {
        super.submit(batch, renderer);
        ground.relief.show(renderer.relief);
        ground.place(instance.transform, renderer.showsMaps());
        if (renderer.showsScenery()) batch.render(ground.stones, renderer.environment);
    }

    @Override
    public void dispose() {
        super.dispose();
        ground.dispose();
    }
}
