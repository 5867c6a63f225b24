package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DirectionalLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.PointLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.SpotLightsAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Shadows;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Lights that come and go compile few programs, and after the loading screen none. */
@ExtendWith(RealGl.class)
@Tag("portable")
class PrecompileTest {
    @ParameterizedTest
    @EnumSource(names = {"AUTO", "TANGENT_LIGHT"})
    void lightsComeAndGoWithoutACompileAndLightAsEver(Variant variant) {
        Rig rig = new Rig(), fresh = new Rig();
        rig.config.variant = variant;
        Environment lights = fresh.environment = rig.environment;
        DirectionalShadowLight sun = RealGl.own(new DirectionalShadowLight(64, 64, 6, 6, 1, 20));
        lights.add(sun.set(0.3f, 0.2f, 0, 0.1f, 0, -1));
        ModelInstance sheet =
                new ModelInstance(new Sheet().prepared(Dome.map(), ColorAttribute.createSpecular(Color.GRAY)));
        Shadows.cast(sun, new ModelInstance(sheet.model, 1, 0, 2));
        rig.provider.precompile(sheet, lights);

        List<Runnable> changes = List.of(
                () -> lights.shadowMap = sun,
                () -> lights.add(new PointLight().set(Color.RED, 0.5f, 0, 1, 0.4f)),
                () -> lights.add(new DirectionalLight().set(0, 0.2f, 0.2f, 0, -1, -1)),
                () -> lights.add(new SpotLight().set(Color.BLUE, 0, 0, 1, 0, 0, -1, 1, 30, 1)),
                () -> IntStream.range(0, 10).forEach(i -> lights.add(new PointLight().set(Color.GREEN, i, 1, 1, 0.2f))),
                () -> IntStream.range(0, 4)
                        .forEach(i ->
                                lights.add(new RangedSpotLight(Color.NAVY, Vector3.Z, new Vector3(i, 1, -3), 3, 20))),
                () -> lights.set(new HemisphereLightAttribute(Color.NAVY, Color.BLACK, Vector3.Y).hardness(3)),
                () -> lights.remove(sun),
                () -> lights.shadowMap = null,
                () -> lights.remove(DirectionalLightsAttribute.Type | PointLightsAttribute.Type));
        List<Object[]> links = GlTap.record("glLinkProgram");
        for (Runnable change : changes) {
            change.run();
            Picture expected = fresh.render(sheet);
            links.clear();
            assertTrue(Pixels.difference(expected, rig.render(sheet)) <= 2, "change " + changes.indexOf(change));
            assertEquals(0, links.size(), "change " + changes.indexOf(change));
        }
    }

    @Test
    void deviceWithoutRoomForASpareSaysSoAndStillLights() {
        GlTap.reportMinimalLimits();
        Rig rig = new Rig();
        ModelInstance sheet = new ModelInstance(new Sheet().build());
        rig.provider.precompile(sheet, rig.environment);
        rig.environment.add(new PointLight().set(Color.RED, 0, 0, 1, 1));
        Pixels.assertColor(0.5, 0, 0, Pixels.centre(rig.render(sheet)));
        assertEquals(1, RealGl.log().size());
        assertTrue(RealGl.log().get(0).contains("during play"));
    }

    /** Up to a dozen point lights and four spot lights, plain and ranged. */
    private static void deal(Environment lights, Random random) {
        lights.remove(PointLightsAttribute.Type | SpotLightsAttribute.Type);
        for (int i = random.nextInt(1 + random.nextInt(13)); i > 0; i--) {
            PointLight light = random.nextInt(3) > 0 ? new PointLight() : new RangedLight(Color.WHITE, 0, 0, 0, 4);
            lights.add(light.set(Color.TAN, random.nextFloat(-1, 1), random.nextFloat(-1, 1), 1, 0.2f));
        }
        for (int i = random.nextInt(1 + random.nextInt(5)); i > 0; i--) {
            lights.add(new RangedSpotLight(Color.NAVY, Vector3.Z, new Vector3(i - 2, 1, -3), 3, 30));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 10", "3, 99", "4, 0", "5, 1"})
    void materialCompilesAtMostThreeProgramsAndLightsAsEver(int seed, int firstStretchedFrame) {
        Rig rig = new Rig(), fixed = new Rig();
        fixed.config.fixedLights = true;
        fixed.environment = rig.environment.add(new DirectionalLight().set(0.1f, 0.1f, 0, 0, -1, -1));
        Model sheet = new Sheet().prepared(Dome.map(), ColorAttribute.createSpecular(Color.GRAY));
        ModelInstance even = new ModelInstance(sheet), stretched = new ModelInstance(sheet, 0, 0, 0.1f);
        stretched.transform.scale(0.3f, 1, 1);
        List<Object[]> links = GlTap.record("glLinkProgram");
        Random random = new Random(seed);
        for (int frame = 0; frame < 40; frame++) {
            deal(rig.environment, random);
            ModelInstance second = frame < firstStretchedFrame ? even : stretched;
            assertTrue(Pixels.difference(fixed.render(even, second), rig.render(even, second)) <= 2, "frame " + frame);
        }
        assertTrue(links.size() <= 1 + 3, links.size() + " programs, of which one is that of fixedLights");
    }

    @Test
    void spritesCompileAtMostThreeProgramsAndNoneAfterGetShader() {
        NormalMapBatch unprepared = Sprites.batch(), prepared = Sprites.batch();
        Environment lights = new Environment();
        prepared.setEnvironment(lights);
        unprepared.setEnvironment(lights);
        prepared.getShader();
        List<Object[]> links = GlTap.record("glLinkProgram");
        for (NormalMapBatch batch : List.of(prepared, unprepared)) {
            Random random = new Random(1);
            for (int frame = 0; frame < 40; frame++) {
                deal(lights, random);
                batch.begin();
                batch.end();
            }
            assertEquals(batch == prepared ? 0 : 3, links.size());
        }
    }

    @Test
    void flashlightThatCastsShadowsComesAndGoesInOneSpare() {
        Rig rig = new Rig();
        SpotShadowLight flashlight =
                RealGl.own(new SpotShadowLight(64, Color.RED, Vector3.Z, new Vector3(0, 0, -1), 9, 40));
        ModelInstance sheet = new ModelInstance(new Sheet().build());
        Shadows.cast(flashlight, new ModelInstance(sheet.model, 0, 0, 0.5f));
        rig.environment.shadowMap = flashlight;
        List<Object[]> links = GlTap.record("glLinkProgram");
        for (int frame = 0; frame < 8; frame++) {
            rig.environment.remove(SpotLightsAttribute.Type);
            if (frame >= 4) {
                rig.environment.add(new RangedSpotLight(Color.BLUE, Vector3.Z, flashlight.direction, 1e4f, 40));
            }
            if (frame % 2 == 1) rig.environment.add(flashlight);
            Pixels.assertColor(0, 0, frame / 4, Pixels.centre(rig.render(sheet)));
        }
        assertEquals(2, links.size());
    }
}
