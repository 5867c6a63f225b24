package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.Lighting;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.Variant;
import gdx.normalmap.View;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.fixtures.Run;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.PairedAtlas;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with a release, and what they typed at it, still works. The pictures are that release's own. */
@ExtendWith(RealGl.class)
class ReleasedFilesTest {
    private static final Path RELEASES = Pixels.TESTDATA.resolve("released");
    private static final int SIZE = 128;

    /** Another version of Mesa may round differently, and move a pixel at an edge. */
    private static void assertDrawsAsItDid(String picture, Picture now) {
        Picture then = Pixels.read(RELEASES.resolve(picture));
        assertTrue(Pixels.drawn(then) > then.pixels.length / 10);
        assertTrue(Pixels.shareDiffering(then, now, 2) < 0.002, () -> "differs by " + Pixels.difference(then, now));
    }

    private static FileHandle stored(String file) {
        return FileKinds.handle(RELEASES.resolve(file));
    }

    private static Picture drawAtlas(String release) {
        PairedAtlas atlas = RealGl.own(new PairedAtlas(stored(release + "/atlas/sprites.atlas")));
        NormalMapBatch batch = RealGl.own(new NormalMapBatch());
        batch.getProjectionMatrix().setToOrtho2D(0, 0, SIZE, SIZE);
        batch.material.set(ColorAttribute.createSpecular(Color.GRAY));
        batch.setEnvironment(new Environment().add(new PointLight().set(Color.WHITE, 30, 100, 60, 6000)));
        return Pixels.render(SIZE, SIZE, () -> {
            batch.begin();
            Array<Sprite> sprites = atlas.createSprites();
            for (int i = 0; i < sprites.size; i++) {
                sprites.get(i).setBounds(i % 2 * 64, i / 2 * 64, 64, 64);
                sprites.get(i).draw(batch);
            }
            batch.end();
        });
    }

    private static Picture drawEffect(String name) {
        Texture bumps = RealGl.own(new Texture(stored("0.1.0/height_n.png")));
        EffectAttribute effect = new EffectAttribute(stored("0.2.0/effects/" + name + ".glsl"));
        if (effect.hasUniform("u_time")) effect.set("u_time", 1.5f);
        if (effect.hasUniform("u_noise")) effect.set("u_noise", bumps).set("u_gone", 0.45f);
        Material material =
                new Material(effect, ColorAttribute.createDiffuse(Color.TAN), TextureAttribute.createNormal(bumps));
        long attributes = Usage.Position | Usage.Normal | Usage.TextureCoordinates;
        Model ellipsoid = RealGl.own(new ModelBuilder().createSphere(5, 3, 2, 32, 16, material, attributes));
        ModelBatch batch = RealGl.own(new ModelBatch(new NormalMapShaderProvider()));
        Environment environment = new Environment().add(new DirectionalLight().set(Color.WHITE, -1, -1, -1));
        PerspectiveCamera camera = new PerspectiveCamera(50, SIZE, SIZE);
        camera.position.set(5, 2, 5);
        camera.lookAt(1, 0, 0);
        camera.update();
        return Pixels.render(SIZE, SIZE, () -> {
            batch.begin(camera);
            batch.render(new ModelInstance(ellipsoid), environment);
            batch.end();
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1.0/saved",
                "0.1.0/generated",
                "0.2.0/saved",
                "0.2.0/parallax",
                "0.3.0/effects/water",
                "0.3.0/effects/wet",
                "0.3.0/effects/lightmap",
                "0.3.0/effects/terrain"
            })
    void configAndItsMapsDrawAsTheyDid(String name) {
        assertDrawsAsItDid(name + ".png", Shots.take(RELEASES.resolve(name + ".json")));
    }

    /**
     * That release drew the blurred environment map as the background, and today's sky has the panorama's own
     * sharpness. So the images differ around the horizon, which lies in the top two fifths.
     */
    @Test
    void configWithASkyDrawsAsItDidBelowTheHorizon() {
        Picture now = Shots.take(RELEASES.resolve("0.3.0/saved.json"));
        assertTrue((now.pixels[0] >> 8 & 0xFF) > Pixels.red(now.pixels[0]), "the blue sky is drawn");
        System.arraycopy(
                Pixels.read(RELEASES.resolve("0.3.0/saved.png")).pixels, 0, now.pixels, 0, SIZE * (2 * SIZE / 5));
        assertDrawsAsItDid("0.3.0/saved.png", now);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wind", "slither", "dissolve", "rim"})
    void effectDrawsAsItDid(String name) {
        assertDrawsAsItDid("0.2.0/effects/" + name + ".png", drawEffect(name));
    }

    @Test
    void gameReadsTheSavedConfig() {
        NormalMapConfig config = NormalMapConfig.load(stored("0.1.0/saved.json"));
        assertEquals(
                List.of(Variant.GRAM_SCHMIDT, View.COMPARE, 1.5f, Convention.DIRECTX, Channels.RG, 2, 3, 1, true),
                List.of(
                        config.variant,
                        config.view,
                        config.strength,
                        config.convention,
                        config.channels,
                        config.maxDirectionalLights,
                        config.maxPointLights,
                        config.maxSpotLights,
                        config.fixedLights));
    }

    @Test
    void gameReadsTheSavedLightingAndSkipsTheLaunchersKeys() {
        NormalMapConfig config = NormalMapConfig.load(stored("0.2.0/saved.json"));
        assertEquals(
                List.of(Lighting.LINEAR, true, true, 0.004f),
                List.of(config.lighting, config.specularAntialiasing, config.stockRules, config.shadowBias));
    }

    @Test
    void gameReadsTheSavedLightGridDitherAndHorizon() {
        NormalMapConfig config = NormalMapConfig.load(stored("0.3.0/saved.json"));
        assertEquals(List.of(false, true, true), List.of(config.lightGrid, config.dither, config.horizonOcclusion));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "0.2.0"})
    void atlasDrawsAsItDid(String release) {
        assertDrawsAsItDid(release + "/atlas.png", drawAtlas(release));
    }

    @ParameterizedTest
    @CsvSource({"0.2.0, 60", "0.3.0, 71"})
    void everyKeyTakesTheValuesThatItTook(String release, int keys) throws IOException {
        List<String> lines = Files.readAllLines(RELEASES.resolve(release + "/keys.txt"));
        assertEquals(keys, lines.size());
        for (String line : lines) {
            String[] words = line.split(" ");
            for (int i = 1; i < words.length; i++) {
                assertDoesNotThrow(Shots.stack(null, words[0] + "=" + words[i])::resolve, line);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1.0, 5", "0.2.0, 6", "0.3.0, 6"})
    void everyCommandKeepsItsFlags(String release, int commands) throws IOException {
        List<String> lines = Files.readAllLines(RELEASES.resolve(release + "/flags.txt"));
        assertEquals(commands, lines.size());
        for (String line : lines) {
            String[] words = line.split(" ");
            List<String> help = List.of(Run.ok(words[0], "--help").split("[^-.\\w]+|\\.\\s"));
            for (String flag : words) assertTrue(help.contains(flag), words[0] + " has lost " + flag);
        }
    }
}
