package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A tile of the reference wall, drawn with parallax, against a mesh that really has its relief. */
@ExtendWith(RealGl.class)
@Tag("portable")
@SuppressWarnings("deprecation") // DirectionalShadowLight is what games use.
class ReliefInSpaceTest {
    private static final int SIZE = 160;

    /** As a share of the map's width, which is 2 on a sheet. */
    private static final float DEPTH = 0.08f;

    private static final Picture HEIGHTS = Pixels.read(Pixels.TESTDATA.resolve("wall/height.png"));

    private Rig rig;
    private HeightMapAttribute heights;

    /** Only a test method has the GL context. */
    private void setUp(Variant variant) {
        rig = new Rig();
        rig.config.variant = variant;
        heights = new HeightMapAttribute(RealGl.own(Pictures.texture(HEIGHTS)), DEPTH);
        rig.camera = Rig.aim(new PerspectiveCamera(18, SIZE, SIZE), new Vector3(1.6f, -1.3f, 2.2f), Vector3.Zero);
    }

    /** A flat normal map leaves only the place of each point to tell the two walls apart. */
    private Model parallaxWall() {
        return new Sheet().prepared(Dome.tilt(0, 0, 1), heights);
    }

    private static Model realWall(Attribute... material) {
        return new Sheet()
                .cells(128)
                .with(VertexAttribute.Position(), (x, y) -> new float[] {x, y, -2 * DEPTH * (1 - heightAt(x, y))})
                .build(material);
    }

    /** Each vertex lies between four texels. */
    private static float heightAt(float x, float y) {
        int column = Math.round(128 * (1 + x)), row = Math.round(128 * (1 - y)), sum = 0;
        for (int i = 0; i < 4; i++) sum += Pixels.red(Pixels.at(HEIGHTS, column - i % 2 & 255, row - i / 2 & 255));
        return sum / (4 * 255f);
    }

    private static ModelInstance ball(float z) {
        Material red = new Material(ColorAttribute.createDiffuse(Color.RED));
        Model ball = new ModelBuilder().createSphere(0.6f, 0.6f, 0.6f, 32, 16, red, Usage.Position | Usage.Normal);
        return new ModelInstance(RealGl.own(ball), 0.1f, 0, z);
    }

    private Picture draw(RenderableProvider... things) {
        return Pixels.render(SIZE, SIZE, () -> rig.draw(rig.batch, things));
    }

    private DirectionalShadowLight sun() {
        DirectionalShadowLight sun = RealGl.own(new DirectionalShadowLight(512, 512, 3, 3, 0.1f, 8));
        sun.set(Color.WHITE, new Vector3(0.5f, 0.2f, -1).nor());
        rig.environment.add(sun).shadowMap = sun;
        return sun;
    }

    private static void cast(DirectionalShadowLight sun, RenderableProvider... casters) {
        ModelBatch depths = RealGl.own(new ModelBatch(new NormalMapDepthShaderProvider()));
        sun.begin(Vector3.Zero, sun.direction);
        depths.begin(sun.getCamera());
        for (RenderableProvider caster : casters) depths.render(caster);
        depths.end();
        sun.end();
    }

    /** The relief must be far nearer to the truth than a plane is, or else the device's lack must have been named. */
    private static void assertNearer(Picture truth, Picture relief, Picture plane, int levels, boolean able) {
        double error = Pixels.shareDiffering(truth, relief, levels), flat = Pixels.shareDiffering(truth, plane, levels);
        assertTrue(flat > 0.01, "a plane differs in only " + flat);
        assertEquals(able, error < flat / 10, error + " of the pixels differ, and on a plane " + flat);
        assertEquals(able, RealGl.log().isEmpty(), RealGl.log()::toString);
    }

    private static boolean writesDepth() {
        return GlTap.hasDerivatives() && (!GlTap.isEs2() || Gdx.graphics.supportsExtension("GL_EXT_frag_depth"));
    }

    @ParameterizedTest
    @CsvSource({"VERTEX, false", "DERIVATIVE, true", "TANGENT_LIGHT, true"})
    void castShadowFollowsTheBumps(Variant variant, boolean wallCasts) {
        setUp(variant);
        DirectionalShadowLight sun = sun();
        ModelInstance ball = ball(0.5f), wall = new ModelInstance(parallaxWall());
        ball.transform.translate(-0.3f, 0, 0);
        cast(sun, ball);
        Picture truth = draw(new ModelInstance(realWall())), plane = draw(new ModelInstance(new Sheet().build()));
        if (wallCasts) cast(sun, ball, wall);
        assertNearer(truth, draw(wall), plane, 80, GlTap.hasDerivatives());
    }

    @Test
    void shadowOfASpotLightFollowsTheBumps() {
        setUp(Variant.AUTO);
        SpotShadowLight spot = RealGl.own(new SpotShadowLight(
                512, Color.WHITE, new Vector3(-0.9f, -0.3f, 2), new Vector3(0.9f, 0.3f, -2), 30, 40));
        spot.exponent = spot.falloff = 0;
        rig.environment.add(spot).shadowMap = spot;
        ModelInstance wall = new ModelInstance(parallaxWall()), ball = ball(0.5f);
        ball.transform.translate(-0.3f, 0, 0);
        ModelBatch depths = RealGl.own(new ModelBatch(new NormalMapDepthShaderProvider()));
        Consumer<List<ModelInstance>> cast = casters -> {
            spot.begin();
            depths.begin(spot.getCamera());
            depths.render(casters);
            depths.end();
            spot.end();
        };
        cast.accept(List.of(ball));
        Picture truth = draw(new ModelInstance(realWall())), plane = draw(new ModelInstance(new Sheet().build()));
        cast.accept(List.of(ball, wall));
        assertNearer(truth, draw(wall), plane, 80, GlTap.hasDerivatives());
    }

    @ParameterizedTest
    @CsvSource({"VERTEX, 1, 1", "COTANGENT, 1.5, 0.6", "TANGENT_LIGHT, -1, 2"})
    void poolOfAPointLightFollowsTheBumps(Variant variant, float width, float thickness) {
        setUp(variant);
        rig.environment.add(new PointLight().set(Color.WHITE, 0, 0, 0.1f, 1));
        Matrix4 world = new Matrix4().scale(width, 1, thickness);
        Picture truth = draw(new ModelInstance(realWall(), world));
        Picture plane = draw(new ModelInstance(new Sheet().build(), world));
        assertNearer(truth, draw(new ModelInstance(parallaxWall(), world)), plane, 6, GlTap.hasDerivatives());
    }

    @Test
    void poolsOfManyRangedLightsFollowTheBumps() {
        setUp(Variant.AUTO);
        for (int i = 0; i < 25; i++) {
            rig.environment.add(new RangedLight(Color.WHITE, i % 5 * 0.3f - 0.6f, i / 5 * 0.3f - 0.6f, 0.05f, 0.3f));
        }
        Picture truth = draw(new ModelInstance(realWall())), plane = draw(new ModelInstance(new Sheet().build()));
        assertNearer(truth, draw(new ModelInstance(parallaxWall())), plane, 12, GlTap.hasDerivatives());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void stonesHideAHalfSunkBallAsRealOnesWould(boolean orthographic) {
        setUp(Variant.AUTO);
        if (orthographic) rig.camera = Rig.aim(new OrthographicCamera(1, 1), rig.camera.position, Vector3.Zero);
        rig.environment.set(ColorAttribute.createAmbientLight(Color.WHITE));
        ModelInstance ball = ball(-0.15f);
        Picture truth = draw(ball, new ModelInstance(realWall())),
                plane = draw(ball, new ModelInstance(parallaxWall()));
        heights.writeDepth = true;
        assertNearer(truth, draw(ball, new ModelInstance(parallaxWall())), plane, 80, writesDepth());
    }

    @Test
    void whatHasSunkIsNotInTheShadowOfTheMesh() {
        setUp(Variant.AUTO);
        DirectionalShadowLight sun = sun();
        ModelInstance ball = ball(-0.25f), real = new ModelInstance(realWall());
        cast(sun, real);
        Picture truth = draw(ball);
        cast(sun, new ModelInstance(parallaxWall()));
        Picture plane = draw(ball);
        heights.writeDepth = true;
        cast(sun, new ModelInstance(parallaxWall()));
        assertNearer(truth, draw(ball), plane, 60, writesDepth());
    }
}
