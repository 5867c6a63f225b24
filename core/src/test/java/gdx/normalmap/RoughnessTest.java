package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Roughness and occlusion, on a sheet whose mapped normal is (0, 0.6, 0.8). */
@ExtendWith(RealGl.class)
@Tag("portable")
class RoughnessTest {
    /** The roughness of shininess 6. */
    private static final float ROUGH = (float) Math.pow(2 / 8.0, 0.25);

    private static Texture solid(float red, float green) {
        return RealGl.own(Pictures.texture(Pixels.solid(Color.rgba8888(red, green, 0, 1))));
    }

    private static SurfaceMapAttribute roughness(@Null Texture map) {
        return new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, map);
    }

    private static SurfaceMapAttribute occlusion(Texture map) {
        return new SurfaceMapAttribute(SurfaceMapAttribute.Occlusion, map);
    }

    /** Red shows the ambient light, green the highlight, and blue the direct light. */
    private static int centre(Attribute... material) {
        Rig rig = new Rig();
        rig.environment
                .add(new DirectionalLight().set(0, 1, 1, 0, 0, -1))
                .set(ColorAttribute.createAmbientLight(Color.RED));
        Model sheet = new Sheet()
                .prepared(
                        Dome.tilt(0, 0.6f, 0.8f),
                        ColorAttribute.createDiffuse(Color.MAGENTA),
                        ColorAttribute.createSpecular(Color.GREEN));
        sheet.materials.first().set(material);
        return Pixels.centre(rig.render(sheet));
    }

    @Test
    void numberTimesMapSetsTheShininess() {
        double highlight = Math.pow(0.8, 1 + 6);
        Pixels.assertColor(
                1, highlight, 0.8, centre(roughness(null).amount(ROUGH), FloatAttribute.createShininess(99)));
        Pixels.assertColor(1, highlight, 0.8, centre(roughness(solid(0, 0.8f)).amount(ROUGH / 0.8f)));
    }

    @Test
    void occlusionDimsOnlyTheSurroundingsWhetherPackedOrApart() {
        Texture packed = solid(0.4f, ROUGH);
        List<Object[]> sources = GlTap.record("glShaderSource");
        Pixels.assertColor(0.4, 0.21, 0.8, centre(roughness(packed), occlusion(packed)));
        assertTrue(((String) sources.get(sources.size() - 1)[1]).contains("#define OCCLUSION_MAP 0"), "sampled twice");
        Pixels.assertColor(
                0.6,
                0.21,
                0.8,
                centre(roughness(packed), occlusion(solid(0.2f, 0)).amount(0.5f)));
    }

    @Test
    void greyFileThatLibGdxLoadsAsAlphaIsRead() {
        Pixmap grey = RealGl.own(new Pixmap(2, 2, Format.Alpha));
        grey.setColor(0, 0, 0, ROUGH);
        grey.fill();
        Texture texture = RealGl.own(new Texture(grey));
        // A core profile has no such textures, and refuses the upload.
        boolean uploaded = Gdx.gl.glGetError() == GL20.GL_NO_ERROR;
        assertEquals(Gdx.gl30 == null, uploaded);
        if (uploaded) Pixels.assertColor(ROUGH, 0.21, 0.8, centre(roughness(texture), occlusion(texture)));
    }

    @ParameterizedTest
    @ValueSource(floats = {0.35f, 0.5f, 1})
    void withoutASpecularColourThePeakIsThatOfANonMetal(float r) {
        Rig rig = new Rig();
        rig.environment.add(new DirectionalLight().set(Color.WHITE, 0, 0, -1));
        Model sheet = new Sheet().build(roughness(null).amount(r), ColorAttribute.createDiffuse(0.25f, 0, 0, 1));
        double peak = 0.04 / (4 * Math.pow(r, 4)); // of glTF's own lobe, times pi
        Pixels.assertColor(peak + 0.24, peak, peak, Pixels.centre(rig.render(sheet)));
    }

    @Test
    void attributeComparesAndCopiesByValue() {
        SurfaceMapAttribute map = occlusion(solid(0, 0)).amount(0.5f);
        map.scaleU = map.offsetV = map.uvIndex = 2;
        assertTrue(new Material(map).same(new Material(map).copy(), true));
        assertFalse(new Material(map).same(new Material(map.copy().amount(1)), true));
    }
}
