package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Sprite;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lights and occluders in the places where a fan of rays goes wrong most easily. */
@ExtendWith(RealGl.class)
@Tag("portable")
class ShadowEdgeCasesTest {
    private final Occluders walls = new Occluders();
    private final RangedLight lamp = new RangedLight(Color.WHITE, 0, 0, 60, 400);
    private NormalMapBatch batch;
    private Texture white;

    private void setUp() {
        lamp.falloff = 0;
        batch = Sprites.batch(lamp);
        batch.setEvenPools(true);
        batch.setOccluders(walls);
        white = Sprites.facing(0, 0, 1);
    }

    private Picture floor() {
        return Sprites.render(batch, b -> b.draw(white, 0, 0, Sprites.SIZE, Sprites.SIZE));
    }

    @Test
    void aHeadDoesNotShadeItsOwnBodyHoweverThinAWallsLitFace() {
        setUp();
        Picture art = Pixels.paint(40, 64, (x, y) -> Math.abs(x - 19.5) < (y < 24 ? 13 : y < 34 ? 3 : 14) ? -1 : 0);
        Sprite figure = new Sprite(RealGl.own(Pictures.texture(art)));
        figure.setPosition(100, 40);
        walls.addOutline(figure);
        walls.setWallDepth(2);
        lamp.position.set(60, 150, 60);
        Picture picture = floor();
        for (int i = 0; i < 24 * 26; i++) {
            assertTrue(Pixels.red(Sprites.at(picture, 108 + i % 24, 42 + i / 24)) > 200, "" + i);
        }
        Sprites.assertGrey(0, Sprites.at(picture, 150, 20));
    }

    /** The wall runs from y = 96 to 112. The lamp is on the middle of a tile's face, or at a joint. */
    @ParameterizedTest
    @CsvSource({"104, 96, 60, 150", "112, 96, 60, 150", "104, 112, 150, 60", "96, 112, 150, 60"})
    void aLampOnAWallsFaceStaysOnItsSide(float x, float y, int litRow, int darkRow) {
        setUp();
        for (int left = -160; left < 400; left += 16) walls.addBox(left, 96, 16, 16);
        walls.addCircle(x, y, 3); // that of whoever holds it
        lamp.position.set(x, y, 60);
        Picture picture = floor();
        for (int column = 0; column < Sprites.SIZE; column++) {
            assertTrue(Pixels.red(Sprites.at(picture, column, litRow)) > 200);
            Sprites.assertGrey(0, Sprites.at(picture, column, darkRow));
            assertTrue(walls.isLit(lamp, column, litRow) && !walls.isLit(lamp, column, darkRow));
        }
    }

    @Test
    void aDistantShadowIsThereInEveryFrame() {
        setUp();
        lamp.range = 1000;
        lamp.position.set(-260, -265, 200);
        Occluder feet = walls.addCircle(0, 0, 2);
        for (int frame = 0; frame < 40; frame++) {
            feet.setTransform(80 + frame / 2f, 90, 0);
            Picture picture = floor();
            assertTrue(
                    IntStream.range(90, 130).anyMatch(x -> Pixels.red(Sprites.at(picture, x, 110)) < 60),
                    "frame " + frame);
        }
    }
}
