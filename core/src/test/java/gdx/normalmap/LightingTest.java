package gdx.normalmap;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Shadows;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Lit pixels against values worked out by hand, on a sheet whose mapped normal is (0, 0.6, 0.8). */
@ExtendWith(RealGl.class)
@Tag("portable")
class LightingTest {
    private static Rig rig(Variant variant) {
        Rig rig = new Rig();
        rig.config.variant = variant;
        return rig;
    }

    private static int centre(Rig rig, Attribute... material) {
        Model sheet = new Sheet().cells(2).prepared(Dome.tilt(0, 0.6f, 0.8f));
        sheet.materials.first().set(material);
        return Pixels.centre(rig.render(sheet));
    }

    private static void assertGrey(double level, int pixel) {
        Pixels.assertColor(level, level, level, pixel);
    }

    @EachMappedVariant
    void hemisphereBlendsSkyAndGroundByHardness(Variant variant) {
        Rig rig = rig(variant);
        HemisphereLightAttribute light = new HemisphereLightAttribute(Color.RED, Color.BLUE, new Vector3(0, 5, 0));
        rig.environment.set(light);
        Pixels.assertColor(0.8, 0, 0.2, centre(rig)); // t = 1/2 + 0.6 / 2
        light.hardness(8);
        Pixels.assertColor(0.611, 0, 0.389, centre(rig)); // (8^0.8 - 1) / 7
        rig.environment.set(ColorAttribute.createAmbientLight(0.1f, 0.1f, 0.1f, 1));
        Pixels.assertColor(
                0.5 * 0.711,
                0.1 + 0.25,
                0.489,
                centre(
                        rig,
                        ColorAttribute.createDiffuse(0.5f, 1, 1, 1),
                        ColorAttribute.createEmissive(0, 0.25f, 0, 1)));
    }

    @EachMappedVariant
    void hemisphereHighlightLiesAlongItsAxis(Variant variant) {
        Rig rig = rig(variant);
        rig.environment.set(new HemisphereLightAttribute(Color.WHITE, Color.BLACK, Vector3.Y).highlight(0.5f));
        // H = (0, 1, 1) / sqrt 2, so N.H = 0.98995, and 0.5 * 0.6 * 0.98995^10 = 0.2712.
        int pixel = centre(
                rig,
                ColorAttribute.createDiffuse(Color.BLACK),
                ColorAttribute.createSpecular(Color.YELLOW),
                FloatAttribute.createShininess(10));
        Pixels.assertColor(0.2712, 0.2712, 0, pixel);
    }

    @EachMappedVariant
    void directionalLightIsLambertPlusBlinn(Variant variant) {
        Rig rig = rig(variant);
        rig.environment.add(new DirectionalLight().set(1, 0.5f, 0, 0, 0, -1));
        Pixels.assertColor(0.8, 0.4, 0, centre(rig));
        // 0.8 * 0.25 of diffuse, and 0.8 * 0.8^2 of highlight.
        int pixel = centre(
                rig,
                ColorAttribute.createDiffuse(0.25f, 0.25f, 0.25f, 1),
                ColorAttribute.createSpecular(Color.WHITE),
                FloatAttribute.createShininess(2));
        Pixels.assertColor(0.712, 0.356, 0, pixel);
    }

    @EachMappedVariant
    void pointLightFallsOffWithOnePlusDistanceSquared(Variant variant) {
        Rig rig = rig(variant);
        rig.environment.add(new PointLight().set(Color.WHITE, 0, 4, 3, 13));
        assertGrey(13 * 0.96 / 26, centre(rig));
    }

    @EachMappedVariant
    void pointLightJustAboveAFourVertexFloorMakesARoundPool(Variant variant) {
        Rig rig = rig(variant);
        rig.environment.add(new PointLight().set(Color.WHITE, 0, 0, 0.3f, 1));
        Picture pool = rig.render(new Sheet().prepared(Dome.tilt(0, 0, 1)));
        for (int[] offset : new int[][] {{0, 0}, {15, 0}, {0, -15}, {-9, 12}, {12, 9}}) {
            double squared = 0.09 + Math.pow(Math.hypot(offset[0], offset[1]) * 2 / Rig.SIZE, 2);
            assertGrey(0.3 / Math.sqrt(squared) / (1 + squared), Pixels.at(pool, 32 + offset[0], 32 + offset[1]));
        }
    }

    @EachMappedVariant
    void spotLightMakesACone(Variant variant) {
        Rig rig = rig(variant);
        SpotLight spot = new SpotLight().set(Color.WHITE, 0, 0, 1, 0, 0, -1, 2, 30, 0);
        rig.environment.add(spot);
        Model floor = new Sheet().prepared(Dome.tilt(0, 0, 1));
        double squared = 1 + Math.pow(15.0 * 2 / Rig.SIZE, 2),
                cosine = 1 / Math.sqrt(squared),
                bare = 2 * cosine / (1 + squared);
        assertGrey(bare, Pixels.at(rig.render(floor), 32 + 9, 32 + 12));
        assertGrey(0, Pixels.at(rig.render(floor), 32 + 20, 32)); // tan 30 degrees is 18.8 pixels
        spot.exponent = 2;
        double inside = (cosine - Math.sqrt(0.75)) / (1 - Math.sqrt(0.75));
        assertGrey(bare * inside * inside, Pixels.at(rig.render(floor), 32 - 15, 32));

        // gdx-gltf's encoding of a cone that fades from 20 to 30 degrees.
        spot.exponent = 1 / (0.93969f - 0.86603f);
        spot.cutoffAngle = -0.86603f * spot.exponent;
        assertGrey(bare * Math.pow((cosine - 0.86603) * spot.exponent, 2), Pixels.at(rig.render(floor), 32, 32 + 15));
    }

    @Test
    void withoutTheGridEachObjectGetsTheLightsThatMatterMostToIt() {
        Rig rig = new Rig();
        rig.config.lightGrid = false;
        rig.config.maxPointLights = rig.config.maxDirectionalLights = rig.config.maxSpotLights = 1;
        rig.camera = Rig.aim(new OrthographicCamera(65, 65), new Vector3(0, 0, 4), Vector3.Zero);
        for (int i = 0; i < 9; i++) {
            rig.environment
                    .add(new PointLight().set(Color.WHITE, i, 25, 5, 1))
                    .add(new DirectionalLight().set(0.01f, 0.01f, 0, 0, 0, -1));
        }
        rig.environment
                .add(new PointLight().set(Color.RED, -20, 0, 1, 1))
                .add(new PointLight().set(Color.GREEN, 20, 0, 1, 1));
        rig.environment.add(new DirectionalLight().set(0, 0, 0.4f, 0, 0, -1));
        rig.environment.add(
                new SpotLight().set(Color.WHITE, 20, 0, 3, 0, 0, 1, 50, 20, 0)); // nearer and brighter, but turned away
        rig.environment.add(new SpotLight().set(Color.RED, 20, 0, 7, 0, 0, -1, 10, 20, 0));
        Model sheet = new Sheet().build();
        for (int frame = 0; frame < 6; frame++) {
            Picture picture = rig.render(new ModelInstance(sheet, -20, 0, 0), new ModelInstance(sheet, 20, 0, 0));
            Pixels.assertColor(0.5, 0, 0.4, Pixels.at(picture, 12, 32));
            Pixels.assertColor(0.2, 0.5, 0.4, Pixels.at(picture, 52, 32));
        }
    }

    @Test
    void withoutTheGridLightsAreChosenWhereTheBonesAreAndWhereTheCameraIs() {
        Rig rig = new Rig();
        rig.config.lightGrid = false;
        rig.config.maxPointLights = 1;
        rig.camera = Rig.aim(new OrthographicCamera(2, 2), new Vector3(100, 0, 4), new Vector3(100, 0, 0));
        rig.environment
                .add(new PointLight().set(Color.RED, 0, 0, 1, 1))
                .add(new PointLight().set(Color.GREEN, 100, 0, 1, 1));
        ModelInstance walker = Rig.posed(new Sheet().weights(1, 1).build(), new Matrix4().translate(100, 0, 0));
        Pixels.assertColor(0, 0.5, 0, Pixels.centre(rig.render(walker)));
        ModelInstance level = new ModelInstance(new Sheet().build(), new Matrix4().scl(120));
        Pixels.assertColor(0, 0.5, 0, Pixels.centre(rig.render(level)));
    }

    @Test
    void shadowRemovesOnlyTheSunHighlightIncluded() {
        Rig rig = new Rig();
        DirectionalShadowLight sun = RealGl.own(new DirectionalShadowLight(256, 256, 8, 8, 1, 20));
        sun.set(0.3f, 0, 0, 0, 0, -1);
        rig.environment
                .add(new DirectionalLight().set(0, 0, 0.2f, 0, 0, -1))
                .add(sun)
                .add(new PointLight().set(Color.GREEN, 0, 0, 1, 0.5f));
        Model floor = new Sheet().build(ColorAttribute.createSpecular(Color.WHITE));
        Pixels.assertColor(0.6, 0.5, 0.4, Pixels.centre(rig.render(floor)));

        Shadows.cast(sun, new ModelInstance(floor, 0, 0, 2));
        rig.environment.shadowMap = sun;
        Pixels.assertColor(0, 0.5, 0.4, Pixels.centre(rig.render(floor)));
    }

    @ParameterizedTest
    @EnumSource
    void flatFloorHasNoHotSpotUnderAnOrthographicCamera(Variant variant) {
        Rig rig = rig(variant);
        rig.camera = Rig.aim(new OrthographicCamera(1, 1), new Vector3(0, -0.6f, 0.8f), Vector3.Zero);
        rig.environment.add(new DirectionalLight().set(Color.WHITE, 0, 0, -1));
        Picture floor = rig.render(new Sheet()
                .prepared(
                        Dome.tilt(0, 0, 1),
                        ColorAttribute.createDiffuse(Color.BLACK),
                        ColorAttribute.createSpecular(Color.WHITE),
                        FloatAttribute.createShininess(8)));
        for (int pixel : floor.pixels) assertGrey(0.656, pixel); // (N.H)^2 = (1 + 0.8) / 2, and 0.9^4 = 0.656
    }
}
