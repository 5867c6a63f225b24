package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import gdx.normalmap.BadInputException;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Whatever has gone wrong before, a batch draws what a new one would. */
@ExtendWith(RealGl.class)
class BatchStateTest {
    private static Picture floor(NormalMapBatch batch, Texture texture) {
        return Sprites.render(batch, b -> b.draw(texture, 0, 0, Sprites.SIZE, Sprites.SIZE));
    }

    @Test
    void lampsStillMoveAfterAnEffectHasFailedToCompile() {
        RangedLight[] lamps = new RangedLight[3];
        Arrays.setAll(lamps, i -> new RangedLight(Color.WHITE, 50 * i, 50, 20, 60));
        NormalMapBatch batch = Sprites.batch(lamps);
        Texture white = Sprites.facing(0, 0, 1);
        Sprites.render(batch, b -> {
            batch.material.set(
                    new EffectAttribute("typo", "void surface(inout vec4 color, inout vec3 glow) { oops; }"));
            assertThrows(BadInputException.class, () -> batch.draw(white, 0, 0));
            batch.material.clear();
        });
        lamps[0].position.y = 150;
        assertEquals(0, Pixels.difference(floor(Sprites.batch(lamps), white), floor(batch, white)));
    }

    @Test
    void aRefusedMeshLeavesNothingBehind() {
        NormalMapBatch batch = Sprites.batch(new RangedLight(Color.WHITE, 100, 100, 50, 200));
        Texture white = Sprites.facing(0, 0, 1);
        Picture after = Sprites.render(batch, b -> {
            assertThrows(
                    IllegalArgumentException.class,
                    () -> batch.draw(white, new float[15], 0, 15, new short[] {0, 1, 30_000}, 0, 3));
            batch.draw(white, 0, 0, Sprites.SIZE, Sprites.SIZE);
        });
        assertEquals(0, Pixels.difference(floor(batch, white), after));
    }

    @Test
    void aClearedMaterialKeepsPremultipliedAlpha() {
        NormalMapBatch batch = Sprites.batch(new RangedLight(Color.WHITE, 100, 100, 50, 200));
        batch.setBlendFunction(GL20.GL_ONE, GL20.GL_ONE_MINUS_SRC_ALPHA);
        batch.material.clear();
        batch.material.set(ColorAttribute.createSpecular(Color.WHITE));
        assertEquals(0, Pixels.drawn(floor(batch, Sprites.pair(Pixels.solid(0), Pixels.solid(Picture.FLAT)))));
    }
}
