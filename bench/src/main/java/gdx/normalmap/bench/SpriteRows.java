package gdx.normalmap.bench;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.PairedTexture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of the sprite batch. */
final class SpriteRows {
    private static final int TILE = 40, MOST_AT_A_PIXEL = 8;

    /** 200 lamps, evenly spread, that reach as far as they can without a ninth at any pixel. */
    final Environment manyLamps = new Environment();

    private final Table table;
    private final Race race;
    private final Props props;
    private final PairedTexture bricks =
            new PairedTexture(FileKinds.asset("bricks.png"), FileKinds.asset("bricks_n.png"));
    private final List<PointLight> lamps = new ArrayList<>();

    SpriteRows(Table table, Race race, Props props) {
        this.table = table;
        this.race = race;
        this.props = props;
        List<Vector2> places = IntStream.range(0, 200)
                .mapToObj(i -> new Vector2((i % 20 + 0.5f) * Race.WIDTH / 20, (i / 20 + 0.5f) * Race.HEIGHT / 10))
                .toList();
        float range = longestRange(places);
        for (Vector2 place : places) lamps.add(new RangedLight(Color.ORANGE, place.x, place.y, 30, range));
        lamps.forEach(manyLamps::add);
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
        table.ratio("CPU to submit 10,000 turned sprites", ms[0], "SpriteBatch", ms[1], 1.1);
        table.bytes("Garbage in a frame: sprites", Race.garbage(ours), 0);
    }

    void lamps() {
        Environment eight = new Environment();
        for (int i = 0; i < MOST_AT_A_PIXEL; i++) {
            eight.add(new PointLight().set(Color.ORANGE, 160 + i % 4 * 320, 180 + i / 4 * 360, 100, 10_000));
        }
        double[] ms = race.toFinish(underManyLamps(), tiles(eight));
        table.ratio("A screen of sprites under 200 lamps, at most 8 at a pixel", ms[0], "8 lamps over all", ms[1], 1.5);
    }

    /** The lamps flicker, so that their table is written anew in each frame. */
    Runnable underManyLamps() {
        Runnable tiles = tiles(manyLamps);
        return () -> {
            for (int i = 0; i < lamps.size(); i++) lamps.get(i).intensity = MathUtils.random(0.9f, 1);
            tiles.run();
        };
    }

    private Runnable tiles(Environment lights) {
        Batch batch = batch(lights);
        batch.getProjectionMatrix().setToOrtho2D(0, 0, Race.WIDTH, Race.HEIGHT);
        return () -> {
            batch.begin();
            for (int y = 0; y < Race.HEIGHT; y += TILE) {
                for (int x = 0; x < Race.WIDTH; x += TILE) batch.draw(bricks, x, y, x % 400, y % 400, TILE, TILE);
            }
            batch.end();
        };
    }

    /** The least distance, over all pixels, to the ninth nearest lamp. */
    private static float longestRange(List<Vector2> places) {
        return (float) IntStream.range(0, 64 * 72)
                .mapToDouble(i -> places.stream()
                        .mapToDouble(place -> place.dst(Race.WIDTH / 2f + i % 64, Race.HEIGHT / 2f + i / 64))
                        .sorted()
                        .toArray()[MOST_AT_A_PIXEL])
                .min()
                .orElseThrow();
    }

    private static Batch batch(Environment lights) {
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
