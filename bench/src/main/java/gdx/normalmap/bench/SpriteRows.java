package gdx.normalmap.bench;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector2;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.Occluder;
import gdx.normalmap.sprite.Occluders;
import gdx.normalmap.sprite.PairedTexture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of the sprite batch. */
final class SpriteRows {
    private static final int TILE = 40, MOST_AT_A_PIXEL = 8;

    /** 200 lights, evenly spread, that reach as far as they can without a ninth at any pixel. */
    final Environment manyLights = new Environment();

    private final Table table;
    private final Race race;
    private final Props props;
    private final PairedTexture bricks =
            new PairedTexture(FileKinds.asset("bricks.png"), FileKinds.asset("bricks_n.png"));
    private final List<PointLight> torches = new ArrayList<>();

    SpriteRows(Table table, Race race, Props props) {
        this.table = table;
        this.race = race;
        this.props = props;
        List<Vector2> places = IntStream.range(0, 200)
                .mapToObj(i -> new Vector2((i % 20 + 0.5f) * Race.WIDTH / 20, (i / 20 + 0.5f) * Race.HEIGHT / 10))
                .toList();
        float range = longestRange(places, new Vector2(Race.WIDTH / 2f, Race.HEIGHT / 2f), 64, 72);
        for (Vector2 place : places) torches.add(new RangedLight(Color.ORANGE, place.x, place.y, 30, range));
        torches.forEach(manyLights::add);
    }

    void turned() {
        TextureRegion region = new TextureRegion(bricks, 0, 0, 8, 8);
        Sprite[] sprites = new Sprite[10_000];
        Arrays.setAll(sprites, i -> new Sprite(region));
        for (int i = 0; i < sprites.length; i++) {
            sprites[i].setPosition(i % 125 * 10, i / 125 * 9);
            sprites[i].setRotation(i);
        }
        Runnable ours = turning(batch(props.lights), sprites);
        double[] ms = race.toSubmit(ours, turning(new SpriteBatch(), sprites));
        table.ratio("CPU to submit 10,000 turned sprites", ms[0], "SpriteBatch", ms[1], Double.NaN);
        table.bytes("Garbage in a frame: sprites", Race.garbage(ours), 0);
    }

    void grid() {
        Environment eight = new Environment();
        for (int i = 0; i < MOST_AT_A_PIXEL; i++) {
            eight.add(new PointLight().set(Color.ORANGE, 160 + i % 4 * 320, 180 + i / 4 * 360, 100, 10_000));
        }
        double[] ms = race.toFinish(flickering(batch(manyLights)), tiles(batch(eight)));
        table.ratio(
                "A screen of sprites under 200 lights, at most 8 at a pixel", ms[0], "8 lights over all", ms[1], 1.5);
    }

    /** Small lights, on either side of the limit. */
    void fewLights() {
        Runnable[] frames = new Runnable[3];
        int[] counts = {2, 8, 9};
        Arrays.setAll(frames, k -> {
            Environment lights = new Environment();
            for (int i = 0; i < counts[k]; i++) lights.add(torches.get(23 * i));
            return tiles(batch(lights));
        });
        double[] ms = race.shorter(3).toFinish(frames);
        table.ratio("A screen of sprites under 8 small lights", ms[1], "9 of them", ms[2], 1.1);
        table.ratio("The same under 2", ms[0], "9 of them", ms[2], 1.1);
    }

    /** As Scene2D's groups do. The sprites are off the screen. */
    void transforms() {
        Environment ten = new Environment();
        for (int i = 0; i < 10; i++) ten.add(torches.get(i));
        double[] ms = race.toSubmit(transforming(batch(manyLights)), transforming(batch(ten)));
        table.ratio("CPU for 1,000 `setTransformMatrix` under 200 lights", ms[0], "10 lights", ms[1], 1.2);
    }

    private Runnable transforming(Batch batch) {
        Matrix4 transform = new Matrix4();
        batch.getProjectionMatrix().setToOrtho2D(0, 0, Race.WIDTH, Race.HEIGHT);
        return () -> {
            batch.begin();
            for (int i = 0; i < 1000; i++) {
                batch.setTransformMatrix(transform.setToTranslation(-100 - i, 0, 0));
                batch.draw(bricks, 0, 0, TILE, TILE);
            }
            batch.end();
        };
    }

    /** A frame under the many lights, with a door that swings among them. */
    Runnable withShadows() {
        NormalMapBatch batch = batch(manyLights);
        Occluders walls = new Occluders();
        Occluder door = walls.addBox(0, -2, 64, 4);
        batch.setOccluders(walls);
        Runnable frame = flickering(batch);
        return () -> {
            door.setTransform(300, 300, MathUtils.random(90f));
            frame.run();
        };
    }

    /** The lights flicker, so that their table is written anew in each frame. */
    private Runnable flickering(Batch batch) {
        Runnable tiles = tiles(batch);
        return () -> {
            for (int i = 0; i < torches.size(); i++) torches.get(i).intensity = MathUtils.random(0.9f, 1);
            tiles.run();
        };
    }

    private Runnable tiles(Batch batch) {
        batch.getProjectionMatrix().setToOrtho2D(0, 0, Race.WIDTH, Race.HEIGHT);
        return () -> {
            batch.begin();
            for (int y = 0; y < Race.HEIGHT; y += TILE) {
                for (int x = 0; x < Race.WIDTH; x += TILE) batch.draw(bricks, x, y, x % 400, y % 400, TILE, TILE);
            }
            batch.end();
        };
    }

    /** The least distance to the ninth nearest light, over one period of their pattern. */
    static float longestRange(List<Vector2> places, Vector2 from, float width, float height) {
        return (float) IntStream.range(0, 64 * 72)
                .mapToDouble(i -> places.stream()
                        .mapToDouble(place -> place.dst(from.x + i % 64 * width / 64, from.y + i / 64 * height / 72))
                        .sorted()
                        .toArray()[MOST_AT_A_PIXEL])
                .min()
                .orElseThrow();
    }

    private static NormalMapBatch batch(Environment lights) {
        NormalMapBatch batch = new NormalMapBatch();
        batch.setEnvironment(lights);
        return batch;
    }

    private static Runnable turning(Batch batch, Sprite[] sprites) {
        batch.getProjectionMatrix().setToOrtho2D(0, 0, Race.WIDTH, Race.HEIGHT);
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
