package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.BufferUtils;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Space;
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
import org.junit.jupiter.params.provider.CsvSource;

/** The lights and the config alone decide between uniforms and the light grid. */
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

    private static Environment lights(int plain, int ranged, int rangedSpots) {
        Environment lights = new Environment().add(inARow(plain, 2));
        for (int i = 0; i < ranged; i++) lights.add(new RangedLight(Color.WHITE, 9 * i, 0, 4, 30));
        for (int i = 0; i < rangedSpots; i++) lights.add(new RangedSpotLight(Color.RED, Vector3.Z, Vector3.X, 30, 40));
        return lights;
    }

    @ParameterizedTest
    @CsvSource({"8, 0, 0, false", "9, 0, 0, true", "5, 2, 0, false", "5, 3, 0, true", "0, 2, 1, true", "0, 0, 3, true"})
    void neitherTheViewNorTimeChangesThePathOrCompilesAProgram(int plain, int ranged, int spots, boolean grid) {
        Rig rig = new Rig();
        rig.environment = lights(plain, ranged, spots);
        NormalMapBatch sprites = Sprites.batch();
        sprites.setEnvironment(rig.environment);
        ModelInstance floor = floor();
        List<Object[]> links = GlTap.record("glLinkProgram");
        for (int frame = 0; frame < 24; frame++) {
            float distance = frame < 12 ? 400 : 10;
            rig.camera = Rig.perspective(0, -5, distance);
            rig.render(floor);
            assertEquals(grid, readsGrid(), "models in frame " + frame);
            sprites.getProjectionMatrix().setToOrtho2D(-distance, -distance, 2 * distance, 2 * distance);
            sprites.begin();
            sprites.end();
            assertEquals(grid, readsGrid(), "sprites in frame " + frame);
            assertEquals(2, links.size());
        }
    }

    @Test
    void manyEnvironmentsInOneViewLeaveTheChoiceAsItWas() {
        Rig rig = new Rig();
        ModelInstance floor = floor();
        for (int i = 0; i < 30; i++) {
            rig.environment = lights(0, 3, 0);
            rig.environment.add(new PointLight().set(Color.RED, i, 0, 1, 1));
            rig.render(floor);
            assertTrue(readsGrid(), "environment " + i);
        }
    }

    @Test
    void deviceWithoutAUnitToSpareKeepsTheImageAndSaysSoOnce() {
        Rig roomy = new Rig();
        roomy.environment = lights(0, 3, 0);
        roomy.camera = Rig.perspective(0, -5, 50);
        ModelInstance floor = floor();
        floor.materials.first().set(Dome.tilt(0, 0, 1), new NormalMapAttribute().space(Space.OBJECT));
        Picture expected = roomy.render(floor);
        GlTap.reportLimits(Map.of(GL20.GL_MAX_TEXTURE_IMAGE_UNITS, 2));
        Rig rig = new Rig();
        rig.environment = roomy.environment;
        rig.camera = roomy.camera;
        assertTrue(Pixels.difference(expected, rig.render(floor)) <= 2);
        assertFalse(readsGrid());
        assertEquals(1, RealGl.log().size());
        assertTrue(RealGl.log().get(0).contains("keeping its lights in uniforms"));
    }
}
