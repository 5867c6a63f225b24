package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DirectionalLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.PointLightsAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Shadows;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** After the loading screen, nothing compiles. */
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
}
