package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A lamp of 0.4 stands over a floor under an ambient light of 0.5. */
@ExtendWith(RealGl.class)
@Tag("portable")
class AdditiveLightTest {
    private static NormalMapBatch batch() {
        NormalMapBatch batch = Sprites.batch(new RangedLight(new Color(0.4f, 0.4f, 0.4f, 1), 100.5f, 100.5f, 30, 90));
        batch.getEnvironment().set(ColorAttribute.createAmbientLight(0.5f, 0.5f, 0.5f, 1));
        batch.setAdditiveLight(1);
        return batch;
    }

    private static Picture floor(NormalMapBatch batch, int rgba) {
        Texture art = Sprites.pair(Pixels.solid(rgba), Pixels.solid(Picture.FLAT));
        return Sprites.render(batch, b -> b.draw(art, 0, 0, Sprites.SIZE, Sprites.SIZE));
    }

    @Test
    void lampShowsOnBlackAndAmbientLightDoesNot() {
        Picture black = floor(batch(), 0xFF);
        Sprites.assertGrey(0.4, Sprites.at(black, 100, 100));
        Sprites.assertGrey(0, Sprites.at(black, 5, 5));
        Sprites.assertGrey(0.2 * (0.5 + 0.4) + 0.4, Sprites.at(floor(batch(), Pixels.grey(51)), 100, 100));
    }

    @Test
    void nothingIsAddedWhereASpriteIsClearUnlitOrAdditive() {
        NormalMapBatch batch = batch();
        batch.setBlendFunction(GL20.GL_ONE, GL20.GL_ONE_MINUS_SRC_ALPHA);
        assertEquals(0, Pixels.drawn(floor(batch, 0)));
        batch.setGlow(1);
        assertEquals(0, Pixels.drawn(floor(batch, 0xFF)));
        batch.setGlow(0);
        batch.setBlendFunction(GL20.GL_ONE, GL20.GL_ONE);
        assertEquals(0, Pixels.drawn(floor(batch, 0xFF)));
    }
}
