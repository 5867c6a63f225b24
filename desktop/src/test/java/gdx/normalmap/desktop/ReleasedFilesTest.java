package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.View;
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

/** What users stored with a release, and what they typed at it, still works. The pictures are that release's own. */
@ExtendWith(RealGl.class)
class ReleasedFilesTest {
    private static final Path RELEASE = Pixels.TESTDATA.resolve("released/0.1.0");
    private static final int SIZE = 128;

    /** Another version of Mesa may round differently, and move a pixel at an edge. */
    private static void assertDrawsAsItDid(String picture, Picture now) {
        Picture then = Pixels.read(RELEASE.resolve(picture));
        assertTrue(Pixels.drawn(then) > then.pixels.length / 4);
        assertTrue(Pixels.shareDiffering(then, now, 2) < 0.002, () -> "differs by " + Pixels.difference(then, now));
    }

    private static Picture drawAtlas() {
        PairedAtlas atlas = RealGl.own(new PairedAtlas(FileKinds.handle(RELEASE.resolve("atlas/sprites.atlas"))));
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

    @Test
    void savedConfigDrawsAsItDid() {
        assertDrawsAsItDid("saved.png", Shots.take(RELEASE.resolve("saved.json")));
    }

    @Test
    void gameReadsTheSavedConfig() {
        NormalMapConfig config = NormalMapConfig.load(FileKinds.handle(RELEASE.resolve("saved.json")));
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
    void generatedMapDrawsAsItDid() {
        assertDrawsAsItDid("generated.png", Shots.take(RELEASE.resolve("generated.json")));
    }

    @Test
    void atlasDrawsAsItDid() {
        assertDrawsAsItDid("atlas.png", drawAtlas());
    }

    @Test
    void everyCommandKeepsItsFlags() throws IOException {
        List<String> lines = Files.readAllLines(RELEASE.resolve("flags.txt"));
        assertEquals(5, lines.size());
        for (String line : lines) {
            String[] words = line.split(" ");
            List<String> help = List.of(Run.ok(words[0], "--help").split("[^-\\w]+"));
            for (String flag : words) assertTrue(help.contains(flag), words[0] + " has lost " + flag);
        }
    }
}
