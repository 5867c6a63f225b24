package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.attributes.SunShadowLight;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.fixtures.Finish;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Shadows;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.Occluders;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A light or a camera with a number that is not finite spoils nothing else, and nothing after that frame. */
@ExtendWith(RealGl.class)
@Tag("portable")
class NonFiniteTest {
    private static final float[] BAD = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY};
    private static final Vector3 DOWN = new Vector3(0, 0, -1);

    private static Environment lights(int ranged) {
        Environment lights = new Environment().add(new DirectionalLight().set(0.1f, 0.1f, 0.2f, 0, 0, -1));
        for (int i = 0; i < ranged; i++) lights.add(new RangedLight(Color.BROWN, 0.3f * i - 0.5f, 0.5f, 0.5f, 2));
        return lights;
    }

    /** A batch whose view is that of a rig, with one wall. */
    private static NormalMapBatch sprites(Rig rig) {
        NormalMapBatch batch = RealGl.own(new NormalMapBatch(1, rig.config));
        Occluders walls = new Occluders();
        walls.addBox(-0.2f, -0.2f, 0.4f, 0.1f);
        batch.setOccluders(walls);
        batch.setEnvironment(rig.environment);
        batch.setProjectionMatrix(rig.camera.combined);
        return batch;
    }

    /** Puts each bad value into each number of the light in turn, and runs the check. */
    private static void spoilEachNumber(Object light, Consumer<String> check) throws IllegalAccessException {
        for (Field field : light.getClass().getFields()) {
            if (Modifier.isStatic(field.getModifiers())) continue;
            Object value = field.get(light);
            if (value instanceof Vector3 || value instanceof Color) spoilEachNumber(value, check);
            if (!(value instanceof Float) || field.getName().matches("a|shadowSoftness")) continue;
            for (float bad : BAD) {
                if (bad > 0 && field.getName().equals("range")) continue; // an endless range is valid
                field.set(light, bad);
                check.accept(field + " = " + bad);
            }
            field.set(light, value);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, true", "4, true", "8, false"})
    void lightWithoutSenseLeavesTheImageAsItWas(int others, boolean grid) throws IllegalAccessException {
        Rig rig = new Rig();
        rig.config.lightGrid = grid;
        rig.environment = lights(others);
        Model sheet = new Sheet().build(Finish.metalness(0.5f), Finish.roughness(0.5f));
        NormalMapBatch batch = sprites(rig);
        Texture ground = Sprites.facing(0, 0, 1);
        Picture model = rig.render(sheet), sprite = Sprites.render(batch, it -> it.draw(ground, -1, -1, 2, 2));
        for (BaseLight<?> light : List.<BaseLight<?>>of(
                new RangedLight(Color.WHITE, 0, 0, 1, 3),
                new PointLight().set(Color.WHITE, 0, 0, 1, 3),
                new RangedSpotLight(Color.WHITE, Vector3.Z, DOWN, 3, 40),
                new SpotLight().set(Color.WHITE, Vector3.Z, DOWN, 3, 40, 1),
                new DirectionalLight().set(Color.WHITE, DOWN))) {
            rig.environment.add(light);
            spoilEachNumber(light, what -> {
                assertTrue(Pixels.difference(model, rig.render(sheet)) <= 1, what);
                Picture now = Sprites.render(batch, it -> it.draw(ground, -1, -1, 2, 2));
                assertTrue(Pixels.difference(sprite, now) <= 1, "sprites, " + what);
            });
            rig.environment.remove(light);
        }
    }

    @Test
    void surroundingsWithoutSenseLeaveTheOtherLights() throws IllegalAccessException {
        Rig rig = new Rig();
        rig.environment = lights(1);
        Model sheet = new Sheet().build(Finish.metalness(0.5f), Finish.roughness(0.5f));
        Picture before = rig.render(sheet);
        for (Attribute light : List.of(
                ColorAttribute.createAmbientLight(Color.WHITE),
                new HemisphereLightAttribute(Color.BLACK, Color.BLACK, Vector3.Y).highlight(1),
                new EnvironmentMapAttribute(RealGl.own(new EnvironmentMap(1, 1, new float[] {1, 1, 1}))))) {
            rig.environment.set(light);
            spoilEachNumber(light, what -> assertTrue(Pixels.difference(before, rig.render(sheet)) <= 1, what));
            rig.environment.remove(light.type);
        }
    }

    @Test
    void flashlightCastsItsShadowAgainAfterAFrameWithoutSense() throws IllegalAccessException {
        Rig rig = new Rig();
        SpotShadowLight flashlight = RealGl.own(new SpotShadowLight(64, Color.WHITE, Vector3.Z, DOWN, 9, 50));
        rig.environment.add(flashlight).shadowMap = flashlight;
        Model sheet = new Sheet().build();
        ModelInstance blocker = new ModelInstance(sheet, 1, 0, 0.5f);
        Shadows.cast(flashlight, blocker);
        Picture before = rig.render(sheet);
        spoilEachNumber(flashlight, what -> {
            flashlight.begin();
            flashlight.end();
            rig.render(sheet);
        });
        Shadows.cast(flashlight, blocker);
        assertEquals(0, Pixels.difference(before, rig.render(sheet)));
    }

    @Test
    void cameraWithoutSenseSpoilsNoLaterFrame() {
        Rig rig = new Rig();
        rig.environment = lights(4).add(new PointLight().set(Color.TAN, 0, 0, 1, 0.2f));
        NormalMapBatch batch = sprites(rig);
        Texture ground = Sprites.facing(0, 0, 1);
        Model sheet = new Sheet().build(Finish.metalness(0.5f), Finish.roughness(0.5f));
        for (Camera camera : List.of(Rig.flatCamera(), Rig.perspective(0, -1, 3))) {
            rig.camera = camera;
            Supplier<Picture> sprites = () -> {
                batch.setProjectionMatrix(camera.combined);
                return Sprites.render(batch, it -> it.draw(ground, -1, -1, 2, 2));
            };
            Picture model = rig.render(sheet), sprite = sprites.get();
            for (int i = 0; i < 17 * BAD.length; i++) {
                float x = camera.position.x;
                if (i % 17 < 16) camera.combined.val[i % 17] = BAD[i / 17];
                else camera.position.x = BAD[i / 17];
                rig.render(sheet);
                sprites.get();
                camera.position.x = x;
                camera.update();
                assertEquals(0, Pixels.difference(model, rig.render(sheet)), "number " + i);
                assertEquals(0, Pixels.difference(sprite, sprites.get()), "sprites, number " + i);
            }
        }
    }

    @Test
    void smoothShadowWithoutSenseLeavesTheOtherLights() {
        Rig rig = new Rig();
        rig.config.smoothShadows = true;
        rig.environment = lights(1);
        Model sheet = new Sheet().build();
        Picture before = rig.render(sheet);
        SunShadowLight sun = RealGl.own(new SunShadowLight(64, null));
        sun.set(Color.BLACK, DOWN);
        rig.environment.add(sun).shadowMap = sun;
        sun.begin(new Vector3(Float.NaN, 0, 0), 5);
        sun.end();
        assertTrue(Pixels.difference(before, rig.render(sheet)) <= 1);
    }

    @ParameterizedTest
    @CsvSource({"1", "4"})
    void wideSpotWithoutADirectionIsDarkInUniformsAndInTheGrid(int others) {
        Rig rig = new Rig();
        rig.environment = lights(others);
        Model sheet = new Sheet().build();
        Picture before = rig.render(sheet);
        rig.environment.add(new RangedSpotLight(Color.WHITE, Vector3.Z, Vector3.Zero, 5, 120));
        assertTrue(Pixels.difference(before, rig.render(sheet)) <= 1);
    }
}
