package gdx.normalmap.bench;

import box2dLight.PointLight;
import box2dLight.RayHandler;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.Occluders;
import gdx.normalmap.sprite.PairedTexture;
import java.util.Random;

/**
 * The rows of 2D shadows: a screen of 32-pixel tiles and 200 boxes, under moving lights with a range of 200 pixels. The
 * peer is box2dlights with 128 soft rays a light, and its default light map, which is blurred and a quarter as wide; or
 * with one at full resolution, whose shadows are as sharp as ours.
 */
final class ShadowRows {
    private static final int COLUMNS = 40, ROWS = 23, BOXES = 200, RAYS = 128;

    /** In tiles, which are Box2D's metres. */
    private static final float HEIGHT = 22.5f, BOX = 0.8f, RANGE = 6.25f;

    private final Table table;
    private final Race race;
    private final Props props;
    private final Random random = new Random(1);
    private final OrthographicCamera camera = new OrthographicCamera();
    private final World world = new World(new Vector2(), true);
    private final Occluders walls = new Occluders();
    private final Vector2[] boxes = new Vector2[BOXES];
    private final TextureRegion tile = new TextureRegion(
            new PairedTexture(FileKinds.asset("bricks.png"), FileKinds.asset("bricks_n.png")), 0, 0, 32, 32);

    ShadowRows(Table table, Race race, Props props) {
        this.table = table;
        this.race = race;
        this.props = props;
        camera.setToOrtho(false, COLUMNS, HEIGHT);
        RayHandler.useDiffuseLight(true);
        PolygonShape shape = new PolygonShape();
        shape.setAsBox(BOX / 2, BOX / 2);
        BodyDef body = new BodyDef();
        for (int i = 0; i < BOXES; i++) {
            boxes[i] = anywhere();
            body.position.set(boxes[i]).add(BOX / 2, BOX / 2);
            world.createBody(body).createFixture(shape, 0);
            walls.addBox(boxes[i].x, boxes[i].y, BOX, BOX);
        }
    }

    void measure() {
        Lights many = new Lights(100, 4),
                few = new Lights(8, 4),
                manySharp = new Lights(100, 1),
                fewSharp = new Lights(8, 1);
        props.target.begin(); // making a light map has bound the window
        String work = "Sprites under 100 moving lights with 200 occluders";
        double[] ms = race.shorter(2).toFinish(many.ours(walls, true), many.ours(null, true), many.theirs());
        table.ratio(work, ms[0], "without shadows", ms[1], 1.4);
        table.ratio(work, ms[0], "box2dlights 1.5", ms[2], 2);
        ms = race.toFinish(few.ours(walls, true), few.theirs());
        table.ratio("The same with 8 lights", ms[0], "box2dlights 1.5", ms[1], 1.3);
        ms = race.shorter(5).toFinish(manySharp.ours(walls, true), manySharp.theirs());
        table.ratio("The same with 100 lights", ms[0], "box2dlights at full resolution", ms[1], Double.NaN);
        ms = race.shorter(3).toFinish(fewSharp.ours(walls, true), fewSharp.theirs());
        table.ratio("The same with 8 lights", ms[0], "box2dlights at full resolution", ms[1], Double.NaN);
        ms = race.toSubmit(many.ours(walls, false), many.ours(null, false), many.rays::update);
        table.ratio("CPU that shadows add to 100 lights", ms[0] - ms[1], "box2dlights' rays", ms[2], 1);
        ms = race.toSubmit(many.ours(level(30), false), many.ours(level(3), false));
        table.ratio("CPU of those lights in a level of ten times the side", ms[0], "the small level", ms[1], 1.2);
        table.bytes("Garbage in a frame: 2D shadows", Race.garbage(many.ours(walls, false)), 0);
    }

    /** So many screens a side, all with the same boxes. The view is on one in the middle. */
    private Occluders level(int screens) {
        Occluders level = new Occluders();
        for (int screen = 0; screen < screens * screens; screen++) {
            float x = (screen % screens - screens / 2) * COLUMNS, y = (screen / screens - screens / 2) * HEIGHT;
            for (Vector2 box : boxes) level.addBox(x + box.x, y + box.y, BOX, BOX);
        }
        return level;
    }

    private Vector2 anywhere() {
        return new Vector2(random.nextFloat() * COLUMNS, random.nextFloat() * HEIGHT);
    }

    private void draw(Batch batch, boolean scene) {
        batch.setProjectionMatrix(camera.combined);
        batch.begin();
        batch.setColor(Color.WHITE);
        for (int i = 0; scene && i < COLUMNS * ROWS; i++) batch.draw(tile, i % COLUMNS, i / COLUMNS, 1, 1);
        batch.setColor(Color.BROWN);
        for (int i = 0; scene && i < BOXES; i++) batch.draw(tile, boxes[i].x, boxes[i].y, BOX, BOX);
        batch.end();
    }

    /** The same lights for both, each on a small circle round its home. */
    private final class Lights {
        final RayHandler rays;

        private final Environment environment = new Environment();
        private final Vector2[] homes;
        private final RangedLight[] ranged;
        private final PointLight[] peers;
        private float time;

        /** A texel of the peer's light map is {@code coarseness} pixels wide. */
        Lights(int count, int coarseness) {
            rays = new RayHandler(world, Race.WIDTH / coarseness, Race.HEIGHT / coarseness);
            homes = new Vector2[count];
            ranged = new RangedLight[count];
            peers = new PointLight[count];
            rays.setAmbientLight(0.1f, 0.1f, 0.1f, 1);
            rays.setCombinedMatrix(camera);
            environment.set(ColorAttribute.createAmbientLight(0.1f, 0.1f, 0.1f, 1));
            for (int i = 0; i < count; i++) {
                homes[i] = anywhere();
                ranged[i] = new RangedLight(Color.GRAY, homes[i].x, homes[i].y, RANGE / 5, RANGE);
                environment.add(ranged[i]);
                peers[i] = new PointLight(rays, RAYS, Color.GRAY, RANGE, homes[i].x, homes[i].y);
                peers[i].setSoft(true);
            }
        }

        Runnable ours(@Null Occluders occluders, boolean scene) {
            NormalMapBatch batch = new NormalMapBatch();
            batch.setEnvironment(environment);
            batch.setOccluders(occluders);
            return () -> {
                move();
                draw(batch, scene);
            };
        }

        Runnable theirs() {
            SpriteBatch batch = new SpriteBatch();
            return () -> {
                move();
                draw(batch, true);
                rays.update();
                rays.prepareRender();
                props.target.begin(); // drawing its light map has bound the window
                rays.renderOnly();
            };
        }

        private void move() {
            time += 0.02f;
            for (int i = 0; i < homes.length; i++) {
                float x = homes[i].x + MathUtils.cos(time + i) / 2, y = homes[i].y + MathUtils.sin(time + i) / 2;
                ranged[i].position.set(x, y, RANGE / 5);
                peers[i].setPosition(x, y);
            }
        }
    }
}
