package gdx.normalmap.sprite;

import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.assets.loaders.TextureLoader;
import com.badlogic.gdx.assets.loaders.TextureLoader.TextureParameter;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.sprite.PairedFiles.Maps;

/**
 * The texture loader that {@link PairedAssets#register} sets in place of libGDX's. An image with maps beside it is
 * loaded as a {@link PairedTexture}, and any other as a plain Texture.
 */
final class ManagedTextureLoader extends TextureLoader {
    private final AssetManager assets;
    private final Folders folders = new Folders();
    private @Null PairedFiles pending;

    ManagedTextureLoader(AssetManager assets, FileHandleResolver resolver) {
        super(resolver);
        this.assets = assets;
    }

    /** Returns the descriptor that loads a requested PairedTexture under Texture.class. See {@link AliasLoader}. */
    static AssetDescriptor<Texture> plain(String name, @Null AssetLoaderParameters<?> parameters) {
        TextureRequest request = new TextureRequest(
                parameters instanceof TextureParameter ? (TextureParameter) parameters : null, Maps.REQUIRED);
        if (parameters instanceof PairedTextureLoader.Parameters) {
            PairedTextureLoader.Parameters paired = (PairedTextureLoader.Parameters) parameters;
            request.genMipMaps = paired.minFilter.isMipMap();
            request.minFilter = paired.minFilter;
            request.magFilter = paired.magFilter;
            request.wrapU = request.wrapV = paired.wrap;
        }
        request.loadedCallback = AliasLoader.FINISH;
        return new AssetDescriptor<>(name, Texture.class, request);
    }

    /**
     * Whether to leave the load to libGDX's TextureLoader, with no pairing. That is so if the parameters already hold
     * texture data or a texture: from the game, or from libGDX as it restores a plain texture after a lost context.
     */
    private static boolean bypassesPairing(@Null TextureParameter parameter) {
        return parameter != null
                && !(parameter instanceof TextureRequest)
                && (parameter.textureData != null || parameter.texture != null);
    }

    private static Maps maps(@Null TextureParameter parameter) {
        return parameter instanceof TextureRequest ? ((TextureRequest) parameter).maps : Maps.UNVERIFIED;
    }

    @Override
    @SuppressWarnings("rawtypes") // libGDX declares this method with a raw type
    public @Null Array<AssetDescriptor> getDependencies(
            String name, FileHandle file, @Null TextureParameter parameter) {
        AliasLoader.breakCycle(assets, name);
        if (bypassesPairing(parameter)) return null;
        if (AliasLoader.isAwaited(assets, name, PairedTexture.class, parameter)) {
            return AliasLoader.dependOn(name, file, PairedTexture.class, new TextureRequest(parameter, Maps.REQUIRED));
        }
        Array<AssetDescriptor> maps = new Array<>();
        for (FileHandle map : folders.toFetch(file, maps(parameter) == Maps.REQUIRED)) {
            // A manager allows one class for each file, so fetch the map as a Texture if the game has queued it as one.
            Class<?> type = assets.contains(map.path(), Texture.class) ? Texture.class : Pixmap.class;
            Browser.fetch(map, type, maps);
        }
        return maps.isEmpty() ? null : maps;
    }

    @Override
    public void loadAsync(AssetManager manager, String name, FileHandle file, @Null TextureParameter parameter) {
        // Free the pixels of an earlier load that was cancelled but still ran to its end.
        unloadAsync(manager, name, file, parameter);
        if (bypassesPairing(parameter)) {
            super.loadAsync(manager, name, file, parameter);
        } else if (!(manager.get(name, false) instanceof Texture)) {
            pending = new PairedFiles(file, folders, maps(parameter), parameter != null && parameter.genMipMaps)
                    .readColors(parameter != null ? parameter.format : null);
        }
    }

    @Override
    public Texture loadSync(AssetManager manager, String name, FileHandle file, @Null TextureParameter parameter) {
        if (bypassesPairing(parameter)) return super.loadSync(manager, name, file, parameter);
        if (pending == null) return manager.get(name); // already loaded as a PairedTexture, through AliasLoader
        PairedFiles files = pending;
        pending = null;
        Texture texture = files.upload();
        if (parameter != null) {
            texture.setFilter(parameter.minFilter, parameter.magFilter);
            texture.setWrap(parameter.wrapU, parameter.wrapV);
        }
        Browser.releasePixmaps(manager, name);
        return texture;
    }

    @Override
    public void unloadAsync(AssetManager manager, String name, FileHandle file, @Null TextureParameter parameter) {
        if (pending != null) pending.discard();
        pending = null;
    }
}
