package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Space;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What sets the variants apart, and how one gives way to another. */
@ExtendWith(RealGl.class)
class VariantTest {
    private static final Matrix4 IDENTITY = new Matrix4();

    /** These tangents contradict the UVs on purpose, so that the picture shows which of the two was used. */
    private static Model contrarySheet(Attribute... more) {
        Model model = new Sheet().constant(Sheet.tangent4(), 0, 1, 0, 1).build(Dome.tilt(1, 0, 1));
        model.materials.first().set(more);
        return model;
    }

    private static void assertTilt(Rig rig, Model model, float x, float y) {
        rig.assertNormals(rig.render(model), IDENTITY, (u, v) -> new Vector3(x, y, 1), 1, rig.config.variant.name());
    }

    @Test
    void variantSwitchesWhileTheGameRuns() {
        Rig rig = Rig.normals(Variant.AUTO);
        Model sheet = contrarySheet();
        assertTilt(rig, sheet, 0, 1);
        rig.config.variant = Variant.DERIVATIVE;
        assertTilt(rig, sheet, 1, 0);
        rig.config.variant = Variant.OFF;
        assertTilt(rig, sheet, 0, 0);
        assertTilt(rig, contrarySheet(new NormalMapAttribute().variant(Variant.VERTEX)), 0, 1);
    }

    @Test
    void onShearedUvsCotangentFollowsTheGradientAndDerivativeTheTangent() {
        // u grows along x + y, and v along y alone: dP/du is +x, while the gradient of u is the diagonal.
        Model sheet = new Sheet().uvs((x, y) -> new float[] {x + y, -y}).build(Dome.tilt(1, 0, 1));
        assertTilt(Rig.normals(Variant.DERIVATIVE), sheet, 1, 0);
        assertTilt(Rig.normals(Variant.COTANGENT), sheet, 0.7071f, 0.7071f);
    }

    @Test
    void vertexKeepsALeaningTangentAndGramSchmidtStraightensIt() {
        Model sheet = new Sheet().constant(Sheet.tangent4(), 0.6f, 0, 0.8f, 1).build(Dome.tilt(1, 0, 1));
        assertTilt(Rig.normals(Variant.VERTEX), sheet, 0.6f / 1.8f, 0);
        assertTilt(Rig.normals(Variant.GRAM_SCHMIDT), sheet, 1, 0);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "VERTEX", "GRAM_SCHMIDT", "TANGENT_LIGHT"})
    void missingOrZeroTangentsFallBackWithOneLogLine(Variant variant) {
        Rig rig = Rig.normals(variant);
        rig.assertDome(new Sheet().build(Dome.map()), "no tangents");
        rig.assertDome(new Sheet().constant(VertexAttribute.Tangent(), 0, 0, 0).build(Dome.map()), "zero tangents");
        assertEquals(variant == Variant.AUTO ? 0 : 1, RealGl.log().size());
    }

    @Test
    void objectSpaceStrengthBlendsFromThePlainNormal() {
        Rig rig = Rig.normals(Variant.AUTO);
        rig.config.strength = 0.5f;
        assertTilt(rig, new Sheet().build(Dome.tilt(1, 0, 0), new NormalMapAttribute().space(Space.OBJECT)), 1, 0);
    }

    @Test
    void tangentsViewShowsWhereRedPoints() {
        Rig rig = Rig.normals(Variant.VERTEX);
        rig.config.view = View.TANGENTS;
        Pixels.assertColor(0.5, 1, 0.5, Pixels.centre(rig.render(contrarySheet())));
    }

    @Test
    void tangentLightIsCloseToVertexOnADenseMesh() {
        Material material = new Material(Dome.map(), ColorAttribute.createSpecular(Color.GRAY));
        Model ball = RealGl.own(new ModelBuilder()
                .createSphere(2, 2, 2, 96, 96, material, Usage.Position | Usage.Normal | Usage.TextureCoordinates));
        NormalMapping.prepare(ball);
        Rig rig = new Rig();
        rig.environment.set(new HemisphereLightAttribute(Color.GRAY, Color.NAVY, Vector3.Y)
                .hardness(8)
                .highlight(1));
        rig.environment
                .add(new DirectionalLight().set(Color.ORANGE, 1, -1, -1))
                .add(new PointLight().set(Color.CYAN, 2, 0, 2, 3));
        rig.environment.add(new SpotLight().set(Color.WHITE, 0, -2, 2, 0, 1, -1, 3, 25, 1));
        rig.config.variant = Variant.VERTEX;
        Picture exact = rig.render(ball);
        rig.config.variant = Variant.TANGENT_LIGHT;
        List<Object[]> compiled = GlTap.record("glShaderSource");
        assertTrue(Pixels.difference(exact, rig.render(ball)) <= 3);
        assertTrue(((String) compiled.get(0)[1]).contains("v_lightVectors"));

        rig.environment.add(new PointLight().set(Color.RED, -2, 0, 2, 3));
        Picture overTheLimit = rig.render(ball);
        rig.config.variant = Variant.VERTEX;
        assertEquals(0, Pixels.difference(rig.render(ball), overTheLimit));
        assertEquals(1, RealGl.log().size());
    }
}
