package gdx.normalmap.desktop.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.resolvers.AbsoluteFileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.AtlasRegion;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.desktop.fixtures.Run;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.PairedAtlas;
import gdx.normalmap.sprite.PairedAtlasLoader;
import gdx.normalmap.sprite.PairedTexture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Packed sprites must be lit exactly as the loose ones are. */
@ExtendWith(RealGl.class)
class PackTest {
    @TempDir
    private Path folder;

    private void sprite(String name, int width, int height, int color, int seed) {
        Pixels.write(
                folder.resolve("in/" + name + ".png"),
                Pixels.paint(width, height, (x, y) -> x < 3 || y < 5 || x > width - 2 ? 0 : color));
        if (seed == 0) return;
        Pixels.write(
                folder.resolve("in/" + name + "_n.png"),
                Pixels.paint(
                        width,
                        height,
                        (x, y) -> Pixels.texel(
                                new Vector3(MathUtils.sin(x * 0.3f + seed), MathUtils.cos(y * 0.2f * seed), 2))));
    }

    private static Picture lit(NormalMapBatch batch, Sprite sprite) {
        sprite.setPosition(2, 2);
        return Pixels.render(128, 128, () -> {
            batch.begin();
            sprite.draw(batch);
            batch.end();
        });
    }

    @ParameterizedTest
    @EnumSource
    void rotatedTrimmedAndDuplicateSpritesKeepTheirOwnNormals(Convention convention) {
        sprite("wide", 110, 30, -1, 1);
        sprite("tall", 30, 110, -1, 2);
        sprite("walk_01", 60, 20, 0xFF8040FF, 3);
        sprite("walk_02", 60, 20, 0xFF8040FF, 4); // equal colours, other normals
        sprite("deep/twin", 60, 20, 0x40FF80FF, 4); // the reverse
        sprite("square", 100, 100, -1, 5);
        sprite("rail", 120, 22, -1, 6);
        sprite("post", 20, 122, -1, 7);
        sprite("plain", 20, 60, -1, 0);
        for (int run = 0; run < 2; run++) {
            Run.ok(
                    "pack",
                    folder.resolve("in"),
                    "-o",
                    folder.resolve("out"),
                    "--max-size=128",
                    "--convention=" + convention);
        }

        AssetManager assets = RealGl.own(new AssetManager(new AbsoluteFileHandleResolver()));
        assets.setLoader(PairedAtlas.class, new PairedAtlasLoader(assets.getFileHandleResolver()));
        assets.load(folder + "/out/in.atlas", PairedAtlas.class);
        PairedAtlas atlas = assets.finishLoadingAsset(folder + "/out/in.atlas");
        NormalMapConfig config = new NormalMapConfig();
        config.convention = convention;
        NormalMapBatch batch = RealGl.own(new NormalMapBatch(8, config));
        batch.setEnvironment(new Environment().add(new DirectionalLight().set(Color.WHITE, -2, -1, -2)));
        batch.getProjectionMatrix().setToOrtho2D(0, 0, 128, 128);

        boolean anyRotated = false;
        for (AtlasRegion region : atlas.getRegions()) {
            String name = folder + "/in/" + region.name + (region.index < 0 ? "" : "_0" + region.index);
            FileHandle colors = Gdx.files.absolute(name + ".png"), normals = Gdx.files.absolute(name + "_n.png");
            Texture loose = RealGl.own(normals.exists() ? new PairedTexture(colors, normals) : new Texture(colors));
            assertTrue(
                    Pixels.difference(lit(batch, new Sprite(loose)), lit(batch, new TextureAtlas.AtlasSprite(region)))
                            <= 2,
                    name);
            assertTrue(region.offsetX > 0, "not trimmed");
            anyRotated |= region.rotate && normals.exists();
        }
        assertTrue(anyRotated, "the test needs a rotated sprite");
        assertTrue(atlas.getTextures().size > 1, "the test needs two pages");
        assertEquals(9, atlas.getRegions().size);
    }

    @Test
    void ninePatchLosesItsFrameInBothPages() {
        Pixels.write(
                folder.resolve("in/button.9.png"),
                Pixels.paint(12, 12, (x, y) -> x % 11 != 0 && y % 11 != 0 ? -1 : x + y == 5 ? 0xFF : 0));
        Pixels.write(
                folder.resolve("in/button_n.9.png"),
                Pixels.paint(12, 12, (x, y) -> 100 + x << 24 | 100 + y << 16 | 0xFFFF));
        Run.ok("pack", folder.resolve("in"), "-o", folder.resolve("out"), "--name=ui");
        AtlasRegion button = RealGl.own(new PairedAtlas(Gdx.files.absolute(folder + "/out/ui.atlas")))
                .findRegion("button");
        assertNotNull(button.findValue("split"));
        assertEquals(
                101 << 24 | 101 << 16 | 0xFFFF,
                Pixels.at(Pixels.read(folder.resolve("out/ui_n.png")), button.getRegionX(), button.getRegionY()));
    }

    @Test
    void pictureThatIsNoPageOfTheAtlasIsNotReplaced() {
        sprite("a", 20, 20, -1, 1);
        Path mine = Pixels.write(folder.resolve("out/in_n.png"), Pixels.solid(-1));
        Run.of("pack", folder.resolve("in"), "-o", folder.resolve("out"))
                .assertRefused("in_n.png: a page would replace this file");
        assertEquals(4, Pixels.read(mine).width);
    }

    @Test
    void faultLeavesNoOutput() {
        sprite("a", 200, 20, -1, 1);
        Run.of("pack", folder.resolve("in"), "-o", folder.resolve("out"), "--max-size=128")
                .assertRefused("Raise --max-size");
        Pixels.write(folder.resolve("in/a_n.png"), Pixels.solid(Picture.FLAT));
        Run.of("pack", folder.resolve("in"), "-o", folder.resolve("out"))
                .assertRefused("a_n.png: the map is 4 x 4, but its sprite is 200 x 20");
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
