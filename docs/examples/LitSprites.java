import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.Occluder;
import gdx.normalmap.sprite.Occluders;
import gdx.normalmap.sprite.PairedAtlas;
import gdx.normalmap.sprite.PairedTexture;

/** A guard on a paved floor, and a lamp that circles him, so that his shadow turns. */
public class LitSprites extends ApplicationAdapter {
    private final ScreenViewport viewport = new ScreenViewport();
    private PairedAtlas atlas;
    private PairedTexture floor;
    private NormalMapBatch batch;
    private RangedLight lamp;
    private Sprite hero;
    private Occluder feet;
    private float seconds;

    @Override
    public void create() {
        atlas = new PairedAtlas("assets/sprites/sprites.atlas"); // finds sprites_n.png beside its page
        floor = new PairedTexture("assets/stones.png"); // finds stones_n.png

        Environment lights = new Environment();
        lights.set(ColorAttribute.createAmbientLight(0.2f, 0.2f, 0.3f, 1));
        lamp = new RangedLight(Color.WHITE, 0, 0, 90, 600); // x, y, height, range
        lights.add(lamp);

        batch = new NormalMapBatch();
        batch.setEnvironment(lights);
        batch.setEvenPools(true);

        hero = atlas.createSprite("guard");
        Occluders walls = new Occluders();
        feet = walls.addCircle(0, 0, hero.getWidth() / 5);
        batch.setOccluders(walls);
        batch.setRoundness(1);
    }

    @Override
    public void resize(int width, int height) {
        viewport.update(width, height); // 0, 0 is the middle of the window
    }

    @Override
    public void render() {
        seconds += Gdx.graphics.getDeltaTime();
        lamp.position.x = -150 * MathUtils.cos(seconds);
        lamp.position.y = -50 - 110 * MathUtils.sin(seconds);
        hero.setPosition(-hero.getWidth() / 2, -50);
        feet.setTransform(hero.getX() + hero.getWidth() / 2, hero.getY(), 0);

        ScreenUtils.clear(Color.BLACK);
        batch.setProjectionMatrix(viewport.getCamera().combined);
        batch.begin();
        batch.draw(floor, -400, -400, 800, 800);
        batch.setUpright(hero.getY());
        hero.draw(batch);
        batch.setFlat();
        batch.end();
    }

    @Override
    public void dispose() {
        batch.dispose();
        atlas.dispose();
        floor.dispose();
    }

    public static void main(String[] arguments) {
        new Lwjgl3Application(new LitSprites(), new Lwjgl3ApplicationConfiguration());
    }
}
