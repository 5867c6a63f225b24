package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.PairedAtlas;
import gdx.normalmap.sprite.PairedTexture;

/** Turned, flipped and stretched sprites on a wall, under a lamp that follows the pointer. */
public final class SpriteExhibit implements Exhibit {
    /** The height of the view, in the sprites' pixels. */
    private static final float HEIGHT = 720;

    private static final float LAMP_HEIGHT = 170;
    private static final float WALL_TILE = 560;

    private final PairedAtlas atlas = new PairedAtlas(FileKinds.asset("sprites/sprites.atlas"));
    private final PairedTexture wall =
            new PairedTexture(FileKinds.asset("bricks.png"), FileKinds.asset("bricks_n.png"));
    private final Sprite[] gears = {
        place("gear", -330, 90, 1.25f, 1.25f), place("gear", -102, -62, -1, 1), place("gear", -318, -186, 0.8f, -0.8f)
    };
    private final Sprite[] trophies = {
        place("shield", 165, 130, 1, 1),
        place("shield", 430, 110, -0.75f, 1.1f),
        place("gem", 150, -170, 1, 1),
        place("gem", 380, -180, 1.3f, -0.75f)
    };

    private final NormalMapConfig config = new NormalMapConfig();
    private final NormalMapBatch batch = new NormalMapBatch(16, config);
    private final Environment environment = new Environment();
    private final PointLight lamp =
            new PointLight().set(1, 0.88f, 0.7f, 0, 0, LAMP_HEIGHT, 2.6f * LAMP_HEIGHT * LAMP_HEIGHT);
    private final ColorAttribute polish = ColorAttribute.createSpecular(0.6f, 0.6f, 0.55f, 1);
    private final Matrix4 projection = new Matrix4();
    private @Null EffectAttribute effect;

    public SpriteExhibit() {
        wall.setFilter(TextureFilter.Linear, TextureFilter.Linear);
        wall.setWrap(TextureWrap.Repeat, TextureWrap.Repeat);
        environment.add(lamp);
        batch.material.set(polish, FloatAttribute.createShininess(40));
        batch.setEnvironment(environment);
    }

    /** The hemisphere is dimmed, so that the lamp has something to do. */
    @Override
    public void configure(Settings settings) {
        effect = settings.effect == null ? null : Effects.load(FileKinds.handle(settings.effect));
        batch.material.remove(EffectAttribute.Type);
        if (effect != null) batch.material.set(effect);
        HemisphereLightAttribute dusk = settings.hemisphere.copy().highlight(0);
        dusk.sky.mul(0.4f, 0.46f, 0.62f, 1);
        environment.set(dusk);
    }

    @Override
    public void pose(double seconds) {
        Effects.setTime(effect, seconds);
        for (int i = 0; i < gears.length; i++) {
            gears[i].setRotation((float) ((i == 1 ? -20 : 20) * seconds / Math.abs(gears[i].getScaleX()) % 360));
        }
        for (int i = 0; i < trophies.length; i++) {
            trophies[i].setRotation(i % 2 * 20 + 14 * (float) Math.sin(0.8 * seconds + 2 * i));
        }
    }

    @Override
    public Framing framing() {
        return new Framing(Vector3.Zero, Vector3.Z, 1, 1, 1);
    }

    @Override
    public void draw(Studio studio) {
        float aspect = studio.camera.viewportWidth / studio.camera.viewportHeight;
        float height = HEIGHT * Math.max(1, 1.6f / aspect), width = height * aspect;
        lamp.position.set(studio.pointer.x * width / 2, studio.pointer.y * height / 2, LAMP_HEIGHT);
        config.set(studio.shading);
        batch.setProjectionMatrix(projection.setToOrtho2D(-width / 2, -height / 2, width, height));
        if (studio.showsScenery()) {
            polish.color.set(0.04f, 0.04f, 0.04f, 1);
            batch.begin();
            batch.setColor(0.62f, 0.62f, 0.66f, 1);
            batch.draw(wall, -width / 2, -height / 2, width, height, 0, height / WALL_TILE, width / WALL_TILE, 0);
            batch.end();
        }
        polish.color.set(0.55f, 0.55f, 0.5f, 1);
        batch.begin();
        for (Sprite gear : gears) gear.draw(batch);
        for (Sprite trophy : trophies) trophy.draw(batch);
        batch.end();
    }

    @Override
    public void dispose() {
        batch.dispose();
        atlas.dispose();
        wall.dispose();
    }

    private Sprite place(String name, float x, float y, float scaleX, float scaleY) {
        Sprite sprite = atlas.createSprite(name);
        sprite.setOriginCenter();
        sprite.setOriginBasedPosition(x, y);
        sprite.setScale(scaleX, scaleY);
        return sprite;
    }
}
