package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.glutils.PixmapTextureData;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.Finish;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Metal under the lights that need no environment map. */
@ExtendWith(RealGl.class)
@Tag("portable")
class MetalnessTest {
    private static final ColorAttribute GOLD = ColorAttribute.createDiffuse(1, 0.7f, 0.3f, 1);

    @Test
    void metalHasNoDiffuseLightAndTintsItsHighlight() {
        Rig rig = new Rig();
        DirectionalLight sun = new DirectionalLight().set(0.5f, 0.5f, 0.5f, 0, 0, -1);
        rig.environment.add(sun);
        Model sheet = new Sheet().build(GOLD, Finish.metalness(1), Finish.roughness(0.2f));
        sun.color.set(0.004f, 0.004f, 0.004f, 1);
        double peak = 0.004 / (4 * Math.pow(0.2, 4)); // pi D G / 4, head on; so smooth a surface has only one bounce
        Pixels.assertColor(peak, 0.7 * peak, 0.3 * peak, Pixels.centre(rig.render(sheet)));

        sheet.materials.first().set(Finish.roughness(0.1f));
        sun.set(0.5f, 0.5f, 0.5f, -0.6f, 0, -0.8f);
        Pixels.assertColor(0, 0, 0, Pixels.centre(rig.render(sheet)));
    }

    @Test
    void metalReflectsTheAmbientLight() {
        Rig rig = new Rig();
        rig.environment.set(ColorAttribute.createAmbientLight(0.6f, 0.6f, 0.6f, 1));
        Pixels.assertColor(
                0.6,
                0.42,
                0.18,
                Pixels.centre(rig.render(new Sheet().build(GOLD, Finish.metalness(1), Finish.roughness(0)))));
        Pixels.assertColor(0.6, 0.6, 0.6, Pixels.centre(rig.render(new Sheet().build(Finish.metalness(1)))));
    }

    @EachMappedVariant
    void mirrorShowsTheSkyAboveItsHorizonAndRoughMetalTheGradient(Variant variant) {
        Rig rig = new Rig();
        rig.config.variant = variant;
        rig.environment.set(new HemisphereLightAttribute(Color.BLUE, Color.RED, Vector3.Y));
        Model up = new Sheet().prepared(Dome.tilt(0, 0.28f, 0.96f), Finish.metalness(1), Finish.roughness(0));
        Pixels.assertColor(0, 0, 1, Pixels.centre(rig.render(up)));
        Pixels.assertColor(1, 0, 0, Pixels.centre(rig.render(new ModelInstance(up, new Matrix4().scale(1, -1, 1)))));
        up.materials.first().set(Finish.roughness(1));
        Pixels.assertColor(0.36, 0, 0.64, Pixels.centre(rig.render(up)));
    }

    @Test
    void mapIsReadFromBluePackedOrApartOrGrey() {
        Rig rig = new Rig();
        rig.environment.add(new DirectionalLight().set(Color.WHITE, -0.6f, 0, -0.8f));
        Texture packed = RealGl.own(Pictures.texture(Pixels.paint(64, 64, (x, y) -> x < 32 ? 0xFF10FFFF : 0xFF1000FF)));
        Pixmap alpha = new Pixmap(2, 1, Pixmap.Format.Alpha);
        alpha.getPixels().put(0, (byte) 255).put(1, (byte) 0);
        boolean core = Gdx.gl30 != null; // which has no alpha textures
        Texture grey = core ? packed : RealGl.own(new Texture(new PixmapTextureData(alpha, null, false, false)));
        alpha.dispose();
        for (Attribute[] maps : new Attribute[][] {
            {
                new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, packed),
                new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, packed)
            },
            {new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, packed), Finish.roughness(0.06f)},
            {new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, grey), Finish.roughness(0.06f)}
        }) {
            Picture picture = rig.render(new Sheet().build(maps));
            Pixels.assertColor(0, 0, 0, Pixels.at(picture, 16, 32));
            Pixels.assertColor(0.768, 0.768, 0.768, Pixels.at(picture, 48, 32));
        }
        assertEquals(List.of(), RealGl.log());
    }

    @ParameterizedTest
    @ValueSource(floats = {0.15f, 0.3f, 0.6f})
    void metalnessOfZeroIsTheLimitOfSmallOnes(float roughness) {
        Rig rig = new Rig();
        rig.config.lighting = Lighting.LINEAR;
        rig.environment.add(new DirectionalLight().set(Color.WHITE, -0.3f, 0, -1));
        Model sheet = new Sheet()
                .prepared(Dome.map(), ColorAttribute.createDiffuse(Color.DARK_GRAY), Finish.roughness(roughness));
        sheet.materials.first().set(Finish.metalness(0));
        Picture zero = rig.render(sheet);
        sheet.materials.first().set(Finish.metalness(1e-6f));
        assertTrue(Pixels.difference(zero, rig.render(sheet)) <= 1);
    }

    /** The white furnace: 32 even suns over the sheet give what an even sky of that radiance would. */
    @ParameterizedTest
    @ValueSource(floats = {0.7f, 0.85f, 1})
    void whiteMetalReflectsAllDirectLightHoweverRough(float roughness) {
        Rig rig = new Rig();
        int suns = rig.config.maxDirectionalLights = 32;
        float share = 0.6f * 2 / suns; // the radiance times the solid angle, over pi
        for (int i = 0; i < suns; i++) {
            float z = (i + 0.5f) / suns, across = (float) Math.sqrt(1 - z * z), turn = 2.39996f * i;
            rig.environment.add(new DirectionalLight()
                    .set(share, share, share, across * MathUtils.cos(turn), across * MathUtils.sin(turn), -z));
        }
        Model sheet = new Sheet().build(Finish.metalness(1), Finish.roughness(roughness));
        assertEquals(0.6, Pixels.red(Pixels.centre(rig.render(sheet))) / 255.0, 0.04);
    }

    @Test
    void specularColourBesideAnyMetalnessIsIgnoredAndNamed() {
        Rig rig = new Rig();
        rig.environment.add(new DirectionalLight().set(0.5f, 0.5f, 0.5f, -0.3f, 0, -1));
        Model sheet = new Sheet().prepared(Dome.map(), GOLD, Finish.metalness(0), Finish.roughness(0.5f));
        Picture before = rig.render(sheet);
        sheet.materials.first().set(ColorAttribute.createSpecular(Color.GRAY));
        assertEquals(0, Pixels.difference(before, rig.render(sheet)));
        assertEquals(List.of("The specular colour of a material with a metalness is ignored."), RealGl.log());
    }
}
