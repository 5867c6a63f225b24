package gdx.normalmap;

import static gdx.normalmap.fixtures.Srgb.decode;
import static gdx.normalmap.fixtures.Srgb.encode;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** With lighting=linear, light is added up between a decoding and an encoding. */
@ExtendWith(RealGl.class)
@Tag("portable")
class LinearLightTest {
    private static Rig rig() {
        Rig rig = new Rig();
        rig.config.lighting = Lighting.LINEAR;
        return rig;
    }

    private static Texture solid(int rgba) {
        return RealGl.own(Pictures.texture(Pixels.solid(rgba)));
    }

    @EachMappedVariant
    void coloursAreDecodedAndTheNormalMapIsNot(Variant variant) {
        Rig rig = rig();
        rig.config.variant = variant;
        rig.environment.add(new DirectionalLight().set(1, 1, 0.8f, 0, -1, 0));
        Model sheet = new Sheet()
                .constant(VertexAttribute.ColorUnpacked(), 1, 0.9f, 1, 1)
                .prepared(
                        Dome.tilt(0, 0.6f, 0.8f),
                        TextureAttribute.createDiffuse(solid(0x99FFCCFF)),
                        ColorAttribute.createDiffuse(1, 0.5f, 1, 1),
                        ColorAttribute.createEmissive(0.2f, 0, 0, 1));
        Pixels.assertColor(
                encode(0.6 * decode(0.6) + decode(0.2)),
                encode(0.6 * decode(0.5) * decode(0.9)),
                encode(0.6 * decode(0.8) * decode(0.8)),
                Pixels.centre(rig.render(sheet)));
    }

    @Test
    void everyLevelOfAnUnlitPictureComesBackAsItWas() {
        Rig rig = rig();
        rig.environment = null;
        Texture ramp = RealGl.own(Pictures.texture(Pixels.paint(64, 4, (x, y) -> Pixels.grey(4 * x + y))));
        Model sheet = new Sheet().build(TextureAttribute.createDiffuse(ramp));
        Picture linear = rig.render(sheet);
        sheet.materials.first().set(new NormalMapAttribute().lighting(Lighting.GAMMA));
        assertTrue(Pixels.difference(linear, rig.render(sheet)) <= 1);
    }

    @Test
    void fogEndsInTheColourThatTheScreenWasClearedTo() {
        Rig rig = rig();
        rig.camera.far = 4.2f;
        rig.camera.update();
        rig.environment.set(ColorAttribute.createFog(0.2f, 0.4f, 0.6f, 1));
        Pixels.assertColor(0.2, 0.4, 0.6, Pixels.centre(rig.render(new Sheet().build())));
    }

    @Test
    void spritesTakeItFromTheirMaterial() {
        NormalMapBatch batch = RealGl.own(new NormalMapBatch());
        batch.material.set(new NormalMapAttribute().lighting(Lighting.LINEAR));
        batch.setEnvironment(new Environment().add(new PointLight().set(Color.WHITE, 128, 128, 1000, 250_000)));
        Texture texture = solid(0xFF9933FF);
        Picture picture = Pixels.render(9, 9, () -> {
            batch.begin();
            batch.draw(texture, 0, 0, 256, 256);
            batch.end();
        });
        Pixels.assertColor(
                encode(0.25), encode(0.25 * decode(0.6)), encode(0.25 * decode(0.2)), Pixels.centre(picture));
    }
}
