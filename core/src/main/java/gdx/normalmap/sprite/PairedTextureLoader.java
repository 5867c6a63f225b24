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
 * Loads an image and the maps beside it as a {@link PairedTexture}, through an {@link AssetManager}, which then owns
 * the texture. The image must have at least one map, such as name_n.png.
 *
 * <p>The recommended way is {@link PairedAssets#register} instead, after which a game loads a plain {@code Texture} as
 * usual. To use this loader:
 *
 * <pre>{@code
 * assets.setLoader(PairedTexture.class, new PairedTextureLoader(assets.getFileHandleResolver()));
 * assets.load("hero.png", PairedTexture.class);
 * }</pre>
 *
 * <ul>
 *   <li>A file that is loaded as {@code PairedTexture.class} is found under {@code Texture.class} too, as libGDX's
 *       other loaders need, only if {@code PairedAssets.register} was called before the load.
 *   <li>Do not load one file under both classes, which libGDX refuses.
 *   <li>To ask whether the file is loaded, call {@code isLoaded(name)} without a class.
 * </ul>
 */
public final class PairedTextureLoader extends AsynchronousAssetLoader<PairedTexture, PairedTextureLoader.Parameters> {
    private final Folders folders = new Folders();
    private @Null PairedFiles pending;

    /** How to load one texture. */
    public static final class Parameters extends AssetLoaderParameters<PairedTexture> {
        /** The filters of the image and its maps. Mipmaps are made if {@code minFilter} is a mipmap filter. */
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
        Browser.releasePixmaps(manager, fileName);
        return texture;
    }

    @Override
    public void unloadAsync(AssetManager manager, String fileName, FileHandle file, @Null Parameters parameters) {
        if (pending != null) pending.discard();
        pending = null;
    }

    @Override
    @SuppressWarnings("rawtypes") // libGDX declares this method with a raw type
    public Array<AssetDescriptor> getDependencies(String fileName, FileHandle file, @Null Parameters parameters) {
        Array<AssetDescriptor> files = new Array<>();
        for (FileHandle map : folders.toFetch(file, true)) Browser.fetch(map, Pixmap.class, files);
        return files;
    }
}
