package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.ParticleEffectLoader.ParticleEffectParameter;
import com.badlogic.gdx.assets.loaders.TextureAtlasLoader.TextureAtlasParameter;
import com.badlogic.gdx.assets.loaders.TextureLoader;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g2d.ParticleEffect;
import com.badlogic.gdx.graphics.g2d.ParticleEmitter;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.maps.tiled.AtlasTmxMapLoader;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.scenes.scene2d.ui.Skin;
import com.badlogic.gdx.utils.Array;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** After one call, whatever asks an AssetManager for a texture or an atlas gets it with its maps. */
@ExtendWith(RealGl.class)
class PairedAssetsTest extends SpriteFiles {
    private AssetManager registered() {
        AssetManager assets = manager(this::file);
        PairedAssets.register(assets);
        assets.setLoader(TiledMap.class, new TmxMapLoader(this::file));
        return assets;
    }

    private static Texture page(TextureAtlas atlas) {
        return atlas.findRegion("art").getTexture();
    }

    private void effect(String name) throws IOException {
        ParticleEmitter emitter = new ParticleEmitter();
        emitter.setName("spark");
        emitter.setImagePaths(Array.with("art.png"));
        StringWriter saved = new StringWriter();
        emitter.save(saved);
        text(name, saved.toString());
    }

    @Test
    void stockLoadersAndTheGameFindPairedPages() throws IOException {
        String atlas = atlas("ui.atlas", pair("art").name()).path();
        text("ui.json", "{}");
        effect("packed.p");
        effect("loose.p");
        text("packed.tmx", """
                <map width='1' height='1' tilewidth='32' tileheight='32'>
                <properties><property name='atlas' value='ui.atlas'/></properties>
                <tileset firstgid='1' name='t' tilewidth='32' tileheight='32'>
                <tile id='0'><image source='art.png'/></tile></tileset></map>""");
        AssetManager assets = registered();
        assets.setLoader(TiledMap.class, new AtlasTmxMapLoader(this::file));
        ParticleEffectParameter packed = new ParticleEffectParameter();
        packed.atlasFile = atlas;
        assets.load("packed.p", ParticleEffect.class, packed);

        assertFacesRight(load(assets, "ui.json", Skin.class).getRegion("art").getTexture());
        assertFacesRight(page(assets.get(atlas, TextureAtlas.class)));
        assertFacesRight(assets.get(file("art.png").path(), Texture.class));
        assertFacesRight(tile(load(assets, "packed.tmx", TiledMap.class), 1));
        for (ParticleEffect effect :
                List.of(assets.get("packed.p", ParticleEffect.class), load(assets, "loose.p", ParticleEffect.class))) {
            assertFacesRight(effect.getEmitters().first().getSprites().first().getTexture());
        }
    }

    @Test
    void imageWithoutMapsLoadsAsEverAndOneThatIsNoMapIsNamed() {
        AssetManager assets = registered();
        Texture font = load(assets, image("font.png", -1).path(), Texture.class);
        assertTrue(assets.containsAsset(font));
        assertTrue(
                assets.containsAsset(load(assets, atlas("a.atlas", "font.png").path(), TextureAtlas.class)));
        assertEquals(List.of(), RealGl.log());
        image("arrow_n.png", 0xA52A2AFF);
        assertEquals(
                Texture.class,
                load(assets, image("arrow.png", -1).path(), Texture.class).getClass());
        assertLinesMatch(List.of(".*arrow_n.png does not look like a normal map.*"), RealGl.log());
    }

    @Test
    void parametersAndResolversAreKept() {
        image("a.etc1", -1);
        pair("b");
        AssetManager assets = manager(name -> file("elsewhere"));
        assets.setLoader(Texture.class, new TextureLoader(this::file));
        PairedAssets.register(assets);
        TextureLoader.TextureParameter smooth = new TextureLoader.TextureParameter();
        smooth.format = Pixmap.Format.RGB565;
        smooth.genMipMaps = true;
        smooth.minFilter = TextureFilter.MipMapLinearLinear;
        smooth.wrapU = TextureWrap.Repeat;
        assets.load("b.png", Texture.class, smooth);
        PairedTexture texture = assets.finishLoadingAsset("b.png");
        assertFacesRight(texture);
        assertEquals(Pixmap.Format.RGB565, texture.getTextureData().getFormat());
        assertEquals(TextureFilter.MipMapLinearLinear, texture.getNormalMap().getMinFilter());
        assertEquals(TextureWrap.Repeat, texture.getNormalMap().getUWrap());

        image("a_n.png", FACES_RIGHT);
        assertFacesRight(load(assets, "a.etc1", Texture.class));
    }

    @Test
    void flippedAtlasHasTheRegionsOfAPairedAtlas() {
        pair("a");
        FileHandle file = text("a.atlas", "a.png\nsize:32,32\ntête\nbounds:0,0,16,8\nrotate:true\n");
        AssetManager assets = registered();
        assets.load("a.atlas", TextureAtlas.class, new TextureAtlasParameter(true));
        TextureRegion region =
                assets.<TextureAtlas>finishLoadingAsset("a.atlas").findRegion("tête");
        TextureRegion twin = RealGl.own(new PairedAtlas(file, true)).findRegion("tête");
        assertEquals(List.of(twin.getU(), twin.getV()), List.of(region.getU(), region.getV()));
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void sheetIsSharedByAMapAndACharacterUntilBothAreUnloaded(boolean asPaired, boolean mapFirst) {
        String sheet = pair("sheet").path(), map = tileMap("m.tmx", "sheet.png").path();
        Class<? extends Texture> type = asPaired ? PairedTexture.class : Texture.class;
        AssetManager assets = registered();
        if (asPaired) assets.setLoader(TiledMap.class, new PairedTmxMapLoader(this::file));
        if (mapFirst) assets.load(map, TiledMap.class);
        assets.load(sheet, type);
        if (!mapFirst) assets.load(map, TiledMap.class);
        assets.finishLoading();

        PairedTexture hero = (PairedTexture) assets.get(sheet, type);
        assertSame(hero, assets.get(sheet, Texture.class));
        assertSame(hero, tile(assets.get(map), 1));
        assets.unload(map);
        assertFacesRight(hero);
        assets.unload(sheet);
        assertEquals(0, assets.getLoadedAssets());
        assertEquals(0, hero.getNormalMap().getTextureObjectHandle());
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void atlasThatIsLoadedAsPairedServesASkin(boolean loaderSetLater, boolean skinFirst) {
        String atlas = atlas("ui.atlas", pair("art").name()).path(),
                skin = text("ui.json", "{}").path();
        AssetManager assets = registered();
        if (loaderSetLater) assets.setLoader(PairedAtlas.class, new PairedAtlasLoader(this::file));
        for (int round = 0; round < 2; round++) {
            if (skinFirst) assets.load(skin, Skin.class);
            PairedAtlas paired = load(assets, atlas, PairedAtlas.class);
            if (!skinFirst) assets.load(skin, Skin.class);
            assets.finishLoading();
            assertSame(paired, assets.get(atlas, TextureAtlas.class));
            assertFacesRight(assets.get(skin, Skin.class).getRegion("art").getTexture());
            assets.unload(atlas);
            assets.unload(skin);
            assertEquals(0, assets.getLoadedAssets());
        }
    }

    @Test
    void pairedClassTakesItsParametersAndStillNeedsAMap() {
        AssetManager assets = registered();
        PairedTextureLoader.Parameters smooth = new PairedTextureLoader.Parameters();
        smooth.minFilter = TextureFilter.MipMapLinearLinear;
        List<String> finished = new ArrayList<>();
        smooth.loadedCallback = (manager, name, type) -> finished.add(type.getSimpleName());
        assets.load(pair("a").name(), PairedTexture.class, smooth);
        PairedTexture texture = assets.finishLoadingAsset("a.png");
        assertFacesRight(texture);
        assertEquals(TextureFilter.MipMapLinearLinear, texture.getMinFilter());
        assertEquals(List.of("PairedTexture"), finished);

        assets.load(image("b.png", -1).name(), PairedTexture.class);
        Throwable error = assertThrows(RuntimeException.class, assets::finishLoading);
        while (error.getCause() != null) error = error.getCause();
        assertTrue(error.getMessage().contains("b_n.png"), error.getMessage());
        assertFalse(assets.isLoaded("b.png"));
        load(assets, "b.png", Texture.class);
        assets.unload("b.png");
        assertEquals(1, assets.getLoadedAssets());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void lostContextRestoresPairedAndPlainTextures(boolean throughManager) {
        AssetManager assets = registered();
        if (throughManager) Texture.setAssetManager(assets);
        RealGl.own(() -> Texture.setAssetManager(null));
        TextureAtlas atlas = load(assets, atlas("a.atlas", pair("a").name()).name(), TextureAtlas.class);
        image("lava_emissive.png", 0x660000FF);
        Texture lava = load(assets, image("lava.png", -1).name(), Texture.class);
        Texture plain = load(assets, image("plain.png", 0x00FF00FF).name(), Texture.class);
        RealGl.loseContext();
        assets.finishLoading();

        assertFacesRight(page(atlas));
        Pixels.assertColor(0.4, 0, 0, shade(lava));
        assertSame(plain, assets.get("plain.png", Texture.class));
        NormalMapBatch batch = Sprites.batch(new DirectionalLight().set(Color.WHITE, 0, 0, -1));
        Pixels.assertColor(0, 1, 0, Sprites.at(Sprites.render(batch, b -> b.draw(plain, 0, 0)), 5, 5));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCancelledLoadLeavesNothingAndCanBeMadeAgain(boolean ofAtlas) {
        String name =
                ofAtlas ? atlas("a.atlas", pair("a").name()).path() : pair("a").path();
        Class<?> type = ofAtlas ? PairedAtlas.class : PairedTexture.class;
        AssetManager assets = registered();
        assets.load(name, type);
        assets.update();
        assets.unload(name);
        assets.finishLoading();
        assertEquals(0, assets.getLoadedAssets());
        assertEquals(type, load(assets, name, type).getClass());
    }

    @Test
    void aLoaderThatUndoesRegisterIsNamedOnce() {
        AssetManager assets = registered();
        assets.setLoader(Texture.class, new TextureLoader(this::file));
        assertEquals(
                Texture.class, load(assets, pair("a").name(), Texture.class).getClass());
        load(assets, pair("b").name(), Texture.class);
        assertLinesMatch(List.of(".*TextureLoader in place of the loader of PairedAssets.register.*"), RealGl.log());
        PairedAssets.register(assets);
        assertFacesRight(load(assets, pair("c").name(), Texture.class));
    }

    @Test
    void eachSwapCompilesAsGamesWriteIt() {
        Texture texture = RealGl.own(new PairedTexture(pair("a").path()));
        TextureAtlas atlas =
                RealGl.own(new PairedAtlas(atlas("a.atlas", "a.png").path()));
        TmxMapLoader loader = new PairedTmxMapLoader().asTmxMapLoader();
        String map = tileMap("m.tmx", "a.png").path();
        assertFacesRight(texture);
        assertFacesRight(page(atlas));
        assertFacesRight(tile(RealGl.own(loader.load(map)), 1));
        assertEquals(List.of(), RealGl.log());
        assertFacesRight(tile(RealGl.own(PairedTmxMapLoader.pair(loader.load(map, new TmxMapLoader.Parameters()))), 1));
        assertTrue(RealGl.log().get(0).contains("PairedTmxMapLoader.pair"));
    }

    @Test
    void anisotropyReachesTheMaps() {
        PairedTexture texture = RealGl.own(new PairedTexture(pair("a"), true));
        assertEquals(Math.min(8, Texture.getMaxAnisotropicFilterLevel()), texture.setAnisotropicFilter(8));
        assertEquals(texture.getAnisotropicFilter(), texture.getNormalMap().getAnisotropicFilter());
    }
}
