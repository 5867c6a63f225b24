package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.BufferUtils;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Space;
import gdx.normalmap.shader.NormalMapShader;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lights that uniforms could hold go to the grid when that is cheaper. Each reaches 32 units, and lights a floor. */
@ExtendWith(RealGl.class)
@Tag("portable")
class GridOrUniformsTest {
    private static PointLight[] inARow(int count, float spacing) {
        PointLight[] lights = new PointLight[count];
        Arrays.setAll(lights, i -> new PointLight().set(Color.WHITE, spacing * (i - count / 2), 0, 1, 1));
        return lights;
    }

    private static ModelInstance floor() {
        return new ModelInstance(new Sheet().build(), new Matrix4().scl(500));
    }

    /** Of the program that drew last. */
    private static boolean readsGrid() {
        IntBuffer program = BufferUtils.newIntBuffer(16);
        Gdx.gl.glGetIntegerv(GL20.GL_CURRENT_PROGRAM, program);
        return Gdx.gl.glGetUniformLocation(program.get(0), "u_lightGrid") >= 0;
    }

    private static boolean settlesOnGrid(Rig rig, ModelInstance floor, Camera camera) {
        rig.camera = camera;
        for (int frame = 0; frame < 10; frame++) rig.render(floor);
        return readsGrid();
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void plainLightsTakeTheGridWhileTheyReachLittleOfTheView(int count) {
        Rig rig = new Rig();
        rig.environment.add(inARow(count, 2));
        ModelInstance floor = floor();
        rig.provider.precompile(floor, rig.environment);
        List<Object[]> compiles = GlTap.record("glCompileShader");

        assertFalse(settlesOnGrid(rig, floor, Rig.perspective(0, -5, 10)), "from within their reach");
        assertFalse(settlesOnGrid(rig, floor, Rig.perspective(0, -5, 50)), "from where they fill the view");
        assertTrue(settlesOnGrid(rig, floor, Rig.perspective(0, -50, 200)), "from afar");
        assertFalse(settlesOnGrid(rig, floor, Rig.flatCamera()), "in a small parallel view");
        Camera away = Rig.aim(new OrthographicCamera(2, 2), new Vector3(90, 0, 4), new Vector3(90, 0, 0));
        assertTrue(settlesOnGrid(rig, floor, away), "out of view");
        assertEquals(0, compiles.size());
    }

    @Test
    void changeToTheGridKeepsThePicture() {
        Rig rig = new Rig();
        PointLight[] lights = inARow(8, 20);
        for (PointLight light : lights) light.position.z = light.intensity = 3;
        rig.environment.add(lights);
        rig.camera = Rig.perspective(0, -50, 300);
        ModelInstance floor = floor();
        Picture withUniforms = rig.render(floor);
        assertFalse(readsGrid());
        assertTrue(settlesOnGrid(rig, floor, rig.camera));
        Picture withGrid = rig.render(floor);
        assertTrue(Pixels.drawn(withUniforms) > 20, "nothing is lit");
        assertTrue(Pixels.difference(withUniforms, withGrid) <= 1);
    }

    @Test
    void metalKeepsTheHighlightsOfLightsThatAreFarAway() {
        Rig rig = new Rig();
        PointLight[] lights = inARow(8, 14);
        for (PointLight light : lights) light.position.z = 70;
        rig.environment.add(lights);
        ModelInstance floor = floor();
        floor.materials
                .first()
                .set(
                        new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, null),
                        new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, null).amount(0.15f));
        settlesOnGrid(rig, floor, Rig.perspective(0, -50, 200));
        assertTrue(Pixels.drawn(rig.render(floor)) > 50);
    }

    @Test
    void camerasOrEnvironmentsThatTakeTurnsBuildNoGrid() {
        Rig rig = new Rig();
        ModelInstance floor = floor();
        Environment shared = new Environment().add(inARow(8, 2)), other = new Environment().add(inARow(4, 2));
        Camera near = Rig.perspective(0, -5, 10), far = Rig.perspective(0, -50, 200);
        for (int frame = 0; frame < 40; frame++) {
            rig.camera = frame < 20 && frame % 2 == 0 ? near : far;
            rig.environment = frame >= 20 && frame % 2 == 0 ? other : shared;
            rig.render(floor);
            assertFalse(readsGrid(), "frame " + frame);
        }
    }

    @Test
    void threeRangedLightsTakeTheGridAmongAnyOthers() {
        Rig rig = new Rig();
        rig.environment.add(inARow(5, 1));
        for (int i = 0; i < 3; i++) rig.environment.add(new RangedLight(Color.WHITE, i, 0, 1, 3));
        assertTrue(settlesOnGrid(rig, floor(), Rig.flatCamera()));
    }

    @Test
    void deviceWithoutAUnitToSpareKeepsTheImageAndSaysSoOnce() {
        GlTap.reportLimits(Map.of(GL20.GL_MAX_TEXTURE_IMAGE_UNITS, 2));
        Rig rig = new Rig();
        rig.environment.add(inARow(3, 20));
        rig.camera = Rig.perspective(0, -50, 400);
        ModelInstance floor = floor();
        floor.materials.first().set(Dome.tilt(0, 0, 1), new NormalMapAttribute().space(Space.OBJECT));
        Picture first = rig.render(floor);
        assertFalse(settlesOnGrid(rig, floor, rig.camera));
        assertEquals(0, Pixels.difference(first, rig.render(floor)));
        assertEquals(1, RealGl.log().size());
        assertTrue(RealGl.log().get(0).contains("keeping its lights in uniforms"));
    }

    @Test
    void twoLightsAreNotWorthAGrid() {
        Rig rig = new Rig();
        rig.environment.add(inARow(2, 2));
        assertFalse(settlesOnGrid(rig, floor(), Rig.perspective(0, -50, 200)));
    }

    @Test
    void shaderOfItsOwnKeepsDrawingWhateverTheView() {
        Rig rig = new Rig();
        rig.environment.add(inARow(8, 2));
        rig.camera = Rig.perspective(0, -50, 200);
        Renderable floor = floor().getRenderable(new Renderable());
        floor.environment = rig.environment;
        NormalMapShader shader = RealGl.own(new NormalMapShader(floor, rig.config));
        shader.init();
        floor.shader = shader;
        for (int frame = 0; frame < 10; frame++) {
            rig.batch.begin(rig.camera);
            rig.batch.render(floor);
            rig.batch.end();
            assertTrue(shader.canRender(floor));
        }
    }

    @Test
    void spritesChooseByTheirViewAndCompileAheadForAny() {
        NormalMapBatch batch = RealGl.own(new NormalMapBatch());
        batch.setEnvironment(new Environment().add(inARow(8, 2)));
        batch.getShader();
        List<Object[]> compiles = GlTap.record("glCompileShader");
        for (float width : new float[] {800, 20, 800}) {
            batch.getProjectionMatrix().setToOrtho2D(-width / 2, -width / 2, width, width);
            for (int frame = 0; frame < 10; frame++) {
                batch.begin();
                batch.end();
            }
            assertEquals(width > 100, readsGrid(), width + " units wide");
        }
        assertEquals(0, compiles.size());
    }
}
