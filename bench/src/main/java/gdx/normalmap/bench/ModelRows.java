package gdx.normalmap.bench;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.Progress;
import gdx.normalmap.Variant;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.attributes.SunShadowLight;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.config.Setting;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.importer.MorphAttributes;
import gdx.normalmap.desktop.loading.LoadedScene;
import gdx.normalmap.desktop.scene.Scene;
import gdx.normalmap.desktop.scene.SceneRenderer;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.desktop.snake.SnakeModel;
import gdx.normalmap.desktop.snake.SnakeScene;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;
import gdx.normalmap.shader.Sky;
import gdx.normalmap.tangents.TangentMethod;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rows in which draw calls and vertices count. */
final class ModelRows {
    private static final int COPIES = 2000;

    private final Table table;
    private final Race race;
    private final Props props;

    ModelRows(Table table, Race race, Props props) {
        this.table = table;
        this.race = race;
        this.props = props;
    }

    void instances(boolean ownTextures) {
        Model[] boxes = new Model[8];
        Arrays.setAll(boxes, i -> {
            Material material = props.mapped();
            if (ownTextures) {
                material.set(TextureAttribute.createDiffuse(Pictures.texture(FileKinds.asset("bricks.png"))));
                material.set(TextureAttribute.createNormal(Pictures.texture(FileKinds.asset("bricks_n.png"))));
            }
            material.set(ColorAttribute.createDiffuse(new Color(0, 0, 0, 1).fromHsv(45 * i, 0.5f, 1)));
            return box(material);
        });
        List<ModelInstance> crowd = crowd(boxes);
        Runnable ours = props.frame(Props.ours(Variant.AUTO), crowd);
        double[] ms = race.toSubmit(ours, props.frame(new ModelBatch(), crowd));
        String maps = ownTextures ? "each with its own maps" : "sharing their maps";
        table.ratio("CPU to submit 2,000 instances of 8 materials, " + maps, ms[0], "DefaultShader", ms[1], 1);
        if (ownTextures) table.bytes("Garbage in a frame: 3D", Race.garbage(ours), 0);
    }

    /** Needs GL 3.3. The transforms are uploaded in each frame, as those of moving copies would be. */
    void instancedMesh() {
        List<ModelInstance> crowd = crowd(box(props.mapped()));
        Model copies = box(props.mapped());
        Runnable upload = instance(copies, crowd);
        Runnable draw = props.frame(Props.ours(Variant.AUTO), List.of(new ModelInstance(copies)));
        Runnable ours = () -> {
            upload.run();
            draw.run();
        };
        Race.requireSamePicture(ours, props.frame(Props.ours(Variant.AUTO), crowd), 1e-3);
        double[] ms = race.toSubmit(ours, props.frame(new ModelBatch(), crowd));
        table.ratio(
                "CPU to submit 2,000 copies as one instanced mesh",
                ms[0],
                "DefaultShader, 2,000 instances",
                ms[1],
                0.5);
    }

    void skinning() {
        Runnable exact = smallSnake(true), plain = smallSnake(false);
        Race.requireSamePicture(exact, plain, 1e-3);
        double[] ms = race.toFinish(exact, plain);
        table.ratio("The snake with exact skinning, 64 pixels long", ms[0], "plain skinning", ms[1], 1.4);
    }

    void demoGarbage() {
        for (String deform : List.of("bones", "cpu")) {
            Settings settings = new SettingsStack(null, List.of(new Setting("snake.deform", deform, ""))).resolve();
            Scene snake = new LoadedScene(settings.source(), false, Progress.NONE).upload();
            SceneRenderer renderer = new SceneRenderer();
            renderer.configure(settings, snake);
            renderer.orbit.reset(settings.lens(), snake.framing());
            double[] seconds = {0};
            double bytes = Race.garbage(() -> {
                snake.pose(seconds[0] += 0.016);
                renderer.draw(snake, settings, Variant.AUTO, 0, 160, 90);
            });
            String how = deform.equals("bones") ? "skinned on the GPU" : "bent on the CPU";
            table.bytes("Garbage in a frame: the snake, " + how, bytes, 0);
        }
        Gdx.gl.glViewport(0, 0, Race.WIDTH, Race.HEIGHT);
    }

    /** Needs GL 3.3. The uniform, the weight, the copies and each light change in each frame. */
    void everythingsGarbage(Runnable sprites, Environment torches) {
        SpotShadowLight flashlight =
                new SpotShadowLight(256, Color.WHITE, new Vector3(0, 0, 2), new Vector3(0, 0, -1), 5, 30);
        Environment lights = new Environment();
        lights.set(torches);
        EnvironmentMapAttribute surroundings =
                new EnvironmentMapAttribute(EnvironmentMap.withSeparateSun(64, 32, Props.panorama(64)));
        SunShadowLight sun = new SunShadowLight(256, surroundings);
        Sky sky = new Sky(surroundings, new NormalMapConfig());
        lights.set(surroundings);
        lights.add(flashlight).add(sun).shadowMap = sun;
        Material material = props.mapped();
        material.set(new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, null));
        material.set(new EffectAttribute(
                "sway", "uniform float u_time;\nvec3 deform(vec3 p) { return p + 0.01 * sin(u_time + p.y); }"));
        Model copies = box(material);
        Runnable upload = instance(copies, crowd(copies).subList(0, 100));
        ModelInstance swaying = new ModelInstance(copies), morphing = new ModelInstance(morphingTriangle());
        EffectAttribute effect = (EffectAttribute) swaying.materials.first().get(EffectAttribute.Type);
        float[] weights = {0};
        morphing.userData = weights;
        ModelBatch batch = Props.ours(Variant.AUTO), depths = new ModelBatch(new NormalMapDepthShaderProvider());
        Runnable frame = () -> {
            effect.set("u_time", weights[0] += 0.01f);
            upload.run();
            flashlight.begin();
            depths.begin(flashlight.getCamera());
            depths.render(swaying);
            depths.end();
            flashlight.end();
            sun.begin(Vector3.Zero, 3);
            depths.begin(sun.getCamera());
            depths.render(swaying);
            depths.render(sky);
            depths.end();
            sun.end();
            batch.begin(props.camera);
            batch.render(sky);
            batch.render(swaying, lights);
            batch.render(morphing, lights);
            batch.end();
            sprites.run();
        };
        table.bytes(
                "Garbage in a frame: effects, morphs, instances, a sky, 200 lights, two shadow maps and 2D shadows",
                Race.garbage(frame),
                0);
    }

    private Runnable smallSnake(boolean exact) {
        ModelDraft draft = SnakeModel.draft(false);
        draft.meshes.first().generateTangents(TangentMethod.MIKKTSPACE);
        if (exact) draft.meshes.first().addWeightGradients(draft.model);
        Model model = draft.upload();
        // The exhibit's shadow is the snake alone, without its ground.
        Scene snake = new SnakeScene(model, LauncherKeys.Deform.BONES);
        snake.pose(1);
        ModelBatch batch = Props.ours(Variant.VERTEX);
        ModelBatch lit = new ModelBatch(batch.getShaderProvider()) {
            @Override
            public void render(RenderableProvider provider) {
                render(provider, props.lights);
            }
        };
        Camera camera = new OrthographicCamera(Race.WIDTH / 12f, Race.HEIGHT / 12f);
        camera.position.set(0, 0, 10);
        camera.update();
        return () -> {
            lit.begin(camera);
            snake.castShadow(lit);
            lit.end();
        };
    }

    private Model morphingTriangle() {
        Mesh mesh = new Mesh(
                true,
                3,
                0,
                VertexAttribute.Position(),
                VertexAttribute.Normal(),
                VertexAttribute.TexCoords(0),
                MorphAttributes.of(MorphAttributes.POSITION, 0));
        mesh.setVertices(new float[] {
            0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0.1f, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0.1f, 0, 0, 0, 1, 0, 1, 0, 0.1f, 0
        });
        ModelBuilder builder = new ModelBuilder();
        builder.begin();
        builder.part("triangle", mesh, GL20.GL_TRIANGLES, 0, 3, props.mapped());
        return builder.end();
    }

    /** Makes the model's mesh an instanced one, and returns what uploads the crowd's transforms to it. */
    private static Runnable instance(Model model, List<ModelInstance> crowd) {
        VertexAttribute[] columns = new VertexAttribute[4];
        Arrays.setAll(columns, i -> new VertexAttribute(Usage.Generic, 4, "i_worldTrans", i));
        Mesh mesh = model.meshes.first().enableInstancedRendering(false, crowd.size(), columns);
        float[] data = new float[16 * crowd.size()];
        return () -> {
            for (int i = 0; i < crowd.size(); i++) System.arraycopy(crowd.get(i).transform.val, 0, data, 16 * i, 16);
            mesh.setInstanceData(data);
        };
    }

    private static Model box(Material material) {
        return NormalMapping.prepare(new ModelBuilder().createBox(0.01f, 0.01f, 0.01f, material, Props.VERTEX));
    }

    private static List<ModelInstance> crowd(Model... models) {
        return IntStream.range(0, COPIES)
                .mapToObj(i -> new ModelInstance(
                        models[i % models.length],
                        new Matrix4()
                                .translate(i % 50 / 20f - 1.25f, i / 50 / 30f - 0.65f, 0)
                                .rotate(1, 1, 0, i)))
                .toList();
    }
}
