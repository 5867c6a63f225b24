package gdx.normalmap.sprite;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.AssetLoader;
import com.badlogic.gdx.assets.loaders.AsynchronousAssetLoader;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.assets.loaders.resolvers.InternalFileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.FileTextureData;
import com.badlogic.gdx.maps.MapGroupLayer;
import com.badlogic.gdx.maps.MapLayer;
import com.badlogic.gdx.maps.MapLayers;
import com.badlogic.gdx.maps.MapObject;
import com.badlogic.gdx.maps.objects.TextureMapObject;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapImageLayer;
import com.badlogic.gdx.maps.tiled.TiledMapTile;
import com.badlogic.gdx.maps.tiled.TiledMapTileSet;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.maps.tiled.tiles.AnimatedTiledMapTile;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;

/**
 * Loads a Tiled map as {@link TmxMapLoader} does, and pairs each tileset and image layer with the maps that lie beside
 * its picture. A picture without a normal map is lit as flat, and named in the log. The map owns the paired textures.
 *
 * <p>For an AssetManager, register it for {@code TiledMap.class}; it takes TmxMapLoader's parameters.
 */
public final class PairedTmxMapLoader extends AsynchronousAssetLoader<TiledMap, AssetLoaderParameters<TiledMap>> {
    /** Wrapped and not extended, since the class of its parameters differs between versions of libGDX. */
    private final TmxMapLoader stock;

    public PairedTmxMapLoader() {
        this(new InternalFileHandleResolver());
    }

    public PairedTmxMapLoader(FileHandleResolver resolver) {
        super(resolver);
        stock = new TmxMapLoader(resolver);
    }

    /** On the rendering thread. The caller disposes the map. */
    public TiledMap load(String fileName) {
        return pair(stock.load(fileName));
    }

    /** Pairs a map that any loader has just made, with any parameters, and returns it. On the rendering thread. */
    public static TiledMap pair(TiledMap map) {
        Array<TextureRegion> regions = new Array<>();
        for (TiledMapTileSet set : map.getTileSets()) {
            for (TiledMapTile tile : set) gather(tile, regions);
        }
        gather(map.getLayers(), regions);

        ObjectMap<Texture, Texture> replacements = new ObjectMap<>();
        Array<Texture> owned = new Array<>();
        Array<String> flat = new Array<>();
        for (TextureRegion region : regions) {
            Texture plain = region.getTexture();
            if (!(plain.getTextureData() instanceof FileTextureData) || owned.contains(plain, true)) continue;
            if (!replacements.containsKey(plain)) {
                owned.add(reload(plain, flat));
                replacements.put(plain, owned.peek());
            }
            region.setTexture(replacements.get(plain));
        }
        map.dispose();
        map.setOwnedResources(owned);
        if (flat.notEmpty()) {
            Gdx.app.log(
                    "gdx-normalmap",
                    "No normal map lies beside these pictures of a tile map, so they are lit as flat: "
                            + flat.toString(", "));
        }
        return map;
    }

    private static void gather(TiledMapTile tile, Array<TextureRegion> regions) {
        if (!(tile instanceof AnimatedTiledMapTile)) {
            regions.add(tile.getTextureRegion());
            return;
        }
        for (TiledMapTile frame : ((AnimatedTiledMapTile) tile).getFrameTiles()) gather(frame, regions);
    }

    private static void gather(MapLayers layers, Array<TextureRegion> regions) {
        for (MapLayer layer : layers) {
            if (layer instanceof MapGroupLayer) gather(((MapGroupLayer) layer).getLayers(), regions);
            TextureRegion image =
                    layer instanceof TiledMapImageLayer ? ((TiledMapImageLayer) layer).getTextureRegion() : null;
            if (image != null) regions.add(image);
            for (MapObject object : layer.getObjects()) {
                if (object instanceof TextureMapObject) regions.add(((TextureMapObject) object).getTextureRegion());
            }
        }
    }

    /** A map frees all its textures or none, so one without a normal map is loaded anew too. */
    private static Texture reload(Texture plain, Array<String> flat) {
        FileTextureData data = (FileTextureData) plain.getTextureData();
        PairedFiles files = PairedFiles.find(data.getFileHandle(), true);
        if (files == null) flat.add(data.getFileHandle().name());
        Texture texture = files == null
                ? new Texture(data.getFileHandle(), data.useMipMaps())
                : new PairedTexture(files.read(null, data.useMipMaps()));
        texture.setFilter(plain.getMinFilter(), plain.getMagFilter());
        texture.setWrap(plain.getUWrap(), plain.getVWrap());
        return texture;
    }

    @Override
    public void loadAsync(
            AssetManager manager, String name, FileHandle file, @Null AssetLoaderParameters<TiledMap> parameters) {
        anyVersion().loadAsync(manager, name, file, parameters);
    }

    @Override
    public TiledMap loadSync(
            AssetManager manager, String name, FileHandle file, @Null AssetLoaderParameters<TiledMap> parameters) {
        return pair(anyVersion().loadSync(manager, name, file, parameters));
    }

    @Override
    @SuppressWarnings("rawtypes") // libGDX declares it so
    public Array<AssetDescriptor> getDependencies(
            String name, FileHandle file, @Null AssetLoaderParameters<TiledMap> parameters) {
        return anyVersion().getDependencies(name, file, parameters);
    }

    @SuppressWarnings("unchecked") // other parameters fail in TmxMapLoader, as they would without this class
    private AsynchronousAssetLoader<TiledMap, AssetLoaderParameters<TiledMap>> anyVersion() {
        return (AsynchronousAssetLoader<TiledMap, AssetLoaderParameters<TiledMap>>) (AssetLoader<TiledMap, ?>) stock;
    }
}
