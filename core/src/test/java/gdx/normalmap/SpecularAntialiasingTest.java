package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A highlight under a light that stands at the camera, on a map that is finer than the pixels. */
@ExtendWith(RealGl.class)
@Tag("portable")
class SpecularAntialiasingTest {
    private static TextureAttribute map(IntBinaryOperator texelAt) {
        return TextureAttribute.createNormal(RealGl.own(Pictures.texture(Pixels.paint(512, 512, texelAt))));
    }

    /** Its mean normal is (0, 0, 0.96). */
    private static TextureAttribute ridges() {
        return map((x, y) -> Pixels.texel(new Vector3(x % 2 == 0 ? 0.28f : -0.28f, 0, 0.96f)));
    }

    private static double highlight(Variant variant, Attribute... material) {
        Rig rig = new Rig();
        rig.config.variant = variant;
        rig.config.specularAntialiasing = true;
        rig.environment.add(new DirectionalLight().set(Color.WHITE, 0, 0, -1));
        Model sheet = new Sheet()
                .build(
                        ColorAttribute.createDiffuse(Color.BLACK),
                        ColorAttribute.createSpecular(Color.WHITE),
                        FloatAttribute.createShininess(50));
        sheet.materials.first().set(material);
        return Pixels.red(Pixels.centre(rig.render(NormalMapping.prepare(sheet)))) / 255.0;
    }

    @EachMappedVariant
    void highlightWidensAsToksvigSaysUnlessTheMaterialDeclines(Variant variant) {
        double length = 0.96 + 0.003, wider = 50 * length / (length + 50 * (1 - length));
        assertEquals((1 + wider) / 51, highlight(variant, ridges()), 0.025);
        assertEquals(1, highlight(variant, ridges(), new NormalMapAttribute().specularAntialiasing(false)), 0.01);
    }

    @Test
    void detailAndProjectedMapsCountAndAStrengthOfZeroDoesNot() {
        double plain = highlight(Variant.AUTO, ridges());
        Attribute detail = new SurfaceMapAttribute(SurfaceMapAttribute.Detail, ridges().textureDescription.texture);
        assertEquals(plain, highlight(Variant.AUTO, map((x, y) -> Picture.FLAT), detail), 0.01);
        assertEquals(plain, highlight(Variant.AUTO, ridges(), new NormalMapAttribute().triplanar(2)), 0.01);
        assertEquals(1, highlight(Variant.AUTO, ridges(), new NormalMapAttribute().strength(0)), 0.01);
    }

    @Test
    void flatMapOfShortNormalsOrOfTwoChannelsKeepsItsHighlight() {
        assertEquals(1, highlight(Variant.AUTO, map((x, y) -> 0x8080E0FF)), 0.01);
        assertEquals(List.of(), RealGl.log());
        assertEquals(
                1,
                highlight(Variant.AUTO, map((x, y) -> 0x808000FF), new NormalMapAttribute().channels(Channels.RG)),
                0.01);
        assertTrue(RealGl.log().get(0).contains("two-channel"));
    }
}
