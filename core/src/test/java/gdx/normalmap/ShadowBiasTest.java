package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SpotShadowLight;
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
import org.junit.jupiter.params.provider.ValueSource;

/** A surface that is in the shadow map must not shade itself, and must still be shaded by what is close above it. */
@ExtendWith(RealGl.class)
@Tag("portable")
class ShadowBiasTest {
    private final Attribute bothSides = IntAttribute.createCullFace(GL20.GL_NONE);

    /** The share of the picture that the shadow map darkens. */
    private static double shaded(Rig rig, Vector3 direction, ModelInstance blocker, ModelInstance receiver) {
        DirectionalShadowLight sun = RealGl.own(new DirectionalShadowLight(256, 256, 6, 6, 1, 20));
        rig.environment = new Environment().add(sun.set(Color.WHITE, direction));
        Picture open = rig.render(receiver);
        Shadows.cast(sun, blocker);
        rig.environment.shadowMap = sun;
        return Pixels.shareDiffering(open, rig.render(receiver), 8);
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 0.4f, 1, 3, 7})
    void doubleSidedWallHasNoAcne(float slant) {
        Rig rig = new Rig();
        for (Matrix4 transform :
                List.of(new Matrix4(), new Matrix4().scale(-1, 2, 0.2f).rotate(Vector3.X, 170))) {
            ModelInstance wall = new ModelInstance(new Sheet().build(bothSides), transform);
            assertEquals(0, shaded(rig, new Vector3(0.6f * slant, -0.8f * slant, -1), wall, wall));
        }
    }

    @Test
    void ballHasNoAcne() {
        ModelInstance ball = new ModelInstance(RealGl.own(new ModelBuilder()
                .createSphere(2, 2, 2, 32, 32, new Material(bothSides), Usage.Position | Usage.Normal)));
        assertTrue(shaded(new Rig(), new Vector3(1, -0.5f, -0.6f), ball, ball) < 0.002);
    }

    /** As on a coarse mesh with a baked map, whose vertex normals are far from its faces. */
    @ParameterizedTest
    @ValueSource(floats = {1, 3, 7})
    void faceHasNoAcneThoughItsNormalsPointAtTheLight(float slant) {
        Vector3 toLight = new Vector3(-0.6f * slant, 0.8f * slant, 1).nor();
        Sheet sheet = new Sheet().without(VertexAttribute.Normal());
        ModelInstance wall = new ModelInstance(sheet.constant(VertexAttribute.Normal(), toLight.x, toLight.y, toLight.z)
                .build());
        Rig rig = new Rig();
        double underSun = shaded(rig, toLight.cpy().scl(-1), wall, wall);

        SpotShadowLight spot = RealGl.own(new SpotShadowLight(
                256, Color.WHITE, toLight.cpy().scl(9), toLight.cpy().scl(-1), 90, 30));
        rig.environment = new Environment().add(spot);
        Picture open = rig.render(wall);
        Shadows.cast(spot, wall);
        rig.environment.shadowMap = spot;
        double underSpot = Pixels.shareDiffering(open, rig.render(wall), 8);
        assertEquals(GlTap.hasDerivatives(), underSun + underSpot == 0, underSun + " and " + underSpot);
    }

    @Test
    void gameSetsTheBiasInTheConfigOrOnAMaterial() {
        Rig rig = new Rig();
        Vector3 slanted = new Vector3(0.3f, -0.5f, -1);
        ModelInstance wall = new ModelInstance(new Sheet().build(bothSides));
        ModelInstance roof = new ModelInstance(
                wall.model, new Matrix4().translate(0, 0, 0.08f).scl(2));
        assertEquals(1, shaded(rig, slanted, roof, wall), "three texels are further than the default");
        rig.config.shadowBias = 0;
        assertTrue(shaded(rig, slanted, wall, wall) > 0.5, "acne, as in DefaultShader");
        wall.materials.first().set(new NormalMapAttribute().shadowBias(0.15f / 19));
        assertEquals(0, shaded(rig, slanted, roof, wall));
        wall.materials.first().set(new NormalMapAttribute().shadowBias(0.05f / 19));
        assertEquals(1, shaded(rig, slanted, roof, wall));
    }
}
