package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelCache;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.PointLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.SpotLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ScreenUtils;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.fixtures.Copies;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Floors;
import gdx.normalmap.fixtures.GdxGltf;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Space;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every point and spot light in view lights a model. The floor is the plane z = 0, and 120 units wide. */
@ExtendWith(RealGl.class)
@Tag("portable")
class LightGridTest {
    private static final int SIZE = Rig.SIZE;
    private static final float HALF = 60;

    private Rig rig;
    private Model sheet;
    private ModelInstance floor;

    private void layFloor() {
        rig = new Rig();
        sheet = new Sheet().build();
        floor = new ModelInstance(sheet, new Matrix4().scl(HALF));
    }

    /** Every fifth is a spot light. */
    private static Environment torches(int count) {
        Random random = new Random(4);
        Environment lights = new Environment();
        for (int i = 0; i < count; i++) {
            Color color = new Color(0, 0, 0, 1).fromHsv(360 * random.nextFloat(), 0.7f, 0.9f);
            Vector3 at = new Vector3(random.nextFloat(-40, 40), random.nextFloat(-40, 40), random.nextFloat(0.5f, 2));
            float range = random.nextFloat(3, 8);
            if (i % 5 < 4) {
                lights.add(new RangedLight(color, at.x, at.y, at.z, range));
            } else {
                Vector3 along = new Vector3(random.nextFloat(-2, 2), random.nextFloat(-2, 2), -1);
                lights.add(new RangedSpotLight(color, at, along, 2 * range, random.nextFloat(15, 110)));
            }
        }
        return lights;
    }

    private static Camera looking(Camera camera, float x, float y, float z, Vector3 target) {
        camera.position.set(x, y, z);
        camera.direction.set(target).sub(camera.position).nor();
        camera.up.set(0, 0.01f, 1).nor();
        camera.near = 0.05f;
        camera.far = 300;
        camera.update();
        return camera;
    }

    private static Camera eye(float x, float y, float z) {
        return looking(new PerspectiveCamera(70, SIZE, SIZE), x, y, z, Vector3.Zero);
    }

    /** The manual's formulas, summed where each pixel's ray meets the floor. */
    private static Picture byFormula(Environment lights, Camera camera) {
        List<BaseLight<?>> all = new ArrayList<>();
        lights.get(PointLightsAttribute.class, PointLightsAttribute.Type).lights.forEach(all::add);
        if (lights.has(SpotLightsAttribute.Type)) {
            lights.get(SpotLightsAttribute.class, SpotLightsAttribute.Type)
                    .lights
                    .forEach(all::add);
        }
        return Pixels.paint(SIZE, SIZE, (column, row) -> {
            Vector3 at = Floors.seenAt(camera, column, row), sum = new Vector3();
            if (at == null || Math.max(Math.abs(at.x), Math.abs(at.y)) > HALF) return 0xFF;
            for (BaseLight<?> light : all) {
                sum.mulAdd(new Vector3(light.color.r, light.color.g, light.color.b), received(light, at));
            }
            return Color.rgba8888(new Color(sum.x + 0.002f, sum.y + 0.002f, sum.z + 0.002f, 1));
        });
    }

    private static float received(BaseLight<?> light, Vector3 at) {
        if (light instanceof RangedSpotLight spot) {
            Vector3 to = spot.position.cpy().sub(at);
            double edge = Math.cos(Math.toRadians(spot.cutoffAngle));
            double inside = (-to.cpy().nor().dot(spot.direction.cpy().nor()) - edge) / (1 - edge);
            return inRange(to, spot.range) * (float) Math.max(inside, 0);
        }
        Vector3 to = ((PointLight) light).position.cpy().sub(at);
        return light instanceof RangedLight ranged
                ? inRange(to, ranged.range)
                : ((PointLight) light).intensity / (1 + to.len2()) * to.z / to.len();
    }

    private static float inRange(Vector3 to, float range) {
        float squared = Math.min(to.len2() / range / range, 1);
        return (float) Math.pow(1 - squared * squared, 2) / (1 + 8 * squared) * to.z / to.len();
    }

    private void assertLitByFormula(Picture picture) {
        Picture expected = byFormula(rig.environment, rig.camera);
        int difference = Pixels.difference(expected, picture);
        assertTrue(difference <= 2, difference + " levels apart from " + rig.camera.position);
        assertTrue(Pixels.drawn(expected) > 100, "nothing is lit");
    }

    @Test
    void twoHundredTorchesOnOneMeshAddUpFromAnywhereAsTheCameraMoves() {
        layFloor();
        rig.environment = torches(200);
        Vector3 pool = rig.environment
                .get(PointLightsAttribute.class, PointLightsAttribute.Type)
                .lights
                .get(3)
                .position;
        for (float step : new float[] {0, 0.1f, 0.7f, 5}) {
            for (Camera camera : List.of(
                    eye(step, -45, 12),
                    eye(step, -1, 55),
                    eye(pool.x + step, pool.y, 1.5f),
                    looking(new OrthographicCamera(30, 30), 80 + step, 80, 100, new Vector3(step, 0, 0)))) {
                rig.camera = camera;
                assertLitByFormula(rig.render(floor));
            }
        }
        assertEquals(List.of(), RealGl.log());
    }

    @Test
    void handMadeProjectionIsFollowed() {
        layFloor();
        rig.environment = torches(100);
        rig.camera = eye(10, -30, 25);
        rig.camera.combined.setToProjection(0.1f, 1.2f, -0.8f, 0.3f, 1, 200).mul(rig.camera.view);
        rig.camera.position.set(500, 0, 0); // no longer where the rays meet
        assertLitByFormula(rig.render(floor));
    }

    @Test
    void plainLightsAndEndlessRangesLightAsTheyDoAlone() {
        layFloor();
        rig.environment = torches(20);
        for (int i = 0; i < 3; i++) rig.environment.add(new PointLight().set(Color.SKY, 9 * i - 9, i, 1 + i, 3));
        rig.environment.add(new PointLight().set(Color.RED, 3000, 0, 4000, 5e6f));
        rig.environment.add(new RangedLight(Color.NAVY, 2, 2, 1, Float.POSITIVE_INFINITY));
        rig.environment.add(new RangedLight(Color.FOREST, -5, 2, 1, 1e6f));
        rig.camera = eye(0, -12, 9);
        assertLitByFormula(rig.render(floor));
    }

    @Test
    void lightsWithoutSenseLeaveTheOthersAlone() {
        layFloor();
        rig.environment = torches(100);
        rig.camera = eye(0, -45, 12);
        Picture before = rig.render(floor);
        rig.environment.add(
                new RangedLight(Color.WHITE, Float.NaN, 0, 1, 5),
                new RangedLight(Color.WHITE, 0, Float.POSITIVE_INFINITY, 1, 5),
                new RangedLight(Color.WHITE, 0, 0, 1, Float.NaN),
                new RangedLight(Color.WHITE, 0, 0, 1, -3),
                new PointLight(),
                new SpotLight(),
                new RangedSpotLight(Color.WHITE, Vector3.Z, Vector3.Zero, 9, 30));
        assertTrue(Pixels.difference(before, rig.render(floor)) <= 1);
    }

    @Test
    void partWithoutBoundsAndModelCacheAreLitWhereTheyAre() {
        layFloor();
        rig.environment = torches(100);
        rig.camera = eye(30, -30, 25);
        ModelCache cache = RealGl.own(new ModelCache());
        cache.begin();
        cache.add(floor);
        cache.end();
        assertLitByFormula(rig.render(cache));
        floor.nodes.first().parts.first().meshPart.halfExtents.setZero();
        assertLitByFormula(rig.render(floor));
    }

    @Test
    @Tag("gl3")
    void eachCopyOfAnInstancedMeshHasTheLightsNearIt() {
        layFloor();
        rig.environment = torches(100);
        rig.camera = eye(30, -30, 25);
        Matrix4[] quarters = new Matrix4[4];
        Arrays.setAll(quarters, i -> new Matrix4().scl(HALF / 2).translate(i % 2 * 2 - 1, i / 2 * 2 - 1, 0));
        assertLitByFormula(rig.render(Copies.of(sheet, null, quarters)));
    }

    @Test
    void viewsAndEnvironmentsOfOneFrameHaveTheirOwnLightsAndBuildOnce() {
        layFloor();
        Environment many = torches(100), fewer = torches(60);
        Camera first = eye(0, -45, 12), second = eye(20, 20, 30);

        ModelInstance hidden = new ModelInstance(floor, new Matrix4().translate(0, 0, -1));
        List<Object[]> uploads = GlTap.record("glTexImage2D");
        for (int frame = 0; frame < 2; frame++) {
            uploads.clear();
            Picture both = Pixels.render(2 * SIZE, SIZE, () -> {
                rig.batch.begin(first);
                for (int view = 0; view < 2; view++) {
                    Gdx.gl.glViewport(view * SIZE, 0, SIZE, SIZE);
                    for (int i = 0; i < 3; i++) {
                        rig.batch.render(hidden, view == 0 ? fewer : many);
                        rig.batch.render(floor, view == 0 ? many : fewer);
                    }
                    rig.batch.setCamera(second);
                }
                rig.batch.end();
            });
            assertEquals(frame == 0 ? 5 : 1, uploads.size(), "the frame buffer, and at first four grids");
            for (int view = 0; view < 2; view++) {
                int left = view * SIZE;
                rig.environment = view == 0 ? many : fewer;
                rig.camera = view == 0 ? first : second;
                assertLitByFormula(Pixels.paint(SIZE, SIZE, (x, y) -> Pixels.at(both, left + x, y)));
            }
        }
    }

    @Test
    void gridThatIsBuiltBetweenDrawsDisplacesNoMap() {
        layFloor();
        rig.environment = torches(100);
        floor.materials
                .first()
                .set(
                        TextureAttribute.createDiffuse(RealGl.own(Pictures.texture(Pixels.solid(-1)))),
                        Dome.tilt(0, 0, 1),
                        new NormalMapAttribute().space(Space.OBJECT));
        assertLitByFormula(Pixels.render(SIZE, SIZE, () -> {
            rig.batch.begin(eye(0, -45, 12));
            rig.batch.render(floor, rig.environment);
            rig.camera = eye(20, 20, 30);
            rig.batch.setCamera(rig.camera);
            ScreenUtils.clear(Color.BLACK, true);
            rig.batch.render(floor, rig.environment);
            rig.batch.end();
        }));
    }

    @ParameterizedTest
    @EnumSource
    void eachVariantLightsItsReliefAsWithUniforms(Variant variant) {
        layFloor();
        rig.config.variant = variant;
        rig.config.maxPointLights = rig.config.maxSpotLights = 32;
        rig.environment = torches(20);
        rig.environment.add(new GdxGltf.Point().set(Color.WHITE, 0, 0, 4, 30));
        ((GdxGltf.Point) rig.environment
                        .get(PointLightsAttribute.class, PointLightsAttribute.Type)
                        .lights
                        .peek())
                .range = 9f;
        rig.camera = eye(0, -30, 25);
        Model relief = new Sheet().prepared(Dome.map(), ColorAttribute.createSpecular(Color.GRAY));
        ModelInstance instance = new ModelInstance(relief, new Matrix4().scl(40));
        rig.config.lightGrid = false;
        Picture expected = rig.render(instance);
        rig.config.lightGrid = true;
        rig.config.maxPointLights = rig.config.maxSpotLights = 1;
        assertTrue(Pixels.drawn(expected) > 500);
        assertTrue(Pixels.difference(expected, rig.render(instance)) <= 1);
    }

    @Test
    void limitOfZeroMeansNone() {
        layFloor();
        rig.environment = torches(100);
        rig.camera = eye(0, -45, 12);
        rig.config.maxPointLights = rig.config.maxSpotLights = 0;
        assertEquals(0, Pixels.drawn(rig.render(floor)));
    }

    @Test
    void leastDeviceLightsThemAll() {
        GlTap.reportMinimalLimits();
        GlTap.hideFragmentHighp();
        layFloor();
        rig.environment = torches(200);
        rig.camera = eye(0, -45, 12);
        assertTrue(Pixels.shareDiffering(byFormula(rig.environment, rig.camera), rig.render(floor), 6) < 0.005);
        assertEquals(List.of(), RealGl.log());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withoutTheGridTheLightsInViewWin(boolean forWantOfUnits) {
        layFloor();
        rig.config.lightGrid = forWantOfUnits;
        if (forWantOfUnits) GlTap.reportLimits(Map.of(GL20.GL_MAX_TEXTURE_IMAGE_UNITS, 2));
        for (int i = 0; i < 64; i++) {
            rig.environment.add(new RangedLight(Color.ORANGE, i % 8 * 10 - 35, i / 8 * 10 - 35, 1, 4));
        }
        rig.camera = looking(new OrthographicCamera(15, 11), 20, 20, 25, Vector3.Zero);
        floor.materials.first().set(Dome.tilt(0, 0, 1), new NormalMapAttribute().space(Space.OBJECT));
        assertLitByFormula(rig.render(floor));
        floor.nodes.first().parts.first().meshPart.halfExtents.setZero();
        assertLitByFormula(rig.render(floor));
        assertEquals(forWantOfUnits ? 1 : 0, RealGl.log().size());
        assertTrue(RealGl.log().stream().allMatch(line -> line.endsWith("in view, without the light grid.")));
    }
}
