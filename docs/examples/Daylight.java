import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import gdx.normalmap.Lighting;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.ToneMapping;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.SunShadowLight;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;
import gdx.normalmap.shader.Sky;

/** A golden ball on cobblestones, under a panorama whose own sun casts the shadow. */
public class Daylight extends ApplicationAdapter {
    private final PerspectiveCamera camera = new PerspectiveCamera();
    private final Environment environment = new Environment();
    private final Array<ModelInstance> instances = new Array<>();
    private final Array<Disposable> owned = new Array<>();
    private ModelBatch batch, shadowBatch;
    private EnvironmentMapAttribute surroundings;
    private Sky sky;
    private SunShadowLight sun;

    @Override
    public void create() {
        FileHandle panorama = Gdx.files.internal("testdata/noon/yard.hdr"); // any HDR panorama will do
        NormalMapConfig config = new NormalMapConfig();
        config.lighting = Lighting.LINEAR;
        config.toneMapping = ToneMapping.NEUTRAL;
        config.smoothShadows = true;
        batch = new ModelBatch(new NormalMapShaderProvider(config));
        shadowBatch = new ModelBatch(new NormalMapDepthShaderProvider());

        surroundings = new EnvironmentMapAttribute(EnvironmentMap.withSeparateSun(panorama));
        sky = new Sky(surroundings, config);
        sun = new SunShadowLight(2048, surroundings);
        environment.set(surroundings);
        environment.add(sun).shadowMap = sun;

        owned.addAll(batch, shadowBatch, surroundings.map, sky, sun);
        buildScene();
    }

    private void buildScene() {
        Texture colors = Pictures.texture(Gdx.files.internal("assets/stones.png"));
        Texture normals = Pictures.texture(Gdx.files.internal("assets/stones_n.png"));
        Material stones = new Material(TextureAttribute.createDiffuse(colors), TextureAttribute.createNormal(normals));
        Material gold = new Material(
                ColorAttribute.createDiffuse(1, 0.85f, 0.55f, 1),
                new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, null),
                new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, null).amount(0.25f));
        long vertex = Usage.Position | Usage.Normal | Usage.TextureCoordinates;
        Model ground = NormalMapping.prepare(new ModelBuilder().createBox(6, 0.1f, 6, stones, vertex));
        Model ball = new ModelBuilder().createSphere(1.6f, 1.6f, 1.6f, 48, 32, gold, vertex);
        instances.add(new ModelInstance(ground), new ModelInstance(ball, 0, 0.85f, 0));
        owned.add(colors, normals, ground, ball);
        camera.position.set(0, 2, 4);
        camera.lookAt(0, 0.8f, 0);
    }

    @Override
    public void resize(int width, int height) {
        camera.viewportWidth = width;
        camera.viewportHeight = height;
        camera.update();
    }

    @Override
    public void render() {
        surroundings.rotation += 10 * Gdx.graphics.getDeltaTime(); // the sky and its sun turn together

        sun.begin(Vector3.Zero, 5); // shadows fall within this sphere
        shadowBatch.begin(sun.getCamera());
        shadowBatch.render(instances);
        shadowBatch.end();
        sun.end();

        ScreenUtils.clear(Color.BLACK, true);
        batch.begin(camera);
        batch.render(instances, environment);
        batch.render(sky);
        batch.end();
    }

    @Override
    public void dispose() {
        for (Disposable resource : owned) resource.dispose();
    }

    public static void main(String[] arguments) {
        new Lwjgl3Application(new Daylight(), new Lwjgl3ApplicationConfiguration());
    }
}
