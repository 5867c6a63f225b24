package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.utils.DefaultShaderProvider;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.attributes.SunShadowLight;
import gdx.normalmap.fixtures.EnvironmentCache;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Shadows;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A red sun and a green flashlight shine down on a floor. A lid, which only the shadow maps see, blocks both. */
@ExtendWith(RealGl.class)
@Tag("portable")
class TwoShadowsTest {
    private Rig rig;
    private ModelInstance floor, lid;
    private DirectionalShadowLight sun;
    private SpotShadowLight flashlight;
    private long frame = -2;

    private void setUp(Environment environment) {
        Graphics real = Gdx.graphics;
        Gdx.graphics = (Graphics) Proxy.newProxyInstance(
                Graphics.class.getClassLoader(),
                new Class<?>[] {Graphics.class},
                (proxy, method, arguments) ->
                        method.getName().equals("getFrameId") ? (Object) frame : method.invoke(real, arguments));
        RealGl.own(() -> Gdx.graphics = real);
        rig = new Rig();
        Model sheet = new Sheet().build();
        floor = new ModelInstance(sheet);
        lid = new ModelInstance(sheet, 0, 0, 1);
        sun = RealGl.own(new DirectionalShadowLight(64, 64, 8, 8, 1, 9));
        sun.set(Color.RED, 0, 0, -1);
        flashlight =
                RealGl.own(new SpotShadowLight(64, Color.GREEN, new Vector3(0, 0, 3), new Vector3(0, 0, -1), 100, 40));
        flashlight.falloff = 0;
        rig.environment = environment.add(sun).add(flashlight);
    }

    private void castSunsShadow() {
        ModelBatch depths = RealGl.own(new ModelBatch(new NormalMapDepthShaderProvider()));
        sun.begin(Vector3.Zero, sun.direction);
        depths.begin(sun.getCamera());
        depths.render(lid);
        depths.end();
        sun.end();
    }

    private void assertLit(int bySun, int byFlashlight) {
        Pixels.assertColor(bySun, byFlashlight, 0, Pixels.centre(rig.render(floor)));
    }

    @ParameterizedTest
    @CsvSource({"true, false", "false, false", "true, true", "false, true"})
    void bothCastShadowsWhicheverIsInTheSlot(boolean sunInSlot, boolean spare) {
        setUp(new Environment());
        rig.config.fixedLights = spare;
        castSunsShadow();
        Shadows.cast(flashlight, lid);
        assertLit(1, 1);
        rig.environment.shadowMap = sunInSlot ? sun : flashlight;
        assertLit(0, 0);
        assertEquals(List.of(), RealGl.log());
    }

    @Test
    void aMapThatIsNoLongerDrawnCountsOnlyInTheSlot() {
        setUp(new Environment());
        castSunsShadow();
        Shadows.cast(flashlight, lid);
        frame--;
        rig.environment.shadowMap = sun;
        assertLit(0, 1);
        rig.environment.shadowMap = flashlight;
        assertLit(1, 0);
    }

    @Test
    void theGamesScissorBoxDoesNotClipTheMaps() {
        setUp(new Environment());
        SunShadowLight ownSun = RealGl.own(new SunShadowLight(64, null));
        ownSun.set(Color.RED, 0, 0, -1);
        rig.environment.remove(sun).add(ownSun).shadowMap = ownSun;
        Shadows.cast(ownSun, 4, lid);
        Gdx.gl.glEnable(GL20.GL_SCISSOR_TEST);
        Gdx.gl.glScissor(0, 0, 8, 8);
        Shadows.cast(flashlight, lid);
        boolean restored = Gdx.gl.glIsEnabled(GL20.GL_SCISSOR_TEST);
        Shadows.cast(ownSun, 4);
        assertTrue(restored);
        assertLit(1, 0);
    }

    @Test
    void aSceneManagerNeedsNoSlot() {
        setUp(new EnvironmentCache());
        assertLit(1, 1);
        List<Object[]> links = GlTap.record("glLinkProgram");
        flashlight.begin();
        flashlight.end();
        assertLit(1, 1);
        assertEquals(0, links.size());
        Shadows.cast(flashlight, lid);
        assertLit(1, 0);
        frame--;
        assertLit(1, 1);
    }

    @Test
    void theFlashlightComesAndGoesByDayWithoutACompile() {
        setUp(new Environment());
        castSunsShadow();
        Shadows.cast(flashlight, lid);
        rig.provider.precompile(floor, rig.environment);
        List<Object[]> links = GlTap.record("glLinkProgram");
        rig.environment.shadowMap = sun;
        assertLit(0, 0);
        rig.environment.remove(flashlight);
        assertLit(0, 0);
        assertEquals(0, links.size());
    }

    /** A texel of either map is about 16 pixels wide here. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void smoothEdgeHasNoSteps(boolean ofSun) {

        setUp(new Environment());
        rig.environment.remove(ofSun ? flashlight : sun);
        rig.environment.shadowMap = ofSun ? sun : flashlight;
        rig.camera = Rig.aim(new OrthographicCamera(0.5f, 0.5f), new Vector3(0, 0, 4), Vector3.Zero);
        lid.transform.rotate(Vector3.Z, 25).translate(1, 0, 0);
        castSunsShadow();
        Shadows.cast(flashlight, lid);
        assertTrue(greatestStep() > 55);
        rig.config.smoothShadows = true;
        assertTrue(greatestStep() > 5 && greatestStep() < 32, "" + greatestStep());
    }

    private int greatestStep() {
        int[] pixels = rig.render(floor).pixels;
        return IntStream.range(1, pixels.length)
                .filter(i -> i % Rig.SIZE > 0)
                .map(i -> Pixels.difference(pixels[i - 1], pixels[i]))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theFallbackGetsTheSunsShadowThoughTheSunIsNotInTheSlot(boolean inSceneManager) {
        setUp(inSceneManager ? new EnvironmentCache() : new Environment());
        SunShadowLight ownSun = RealGl.own(new SunShadowLight(64, null));
        ownSun.set(Color.RED, 0, 0, -1);
        rig.environment.remove(sun).add(ownSun).shadowMap = inSceneManager ? null : flashlight;
        ModelBatch batch = RealGl.own(new ModelBatch(
                new NormalMapShaderProvider(rig.config, new DefaultShaderProvider()).alsoHandOver(any -> true)));
        for (boolean drawn : new boolean[] {false, true, false}) {
            frame--;
            if (drawn) Shadows.cast(ownSun, 4, lid);
            Pixels.assertColor(drawn ? 0 : 1, 0, 0, Pixels.centre(Pixels.render(9, 9, () -> rig.draw(batch, floor))));
        }
        assertEquals(inSceneManager ? null : flashlight, rig.environment.shadowMap);
    }
}
