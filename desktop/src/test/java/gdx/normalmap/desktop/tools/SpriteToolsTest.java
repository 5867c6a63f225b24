package gdx.normalmap.desktop.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.g2d.Sprite;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.AtlasRegion;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import gdx.normalmap.desktop.fixtures.Run;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.sprite.PairedAtlas;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** generate and pack, on art as games have it. */
@ExtendWith(RealGl.class)
class SpriteToolsTest {
    private static final int FACES_RIGHT = 0xDA80DAFF, BROWN = 0xA52A2AFF;

    @TempDir
    private Path folder;

    private Path art(String name, int width, int height, IntBinaryOperator pixels) {
        return Pixels.write(folder.resolve("art/" + name + ".png"), Pixels.paint(width, height, pixels));
    }

    private void solid(int rgba, String... names) {
        for (String name : names) art(name, 8, 8, (x, y) -> rgba);
    }

    private Run run(String command, String output, String... options) {
        return Run.of(Stream.concat(
                        Stream.of(command, folder.resolve("art"), "-o", folder.resolve(output)), Stream.of(options))
                .toArray());
    }

    private PairedAtlas pack(boolean flip, String... options) {
        Run run = run("pack", "out", options);
        assertEquals(0, run.status(), run.err());
        return RealGl.own(new PairedAtlas(Gdx.files.absolute(folder + "/out/art.atlas"), flip));
    }

    private int texel(String page, AtlasRegion region) {
        return Pixels.at(
                Pixels.read(folder.resolve("out/" + page + ".png")), region.getRegionX(), region.getRegionY() + 4);
    }

    private static Picture draw(boolean yDown, Consumer<NormalMapBatch> sprites) {
        NormalMapBatch batch = RealGl.own(new NormalMapBatch());
        batch.getProjectionMatrix().setToOrtho(0, 256, yDown ? 128 : 0, yDown ? 0 : 128, -1, 1);
        return Pixels.render(256, 128, () -> {
            batch.begin();
            sprites.accept(batch);
            batch.end();
        });
    }

    @Test
    void mapsUnderPeoplesNamesArePairedAndNeverShadowed() {
        solid(-1, "a", "b", "c", "d_albedo", "e", "f", "g", "h", "walk_01");
        solid(
                FACES_RIGHT,
                "a_normal",
                "b-normal",
                "cNormalMap",
                "d_normal",
                "n_e",
                "f_normals",
                "g_NRM",
                "h_NormalGL",
                "walk_normal_01");
        assertEquals(0, run("generate", "art", "--depth=4", "--force").status());
        Run.ok("generate", folder.resolve("art/a.png"), "-o", folder.resolve("art"), "--depth=4");
        assertEquals(18, folder.resolve("art").toFile().list().length);
        PairedAtlas atlas = pack(false, "--no-rotate");
        assertEquals(9, atlas.getRegions().size);
        for (AtlasRegion region : atlas.getRegions()) assertEquals(FACES_RIGHT, texel("art_n", region), region.name);
    }

    @Test
    void picturesThatOnlySoundLikeMapsAreSprites() {
        solid(BROWN, "wall_N", "wall_E", "key", "key_n");
        solid(Pixels.grey(150), "button", "button_normal");
        solid(0x4070E0FF, "sea_N", "sea_E", "sea_S", "sea_W");
        assertEquals(0, run("generate", "art", "--bevel=2").status());
        assertEquals(BROWN, Pixels.read(folder.resolve("art/key_n.png")).pixels[0]);
        PairedAtlas atlas = pack(false);
        assertEquals(10, atlas.getRegions().size);
        for (AtlasRegion region : atlas.getRegions()) {
            assertNotEquals(Picture.FLAT, texel("art_n", region), region.name);
        }
    }

    @Test
    void filteredTilesHaveNoSeamByDefault() {
        solid(-1, "tile");
        AtlasRegion tile = pack(false).findRegion("tile");
        assertEquals(TextureFilter.Linear, tile.getTexture().getMagFilter());
        Picture picture = draw(false, batch -> List.of(0, 128).forEach(x -> batch.draw(tile, x, 0, 128, 128)));
        assertEquals(0, Pixels.difference(Pixels.paint(256, 128, (x, y) -> -1), picture));
    }

    @Test
    void packJsonIsHonouredUnderTheOptionsAndWhatIsNotIsNamed() throws IOException {
        solid(-1, "ui/tile_7");
        Files.writeString(
                folder.resolve("art/pack.json"),
                "{filterMag: Nearest, flattenPaths: true, useIndexes: false, scale: [2], colour: 1}");
        Files.writeString(folder.resolve("art/ui/pack.json"), "{}");
        assertEquals(
                TextureFilter.Nearest,
                pack(false).findRegion("tile_7").getTexture().getMagFilter());
        assertEquals(
                TextureFilter.MipMapLinearLinear,
                pack(false, "--filter=mipmap").getTextures().first().getMinFilter());
        String said = run("pack", "out").err();
        assertTrue(
                said.contains("scale is ignored")
                        && said.contains("colour is ignored")
                        && said.contains("ui/pack.json: ignored"),
                said);
        Files.writeString(folder.resolve("art/pack.json"), "{filterMag: Sharp}");
        run("pack", "out").assertRefused("pack.json: filterMag");
    }

    @Test
    void framesStandUprightUnderAYDownCameraAndAsPixelArt() {
        IntBinaryOperator frame = (x, y) -> x < 2 || y < 7 ? 0 : 12 * x << 24 | 2 * y << 16 | 0xFF;
        for (int i = 1; i <= 3; i++) art("walk_0" + i, 18, 100, frame);
        art("floor", 120, 20, (x, y) -> -1);
        PairedAtlas atlas = pack(true);
        assertTrue(
                atlas.findRegions("walk")
                        .select(region -> region.rotate)
                        .iterator()
                        .hasNext(),
                "none is rotated");
        Picture upright = Pixels.paint(256, 128, (x, y) -> (x < 18 && y < 100 ? frame.applyAsInt(x, y) : 0) | 0xFF);
        for (Sprite sprite : atlas.createSprites("walk")) {
            assertTrue(Pixels.difference(upright, draw(true, sprite::draw)) <= 1);
        }

        for (AtlasRegion region : pack(false, "--pixel-art").findRegions("walk")) {
            assertEquals(TextureFilter.Nearest, region.getTexture().getMagFilter());
            assertTrue(Pixels.difference(upright, draw(false, batch -> batch.draw(region, 0, 28))) <= 1);
        }
    }

    @Test
    void directxPagesSayWhatTheBatchNeedsOrBecomeOpenGl() {
        solid(-1, "roof", "eave");
        solid(0x8025DAFF, "roof_n", "eave_NormalDX");
        assertTrue(run("pack", "out", "--convention=directx").out().contains("normalMap.convention=directx"));
        assertEquals(
                0x80DADAFF,
                texel(
                        "art_n",
                        pack(false, "--convention=directx", "--to=opengl").findRegion("roof")));
        assertEquals(0x80DADAFF, texel("art_n", pack(false).findRegion("eave")));
    }

    @Test
    void emissiveAndSpecularPagesComeOnRequest() {
        solid(0xFF, "lamp", "rock");
        solid(0xFF0000FF, "lamp_emissive");
        solid(0x00FF00FF, "rock_specular");
        assertTrue(run("pack", "out").err().contains("--pages"));
        PairedAtlas atlas = pack(false, "--pages=emissive,specular");
        assertEquals(2, atlas.getRegions().size);
        Picture picture = draw(false, batch -> {
            batch.setEnvironment(new Environment().add(new DirectionalLight().set(Color.WHITE, 0, 0, -1)));
            batch.draw(atlas.findRegion("lamp"), 0, 0, 128, 128);
            batch.draw(atlas.findRegion("rock"), 128, 0, 128, 128);
        });
        Pixels.assertColor(1, 0, 0, Pixels.at(picture, 64, 64));
        Pixels.assertColor(0, 1, 0, Pixels.at(picture, 192, 64));
        assertTrue(run("pack", "out").err().contains("art_emissive.png: this page is of the old layout"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"icon:sword", "shot_20240101123045", " padded", "two\nlines"})
    void nameThatAnAtlasCannotHoldIsRefused(String name) {
        solid(-1, "apple", name);
        run("pack", "out").assertRefused(name.replace('\n', '?') + ".png: ");
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 2", "3, 1"})
    void eachTileOfASheetGetsTheMapThatItWouldAlone(int margin, int spacing) {
        IntBinaryOperator tile = (x, y) -> Pixels.grey(20 * x + 3 * y * y);
        art("alone", 6, 5, tile);
        art("sheet", 2 * margin + 12 + spacing, 2 * margin + 10 + spacing, (x, y) -> {
            int column = Math.floorMod(x - margin, 6 + spacing), row = Math.floorMod(y - margin, 5 + spacing);
            return x < margin || y < margin || column > 5 || row > 4 ? -1 : tile.applyAsInt(column, row);
        });
        Run.ok("generate", folder.resolve("art/alone.png"), "-o", folder, "--depth=4", "--bevel=2");
        Run.ok(
                "generate",
                folder.resolve("art/sheet.png"),
                "-o",
                folder,
                "--depth=4",
                "--bevel=2",
                "--cell=6x5",
                "--margin=" + margin,
                "--spacing=" + spacing);
        Picture alone = Pixels.read(folder.resolve("alone_n.png")), sheet = Pixels.read(folder.resolve("sheet_n.png"));
        for (int i = 0; i < 4; i++) {
            int left = margin + i % 2 * (6 + spacing), top = margin + i / 2 * (5 + spacing);
            assertEquals(
                    0, Pixels.difference(alone, Pixels.paint(6, 5, (x, y) -> Pixels.at(sheet, left + x, top + y))));
        }
        run("generate", "art", "--depth=4", "--margin=1").assertRefused("--cell");
    }

    @ParameterizedTest
    @CsvSource({"32, 0, 0, false", "35, 1, 1, false", "34, 1, 1, false", "35, 0, 0, true", "33, 1, 1, true"})
    void sheetThatEndsInsideACellIsNamed(int side, int margin, int spacing, boolean named) {
        art("sheet", side, side, (x, y) -> -1);
        Run run = run("generate", "art", "--depth=4", "--cell=16", "--margin=" + margin, "--spacing=" + spacing);
        assertEquals(0, run.status());
        assertEquals(named, run.err().contains("no whole number of cells"), run.err());
    }

    @Test
    void bevelRoundsSpritesButNotTheEdgesOfTiles() {
        art("grass", 16, 16, (x, y) -> (x + y) % 2 == 0 ? BROWN : -1); // dither has no slope
        art("shore", 32, 16, (x, y) -> y < 8 ? 0 : BROWN);
        run("generate", "art", "--depth=2", "--bevel=3");
        assertEquals(0, Pixels.difference(Pixels.paint(16, 16, (x, y) -> Picture.FLAT), map("grass")));
        assertTrue(Pixels.normal(Pixels.at(map("shore"), 0, 12)).x < -0.3, "a sprite that is cropped tightly");

        run("generate", "art", "--depth=2", "--bevel=3", "--cell=16", "--force");
        assertEquals(0, Pixels.difference(Pixels.paint(16, 16, (x, y) -> Picture.FLAT), map("grass")));
        assertEquals(Picture.FLAT, Pixels.at(map("shore"), 15, 15));
        assertTrue(Pixels.normal(Pixels.at(map("shore"), 15, 8)).y > 0.3, "the outline within a tile");

        run("generate", "art", "--depth=2", "--bevel=3", "--cell=8", "--force", "--bevel-edges");
        assertTrue(Pixels.normal(Pixels.at(map("grass"), 7, 4)).x > 0.3);
    }

    private Picture map(String name) {
        return Pixels.read(folder.resolve("art/" + name + "_n.png"));
    }

    @Test
    void ninePatchMarksAreNotArt() {
        art("plain", 12, 12, (x, y) -> -1);
        art("button.9", 14, 14, (x, y) -> x % 13 != 0 && y % 13 != 0 ? -1 : x * y == 0 && (x + y) / 4 == 1 ? 0xFF : 0);
        run("generate", "art", "--depth=4", "--bevel=3");
        Picture button = Pixels.read(folder.resolve("art/button.9_n.png"));
        assertEquals(
                0,
                Pixels.difference(
                        Pixels.read(folder.resolve("art/plain_n.png")),
                        Pixels.paint(12, 12, (x, y) -> Pixels.at(button, x + 1, y + 1))));
        assertEquals(2, pack(false).getRegions().size);
    }

    @Test
    void twoChannelMapIsKnownDespiteALittleBlue() {
        Path map = art("dog_normal", 50, 50, (x, y) -> x / 10 == 1 && y / 10 == 1 ? 0xC87F0CFF : 0x7F7F00FF);
        assertTrue(Run.ok("check", map).contains("two-channel"));
        run("convert", "out", "--channels=rg");
        assertEquals(255, Pixels.read(folder.resolve("out/dog_normal.png")).pixels[0] >> 8 & 0xFF);
    }

    /** The cell is 64 pixels square. x and y run from 0 in its middle to 1 at its edges. */
    @ParameterizedTest
    @CsvSource({"diamond, true", "block, true", "hexagon, true", "ball, false", "cross, false"})
    void groundOfAnyOrientationStaysFlat(String shape, boolean flat) {
        Picture tile = Pixels.paint(64, 64, (column, row) -> {
            float x = Math.abs(column - 31.5f) / 32, y = Math.abs(row - 31.5f) / 32;
            boolean inside =
                    switch (shape) {
                        case "diamond" -> x + 2 * y <= 1;
                        case "block" -> x / 2 + y <= 1;
                        case "hexagon" -> x + y / 2 <= 1;
                        case "ball" -> x * x + y * y <= 1;
                        default -> Math.min(x, y) < 0.3f;
                    };
            return inside ? 0x40A040FF : 0;
        });
        Path in = Pixels.write(folder.resolve("tile.png"), tile), out = folder.resolve("tile_n.png");
        Run.ok("generate", in, "-o", out, "--depth=2", "--bevel=3", "--cell=64");
        Picture map = Pixels.read(out);
        assertEquals(flat, Arrays.stream(map.pixels).allMatch(texel -> Pixels.normal(texel).z > 0.999f));
        for (int i = 0; i < tile.pixels.length; i++) assertEquals(tile.pixels[i] & 0xFF, map.pixels[i] & 0xFF);
    }

    /** A pixel-art diamond widens by two pixels a side in each row. Artists often leave out its first or last row. */
    @ParameterizedTest
    @CsvSource({"16, -1", "32, -1", "32, 0", "64, 31"})
    void smallOrClippedDiamondsStayFlat(int width, int missingRow) {
        int height = width / 2;
        Picture tile = Pixels.paint(width, height, (x, y) -> {
            boolean inside = y != missingRow && Math.abs(x + 0.5 - width / 2.0) < 2 * Math.min(y + 1, height - y);
            return inside ? 0x40A040FF : 0;
        });
        Path in = Pixels.write(folder.resolve("tile.png"), tile), out = folder.resolve("tile_n.png");
        Run.ok("generate", in, "-o", out, "--depth=2", "--bevel=3", "--cell=" + width + "x" + height);
        assertTrue(Arrays.stream(Pixels.read(out).pixels).allMatch(texel -> Pixels.normal(texel).z > 0.999f));
    }
}
