package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.fixtures.InBrowser;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.RealGl;
import java.nio.Buffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Occluders cast shadows under the back ends of browsers too. */
@ExtendWith(RealGl.class)
class BrowserShadowTest {
    @Test
    void shadowRowsAreUploadedFromABufferWithRoomToSpare() {
        InBrowser.pretend();
        RangedLight[] lights = new RangedLight[70];
        Arrays.setAll(lights, i -> new RangedLight(Color.GRAY, 30, 30 + 2 * i, 20, 150));
        Occluders walls = new Occluders();
        walls.addBox(90, -100, 10, 400);
        NormalMapBatch batch = Sprites.batch(lights);
        batch.setOccluders(walls);
        Texture floor = Sprites.facing(0, 0, 1);
        List<Boolean> roomy = new ArrayList<>();
        GlTap.install((name, arguments, driver) -> {
            // The GWT back end of libGDX 1.12 reads four bytes for each that remains in the buffer.
            if (name.equals("glTexSubImage2D") && arguments[8] instanceof Buffer rows) {
                roomy.add(4 * rows.remaining() <= rows.capacity());
            }
            return driver.call();
        });
        Picture picture = Sprites.render(batch, b -> b.draw(floor, 0, 0, Sprites.SIZE, Sprites.SIZE));
        Sprites.assertGrey(1, Sprites.at(picture, 40, 100));
        Sprites.assertGrey(0, Sprites.at(picture, 120, 100));
        assertEquals(List.of(true, true, true), roomy);
    }
}
