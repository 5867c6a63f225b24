package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.Lighting;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every light in view lights, however many there are. */
@ExtendWith(RealGl.class)
@Tag("portable")
class ManyLightsTest {
    private static final int SIZE = Sprites.SIZE;

    private static Picture floor(NormalMapBatch batch, Texture texture) {
        return Sprites.render(batch, b -> b.draw(texture, -SIZE, -SIZE, 3 * SIZE, 3 * SIZE));
    }

    private static BaseLight<?>[] scattered(int count, float unit) {
        Random random = new Random(3);
        BaseLight<?>[] lights = new BaseLight<?>[count];
        Arrays.setAll(lights, i -> {
            Color color = new Color(0, 0, 0, 1).fromHsv(360 * random.nextFloat(), 0.7f, 0.8f);
            float x = 240 * random.nextFloat() - 20,
                    y = 240 * random.nextFloat() - 20,
                    range = 3 + 22 * random.nextFloat();
            RangedLight light = new RangedLight(color, x * unit, y * unit, (2 + i % 9) * unit, range * unit);
            light.falloff = i % 12;
            light.intensity = i % 17 == 0 ? -0.5f : 1;
            return light;
        });
        return lights;
    }

    /** The manual's formula, for a surface with the normal (0.6, 0, 0.8). */
    private static Picture byFormula(BaseLight<?>[] lights, int shift) {
        return Pixels.paint(SIZE, SIZE, (x, y) -> {
            Vector3 sum = new Vector3();
            for (BaseLight<?> each : lights) {
                RangedLight light = (RangedLight) each;
                Vector3 to = light.position.cpy().sub(x + shift + 0.5f, SIZE - y - 0.5f, 0);
                float squared = Math.min((to.x * to.x + to.y * to.y) / (light.range * light.range), 1);
                float strength =
                        light.intensity * (float) Math.pow(1 - squared * squared, 2) / (1 + light.falloff * squared);
                sum.mulAdd(
                        new Vector3(light.color.r, light.color.g, light.color.b),
                        strength * Math.max(0, to.nor().dot(0.6f, 0, 0.8f)));
            }
            return Color.rgba8888(new Color(sum.x + 0.002f, sum.y + 0.002f, sum.z + 0.002f, 1));
        });
    }

    private static void assertAlike(Picture expected, Picture actual, int levels) {
        int difference = Pixels.difference(expected, actual);
        assertTrue(difference <= levels, difference + " levels apart");
        assertTrue(Pixels.drawn(expected) > 50, "nothing is lit");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 8, 200})
    void eachLightLightsItsPoolAndNonePopsAsTheCameraMoves(int count) {
        BaseLight<?>[] lights = scattered(count, 1);
        NormalMapBatch batch = Sprites.batch(lights);
        Texture slope = Sprites.facing(0.6f, 0, 0.8f);
        for (int shift : new int[] {0, 1, 2, 37}) {
            batch.getProjectionMatrix().setToOrtho2D(shift, 0, SIZE, SIZE);
            assertAlike(byFormula(lights, shift), floor(batch, slope), 2);
            assertEquals(1, batch.renderCalls);
        }
        assertEquals(List.of(), RealGl.log());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 8, 200})
    void sceneInMetresIsTheSceneInPixels(int count) {
        NormalMapBatch batch = Sprites.batch(scattered(count, 0.02f));
        batch.getProjectionMatrix().setToOrtho2D(0, 0, 4, 4);
        Texture slope = Sprites.facing(0.6f, 0, 0.8f);
        assertAlike(byFormula(scattered(count, 1), 0), Sprites.render(batch, b -> b.draw(slope, 0, 0, 4, 4)), 2);
    }

    @ParameterizedTest
    @EnumSource
    void plainLightsAndSpotsLookAsTheyDoWithRoomForAll(Lighting lighting) {
        Environment lights = new Environment();
        for (int i = 0; i < 12; i++) {
            lights.add(new PointLight().set(Color.ORANGE, 25 + i % 4 * 50, 30 + i / 4 * 70, 8, 64));
        }
        for (int i = 0; i < 5; i++) {
            lights.add(new SpotLight().set(Color.SKY, 40 * i, 60, 30, 1, i - 2, -3, 900, 30, 1 + i));
        }
        Texture slope = Sprites.facing(0.36f, 0.48f, 0.8f);
        Picture[] pictures = new Picture[2];
        for (int i = 0; i < 2; i++) {
            NormalMapConfig config = new NormalMapConfig();
            config.lighting = lighting;
            if (i == 0) config.maxPointLights = config.maxSpotLights = 12;
            NormalMapBatch batch = RealGl.own(new NormalMapBatch(1, config));
            batch.material.set(ColorAttribute.createSpecular(Color.GRAY));
            batch.getProjectionMatrix().setToOrtho2D(0, 0, SIZE, SIZE);
            batch.setEnvironment(lights);
            pictures[i] = floor(batch, slope);
        }
        assertAlike(pictures[0], pictures[1], 2);
    }

    @Test
    void lightsComeGoAndMoveWithoutACompile() {
        NormalMapBatch batch = Sprites.batch(scattered(30, 1));
        Texture slope = Sprites.facing(0.6f, 0, 0.8f);
        floor(batch, slope);
        List<Object[]> compiles = GlTap.record("glCompileShader"), uploads = GlTap.record("glTexImage2D");
        BaseLight<?>[] lights = scattered(60, 1);
        batch.setEnvironment(new Environment().add(lights));
        floor(batch, slope);
        ((PointLight) lights[1]).position.set(100, 100, 5);
        assertAlike(byFormula(lights, 0), floor(batch, slope), 2);
        assertEquals(0, compiles.size());
        uploads.clear();
        batch.begin();
        batch.end();
        assertEquals(0, uploads.size(), "nothing has changed");

        batch.getProjectionMatrix().setToOrtho2D(-SIZE, -SIZE, 50, 50);
        assertEquals(0, Pixels.drawn(floor(batch, slope)));
    }

    @Test
    void lightsAreNotReadAgainForEachTransform() {
        BaseLight<?>[] lights = scattered(60, 1);
        NormalMapBatch batch = Sprites.batch(lights);
        Texture slope = Sprites.facing(0.6f, 0, 0.8f);
        Picture expected = byFormula(lights, 0),
                actual =
                        Sprites.render(batch, b -> {
                            for (BaseLight<?> light : lights) light.color.set(Color.RED);
                            b.setTransformMatrix(new Matrix4().translate(-50, 0, 0));
                            b.draw(slope, 50, 0, SIZE, SIZE);
                        });
        assertAlike(expected, actual, 2);
        assertAlike(byFormula(lights, 0), floor(batch, slope), 2);
    }

    /** One light takes uniforms, and three the grid. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 0.02", "3, 1", "3, 0.02"})
    void rangedSpotLightIsAWedgeInThePicture(int count, float unit) {
        Vector3 at = new Vector3(20.5f, 100.5f, 30).scl(unit);
        RangedSpotLight beam = new RangedSpotLight(Color.WHITE, at, new Vector3(1, 0, -0.4f), 160 * unit, 60);
        NormalMapBatch batch = Sprites.batch(beam);
        for (int i = 1; i < count; i++) batch.getEnvironment().add(new RangedSpotLight(Color.RED, at, at, 0, 9));
        batch.getProjectionMatrix().setToOrtho2D(0, 0, SIZE * unit, SIZE * unit);
        Texture flat = Sprites.facing(0, 0, 1);
        double atQuarter = 0.6 * Math.pow(255 / 256.0, 2) / 1.5;
        Picture picture = floor(batch, flat);
        Sprites.assertGrey(atQuarter, Sprites.at(picture, 60, 100));
        Sprites.assertGrey(0.6 * atQuarter, Sprites.at(picture, 52, 124));
        Sprites.assertGrey(0, Sprites.at(picture, 20, 140));
        Sprites.assertGrey(0, Sprites.at(picture, 181, 100));
        beam.direction.set(0, 0, -1);
        Sprites.assertGrey(atQuarter, Sprites.at(floor(batch, flat), 20, 140));
    }

    @Test
    void halfFloatsReadAListOfAnyLength() {
        GlTap.hideFragmentHighp();
        NormalMapBatch batch = Sprites.batch();
        Texture flat = Sprites.facing(0, 0, 1);
        for (int count : new int[] {9, 25, 37, 49, 61, 250}) {
            BaseLight<?>[] lights = new BaseLight<?>[count];
            Color share = new Color(0.8f / count, 0.8f / count, 0.8f / count, 1);
            Arrays.setAll(lights, i -> new RangedLight(share, 100.5f, 100.5f, 40, 20));
            batch.setEnvironment(new Environment().add(lights));
            assertEquals(204, Pixels.red(Sprites.at(floor(batch, flat), 100, 100)), 8, count + " lights");
        }
    }

    @Test
    void floorSeenInPerspectiveHasItsFarLightsToo() {
        PerspectiveCamera camera = new PerspectiveCamera(70, SIZE, SIZE);
        camera.position.set(100, -40, 60);
        camera.lookAt(100, 40, 0);
        camera.far = 1000;
        camera.update();
        BaseLight<?>[] lights = new BaseLight<?>[10];
        Arrays.setAll(lights, i -> new RangedLight(Color.WHITE, 100, 30 * i, 30, 15));
        NormalMapBatch batch = Sprites.batch(lights);
        batch.setProjectionMatrix(camera.combined);
        Picture picture = floor(batch, Sprites.facing(0, 0, 1));
        for (BaseLight<?> light : lights) {
            Vector3 at = camera.project(new Vector3(100, ((PointLight) light).position.y, 0), 0, 0, SIZE, SIZE);
            assertTrue(Pixels.red(Sprites.at(picture, (int) at.x, (int) at.y)) > 100, "dark at " + at);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 8, 200})
    void leastDeviceLightsThemAll(int count) {
        GlTap.reportMinimalLimits();
        GlTap.hideFragmentHighp();
        BaseLight<?>[] lights = scattered(count, 1);
        Picture picture = floor(Sprites.batch(lights), Sprites.facing(0.6f, 0, 0.8f));
        assertTrue(Pixels.shareDiffering(byFormula(lights, 0), picture, 6) < 0.005);
    }

    @Test
    void tooManyInOnePlaceAreNamedOnce() {
        BaseLight<?>[] lights = new BaseLight<?>[300];
        Arrays.setAll(lights, i -> new RangedLight(new Color(0.002f, 0.002f, 0.002f, 1), 100.5f, 100.5f, 5, 20));
        Sprites.assertGrey(256 * 0.002, Sprites.at(floor(Sprites.batch(lights), Sprites.facing(0, 0, 1)), 100, 100));
        assertEquals(1, RealGl.log().size());
        assertTrue(RealGl.log().get(0).startsWith("More than 256 lights"));
    }
}
