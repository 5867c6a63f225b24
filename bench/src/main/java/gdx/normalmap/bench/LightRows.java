package gdx.normalmap.bench;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.utils.MeshPartBuilder;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.Variant;
import gdx.normalmap.attributes.RangedLight;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of the light grid in 3D: one floor, which fills the frame in perspective. */
final class LightRows {
    private static final float HEIGHT = 1;

    private final Table table;
    private final Race race;
    private final Camera camera = new PerspectiveCamera(50, Race.WIDTH, Race.HEIGHT);
    private final ModelInstance floor;

    /** 200 places, 2 units apart, which cover the part of the floor that is seen. */
    private final List<Vector2> places = IntStream.range(0, 200)
            .mapToObj(i -> new Vector2(i % 20 * 2 - 19, i / 20 * 2 - 5))
            .toList();

    LightRows(Table table, Race race, Props props) {
        this.table = table;
        this.race = race;
        camera.position.set(0, -7.5f, 8.5f);
        camera.lookAt(0, 0, 0);
        camera.update();
        ModelBuilder builder = new ModelBuilder();
        builder.begin();
        MeshPartBuilder part = builder.part("floor", GL20.GL_TRIANGLES, Props.VERTEX, props.mapped());
        part.setUVRange(0, 0, 12, 12);
        part.rect(-30, -30, 0, 30, -30, 0, 30, 30, 0, -30, 30, 0, 0, 0, 1);
        floor = new ModelInstance(NormalMapping.prepare(builder.end()));
    }

    void floor() {
        float range = Vector2.len(SpriteRows.longestRange(places, new Vector2(0, 4), 2, 2), HEIGHT);
        Environment many = new Environment(), eight = new Environment();
        for (Vector2 place : places) many.add(new RangedLight(Color.ORANGE, place.x, place.y, HEIGHT, range));
        for (int i = 0; i < 8; i++) eight.add(new PointLight().set(Color.ORANGE, i % 4 * 6 - 9, i / 4 * 8, 4, 8));
        Runnable ours = frame(many), peer = frame(eight);
        double[] ms = race.shorter(3).toFinish(ours, peer);
        table.ratio(
                "A floor in perspective under 200 ranged lights, at most 8 at a pixel",
                ms[0],
                "8 lights over all",
                ms[1],
                1.6);
        ms = race.shorter(3).toSubmit(ours, peer);
        table.ratio("CPU to submit it, with the grid built anew", ms[0], "8 lights", ms[1], Double.NaN);
        table.bytes("Garbage in a frame: that floor", Race.garbage(ours), 0);
    }

    void spares() {
        Environment lights = new Environment().add(new DirectionalLight().set(Color.GRAY, 0, 0, -1));
        ModelBatch changed = Props.ours(Variant.AUTO);
        frame(changed, lights).run();
        for (int i = 0; i < 4; i++) lights.add(new PointLight().set(Color.ORANGE, i * 6 - 9, 0, 4, 8));
        NormalMapConfig fixed = new NormalMapConfig();
        fixed.fixedLights = true;
        ModelBatch any = new ModelBatch(new NormalMapShaderProvider(fixed));
        double[] ms = race.shorter(3).toFinish(frame(lights), frame(changed, lights), frame(any, lights));
        String exact = "the exact program";
        table.ratio("That floor under a sun and 4 point lights, by a spare", ms[1], exact, ms[0], Double.NaN);
        table.ratio("The same by the spare of `precompile` and `fixedLights`", ms[2], exact, ms[0], Double.NaN);
        table.bytes("Garbage in a frame: a spare", Race.garbage(frame(changed, lights)), 0);
    }

    private Runnable frame(Environment lights) {
        return frame(Props.ours(Variant.AUTO), lights);
    }

    /** The camera sways, so that the grid is built in each frame. */
    private Runnable frame(ModelBatch batch, Environment lights) {
        return () -> {
            camera.position.x = MathUtils.random(0.1f);
            camera.update();
            batch.begin(camera);
            batch.render(floor, lights);
            batch.end();
        };
    }
}
