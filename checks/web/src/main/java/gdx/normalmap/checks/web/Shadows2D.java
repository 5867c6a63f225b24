package gdx.normalmap.checks.web;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ScreenUtils;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.Occluder;
import gdx.normalmap.sprite.Occluders;
import java.util.Arrays;

/** A red light and a blue beam on either side of a wall, a crate that moves, and an upright sprite. */
final class Shadows2D {
    private Shadows2D() {}

    /** The second frame is the one that stays, so one row of the shadows' texture has been replaced. */
    static void draw() {
        Picture pixels = new Picture(16, 16);
        Arrays.fill(pixels.pixels, -1);
        Texture white = Pictures.texture(pixels);
        RangedLight red = new RangedLight(Color.RED, 100, 256, 1000, 2000);
        RangedSpotLight blue =
                new RangedSpotLight(Color.BLUE, new Vector3(500, 256, 1000), new Vector3(-1, 0, 0), 2000, 60);
        red.falloff = blue.falloff = blue.exponent = 0;
        Occluders walls = new Occluders();
        walls.addBox(246, -1000, 20, 3000);
        Sprite crate = new Sprite(white);
        Occluder outline = walls.addOutline(crate);

        NormalMapBatch batch = new NormalMapBatch();
        batch.setEnvironment(new Environment().add(red).add(blue));
        batch.setEvenPools(true);
        batch.setOccluders(walls);
        for (int frame = 0; frame < 2; frame++) {
            ScreenUtils.clear(Color.BLACK, true);
            batch.begin();
            batch.setFlat();
            batch.draw(white, 0, 0, 512, 512);
            batch.setUpright(200);
            batch.draw(white, 20, 200, 20, 100);
            batch.end();
            crate.setPosition(92, 300);
            outline.follow(crate);
        }
        batch.dispose();
    }
}
