package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.attributes.PointLightsAttribute;
import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.GdxGltf;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lights that end at a range, against their formulas. The sheet's mapped normal is (0, 0.6, 0.8). */
@ExtendWith(RealGl.class)
@Tag("portable")
class RangedLightTest {
    private static void assertGrey(double level, Rig rig) {
        Pixels.assertColor(
                level,
                level,
                level,
                Pixels.centre(rig.render(new Sheet().cells(2).prepared(Dome.tilt(0, 0.6f, 0.8f)))));
    }

    @EachMappedVariant
    void dimsWithTheShareOfItsRange(Variant variant) {
        Rig rig = new Rig();
        rig.config.variant = variant;
        RangedLight light = new RangedLight(Color.WHITE, 0, 0, 10, 20);
        rig.environment.add(light);
        assertGrey(0.8 * Math.pow(15 / 16.0, 2) / 3, rig);
        light.falloff = 0;
        assertGrey(0.8 * Math.pow(15 / 16.0, 2), rig);
        light.range = 9;
        assertGrey(0, rig);
        light.range = 0;
        assertGrey(0, rig);
    }

    @ParameterizedTest
    @ValueSource(floats = {0.01f, 1, 100})
    void spotLightDimsAlikeInAnyUnitAndHasACone(float unit) {
        Rig rig = new Rig();
        // The centre is 36.87 degrees off the axis: (0.8 - cos 60) / (1 - cos 60) = 0.6.
        RangedSpotLight spot =
                new RangedSpotLight(Color.WHITE, new Vector3(0, 0, 10 * unit), new Vector3(3, 0, -4), 20 * unit, 60);
        rig.environment.add(spot);
        assertGrey(0.6 * 0.8 * Math.pow(15 / 16.0, 2) / 3, rig);
        spot.cutoffAngle = 35;
        assertGrey(0, rig);
        spot.set(new RangedSpotLight(Color.WHITE, spot.position, new Vector3(0, 0, -1), 40 * unit, 1));
        assertGrey(0.8 * Math.pow(255 / 256.0, 2) / 1.5, rig);
    }

    @Test
    void plainLightBesideItKeepsItsOwnFalloff() {
        Rig rig = new Rig();
        rig.environment
                .add(new RangedLight(Color.WHITE, 0, 0, 10, 5))
                .add(new PointLight().set(Color.WHITE, 0, 0, 10, 50.5f));
        assertGrey(0.4, rig);
    }

    @Test
    void gdxGltfsRangeIsGltfsWindow() {
        Rig rig = new Rig();
        GdxGltf.Point light = new GdxGltf.Point();
        rig.environment.add(light.set(Color.WHITE, 0, 0, 10, 101));
        assertGrey(0.8, rig);
        light.range = 12.5f;
        assertGrey(0.8 * (1 - Math.pow(0.8, 4)), rig);
    }

    @Test
    void lightOutOfRangeDoesNotTakeTheOneSlot() {
        Rig rig = new Rig();
        rig.config.lightGrid = false;
        rig.config.maxPointLights = 1;
        rig.environment
                .add(new RangedLight(Color.WHITE, 0, 0, 3, 2))
                .add(new PointLight().set(Color.WHITE, 0, 0, 30, 45));
        assertGrey(0.04, rig);
    }

    @Test
    void lightsThatDifferInAnyFieldAreNotEqual() throws ReflectiveOperationException {
        List<Supplier<BaseLight<?>>> kinds = List.of(
                () -> new RangedLight(Color.ORANGE, 1, 2, 3, 15),
                () -> new RangedSpotLight(Color.ORANGE, Vector3.Y, Vector3.X, 15, 30));
        for (Supplier<BaseLight<?>> kind : kinds) {
            assertEquals(kind.get(), kind.get());
            for (Field field : kind.get().getClass().getFields()) {
                BaseLight<?> other = kind.get();
                Object value = field.get(other);
                if (value instanceof Float number) field.set(other, Math.nextUp(number));
                if (value instanceof Boolean flag) field.set(other, !flag);
                if (value instanceof Color color) color.g += 1e-4f;
                if (value instanceof Vector3 vector) vector.z += 1e-4f;
                assertNotEquals(kind.get(), other, field.getName());
            }
        }
    }

    @Test
    void removingTheHaloOfATorchLeavesItsCore() {
        RangedLight core = new RangedLight(Color.ORANGE, 0, 0, 1, 15),
                halo = new RangedLight(Color.ORANGE, 0, 0, 1, 200);
        Environment lights = new Environment().add(core, halo).remove(halo);
        assertSame(
                core,
                lights.get(PointLightsAttribute.class, PointLightsAttribute.Type)
                        .lights
                        .first());
    }
}
