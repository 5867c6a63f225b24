package gdx.normalmap.environment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.CubemapAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.Lighting;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.Finish;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Skies;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Light from a panorama, against what geometry and the conservation of energy say. */
@ExtendWith(RealGl.class)
@Tag("portable")
class EnvironmentMapTest {
    private static final Attribute[] MIRROR = {Finish.metalness(1), Finish.roughness(0)};
    private static final float[] ROUGHNESSES = {0, 0.1f, 0.25f, 0.45f, 0.7f, 1};
    private static final Vector3 SUN = Skies.direction(300, 100, 512);

    // Shared, since each takes a second to filter. They stay until the context goes.
    private static final EnvironmentMap COMPASS = Skies.of(256, Skies::compass);
    private static final EnvironmentMap EVEN = Skies.of(2, direction -> new Vector3(0.5f, 0.5f, 0.5f));
    private static final EnvironmentMap NIGHT =
            Skies.of(512, direction -> new Vector3(1, 1, 1).scl(direction.equals(SUN) ? 50_000 : 0));

    private static void assertLight(Vector3 expected, int pixel, float tolerance, String what) {
        assertTrue(
                Skies.light(pixel).epsilonEquals(expected, tolerance),
                () -> what + ": expected " + expected + ", but was " + Skies.light(pixel));
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 0.5f, 1})
    void whiteVanishesInAnEvenEnvironment(float metalness) {
        Rig rig = Skies.under(EVEN);
        Model ball = Skies.ball(Finish.metalness(metalness));
        for (float roughness : ROUGHNESSES) {
            ball.materials.first().set(Finish.roughness(roughness));
            Skies.forEachNormal(
                    rig.render(ball),
                    (normal, pixel) ->
                            assertLight(new Vector3(0.5f, 0.5f, 0.5f), pixel, 0.015f, roughness + " at " + normal));
        }
    }

    @Test
    void mirrorBallShowsEachDirectionFromEverySideWithoutASeam() {
        Rig rig = Skies.under(COMPASS);
        Model ball = Skies.ball(MIRROR);
        for (float turn : new float[] {0, 100, 180}) {
            rig.camera =
                    Rig.aim(new OrthographicCamera(2, 2), new Vector3(0, 0, 4).rotate(Vector3.Y, turn), Vector3.Zero);
            Skies.forEachNormal(
                    rig.render(ball),
                    (normal, pixel) -> assertLight(
                            Skies.compass(Skies.reflected(normal).rotate(Vector3.Y, turn)),
                            pixel,
                            0.025f,
                            "at " + normal));
        }
    }

    @Test
    void matteSurfaceGetsTheCosineWeightedMeanTurnedAndDimmed() {
        Rig rig = Skies.under(COMPASS);
        rig.environment.set(new EnvironmentMapAttribute(COMPASS).rotation(90).intensity(0.5f));
        // The mean of a direction over a cosine lobe is two thirds of its axis.
        Skies.forEachNormal(
                rig.render(Skies.ball()),
                (normal, pixel) -> assertLight(
                        Skies.compass(normal.cpy().rotate(Vector3.Y, -90).scl(2 / 3f))
                                .scl(0.5f),
                        pixel,
                        0.012f,
                        "at " + normal));
    }

    @Test
    void inGammaValuesAMirrorShowsThePanoramaAsItIs() {
        Rig rig = Skies.under(COMPASS);
        Model ball = Skies.ball(MIRROR);
        Picture linear = rig.render(ball);
        rig.config.lighting = null;
        assertTrue(Pixels.difference(linear, rig.render(ball)) <= 2);
    }

    @EachMappedVariant
    void mappedNormalReflectsUnderEverySign(Variant variant) {
        Rig rig = Skies.under(COMPASS);
        rig.config.variant = variant;
        Vector3 tilt = new Vector3(0.3f, 0.2f, 0.9f).nor();
        Model sheet = new Sheet()
                .prepared(
                        MIRROR[0],
                        MIRROR[1],
                        Dome.tilt(tilt.x, tilt.y, tilt.z),
                        IntAttribute.createCullFace(GL20.GL_NONE));
        Map<Matrix4, Vector3> normals = Map.of(
                new Matrix4(),
                tilt,
                new Matrix4().scale(-2, 1, 1),
                tilt.cpy().scl(-0.5f, 1, 1),
                new Matrix4().rotate(Vector3.Y, 180),
                tilt.cpy().scl(1, -1, 1));
        normals.forEach((transform, normal) -> assertLight(
                Skies.compass(Skies.reflected(normal)),
                Pixels.centre(rig.render(new ModelInstance(sheet, transform))),
                0.02f,
                "" + normal));
    }

    @Test
    void tinySunKeepsItsLightAndFallsOffSmoothlyAtAnyRoughness() {
        double sunlight = 50_000 * Math.pow(2 * Math.PI / 512, 2) * Math.sqrt(1 - SUN.y * SUN.y);
        Rig rig = Skies.under(NIGHT);
        rig.environment.set(new EnvironmentMapAttribute(NIGHT).intensity(0.4f));
        Skies.forEachNormal(
                rig.render(Skies.ball()),
                (normal, pixel) -> assertEquals(
                        0.4 * sunlight / Math.PI * Math.max(normal.dot(SUN), 0), Skies.light(pixel).x, 0.03));

        // Seen from the sun, each roughness must be brightest in the middle, and darken from there on.
        Model ball = Skies.ball(Finish.metalness(1));
        rig.camera = Rig.aim(new OrthographicCamera(1, 1), SUN.cpy().scl(4), Vector3.Zero);
        for (float roughness : ROUGHNESSES) {
            ball.materials.first().set(Finish.roughness(roughness));
            Picture picture = rig.render(ball);
            assertTrue(Pixels.red(Pixels.centre(picture)) > 200, "lost at " + roughness);
            for (int i = 0; i < picture.pixels.length; i++) {
                int x = i % Rig.SIZE,
                        y = i / Rig.SIZE,
                        inner = Pixels.at(picture, x - Integer.signum(x - 32), y - Integer.signum(y - 32));
                assertTrue(Pixels.red(picture.pixels[i]) <= Pixels.red(inner) + 4, roughness + " at " + x + ", " + y);
            }
        }
    }

    @Test
    void distantBumpyMetalBlursWithSpecularAntialiasing() {
        Picture bumps = Pixels.paint(64, 64, (x, y) -> Pixels.texel(new Vector3(x % 2 - 0.5f, y % 2 - 0.5f, 2)));
        TextureAttribute distant = TextureAttribute.createNormal(RealGl.own(Pictures.texture(bumps)));
        distant.scaleU = distant.scaleV = 12;
        Rig rig = Skies.under(NIGHT);
        rig.environment.set(new EnvironmentMapAttribute(NIGHT).intensity(0.05f));
        rig.camera = Rig.aim(new PerspectiveCamera(45, 1, 1), SUN.cpy().scl(1.5f), Vector3.Zero);
        Matrix4 facingTheSun = new Matrix4().rotate(Vector3.Z, SUN);
        ModelInstance bumpy = new ModelInstance(new Sheet().prepared(MIRROR[0], MIRROR[1], distant), facingTheSun);

        // Slopes of the variance v along each axis are a roughness of (2v)^(1/4).
        float roughness = (float) Math.pow(2 / 16.0, 0.25);
        Picture rough =
                rig.render(new ModelInstance(new Sheet().build(MIRROR[0], Finish.roughness(roughness)), facingTheSun));
        assertTrue(Pixels.shareDiffering(rough, rig.render(bumpy), 20) > 0.1);
        rig.config.specularAntialiasing = true;
        assertEquals(0, Pixels.shareDiffering(rough, rig.render(bumpy), 10));
    }

    @Test
    void spriteReflectsItToo() {
        NormalMapConfig config = new NormalMapConfig();
        config.lighting = Lighting.LINEAR;
        NormalMapBatch batch = RealGl.own(new NormalMapBatch(10, config));
        batch.setEnvironment(Skies.under(COMPASS).environment);
        batch.material.set(MIRROR);
        Texture tilted = Sprites.facing(0.3f, 0.2f, 0.9f);
        Picture picture = Sprites.render(batch, b -> b.draw(tilted, 0, 0, 256, 256));
        assertLight(
                Skies.compass(Skies.reflected(new Vector3(0.3f, 0.2f, 0.9f))), Pixels.centre(picture), 0.02f, "sprite");
    }

    @Test
    void mirrorOfTheStockAttributesShowsAStockCubemapOrTheMap() {
        Pixmap[] faces = IntStream.of(0xFF0000FF, 0x00FF00FF, 0x0000FFFF, -1, 0xFF, 0xFF)
                .mapToObj(rgba -> RealGl.own(Pixels.solid(rgba).toPixmap()))
                .toArray(Pixmap[]::new);
        CubemapAttribute cube = new CubemapAttribute(
                CubemapAttribute.EnvironmentMap,
                RealGl.own(new Cubemap(faces[0], faces[1], faces[2], faces[3], faces[4], faces[5])));
        Attribute black = ColorAttribute.createDiffuse(Color.BLACK),
                half = ColorAttribute.createReflection(0.5f, 0.5f, 0.5f, 1);
        Attribute yellow = TextureAttribute.createReflection(RealGl.own(Pictures.texture(Pixels.solid(0xFFFF00FF))));
        Rig rig = new Rig();
        rig.environment.set(cube);
        Pixels.assertColor(0.5, 0, 0, Pixels.centre(rig.render(new Sheet().prepared(black, half, Dome.tilt(1, 0, 1)))));
        Pixels.assertColor(
                1, 1, 0, Pixels.centre(rig.render(new Sheet().prepared(black, yellow, Dome.tilt(0, -1, 1)))));

        // A material's cubemap leaves the scene's map its light.
        rig = Skies.under(EVEN);
        assertLight(
                new Vector3(0.5f, 0.5f, 0), Pixels.centre(rig.render(new Sheet().build(black, yellow))), 0.01f, "map");
        Model both = new Sheet().prepared(ColorAttribute.createDiffuse(Color.BLUE), cube, yellow, Dome.tilt(1, 0, 1));
        assertLight(new Vector3(1, 0, 0.5f), Pixels.centre(rig.render(both)), 0.01f, "both");
        assertEquals(List.of(), RealGl.log());

        rig.render(new Sheet().build(cube));
        assertTrue(RealGl.log().get(0).contains("no effect alone"));
    }

    @Test
    void attributesAreEqualByTheirValues() {
        EnvironmentMapAttribute light =
                new EnvironmentMapAttribute(EVEN).intensity(2).rotation(30);
        assertEquals(light, light.copy());
        assertEquals(light.hashCode(), light.copy().hashCode());
        for (Attribute other : List.of(
                light.copy().rotation(0),
                light.copy().intensity(1),
                new EnvironmentMapAttribute(NIGHT).intensity(2).rotation(30))) {
            assertTrue(light.compareTo(other) != 0 && light.compareTo(other) == -other.compareTo(light));
        }
    }

    @Test
    void aSunInTheMapHasASmoothTerminator() {
        Rig rig = Skies.under(NIGHT);
        ((EnvironmentMapAttribute) rig.environment.get(CubemapAttribute.EnvironmentMap)).rotation = 40;
        Vector3 sun = SUN.cpy().rotate(Vector3.Y, 40);
        double solidAngle = Math.pow(Math.PI / 256, 2) * Math.sqrt(1 - SUN.y * SUN.y);
        Skies.forEachNormal(rig.render(Skies.ball()), (normal, pixel) -> {
            double expected = 50_000 * solidAngle / Math.PI * Math.max(normal.dot(sun), 0);
            if (expected < 0.1) assertEquals(expected, Skies.light(pixel).x, 0.015, normal::toString);
        });
    }
}
