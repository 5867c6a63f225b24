package gdx.normalmap.bench;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.math.MathUtils;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.Variant;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.model.Pictures;
import java.util.List;

/** The camera, the lights and the maps that the rows on GL share. Making one binds their frame buffer. */
final class Props {
    /** What every frame is drawn to. */
    final FrameBuffer target = new FrameBuffer(Format.RGBA8888, Race.WIDTH, Race.HEIGHT, true);

    static final long VERTEX = Usage.Position | Usage.Normal | Usage.TextureCoordinates;

    final Camera camera = new PerspectiveCamera(40, Race.WIDTH, Race.HEIGHT);
    final Environment lights = new Environment();
    final Texture colors = Pictures.texture(FileKinds.asset("bricks.png"));
    final Texture normals = Pictures.texture(FileKinds.asset("bricks_n.png"));

    Props() {
        camera.position.set(0, 0, 2);
        camera.update();
        lights.set(ColorAttribute.createAmbientLight(0.2f, 0.2f, 0.2f, 1));
        lights.add(new DirectionalLight().set(0.5f, 0.5f, 0.4f, -1, -1, -1));
        lights.add(new PointLight().set(Color.ORANGE, -1, 0, 1, 1), new PointLight().set(Color.SKY, 1, 0.5f, 1, 1));
        target.begin();
    }

    Material mapped() {
        return new Material(TextureAttribute.createDiffuse(colors), TextureAttribute.createNormal(normals));
    }

    static ModelBatch ours(Variant variant) {
        NormalMapConfig config = new NormalMapConfig();
        config.variant = variant;
        return new ModelBatch(new NormalMapShaderProvider(config));
    }

    /** A sky with a small, bright sun over dark ground, as linear red, green and blue. */
    static float[] panorama(int width) {
        float[] rgb = new float[3 * width * width / 2];
        for (int i = 0; i < rgb.length; i++) {
            float u = (float) (i / 3 % width) / width, v = 2f * (i / 3 / width) / width;
            boolean sun = Math.hypot(2 * (u - 0.9), v - 0.3) < 0.01;
            rgb[i] = sun ? 2000 : v < 0.5f ? 0.3f + 0.2f * (i % 3) + v : 0.1f + 0.05f * MathUtils.sin(60 * u);
        }
        return rgb;
    }

    Runnable frame(ModelBatch batch, List<ModelInstance> instances) {
        return frame(batch, camera, instances, lights);
    }

    static Runnable frame(ModelBatch batch, Camera camera, List<ModelInstance> instances, Environment lights) {
        return () -> {
            batch.begin(camera);
            for (int i = 0; i < instances.size(); i++) batch.render(instances.get(i), lights);
            batch.end();
        };
    }
}
