package gdx.normalmap.sprite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.PixmapLoader;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.files.FileHandleStream;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.GdxRuntimeException;
import gdx.normalmap.environment.EnvironmentMap;
import gdx.normalmap.fixtures.InBrowser;
import gdx.normalmap.model.TextureSet;
import gdx.normalmap.obj.NormalMapObjLoader;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.File;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps are found in the file systems of Android, of a browser and of a jar. */
@ExtendWith(RealGl.class)
class PlatformLoadingTest extends SpriteFiles {
    private final Set<String> unfetched = new HashSet<>();
    private boolean listable = true;

    /** As Android counts them: it lists the folder for each file that turns out not to exist. */
    private int listings;

    private final class Asset extends FileHandle {
        Asset(File file) {
            super(file);
        }

        @Override
        public boolean exists() {
            boolean exists = super.exists() && !unfetched.contains(name());
            if (!exists) listings++;
            return exists;
        }

        @Override
        public FileHandle[] list() {
            listings++;
            if (!listable) throw new GdxRuntimeException("Cannot list a classpath directory");
            return super.list();
        }

        @Override
        public FileHandle child(String name) {
            return new Asset(super.child(name).file());
        }

        @Override
        public FileHandle sibling(String name) {
            return new Asset(super.sibling(name).file());
        }

        @Override
        public FileHandle parent() {
            return new Asset(super.parent().file());
        }
    }

    private FileHandle asset(String name) {
        return new Asset(folder.resolve(name).toFile());
    }

    /** A page that has not preloaded these files. It fetches one when a manager starts to load it. */
    private AssetManager lazyPage(String... files) {
        InBrowser.pretend();
        unfetched.addAll(List.of(files));
        AssetManager assets = manager(this::asset);
        assets.setLoader(Pixmap.class, new PixmapLoader(this::asset) {
            @Override
            public void loadAsync(AssetManager manager, String name, FileHandle file, PixmapParameter parameter) {
                unfetched.remove(file.name());
                super.loadAsync(manager, name, file, parameter);
            }
        });
        return assets;
    }

    @Test
    void folderOfManyTilesIsListedOnce() {
        String[] images = new String[20];
        Arrays.setAll(images, i -> (i == 0 ? pair("prop") : image("prop" + i + ".png", -1)).name());
        tileMap("m.tmx", images);
        assertFacesRight(tile(RealGl.own(new PairedTmxMapLoader(this::asset).load("m.tmx")), 1));
        assertEquals(1, listings);
    }

    @Test
    void usualNamesAreFoundWhereFoldersCannotBeListed() {
        listable = false;
        image("a.png", -1);
        image("a_normal.png", FACES_RIGHT);
        image("a_emissive.png", 0x330000FF);
        Pixels.assertColor(0.8, 0.6, 0.6, shade(RealGl.own(new PairedTexture(asset("a.png")))));
    }

    @Test
    void imageFromAStreamLoadsPlain() {
        pair("a");
        AssetManager assets = manager(name -> new FileHandleStream(name) {
            @Override
            public InputStream read() {
                return PlatformLoadingTest.this.file(name).read();
            }
        });
        PairedAssets.register(assets);
        assertEquals(32, load(assets, "a.png", Texture.class).getWidth());
        assertEquals(1, RealGl.log().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"texture", "atlas", "map", "registered"})
    void browserFetchesEveryMapThatItDidNotPreload(String kind) {
        image("a.png", -1);
        image("a_normal.png", FACES_RIGHT);
        image("a_emissive.png", 0x330000FF);
        atlas("a.atlas", "a.png");
        tileMap("m.tmx", "a.png");
        AssetManager assets = lazyPage("a_normal.png", "a_emissive.png");
        assets.setLoader(PairedTexture.class, new PairedTextureLoader(this::asset));
        assets.setLoader(PairedAtlas.class, new PairedAtlasLoader(this::asset));
        assets.setLoader(TiledMap.class, new PairedTmxMapLoader(this::asset));
        Texture texture =
                switch (kind) {
                    case "texture" -> load(assets, "a.png", PairedTexture.class);
                    case "atlas" ->
                        load(assets, "a.atlas", PairedAtlas.class).getTextures().first();
                    case "registered" -> {
                        PairedAssets.register(assets);
                        yield load(assets, "a.atlas", TextureAtlas.class)
                                .getTextures()
                                .first();
                    }
                    default -> tile(load(assets, "m.tmx", TiledMap.class), 1);
                };
        Pixels.assertColor(0.8, 0.6, 0.6, shade(texture));
        assertEquals(0, assets.getAll(Pixmap.class, new Array<>()).size, "the fetched pixmaps are let go");
    }

    @Test
    void browserLetsGoOfTheImagesThatItFetchedForModels() {
        String[] names = {"wall_color.png", "wall_normal.png", "0.png", "1.png", "2.png", "3.png", "4.png", "5.png"};
        for (String name : names) image(name, FACES_RIGHT);
        AssetManager assets = lazyPage(names);
        assets.setLoader(TextureSet.class, new TextureSet.Loader(this::asset));
        assets.setLoader(EnvironmentMap.class, new EnvironmentMap.Loader(this::asset));
        assets.load(".", TextureSet.class, new TextureSet.Parameters(names[0], names[1]));
        assets.load("./.", EnvironmentMap.class, new EnvironmentMap.Parameters(Arrays.copyOfRange(names, 2, 8)));
        assets.finishLoading();
        assertEquals(Set.of(), unfetched);
        assertEquals(2, assets.getLoadedAssets());
    }

    @Test
    void lostContextLeavesAManagedPairAsItWas() {
        pair("a");
        image("a_emissive.png", 0x330000FF);
        AssetManager assets = manager(this::file);
        assets.setLoader(PairedTexture.class, new PairedTextureLoader(this::file));
        Texture.setAssetManager(assets);
        RealGl.own(() -> Texture.setAssetManager(null));
        PairedTexture texture = load(assets, "a.png", PairedTexture.class);
        int managed = Texture.getNumManagedTextures();
        for (int i = 0; i < 2; i++) {
            RealGl.loseContext();
            assets.finishLoading();
        }
        assertSame(texture, assets.get("a.png", PairedTexture.class));
        assertEquals(managed, Texture.getNumManagedTextures());
        Pixels.assertColor(0.8, 0.6, 0.6, shade(texture));
    }

    @Test
    void browserLetsGoOfTheImagesThatItFetchedForAnObj() {
        image("a.png", -1);
        asset("a.mtl").writeString("newmtl a\nmap_Kd a.png\n", false);
        asset("a.obj").writeString("mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl a\nf 1/1 2/1 3/1\n", false);
        AssetManager assets = lazyPage("a.png");
        NormalMapObjLoader.register(assets);
        assertTrue(load(assets, "a.obj", Model.class).materials.first().has(TextureAttribute.Diffuse));
        assertEquals(0, assets.getAll(Pixmap.class, new Array<>()).size);
    }
}
