package gdx.normalmap.sprite;

import static gdx.normalmap.fixtures.Sprites.SIZE;
import static gdx.normalmap.fixtures.Sprites.assertGrey;
import static gdx.normalmap.fixtures.Sprites.at;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With even pools, a light's height only rakes the relief. */
@ExtendWith(RealGl.class)
@Tag("portable")
class EvenPoolTest {
    /** What a ranged light gives at half of its range. */
    private static final double HALF_WAY = Math.pow(1 - 1 / 16.0, 2) / 3;

    /** With occluders the light is in the grid, and without them in uniforms. */
    private static int seen(Texture ground, boolean grid, BaseLight<?> light) {
        NormalMapBatch batch = Sprites.batch(light);
        batch.setEvenPools(true);
        if (grid) batch.setOccluders(new Occluders());
        return at(Sprites.render(batch, b -> b.draw(ground, 0, 0, SIZE, SIZE)), 150, 90);
    }

    private static RangedLight atHeight(float height) {
        return new RangedLight(Color.WHITE, 0.5f, 90.5f, height, 300);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void flatGroundShowsTheFalloffAtAnyHeight(boolean grid) {
        Texture flat = Sprites.facing(0, 0, 1);
        for (float height : new float[] {0, 15, 60, 300}) assertGrey(HALF_WAY, seen(flat, grid, atHeight(height)));
        assertGrey(
                HALF_WAY,
                seen(flat, grid, new RangedSpotLight(Color.WHITE, atHeight(60).position, Vector3.X, 300, 30)));
        // At the light itself, rounding picks its side. An 8-bit flat normal leans by 1/255 in x and in y,
        // which is up to 4 * sqrt(2) levels to so low a light.
        assertEquals(255, Pixels.red(seen(flat, grid, new RangedLight(Color.WHITE, 150.5f, 90.5f, 0, 300))), 6);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void lowerLightRakesMoreUpToTwice(boolean grid) {
        Texture towards = Sprites.facing(-0.6f, 0, 0.8f), away = Sprites.facing(0.6f, 0, 0.8f);
        assertGrey(HALF_WAY * (0.8 + 0.6 / 2), seen(towards, grid, atHeight(300)));
        assertGrey(HALF_WAY * (0.8 - 0.6 / 2), seen(away, grid, atHeight(300)));
        assertGrey(HALF_WAY * (0.8 + 0.6), seen(towards, grid, atHeight(150)));
        assertGrey(HALF_WAY * 2, seen(towards, grid, atHeight(15)));
        assertGrey(0, seen(away, grid, atHeight(15)));
    }

    @Test
    void plainLightIsLeftAlone() {
        PointLight plain = new PointLight().set(Color.WHITE, 110.5f, 90.5f, 30, 2501);
        assertGrey(0.6, seen(Sprites.facing(0, 0, 1), false, plain));
    }
}
