package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.resolvers.AbsoluteFileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.maps.tiled.renderers.OrthogonalTiledMapRenderer;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.BadInputException;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Textures, atlases and Tiled maps find the maps that lie beside their images. */
@ExtendWith(RealGl.class)
class PairedLoadingTest extends SpriteFiles {

    @ParameterizedTest
    @CsvSource({
        "a, a_n",
        "a, a_normal",
        "a, a-normal",
        "a, a_NRM",
        "a, aNormalMap",
        "a_Color, a_NormalGL",
        "a, n_a",
        "a_01, a_normal_01",
        "a2, a2Normal"
    })
    void textureFindsItsMapUnderTheUsualNames(String colors, String normals) {
        image(normals + ".png", 32, FACES_RIGHT);
        image("a_02_normal.png", 32, Picture.FLAT);
        Sprites.assertGrey(0.6, shade(RealGl.own(new PairedTexture(image(colors + ".png", 32, -1)))));
    }

    @Test
    void assetManagerLoadsAPairWithItsFurtherMaps() {
        String name = image("a.png", 32, -1).path();
        image("a_n.png", 32, FACES_RIGHT);
        image("a_emissive.png", 32, 0x66000080);
        AssetManager assets = RealGl.own(new AssetManager(new AbsoluteFileHandleResolver()));
        assets.setLoader(PairedTexture.class, new PairedTextureLoader(assets.getFileHandleResolver()));
        PairedTextureLoader.Parameters smooth = new PairedTextureLoader.Parameters();
        smooth.minFilter = TextureFilter.MipMapLinearLinear;
        assets.load(name, PairedTexture.class, smooth);
        PairedTexture texture = assets.finishLoadingAsset(name);
        Pixels.assertColor(0.8, 0.6, 0.6, shade(texture));
        assertEquals(TextureFilter.MipMapLinearLinear, texture.getNormalMap().getMinFilter());
    }

    @Test
    void anotherPackersAtlasWorksOnceANormalPageLiesBesideIt() {
        image("hero.png", 32, -1);
        image("hero_normal.png", 32, 0xA52A2AFF); // a state of the hero, and no map
        FileHandle file = text("hero.atlas", "hero.png\nsize:32,32\nfilter:Linear,Linear\ntête\nbounds:0,0,16,16\n");
        String message = assertThrows(BadInputException.class, () -> new PairedAtlas(file))
                .getMessage();
        assertTrue(message.contains("hero_n.png") && message.contains("any packer's"), message);
        image("hero_normal.png", 32, FACES_RIGHT);
        Sprites.assertGrey(
                0.6, shade(RealGl.own(new PairedAtlas(file)).findRegion("tête").getTexture()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void flippedTurnedAndAnimatedTilesAreLitFromTheLightsSide(boolean managed) {
        image("tiles.png", 64, -1);
        image("tiles_n.png", 64, Pixels.texel(new Vector3(0.48f, 0.36f, 0.8f)));
        image("plain.png", 32, -1);
        image("sky.png", 32, -1);
        image("sky_NRM.png", 32, Pixels.texel(new Vector3(0.48f, 0.36f, 0.8f)));
        long across = 1L << 31, down = 1L << 30, diagonal = 1L << 29;
        String name = text("m.tmx", """
                <map orientation="orthogonal" width="6" height="1" tilewidth="32" tileheight="32">
                <tileset firstgid="1" name="t" tilewidth="32" tileheight="32"><image source="tiles.png"/>
                <tile id="1">
                <animation><frame tileid="1" duration="9"/><frame tileid="0" duration="9"/></animation></tile>
                </tileset>
                <tileset firstgid="3" name="p" tilewidth="32" tileheight="32"><image source="plain.png"/></tileset>
                <layer name="l" width="6" height="1"><data encoding="csv">1,%d,%d,%d,2,3</data></layer>
                <group><imagelayer name="i" offsety="-40"><image source="sky.png"/></imagelayer></group>
                </map>""".formatted(1 + across, 1 + down, 1 + diagonal + across))
                .path();
        AssetManager assets = RealGl.own(new AssetManager(new AbsoluteFileHandleResolver()));
        PairedTmxMapLoader loader = new PairedTmxMapLoader(assets.getFileHandleResolver());
        assets.setLoader(TiledMap.class, loader);
        if (managed) assets.load(name, TiledMap.class, new TmxMapLoader.Parameters());
        TiledMap map = managed ? assets.finishLoadingAsset(name) : RealGl.own(loader.load(name));

        NormalMapBatch batch = Sprites.batch(new DirectionalLight().set(Color.WHITE, -0.8f, 0, -0.6f));
        OrthogonalTiledMapRenderer renderer = new OrthogonalTiledMapRenderer(map, batch);
        renderer.setView(batch.getProjectionMatrix(), 0, 0, Sprites.SIZE, Sprites.SIZE);
        Picture picture = Pixels.render(Sprites.SIZE, Sprites.SIZE, renderer::render);
        double[] leans = {0.48, -0.48, 0.48, 0.36, 0.48}; // the fourth is turned clockwise, so that its up is right
        for (int i = 0; i < 5; i++) Sprites.assertGrey(0.8 * leans[i] + 0.48, Sprites.at(picture, 32 * i + 16, 16));
        Sprites.assertGrey(0.6, Sprites.at(picture, 176, 16));
        Sprites.assertGrey(0.864, Sprites.at(picture, 16, 56));
        assertEquals(1, RealGl.log().size(), RealGl.log()::toString);
        assertTrue(RealGl.log().get(0).endsWith("lit as flat: plain.png"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"emissive", "specular"})
    void anyOneMapIsUsedWithoutANormalMap(String kind) {
        image("a_" + kind + ".png", 0x660000FF);
        NormalMapBatch batch = Sprites.batch(new DirectionalLight().set(Color.WHITE, 0, 0, -1));
        for (Texture texture : List.of(
                RealGl.own(new PairedTexture(image("a.png", 0xFF))),
                RealGl.own(new PairedAtlas(atlas("a.atlas", "a.png")))
                        .getTextures()
                        .first(),
                tile(
                        RealGl.own(new PairedTmxMapLoader(this::file)
                                .load(tileMap("m.tmx", "a.png").name())),
                        1))) {
            Pixels.assertColor(0.4, 0, 0, Sprites.at(Sprites.render(batch, b -> b.draw(texture, 0, 0)), 5, 5));
        }
    }

    @ParameterizedTest
    @CsvSource({"etc1, png", "zktx, zktx", "cim, cim"})
    void compressedPagesArePaired(String format, String mapFormat) {
        image("a_n." + mapFormat, FACES_RIGHT);
        String page = image("a." + format, -1).name(),
                map = tileMap("m.tmx", page).name();
        AssetManager assets = manager(this::file);
        assets.setLoader(TiledMap.class, new PairedTmxMapLoader(this::file));
        assets.load(map, TiledMap.class);
        assertFacesRight(tile(assets.finishLoadingAsset(map), 1));
        assertFacesRight(tile(RealGl.own(new PairedTmxMapLoader(this::file).load(map)), 1));
        assertFacesRight(RealGl.own(new PairedTexture(file(page))));
        assertFacesRight(RealGl.own(new PairedAtlas(atlas("a.atlas", page)))
                .getTextures()
                .first());
    }

    @Test
    void pairingALoadedMapKeepsItsCompressedTilesAndNamesThem() {
        String name =
                tileMap("m.tmx", image("a.etc1", -1).name(), pair("b").name()).name();
        TiledMap map = RealGl.own(PairedTmxMapLoader.pair(new TmxMapLoader(this::file).load(name)));
        NormalMapBatch batch = Sprites.batch(new DirectionalLight().set(Color.GRAY, 0, 0, -1));
        Sprites.assertGrey(0.5, Sprites.at(Sprites.render(batch, b -> b.draw(tile(map, 1), 0, 0)), 5, 5));
        assertFacesRight(tile(map, 2));
        assertLinesMatch(List.of(".*lit as flat: a compressed image.*"), RealGl.log());
    }

    @Test
    void tileThatFacesNorthIsNoNormalMap() {
        image("wall_n.png", 0xA52A2AFF);
        String name = tileMap("m.tmx", image("wall.png", -1).name()).name();
        assertEquals(
                Texture.class,
                tile(RealGl.own(new PairedTmxMapLoader(this::file).load(name)), 1)
                        .getClass());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a_n.png", "a_emissive.png"})
    void damagedImageIsNamedByEveryLoader(String name) throws IOException {
        pair("a");
        image("a_emissive.png", 0xFF);
        byte[] bytes = Files.readAllBytes(folder.resolve(name));
        Files.write(folder.resolve(name), Arrays.copyOf(bytes, bytes.length - 24));
        AssetManager assets = manager(this::file);
        assets.setLoader(TiledMap.class, new PairedTmxMapLoader(this::file));
        assets.load(tileMap("m.tmx", "a.png").name(), TiledMap.class);
        AssetManager registered = manager(this::file);
        PairedAssets.register(registered);
        for (Executable load : List.<Executable>of(
                () -> new PairedTexture(file("a.png")),
                () -> new PairedTexture(file("a.png"), file(name)),
                () -> new PairedAtlas(atlas("a.atlas", "a.png")),
                () -> new PairedTmxMapLoader(this::file).load("m.tmx"),
                () -> load(registered, "a.png", Texture.class),
                assets::finishLoading)) {
            Throwable error = assertThrows(RuntimeException.class, load);
            while (error.getCause() != null) error = error.getCause();
            assertInstanceOf(BadInputException.class, error);
            assertTrue(error.getMessage().contains(name + ": the pixels"), error.getMessage());
        }
    }

    @Test
    void tileMapSharesASheetThatIsLoadedAsAPairedTexture() {
        AssetManager assets = manager(this::file);
        assets.setLoader(PairedTexture.class, new PairedTextureLoader(this::file));
        assets.setLoader(TiledMap.class, new PairedTmxMapLoader(this::file));
        Texture sheet = load(assets, pair("a").path(), PairedTexture.class);
        assertSame(sheet, tile(load(assets, tileMap("m.tmx", "a.png").path(), TiledMap.class), 1));
    }
}
