package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.g2d.Animation;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import gdx.normalmap.sprite.Occluder;
import gdx.normalmap.sprite.Occluders;

/** The guard of the 2D demo: an animated sprite that walks an ellipse, with a shadow occluder at its feet. */
final class Guard {
    /** The elliptical path that the guard walks: centre, then half axes in x and y, in the tile map's pixels. */
    private static final float X = 1000, Y = 350, RADIUS_X = 660, RADIUS_Y = 95;

    final Sprite sprite;

    private final Animation<TextureRegion> walk;
    private final Occluder feet;

    /** The atlas must have been packed without trimming or rotation, since animation frames ignore both. */
    Guard(TextureAtlas atlas, Occluders walls) {
        walk = new Animation<>(0.1f, atlas.findRegions("guard"), Animation.PlayMode.LOOP);
        sprite = new Sprite(walk.getKeyFrame(0));
        feet = walls.addCircle(0, 0, 20);
    }

    void pose(double seconds) {
        double angle = 5.3 + 0.2 * seconds;
        float x = X + RADIUS_X * (float) Math.cos(angle), y = Y + RADIUS_Y * (float) Math.sin(angle);
        sprite.setRegion(walk.getKeyFrame((float) Math.abs(seconds % walk.getAnimationDuration())));
        sprite.setPosition(x - sprite.getWidth() / 2, y);
        feet.setTransform(x, y + 8, 0);
    }
}
