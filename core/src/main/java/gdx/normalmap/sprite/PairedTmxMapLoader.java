package gdx.normalmap.sprite;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.AssetLoader;
import com.badlogic.gdx.assets.loaders.AsynchronousAssetLoader;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.assets.loaders.TextureLoader.TextureParameter;
import com.badlogic.gdx.assets.loaders.resolvers.InternalFileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.TextureData;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.FileTextureData;
import com.badlogic.gdx.maps.MapProperties;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.sprite.PairedFiles.Maps;

/**
 * Loads a Tiled map as {@link TmxMapLoader} does, and pairs each tileset and image layer with the maps that lie beside
 * its image. An image without a normal map is lit as flat, and named in the log. The Tiled map owns the paired
 * textures.
 *
 * <p>With an AssetManager, the recommended way is {@link PairedAssets#register}: libGDX's own map loaders then pair
 * their images too, and share the textures through the manager. This loader can also be set for {@code TiledMap.class},
 * and takes TmxMapLoader's parameters.
 *
 * <p>{@link #pair} pairs a map that another loader made without a manager, except for its compressed images.
 */
public final class PairedTmxMapLoader extends AsynchronousAssetLoader<TiledMap, AssetLoaderParameters<TiledMap>> {
    /**
     * libGDX's TmxMapLoader. It is wrapped and not extended, since the class of its parameters differs between versions
     * of libGDX.
     */
    private final AsynchronousAssetLoader<TiledMap, AssetLoaderParameters<TiledMap>> stock;

    /** The images of the Tiled map that a manager is currently loading. */
    private final Array<AssetDescriptor<?>> images = new Array<>();

    /**
     * For each of the manager's plain textures that has maps, the decoded pixels of the paired texture to replace it.
     */
    private final ObjectMap<Texture, PairedFiles> pending = new ObjectMap<>();

    public PairedTmxMapLoader() {
        this(new InternalFileHandleResolver());
    }

    public PairedTmxMapLoader(FileHandleResolver resolver) {
        super(resolver);
        stock = anyVersion(new TmxMapLoader(resolver));
    }

    // Parameters of a wrong class fail inside TmxMapLoader, just as they would without this wrapper.
    @SuppressWarnings("unchecked")
    private static AsynchronousAssetLoader<TiledMap, AssetLoaderParameters<TiledMap>> anyVersion(
            AssetLoader<TiledMap, ?> loader) {
        return (AsynchronousAssetLoader<TiledMap, AssetLoaderParameters<TiledMap>>) loader;
    }

    /** Loads and pairs a map without a manager. Call this on the rendering thread. The caller disposes the map. */
    public TiledMap load(String fileName) {
        AsynchronousAssetLoader<TiledMap, AssetLoaderParameters<TiledMap>> reader =
                anyVersion(new TmxMapLoader(this::resolve) {
                    /**
                     * Does nothing, to suppress a false warning about object classes that libGDX 1.14 logs here when it
                     * loads without parameters. There is no Override annotation, since libGDX 1.12 lacks the method.
                     */
                    protected void loadMapPropertiesClassDefaults(String className, MapProperties properties) {}
                });
        FileHandle file = resolve(fileName);
        Folders folders = new Folders();
        PreloadedTextures loaded = new PreloadedTextures();
        Array<String> flat = new Array<>();
        try {
            for (AssetDescriptor<?> image : reader.getDependencies(fileName, file, null)) {
                if (loaded.textures.containsKey(image.fileName)) continue;
                PairedFiles files = find(image.file, folders, false, flat);
                loaded.textures.put(image.fileName, files.readColors(null).upload());
            }
            reader.loadAsync(loaded, fileName, file, null);
        } catch (RuntimeException e) {
            for (Texture texture : loaded.textures.values()) texture.dispose();
            throw e;
        }
        TiledMap map = reader.loadSync(loaded, fileName, file, null);
        map.setOwnedResources(loaded.textures.values().toArray());
        report(flat);
        return map;
    }

    /**
     * Returns a view of this loader as a TmxMapLoader, for a game whose fields and parameters have that type. Only the
     * view's {@code load(fileName)} pairs the map. After a load with parameters, pass the map to {@link #pair}.
     */
    public TmxMapLoader asTmxMapLoader() {
        return new TmxMapLoader(this::resolve) {
            @Override
            public TiledMap load(String fileName) {
                return PairedTmxMapLoader.this.load(fileName);
            }

            @Override
            protected Array<FileHandle> getDependencyFileHandles(FileHandle tmxFile) {
                // Warn of every way of loading but load(fileName). They all call this method, and cannot be overridden
                // themselves because their signatures differ between versions of libGDX.
                Gdx.app.log(
                        "gdx-normalmap",
                        tmxFile.path() + " is loaded with parameters or by a manager, which this"
                                + " loader does not pair. Use PairedTmxMapLoader.pair, or PairedAssets.register.");
                return super.getDependencyFileHandles(tmxFile);
            }
        };
    }

    /**
     * Pairs the images of a Tiled map that another loader has just made without an AssetManager, with any parameters,
     * and returns the same map. Its textures are disposed and loaded again. A compressed image is not paired, and is
     * lit as flat, because its texture does not expose its file. Call this on the rendering thread.
     */
    public static TiledMap pair(TiledMap map) {
        Folders folders = new Folders();
        ObjectMap<Texture, Texture> replacements = new ObjectMap<>();
        Array<String> flat = new Array<>();
        for (TextureRegion region : MapRegions.of(map)) {
            Texture plain = region.getTexture();
            if (!plain.isManaged() || replacements.containsKey(plain)) continue;
            // map.dispose() below frees all of the map's textures, so those without a normal map must be reloaded too.
            TextureData data = plain.getTextureData();
            if (data instanceof FileTextureData) {
                PairedFiles files = find(((FileTextureData) data).getFileHandle(), folders, data.useMipMaps(), flat);
                replacements.put(plain, files.readColors(null).upload());
            } else if (plain instanceof PairedTexture) {
                replacements.put(plain, ((PairedTexture) plain).copy());
            } else {
                flat.add("a compressed image, which PairedTmxMapLoader.load would pair");
                replacements.put(plain, new Texture(data));
            }
        }
        map.dispose();
        replace(map, replacements);
        report(flat);
        return map;
    }

    private static PairedFiles find(FileHandle image, Folders folders, boolean mipmaps, Array<String> flat) {
        PairedFiles files = new PairedFiles(image, folders, Maps.UNVERIFIED, mipmaps);
        if (files.normals == null) flat.add(image.name());
        return files;
    }

    private static void replace(TiledMap map, ObjectMap<Texture, Texture> replacements) {
        for (ObjectMap.Entry<Texture, Texture> entry : replacements) {
            entry.value.setFilter(entry.key.getMinFilter(), entry.key.getMagFilter());
            entry.value.setWrap(entry.key.getUWrap(), entry.key.getVWrap());
            entry.value.setAnisotropicFilter(entry.key.getAnisotropicFilter());
        }
        for (TextureRegion region : MapRegions.of(map)) {
            region.setTexture(replacements.get(region.getTexture(), region.getTexture()));
        }
        map.setOwnedResources(replacements.values().toArray());
    }

    private static void report(Array<String> flat) {
        if (flat.isEmpty()) return;
        Gdx.app.log(
                "gdx-normalmap",
                "No normal map lies beside these images of a tile map, so they are lit as flat: "
                        + flat.toString(", "));
    }

    @Override
    @SuppressWarnings("rawtypes") // libGDX declares this method with a raw type
    public Array<AssetDescriptor> getDependencies(
            String name, FileHandle file, @Null AssetLoaderParameters<TiledMap> parameters) {
        Folders folders = new Folders();
        Array<AssetDescriptor> dependencies = new Array<>();
        images.clear();
        for (AssetDescriptor<?> image : stock.getDependencies(name, file, parameters)) {
            images.add(image);
            dependencies.add(new AssetDescriptor<>(
                    image.file, Texture.class, TextureRequest.validated(image.file, (TextureParameter) image.params)));
        }
        for (AssetDescriptor<?> image : images) {
            for (FileHandle map : folders.toFetch(image.file, false)) Browser.fetch(map, Pixmap.class, dependencies);
        }
        return dependencies;
    }

    @Override
    public void loadAsync(
            AssetManager manager, String name, FileHandle file, @Null AssetLoaderParameters<TiledMap> parameters) {
        unloadAsync(manager, name, file, parameters);
        Folders folders = new Folders();
        PreloadedTextures loaded = new PreloadedTextures();
        Array<String> flat = new Array<>();
        for (AssetDescriptor<?> image : images) {
            Texture texture = manager.get(image.fileName);
            if (loaded.textures.put(image.fileName, texture) != null || texture instanceof PairedTexture) continue;
            if (LoaderWatch.pairs(manager, image.fileName)) {
                flat.add(image.file.name()); // the manager's texture loader has already looked for maps, and found none
                continue;
            }
            PairedFiles files = find(image.file, folders, ((TextureParameter) image.params).genMipMaps, flat);
            if (files.hasMaps()) pending.put(texture, files.readColors(null));
        }
        stock.loadAsync(loaded, name, file, parameters);
        report(flat);
    }

    @Override
    public TiledMap loadSync(
            AssetManager manager, String name, FileHandle file, @Null AssetLoaderParameters<TiledMap> parameters) {
        TiledMap map = stock.loadSync(manager, name, file, parameters);
        ObjectMap<Texture, Texture> replacements = new ObjectMap<>();
        for (ObjectMap.Entry<Texture, PairedFiles> entry : pending) replacements.put(entry.key, entry.value.upload());
        pending.clear();
        replace(map, replacements);
        Browser.releasePixmaps(manager, name);
        return map;
    }

    @Override
    public void unloadAsync(
            AssetManager manager, String name, FileHandle file, @Null AssetLoaderParameters<TiledMap> parameters) {
        for (PairedFiles files : pending.values()) files.discard();
        pending.clear();
    }

    /**
     * A stand-in AssetManager that returns already loaded textures, since TmxMapLoader takes textures only from a
     * manager. The stand-in loads nothing, and starts no thread.
     */
    private static final class PreloadedTextures extends AssetManager {
        final ObjectMap<String, Texture> textures = new ObjectMap<>();

        PreloadedTextures() {
            super(new InternalFileHandleResolver(), false);
        }

        @Override
        @SuppressWarnings("unchecked") // safe: TmxMapLoader asks only for textures
        public synchronized <T> T get(String fileName, Class<T> type) {
            return textures.containsKey(fileName) ? (T) textures.get(fileName) : super.get(fileName, type);
        }
    }
}
