import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ScreenUtils;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.model.Pictures;

/** A normal-mapped cube that turns under a hemisphere light and a lamp. */
public class BrickCube extends ApplicationAdapter {
    private final PerspectiveCamera camera = new PerspectiveCamera();
    private final Environment environment = new Environment();
    private ModelBatch batch;
    private Texture colors, normals;
    private ModelInstance cube;

    @Override
    public void create() {
        batch = new ModelBatch(new NormalMapShaderProvider());

        colors = Pictures.texture(Gdx.files.internal("assets/bricks.png")); // with mipmaps, and repeating
        normals = Pictures.texture(Gdx.files.internal("assets/bricks_n.png"));
        Material bricks = new Material(TextureAttribute.createDiffuse(colors), TextureAttribute.createNormal(normals));
        Model model =
                new ModelBuilder().createBox(2, 2, 2, bricks, Usage.Position | Usage.Normal | Usage.TextureCoordinates);
        model.nodes.first().rotation.set(Vector3.Z, 90); // createBox lays a texture on its side
        cube = new ModelInstance(NormalMapping.prepare(model)); // adds tangents

        environment.set(new HemisphereLightAttribute(Color.LIGHT_GRAY, Color.BLACK, Vector3.Y));
        environment.add(new RangedLight(Color.WHITE, -2.5f, 1.5f, 2.5f, 14)); // x, y, z, range

        camera.position.set(1.6f, 1.5f, 3);
        camera.lookAt(0, 0, 0);
    }

    @Override
    public void resize(int width, int height) {
        camera.viewportWidth = width;
        camera.viewportHeight = height;
        camera.update();
    }

    @Override
    public void render() {
        cube.transform.rotate(Vector3.Y, 15 * Gdx.graphics.getDeltaTime());
        ScreenUtils.clear(0.1f, 0.1f, 0.12f, 1, true);
        batch.begin(camera);
        batch.render(cube, environment);
        batch.end();
    }

    @Override
    public void dispose() {
        batch.dispose();
        cube.model.dispose();
        colors.dispose();
        normals.dispose();
    }

    public static void main(String[] arguments) {
        new Lwjgl3Application(new BrickCube(), new Lwjgl3ApplicationConfiguration());
    }
}
