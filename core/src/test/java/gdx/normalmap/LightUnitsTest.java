package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.fixtures.Finish;
import gdx.normalmap.fixtures.GdxGltf;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Srgb;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a light's numbers mean belongs to the scene, and what a material's colours mean to the material. */
@ExtendWith(RealGl.class)
@Tag("portable")
class LightUnitsTest {
    private static final float GREY = 0.4f, LINEAR_GREY = (float) Srgb.decode(GREY);

    private static Model stock() {
        return new Sheet()
                .build(ColorAttribute.createDiffuse(GREY, GREY, GREY, 1), Finish.roughness(0.6f), Finish.metalness(0));
    }

    private static Model gltf() {
        return new Sheet()
                .build(
                        GdxGltf.baseColor(LINEAR_GREY, LINEAR_GREY, LINEAR_GREY, 1),
                        GdxGltf.number("Roughness", 0.6f),
                        GdxGltf.number("Metallic", 0));
    }

    private static GdxGltf.Sun sun(float intensity) {
        GdxGltf.Sun sun = new GdxGltf.Sun();
        sun.direction.set(0, 0, -1);
        sun.baseColor.set(1, 0.8f, 0.5f, 1);
        sun.intensity = intensity;
        return sun;
    }

    @ParameterizedTest
    @EnumSource
    void stockAndGltfMaterialsTakeEveryLightAlike(LightUnits units) {
        Rig rig = new Rig();
        rig.config.lightUnits = units;
        List<Consumer<Environment>> kinds = List.of(
                lights -> lights.add(new RangedLight(new Color(1, 0.6f, 0.3f, 1), 0, 0, 1, 6)),
                lights -> IntStream.range(0, 9).forEach(i -> lights.add(new PointLight().set(Color.TAN, i, 0, 1, 1))),
                lights -> lights.add(new SpotLight().set(Color.SKY, 0, 0, 1, 0, 0, -1, 3, 40, 1)),
                lights -> lights.add(sun(3)),
                lights -> lights.set(ColorAttribute.createAmbientLight(Color.SALMON)),
                lights -> lights.set(new HemisphereLightAttribute(Color.SKY, Color.BROWN, Vector3.Z).highlight(1)));
        for (Consumer<Environment> kind : kinds) {
            rig.environment = new Environment();
            kind.accept(rig.environment);
            Picture wall = rig.render(stock());
            assertTrue(Pixels.red(Pixels.centre(wall)) > 20, "light " + kinds.indexOf(kind) + " is dark");
            assertTrue(Pixels.difference(wall, rig.render(gltf())) <= 1, "light " + kinds.indexOf(kind));
        }
    }

    @ParameterizedTest
    @CsvSource({"STOCK, 1", "GLTF, 3.27"}) // pi, and gdx-gltf's second 4%
    void sunOfOneUnitShowsAMatteSurfaceInItsOwnColour(LightUnits units, float intensity) {
        Rig rig = new Rig();
        rig.config.lightUnits = units;
        GdxGltf.Sun sun = sun(intensity);
        sun.baseColor.set(Color.WHITE);
        rig.environment.add(sun);
        Pixels.assertColor(
                0.4,
                0.6,
                0.8,
                Pixels.centre(rig.render(new Sheet().build(ColorAttribute.createDiffuse(0.4f, 0.6f, 0.8f, 1)))));
    }

    /** Head on and at roughness 1, glTF's specular BRDF is the base colour over 4 pi. gdx-gltf has a gamma of 2.2. */
    @Test
    void gltfMetalReflectsASunAsGltfsFormulaSays() {
        Rig rig = new Rig();
        GdxGltf.Sun sun = sun(3 * (float) Math.PI);
        sun.baseColor.set(Color.WHITE);
        rig.environment.add(sun);
        Model metal = new Sheet()
                .build(GdxGltf.baseColor(1, 1, 1, 1), GdxGltf.number("Roughness", 1), GdxGltf.number("Metallic", 1));
        rig.config.lightUnits = LightUnits.GLTF;
        double expected = Math.pow(0.75, 1 / 2.2);
        Pixels.assertColor(expected, expected, expected, Pixels.centre(rig.render(metal)));
    }

    @Test
    void intensityOfASunIsNotDecodedAsAColour() {
        Rig one = new Rig(), three = new Rig();
        one.config.lighting = three.config.lighting = Lighting.LINEAR;
        GdxGltf.Sun strong = sun(3);
        strong.updateColor();
        one.environment.add(strong);
        for (int i = 0; i < 3; i++) three.environment.add(new DirectionalLight().set(strong.baseColor, 0, 0, -1));
        assertTrue(Pixels.difference(three.render(stock()), one.render(stock())) <= 1);
    }
}
