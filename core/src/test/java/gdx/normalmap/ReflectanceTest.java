package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Finish;
import gdx.normalmap.fixtures.GdxGltf;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Srgb;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** glTF's specular factor, specular colour and index of refraction, on a sheet that faces the eye. */
@ExtendWith(RealGl.class)
@Tag("portable")
class ReflectanceTest {
    private static Model black(NormalMapAttribute settings, float roughness) {
        return new Sheet()
                .build(
                        ColorAttribute.createDiffuse(Color.BLACK),
                        Finish.metalness(0),
                        Finish.roughness(roughness),
                        settings);
    }

    /** The expected reflectance is min(((n - 1) / (n + 1))^2 * colour, 1) * factor. */
    @ParameterizedTest
    @CsvSource({"1.5, 1, 2, 0.08, 0.04", "2, 0.5, 0, 0, 0.0556", "1, 1, 1, 0, 0", "1.5, 0, 1, 0, 0"})
    void nonMetalReflectsWhatTheExtensionsSay(
            float index, float factor, float red, double reflectedRed, double reflectedGreen) {
        Rig rig = new Rig();
        rig.config.lighting = Lighting.LINEAR;
        NormalMapAttribute settings =
                new NormalMapAttribute().indexOfRefraction(index).specular(factor, red, 1, 1);
        double r = Srgb.encode(reflectedRed), g = Srgb.encode(reflectedGreen);
        rig.environment.set(new EnvironmentMapAttribute(RealGl.own(new EnvironmentMap(1, 1, new float[] {1, 1, 1}))));
        Pixels.assertColor(r, g, g, Pixels.centre(rig.render(black(settings, 0))));
        rig.environment = new Environment().add(new DirectionalLight().set(Color.WHITE, 0, 0, -1));
        double gain = 1 / (4 * Math.pow(0.4, 4)); // pi D G / 4, head on
        r = Srgb.encode(reflectedRed * gain);
        g = Srgb.encode(reflectedGreen * gain);
        Pixels.assertColor(r, g, g, Pixels.centre(rig.render(black(settings, 0.4f))));
    }

    @Test
    void metalIsLeftAsItIs() {
        Rig rig = new Rig();
        rig.environment.add(new DirectionalLight().set(Color.GRAY, 0.3f, 0, -1));
        Model sheet = new Sheet().prepared(Dome.map(), Finish.metalness(1), Finish.roughness(0.6f));
        Picture before = rig.render(sheet);
        sheet.materials.first().set(new NormalMapAttribute().specular(0, 0, 0, 0));
        assertTrue(Pixels.difference(before, rig.render(sheet)) <= 1);
    }

    @Test
    void gdxGltfsAttributesAreReadAsTheyChange() {
        Rig rig = new Rig();
        rig.config.lightUnits = LightUnits.STOCK;
        rig.environment.add(new DirectionalLight().set(Color.WHITE, 0, 0, -1));
        ModelInstance gltf =
                new ModelInstance(new Sheet().build(GdxGltf.baseColor(0, 0, 0, 1), GdxGltf.number("Roughness", 0.4f)));
        GdxGltf.SpecularColor color = new GdxGltf.SpecularColor(0, 1, 0.5f);
        gltf.materials.first().set(color, GdxGltf.number("IOR", 1.7f), GdxGltf.number("SpecularFactor", 0.6f));
        for (float red : new float[] {0, 2, 0}) {
            color.r = red;
            NormalMapAttribute settings =
                    new NormalMapAttribute().indexOfRefraction(1.7f).specular(0.6f, red, 1, 0.5f);
            assertTrue(Pixels.difference(rig.render(black(settings, 0.4f)), rig.render(gltf)) <= 1);
        }
        assertEquals(List.of(), RealGl.log());
    }
}
