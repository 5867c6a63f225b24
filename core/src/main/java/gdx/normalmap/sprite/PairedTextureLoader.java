package gdx.normalmap.sprite;

import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.AsynchronousAssetLoader;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.Browser;

/**
 * Loads an image and the maps beside it through an {@link AssetManager}, which then owns the texture. Register it with
 * {@code setLoader(PairedTexture.class, new PairedTextureLoader(resolver))}. Code that asks for a plain
 * Texture finds it only after {@link PairedAssets#register}, which most games should call instead.
 */
public final class PairedTextureLoader extends AsynchronousAssetLoader<PairedTexture, PairedTextureLoader.Parameters> {
    private final Folders folders = new Folders();
    private @Null PairedFiles pending;

    /** How to load one texture. */
    public static final class Parameters extends AssetLoaderParameters<PairedTexture> {
        /** Mipmaps are made if the first of these uses them. */
        public TextureFilter minFilter = TextureFilter.Nearest, magFilter = TextureFilter.Nearest;

        public TextureWrap wrap = TextureWrap.ClampToEdge;
    }

    public PairedTextureLoader(FileHandleResolver resolver) {
        super(resolver);
    }

    @Override
    public void loadAsync(AssetManager manager, String fileName, FileHandle file, @Null Parameters parameters) {
        boolean mipmaps = parameters != null && parameters.minFilter.isMipMap();
        pending = new PairedFiles(file, folders, PairedFiles.Maps.REQUIRED, mipmaps).readColors(null);
    }

    @Override
    public PairedTexture loadSync(AssetManager manager, String fileName, FileHandle file, @Null Parameters parameters) {
        PairedFiles pixels = pending;
        pending = null;
        PairedTexture texture = new PairedTexture(pixels);
        if (parameters != null) {
            texture.setFilter(parameters.minFilter, parameters.magFilter);
            texture.setWrap(parameters.wrap, parameters.wrap);
        }
        return texture;
    }

    @Override
    public void unloadAsync(AssetManager manager, String fileName, FileHandle file, @Null Parameters parameters) {
        if (pending != null) pending.discard();
        pending = null;
    }

    @Override
    @SuppressWarnings("rawtypes") // libGDX declares it so
    public Array<AssetDescriptor> getDependencies(String fileName, FileHandle file, @Null Parameters parameters) {
        Array<AssetDescriptor> files = new Array<>();
        for (FileHandle map : folders.toFetch(file, true)) Browser.fetch(map, Pixmap.class, files);
        return files;
    }
}
