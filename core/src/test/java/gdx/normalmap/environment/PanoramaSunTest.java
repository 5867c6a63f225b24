package gdx.normalmap.environment;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.CubemapAttribute;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.LightUnits;
import gdx.normalmap.Lighting;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.SunShadowLight;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Shadows;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Skies;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sun that is taken out of a panorama, against the same panorama whole. */
@ExtendWith(RealGl.class)
@Tag("portable")
class PanoramaSunTest {
    private static final Vector3 SUN = new Vector3(0.5f, 0.6f, 0.5f).nor();

    /** A blue sky over dark ground, and a yellow sun with a radius of 1.8 degrees. */
    private static final float[] CLEAR = Skies.paint(
            512,
            direction -> direction.dot(SUN) > 0.9995f
                    ? new Vector3(600, 500, 300)
                    : new Vector3(0.1f, 0.15f, 0.3f).scl(direction.y > 0 ? 1 : 0.3f));

    private static final EnvironmentMap WHOLE = new EnvironmentMap(512, 256, CLEAR),
            SUNLESS = EnvironmentMap.withSeparateSun(512, 256, CLEAR);

    private static EnvironmentMapAttribute surroundings(Rig rig) {
        return (EnvironmentMapAttribute) rig.environment.get(CubemapAttribute.EnvironmentMap);
    }

    private static SunShadowLight addSun(Rig rig) {
        SunShadowLight sun = RealGl.own(new SunShadowLight(256, surroundings(rig)));
        rig.environment.add(sun);
        return sun;
    }

    @ParameterizedTest
    @CsvSource({"0, 1, ", "-70, 0.4, ", "30, 1, GLTF"})
    void totalLightStaysAsTheMapTurnsAndDims(float rotation, float intensity, @Null LightUnits units) {
        Rig whole = Skies.under(WHOLE), parted = Skies.under(SUNLESS);
        addSun(parted);
        for (Rig rig : List.of(whole, parted)) {
            surroundings(rig).rotation(rotation).intensity(intensity);
            rig.config.lightUnits = units;
        }
        assertTrue(Pixels.difference(whole.render(Skies.ball()), parted.render(Skies.ball())) <= 2);
    }

    @Test
    void inGammaSpaceTheSunlitSideAndTheShadeStay() {
        for (int side = -1; side <= 1; side += 2) {
            Rig whole = Skies.under(WHOLE), parted = Skies.under(SUNLESS);
            addSun(parted);
            for (Rig rig : List.of(whole, parted)) {
                rig.config.lighting = Lighting.GAMMA;
                rig.camera = Rig.aim(new OrthographicCamera(2, 2), SUN.cpy().scl(4 * side), Vector3.Zero);
            }
            assertTrue(Pixels.difference(
                            Pixels.centre(whole.render(Skies.ball())), Pixels.centre(parted.render(Skies.ball())))
                    <= 2);
        }
    }

    @Test
    void theShadeHasOnlyTheLightOfTheSky() {
        Rig rig = Skies.under(SUNLESS);
        ModelInstance wall = new ModelInstance(new Sheet().build());
        int shade = Pixels.centre(rig.render(wall));
        Pixels.assertColor(0.283, 0.345, 0.478, shade); // half of the sky and half of the ground, in sRGB
        SunShadowLight sun = addSun(rig);
        rig.environment.shadowMap = sun;
        assertTrue(Pixels.red(Pixels.centre(rig.render(wall))) > 150);
        Shadows.cast(sun, 3, wall, new ModelInstance(wall.model, SUN.cpy().scl(5)));
        assertTrue(Pixels.difference(shade, Pixels.centre(rig.render(wall))) <= 1);
    }

    @Test
    void anOvercastSkyOrALargeWindowHasNoSun() {
        assertTrue(SUNLESS.hasSeparateSun());
        for (float cosine : new float[] {0, 0.97f}) {
            float[] rgb =
                    Skies.paint(128, direction -> new Vector3(1, 1, 1).scl(direction.dot(SUN) > cosine ? 20 : 0.1f));
            assertFalse(RealGl.own(EnvironmentMap.withSeparateSun(128, 64, rgb)).hasSeparateSun());
        }
    }

    @Test
    void aMapThatStillHoldsItsSunIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> new SunShadowLight(4, new EnvironmentMapAttribute(WHOLE)));
    }

    @Test
    void shadowsKeepStillWhileTheCentreMoves() {
        Rig rig = Skies.under(SUNLESS);
        SunShadowLight sun = addSun(rig);
        rig.environment.shadowMap = sun;
        ModelInstance wall = new ModelInstance(new Sheet().build()),
                ball = new ModelInstance(Skies.ball(), SUN.cpy().scl(3).add(1, 0, 0));
        Shadows.cast(sun, 9, ball);
        Picture before = rig.render(wall);
        ModelBatch depths = RealGl.own(new ModelBatch(new NormalMapDepthShaderProvider()));
        sun.begin(new Vector3(0.31f, -0.17f, 0.05f), 9);
        depths.begin(sun.getCamera());
        depths.render(ball);
        depths.end();
        sun.end();
        assertTrue(Pixels.shareDiffering(before, rig.render(wall), 2) < 0.002);
        rig.environment.shadowMap = null;
        assertTrue(Pixels.shareDiffering(before, rig.render(wall), 2) > 0.1);
    }
}
