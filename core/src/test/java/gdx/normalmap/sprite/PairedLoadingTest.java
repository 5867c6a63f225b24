package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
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
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Textures, atlases and Tiled maps find the maps that lie beside their pictures. */
@ExtendWith(RealGl.class)
class PairedLoadingTest {
    private static final int FACES_RIGHT = Pixels.texel(new Vector3(0.6f, 0, 0.8f));

    @TempDir
    private Path folder;

    private FileHandle picture(String name, int width, int rgba) {
        return Gdx.files.absolute(Pixels.write(folder.resolve(name), Pixels.paint(width, 32, (x, y) -> rgba))
                .toString());
    }

    private FileHandle text(String name, String content) {
        FileHandle file = Gdx.files.absolute(folder + "/" + name);
        file.writeString(content, false, "UTF-8");
        return file;
    }

    private static NormalMapBatch litFromTheRight() {
        return Sprites.batch(new DirectionalLight().set(Color.WHITE, -1, 0, 0));
    }

    private static int shade(Texture texture) {
        return Sprites.at(Sprites.render(litFromTheRight(), b -> b.draw(texture, 0, 0)), 5, 5);
    }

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
        picture(normals + ".png", 32, FACES_RIGHT);
        picture("a_02_normal.png", 32, Picture.FLAT);
        Sprites.assertGrey(0.6, shade(RealGl.own(new PairedTexture(picture(colors + ".png", 32, -1)))));
    }

    @Test
    void assetManagerLoadsAPairWithItsFurtherMaps() {
        String name = picture("a.png", 32, -1).path();
        picture("a_n.png", 32, FACES_RIGHT);
        picture("a_emissive.png", 32, 0x66000080);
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
        picture("hero.png", 32, -1);
        picture("hero_normal.png", 32, 0xA52A2AFF); // a state of the hero, and no map
        FileHandle file = text("hero.atlas", "hero.png\nsize:32,32\nfilter:Linear,Linear\ntête\nbounds:0,0,16,16\n");
        String message = assertThrows(BadInputException.class, () -> new PairedAtlas(file))
                .getMessage();
        assertTrue(message.contains("hero_n.png") && message.contains("any packer's"), message);
        picture("hero_normal.png", 32, FACES_RIGHT);
        Sprites.assertGrey(
                0.6, shade(RealGl.own(new PairedAtlas(file)).findRegion("tête").getTexture()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void flippedTurnedAndAnimatedTilesAreLitFromTheLampsSide(boolean managed) {
        picture("tiles.png", 64, -1);
        picture("tiles_n.png", 64, Pixels.texel(new Vector3(0.48f, 0.36f, 0.8f)));
        picture("plain.png", 32, -1);
        picture("sky.png", 32, -1);
        picture("sky_NRM.png", 32, Pixels.texel(new Vector3(0.48f, 0.36f, 0.8f)));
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
        assertEquals(1, RealGl.log().size());
        assertTrue(RealGl.log().get(0).endsWith("lit as flat: plain.png"));
    }
}
