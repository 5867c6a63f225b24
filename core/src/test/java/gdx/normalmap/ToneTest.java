package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.fixtures.Finish;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.fixtures.Srgb;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tone mapping and dither, on a white sheet that shows the ambient light. */
@ExtendWith(RealGl.class)
@Tag("portable")
class ToneTest {
    private static Environment lit(double red, double green, double blue) {
        ColorAttribute light = ColorAttribute.createAmbientLight(Color.WHITE);
        light.color.r = (float) Srgb.encode(red); // not Color.set, which would clamp
        light.color.g = (float) Srgb.encode(green);
        light.color.b = (float) Srgb.encode(blue);
        Environment environment = new Environment();
        environment.set(light);
        return environment;
    }

    /** The expected values are those of Khronos's formula, without its offset: the sheet has no highlight. */
    @ParameterizedTest
    @CsvSource({"0.5, 0.3, 0.1, 0.5, 0.3, 0.1", "0.04, 0.04, 0.04, 0.04, 0.04, 0.04", "4, 1, 0.5, 0.983, 0.475, 0.391"})
    void neutralFollowsItsCurveForModelsAndSprites(double r, double g, double b, double toR, double toG, double toB) {
        for (Lighting lighting : Lighting.values()) {
            Rig rig = new Rig();
            rig.config.lighting = lighting;
            rig.environment = lit(r, g, b);
            int model = Pixels.centre(
                    rig.render(new Sheet().build(new NormalMapAttribute().toneMapping(ToneMapping.NEUTRAL))));
            Pixels.assertColor(Srgb.encode(toR), Srgb.encode(toG), Srgb.encode(toB), model);

            rig.config.toneMapping = ToneMapping.NEUTRAL;
            NormalMapBatch batch = RealGl.own(new NormalMapBatch(1, rig.config));
            batch.setEnvironment(rig.environment);
            Texture white = Sprites.facing(0, 0, 1);
            assertTrue(Pixels.difference(
                            model, Pixels.centre(Sprites.render(batch, it -> it.draw(white, 0, 0, 256, 256))))
                    <= 1);
            batch.setEnvironment(null);
            assertEquals(-1, Pixels.centre(Sprites.render(batch, it -> it.draw(white, 0, 0, 256, 256))), "unlit");
        }
    }

    @Test
    void neutralShowsANonMetalInItsBaseColourWithOrWithoutAReflection() {
        Rig rig = new Rig();
        rig.config.lighting = Lighting.LINEAR;
        rig.config.toneMapping = ToneMapping.NEUTRAL;
        Model plastic = new Sheet()
                .build(ColorAttribute.createDiffuse(0.6f, 0.4f, 0.3f, 1), Finish.metalness(0), Finish.roughness(0.1f));
        rig.environment = lit(1, 1, 1);
        Pixels.assertColor(0.6, 0.4, 0.3, Pixels.centre(rig.render(plastic)));
        rig.environment = new Environment();
        rig.environment.set(new EnvironmentMapAttribute(RealGl.own(new EnvironmentMap(1, 1, new float[] {1, 1, 1}))));
        Pixels.assertColor(0.6, 0.4, 0.3, Pixels.centre(rig.render(plastic)));
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 255})
    void neutralLeavesASpriteThatGlowsAsItIs(int level) {
        NormalMapConfig config = new NormalMapConfig();
        config.toneMapping = ToneMapping.NEUTRAL;
        NormalMapBatch batch = RealGl.own(new NormalMapBatch(1, config));
        batch.setEnvironment(lit(3, 0, 0));
        batch.setGlow(1);
        Texture art = Sprites.pair(Pixels.solid(Pixels.grey(level)), Pixels.solid(0x8080FFFF));
        assertEquals(Pixels.grey(level), Pixels.centre(Sprites.render(batch, it -> it.draw(art, 0, 0, 256, 256))));
    }

    @Test
    void ditherKeepsWhatLiesBetweenTwoLevelsAndLeavesBlack() {
        Rig rig = new Rig();
        rig.config.dither = true;
        NormalMapBatch batch = RealGl.own(new NormalMapBatch(1, rig.config));
        batch.setEnvironment(rig.environment);
        Texture white = Sprites.facing(0, 0, 1);
        for (float level : new float[] {0, 10.25f, 10.7f}) {
            rig.environment.set(ColorAttribute.createAmbientLight(level / 255, 0, 0, 1));
            for (Picture picture : List.of(
                    rig.render(new Sheet().build()), Sprites.render(batch, it -> it.draw(white, 0, 0, 256, 256)))) {
                IntSummaryStatistics reds =
                        Arrays.stream(picture.pixels).map(Pixels::red).summaryStatistics();
                assertEquals(level, reds.getAverage(), 0.05);
                assertEquals(Math.ceil(level), reds.getMax());
            }
        }
    }
}
