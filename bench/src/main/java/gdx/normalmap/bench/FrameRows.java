package gdx.normalmap.bench;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.utils.MeshPartBuilder;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ScreenUtils;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.Progress;
import gdx.normalmap.Variant;
import gdx.normalmap.config.Setting;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.loading.LoadedScene;
import gdx.normalmap.desktop.scene.Exhibit;
import gdx.normalmap.desktop.scene.Studio;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.PairedTexture;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows that need GL. Contestants take turns frame by frame, and the median frame counts. */
final class FrameRows {
    private static final int WIDTH = 1280, HEIGHT = 720;
    private static final int WARM_UP = 60;

    private final Table table;
    private final int frames;
    private final Camera camera = new PerspectiveCamera(40, WIDTH, HEIGHT);
    private final Environment lights = new Environment();
    private final Texture colors = Pictures.texture(FileKinds.asset("bricks.png"));
    private final Texture normals = Pictures.texture(FileKinds.asset("bricks_n.png"));

    FrameRows(Table table, int frames) {
        this.table = table;
        this.frames = frames;
        camera.position.set(0, 0, 2);
        camera.update();
        lights.set(ColorAttribute.createAmbientLight(0.2f, 0.2f, 0.2f, 1));
        lights.add(new DirectionalLight().set(0.5f, 0.5f, 0.4f, -1, -1, -1));
        lights.add(new PointLight().set(Color.ORANGE, -1, 0, 1, 1), new PointLight().set(Color.SKY, 1, 0.5f, 1, 1));
    }

    void measure() {
        new FrameBuffer(Format.RGBA8888, WIDTH, HEIGHT, true).begin();
        fill();
        relief();
        instances(false);
        instances(true);
        sprites();
        snake();
    }

    private ModelInstance quad() {
        ModelBuilder builder = new ModelBuilder();
        builder.begin();
        MeshPartBuilder part = builder.part(
                "quad", GL20.GL_TRIANGLES, Usage.Position | Usage.Normal | Usage.TextureCoordinates, mapped());
        part.setUVRange(0, 0, 2, 2);
        part.rect(-1.4f, -1.4f, 0, 1.4f, -1.4f, 0, 1.4f, 1.4f, 0, -1.4f, 1.4f, 0, 0, 0, 1);
        return new ModelInstance(NormalMapping.prepare(builder.end()));
    }

    private void relief() {
        Map<String, Attribute> features = ReliefFeatures.features(normals);
        ModelInstance plain = quad();
        plain.materials.first().set(ColorAttribute.createSpecular(Color.GRAY));
        plain.transform.rotate(Vector3.X, -15);
        List<Runnable> draws = new ArrayList<>(List.of(frame(ours(Variant.VERTEX), List.of(plain))));
        for (Attribute feature : features.values()) {
            ModelInstance rich = new ModelInstance(plain);
            rich.materials.first().set(feature);
            draws.add(frame(ours(Variant.VERTEX), List.of(rich)));
        }
        double[] ms = race(frames / 10, System::nanoTime, true, draws.toArray(Runnable[]::new));
        int row = 0;
        for (String name : features.keySet()) {
            table.ratio("Glossy frame with " + name, ms[++row], "without", ms[0], Double.NaN);
        }
    }

    private void fill() {
        List<ModelInstance> quad = List.of(quad());
        HandWrittenShader byVertex = new HandWrittenShader(false), byDerivative = new HandWrittenShader(true);
        Runnable[] draws = {
            frame(ours(Variant.VERTEX), quad), () -> byVertex.draw(camera, quad.get(0), lights),
            frame(ours(Variant.DERIVATIVE), quad), () -> byDerivative.draw(camera, quad.get(0), lights),
            frame(ours(Variant.TANGENT_LIGHT), quad), frame(new ModelBatch(), quad)
        };
        for (int i = 1; i < 5; i++) requireSamePicture(draws[0], draws[i]);
        double[] ms = race(frames, System::nanoTime, true, draws);
        table.ratio("Filled 1280x720 frame, `vertex`", ms[0], "hand-written", ms[1], 1.1);
        table.ratio("Filled frame, `derivative`", ms[2], "hand-written", ms[3], 1.1);
        table.ratio("Filled frame, `tangent-light`", ms[4], "`vertex`", ms[0], 1);
        table.ratio("Filled frame, `vertex`", ms[0], "DefaultShader (no map)", ms[5], Double.NaN);
    }

    private void instances(boolean ownTextures) {
        Model[] boxes = new Model[8];
        Arrays.setAll(boxes, i -> {
            Material material = mapped();
            if (ownTextures) {
                material.set(TextureAttribute.createDiffuse(Pictures.texture(FileKinds.asset("bricks.png"))));
                material.set(TextureAttribute.createNormal(Pictures.texture(FileKinds.asset("bricks_n.png"))));
            }
            material.set(ColorAttribute.createDiffuse(new Color(0, 0, 0, 1).fromHsv(45 * i, 0.5f, 1)));
            return NormalMapping.prepare(new ModelBuilder()
                    .createBox(
                            0.01f, 0.01f, 0.01f, material, Usage.Position | Usage.Normal | Usage.TextureCoordinates));
        });
        List<ModelInstance> crowd = IntStream.range(0, 2000)
                .mapToObj(i -> new ModelInstance(
                        boxes[i % 8],
                        new Matrix4()
                                .translate(i % 50 / 20f - 1.25f, i / 50 / 30f - 0.65f, 0)
                                .rotate(1, 1, 0, i)))
                .toList();
        Runnable ours = frame(ours(Variant.AUTO), crowd);
        double[] ms = race(
                frames,
                ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime,
                false,
                ours,
                frame(new ModelBatch(), crowd));
        String maps = ownTextures ? "each with its own maps" : "sharing their maps";
        table.ratio("CPU to submit 2,000 instances of 8 materials, " + maps, ms[0], "DefaultShader", ms[1], 1);
        if (ownTextures) garbage("3D", ours);
    }

    private void sprites() {
        TextureRegion region = new TextureRegion(
                new PairedTexture(FileKinds.asset("bricks.png"), FileKinds.asset("bricks_n.png")), 0, 0, 8, 8);
        Sprite[] sprites = new Sprite[10_000];
        Arrays.setAll(sprites, i -> new Sprite(region));
        for (int i = 0; i < sprites.length; i++) {
            sprites[i].setPosition(i % 125 * 10, i / 125 * 9);
            sprites[i].setRotation(i);
        }
        NormalMapBatch lit = new NormalMapBatch();
        lit.setEnvironment(lights);
        Runnable ours = frame(lit, sprites);
        double[] ms = race(
                frames,
                ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime,
                false,
                ours,
                frame(new SpriteBatch(), sprites));
        table.ratio("CPU to submit 10,000 turned sprites", ms[0], "SpriteBatch", ms[1], 1.3);
        garbage("sprites", ours);
    }

    private void snake() {
        for (String deform : List.of("bones", "cpu")) {
            Settings settings = new SettingsStack(null, List.of(new Setting("snake.deform", deform, ""))).resolve();
            Exhibit snake = new LoadedScene(settings.source(), false, Progress.NONE).upload();
            Studio studio = new Studio();
            studio.configure(settings, snake);
            studio.orbit.reset(settings.lens(), snake.framing());
            double[] seconds = {0};
            garbage(deform.equals("bones") ? "the snake, skinned on the GPU" : "the snake, bent on the CPU", () -> {
                snake.pose(seconds[0] += 0.016);
                studio.draw(snake, settings, Variant.AUTO, 160, 90);
            });
        }
    }

    /** Counts libGDX's own garbage too, so 0 here is 0 from this module. */
    private void garbage(String scene, Runnable frame) {
        for (int i = 0; i < WARM_UP; i++) frame.run();
        table.bytes(
                "Garbage in a frame: " + scene,
                Table.median(IntStream.range(0, 41).mapToDouble(i -> Table.allocatedBy(frame))),
                0);
        Gdx.gl.glFinish();
    }

    /** Returns each contestant's median, in milliseconds. The order changes from round to round. */
    private double[] race(int rounds, LongSupplier clock, boolean untilDrawn, Runnable... contestants) {
        double[][] times = new double[contestants.length][rounds];
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, contestants.length).boxed().toList());
        Random random = new Random(1);
        for (int round = -Math.min(WARM_UP, rounds); round < rounds; round++) {
            Collections.shuffle(order, random);
            for (int who : order) {
                ScreenUtils.clear(Color.BLACK, true);
                Gdx.gl.glFinish();
                long start = clock.getAsLong();
                contestants[who].run();
                if (untilDrawn) Gdx.gl.glFinish();
                times[who][Math.max(round, 0)] = (clock.getAsLong() - start) / 1e6;
            }
        }
        return Arrays.stream(times)
                .mapToDouble(own -> Table.median(Arrays.stream(own)))
                .toArray();
    }

    /** A race means nothing unless both draw the same. */
    private static void requireSamePicture(Runnable a, Runnable b) {
        byte[][] pictures = Stream.of(a, b)
                .map(draw -> {
                    ScreenUtils.clear(Color.BLACK, true);
                    draw.run();
                    return ScreenUtils.getFrameBufferPixels(0, 0, WIDTH, HEIGHT, false);
                })
                .toArray(byte[][]::new);
        for (int i = 0; i < pictures[0].length; i++) {
            if (Math.abs((pictures[0][i] & 0xFF) - (pictures[1][i] & 0xFF)) > 2) {
                throw new IllegalStateException("The pictures differ.");
            }
        }
    }

    private Material mapped() {
        return new Material(TextureAttribute.createDiffuse(colors), TextureAttribute.createNormal(normals));
    }

    private static ModelBatch ours(Variant variant) {
        NormalMapConfig config = new NormalMapConfig();
        config.variant = variant;
        return new ModelBatch(new NormalMapShaderProvider(config));
    }

    private Runnable frame(ModelBatch batch, List<ModelInstance> instances) {
        return () -> {
            batch.begin(camera);
            for (int i = 0; i < instances.size(); i++) batch.render(instances.get(i), lights);
            batch.end();
        };
    }

    private static Runnable frame(Batch batch, Sprite[] sprites) {
        batch.getProjectionMatrix().setToOrtho2D(0, 0, WIDTH, HEIGHT);
        return () -> {
            batch.begin();
            for (Sprite sprite : sprites) {
                sprite.rotate(1);
                sprite.draw(batch);
            }
            batch.end();
        };
    }
}
