package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.fixtures.Floors;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Shadows;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A spot light stands over a floor of two triangles, which reach far behind it. A level square, which only the shadow
 * map sees, hangs at half its height, and so throws a square of twice its size.
 */
@ExtendWith(RealGl.class)
@Tag("portable")
class SpotShadowTest {
    private static final Vector3 LIGHT = new Vector3(-3, 0, 4), AXIS = new Vector3(1, 0, -0.8f);

    private Rig rig;
    private ModelInstance floor, square;
    private SpotShadowLight spot;

    private void setUp() {
        rig = new Rig();
        rig.camera = Rig.aim(new OrthographicCamera(16, 16), new Vector3(0, 0, 9), Vector3.Zero);
        Model sheet = new Sheet().build();
        floor = new ModelInstance(sheet, new Matrix4().scl(200));
        square =
                new ModelInstance(sheet, new Matrix4().translate(-0.5f, 0.2f, 2).rotate(Vector3.Z, 30));
        spot = RealGl.own(new SpotShadowLight(512, Color.WHITE, LIGHT, AXIS, 30, 50));
        spot.exponent = spot.falloff = 0;
        rig.environment.add(spot);
    }

    /** Each pixel that is clear of the shadow's edge must be as in one of two pictures. */
    private void assertShadow(Picture open, Picture blocked, Picture actual) {
        Matrix4 toSquare = square.transform.cpy().inv();
        int shaded = 0;
        for (int i = 0; i < actual.pixels.length; i++) {
            Vector3 crossing = Floors.seenAt(rig.camera, i % Rig.SIZE, i / Rig.SIZE)
                    .lerp(LIGHT, 0.5f)
                    .mul(toSquare);
            float side = Math.max(Math.abs(crossing.x), Math.abs(crossing.y));
            if (Math.abs(side - 1) < 0.1f) continue; // the bias moves an edge by some texels
            int expected = (side < 1 ? blocked : open).pixels[i];
            assertTrue(Pixels.difference(expected, actual.pixels[i]) <= 2, "at " + crossing);
            shaded += Pixels.difference(expected, open.pixels[i]) > 40 ? 1 : 0;
        }
        assertTrue(shaded > 200, shaded + " pixels in shadow");
    }

    private void assertBlocksOnly(SpotLight light, ShadowMap map) {
        Picture open = rig.render(floor);
        light.intensity = 0;
        Picture blocked = rig.render(floor);
        light.intensity = 1;
        rig.environment.shadowMap = map;
        assertShadow(open, blocked, rig.render(floor));
    }

    /** As a game would write it, with the camera and the texture of the light. */
    private ShadowMap loose() {
        return new ShadowMap() {
            @Override
            public Matrix4 getProjViewTrans() {
                return spot.getProjViewTrans();
            }

            @Override
            public TextureDescriptor<Texture> getDepthMap() {
                return spot.getDepthMap();
            }
        };
    }

    private void addOtherLights(int spots) {
        rig.environment.add(new DirectionalLight().set(0, 0, 0.2f, 0, 0, -1));
        for (int i = 0; i < spots; i++) {
            rig.environment.add(new RangedSpotLight(Color.FOREST, new Vector3(4 * i - 4, 3, 6), AXIS, 12, 60));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, true", "1, true", "5, true", "1, false"})
    void shadowHasStraightEdgesAndBlocksOnlyItsLight(int otherSpots, boolean grid) {
        setUp();
        rig.config.lightGrid = grid;
        rig.environment.remove(spot);
        addOtherLights(otherSpots);
        rig.environment.add(spot);
        Shadows.cast(spot, floor, square);
        assertBlocksOnly(spot, spot);
        assertEquals(List.of(), RealGl.log());
    }

    @Test
    void nothingIsShadedBehindTheLightOrBesideItsMap() {
        setUp();
        ModelInstance ahead = new ModelInstance(
                square.model, new Matrix4().translate(-3, 0, 6).scl(9));
        spot.direction.set(0, 0, 1);
        Shadows.cast(spot, ahead);
        spot.cutoffAngle = 180;
        Picture open = rig.render(floor);
        rig.environment.shadowMap = spot;
        assertEquals(open.pixels.length, Pixels.drawn(open));
        assertEquals(0, Pixels.difference(open, rig.render(floor)));

        spot.direction.set(0, 0, -1);
        spot.cutoffAngle = 45;
        Shadows.cast(
                spot,
                new ModelInstance(
                        square.model, new Matrix4().translate(-3, 0, 2).scl(9)));
        spot.cutoffAngle = 180;
        assertEquals(8 * 8 / 256.0, Pixels.shareDiffering(open, rig.render(floor), 0), 0.02);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5})
    void gamesOwnPerspectiveMapBlocksTheSpotLightAtItsCamera(int otherSpots) {
        setUp();
        Shadows.cast(spot, floor, square);
        RangedSpotLight plain = new RangedSpotLight(Color.WHITE, LIGHT, AXIS, 30, 50).set(spot);
        rig.environment.remove(spot);
        addOtherLights(otherSpots);
        rig.environment.add(new SpotLight().set(Color.RED, LIGHT, new Vector3(1, 0, -3), 3, 70, 1), plain);
        assertBlocksOnly(plain, loose());
    }

    @Test
    void lightThatIsSwitchedOffOrWasNeverDrawnShadesNothing() {
        setUp();
        addOtherLights(0);
        Picture open = rig.render(floor);
        rig.environment.shadowMap = spot;
        assertEquals(0, Pixels.difference(open, rig.render(floor)));
        Shadows.cast(spot, square);
        rig.environment.remove(spot);
        for (int pixel : rig.render(floor).pixels) Pixels.assertColor(0, 0, 0.2, pixel);
    }

    @ParameterizedTest
    @ValueSource(floats = {0.01f, 1, 300})
    void ballAndGrazedFloorHaveNoAcneToTheEndOfTheRange(float unit) {
        setUp();
        rig.camera = Rig.aim(new OrthographicCamera(16 * unit, 16 * unit), new Vector3(0, 0, 9 * unit), Vector3.Zero);
        floor.transform.scl(unit);
        spot.set(Color.WHITE, new Vector3(-8, 0, 1).scl(unit), Vector3.X, 300, 60, 0);
        spot.range = 16 * unit;
        Picture open = rig.render(floor);
        Shadows.cast(spot, floor);
        rig.environment.shadowMap = spot;
        assertEquals(0, Pixels.difference(open, rig.render(floor)));

        ModelInstance ball = new ModelInstance(
                RealGl.own(new ModelBuilder()
                        .createSphere(9, 9, 9, 32, 32, new Material(), Usage.Position | Usage.Normal)),
                new Matrix4().scl(unit));
        spot.intensity = 1;
        Shadows.cast(spot, ball);
        Picture shaded = rig.render(ball);
        rig.environment.shadowMap = null;
        assertTrue(Pixels.drawn(shaded) > 100);
        assertTrue(Pixels.shareDiffering(rig.render(ball), shaded, 8) < 0.002);
    }

    @Test
    void fixedBiasIsAShareOfTheDepthRange() {
        setUp();
        spot.direction.set(0, 0, -1);
        Picture open = rig.render(floor);
        Shadows.cast(spot, square);
        rig.environment.shadowMap = spot;
        rig.config.shadowBias = 2.2f / 29.7f;
        assertEquals(0, Pixels.difference(open, rig.render(floor)));
        rig.config.shadowBias = 1.8f / 29.7f;
        assertTrue(Pixels.shareDiffering(open, rig.render(floor), 40) > 0.01);
    }

    @Test
    void leastDeviceHasTheShadow() {
        GlTap.reportMinimalLimits();
        GlTap.hideFragmentHighp();
        setUp();
        floor.transform.setToScaling(12, 12, 12);
        Shadows.cast(spot, floor, square);
        assertBlocksOnly(spot, spot);
    }

    @Test
    void shadowComesAndGoesWithoutACompile() {
        setUp();
        Shadows.cast(spot, floor, square);
        rig.provider.precompile(floor, rig.environment);
        List<Object[]> links = GlTap.record("glLinkProgram");
        for (int spots : new int[] {1, 5}) {
            addOtherLights(spots);
            rig.environment.shadowMap = null;
            assertBlocksOnly(spot, spot);
            rig.environment.remove(spot);
            rig.render(floor);
            rig.environment.add(spot);
        }
        assertEquals(0, links.size());
    }

    @Test
    void mapThatBlocksNothingAndLightThatIsNotTheMapAreNamed() {
        setUp();
        Shadows.cast(spot, square);
        spot.position.x += 10;
        rig.environment.shadowMap = loose();
        rig.render(floor);
        rig.render(floor);
        assertLinesMatch(
                List.of("The shadow map blocks no light.*", "Only one spot light can cast a shadow.*"), RealGl.log());
    }

    @Test
    void lostContextLeavesAnEmptyMapThatCanBeDrawnAgain() {
        setUp();
        Picture open = rig.render(floor);
        rig.environment.shadowMap = spot;
        Shadows.cast(spot, square);
        Picture shaded = rig.render(floor);
        RealGl.loseContext();
        assertEquals(0, Pixels.difference(open, rig.render(floor)));
        Shadows.cast(spot, square);
        assertEquals(0, Pixels.difference(shaded, rig.render(floor)));
    }

    @Test
    void mapCanBeDrawnInsideTheGamesOwnFrameBuffer() {
        setUp();
        rig.environment.shadowMap = spot;
        Picture nested = Pixels.render(Rig.SIZE, Rig.SIZE, () -> {
            Shadows.cast(spot, square);
            rig.draw(rig.batch, floor);
        });
        assertEquals(0, Pixels.difference(rig.render(floor), nested));
    }

    @ParameterizedTest
    @ValueSource(floats = {30, 75})
    void floorBehindAThinWallIsDark(float cone) {
        setUp();
        spot = RealGl.own(
                new SpotShadowLight(1024, Color.WHITE, new Vector3(0, -4, 1.6f), new Vector3(0, 1, -0.4f), 20, cone));
        spot.intensity = 3;
        rig.environment = new Environment().add(spot);
        rig.camera = Rig.aim(new OrthographicCamera(0.2f, 0.2f), new Vector3(0, 0.1f, 5), new Vector3(0, 0.1f, 0));
        floor.transform.setToScaling(9, 9, 9);
        assertEquals(Rig.SIZE * Rig.SIZE, Pixels.drawn(rig.render(floor)));
        Model wall = RealGl.own(new ModelBuilder().createBox(4, 0.05f, 1, new Material(), Usage.Position));
        Shadows.cast(spot, floor, new ModelInstance(wall, 0, -0.025f, 0.5f));
        rig.environment.shadowMap = spot;
        assertEquals(0, Pixels.drawn(rig.render(floor)));
    }
}
