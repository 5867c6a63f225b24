package gdx.normalmap.sprite;

import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.AsynchronousAssetLoader;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.Browser;

/**
 * Loads an atlas and the maps beside its pages as a {@link PairedAtlas}, through an {@link AssetManager}, which then
 * owns the atlas. Every page must have at least one map.
 *
 * <p>The recommended way is {@link PairedAssets#register} instead, after which a game loads a plain
 * {@link TextureAtlas} as usual. To use this loader:
 *
 * <pre>{@code
 * assets.setLoader(PairedAtlas.class, new PairedAtlasLoader(assets.getFileHandleResolver()));
 * assets.load("sprites.atlas", PairedAtlas.class);
 * }</pre>
 *
 * <ul>
 *   <li>A file that is loaded as {@code PairedAtlas.class} is found under {@code TextureAtlas.class} too, as a skin's
 *       loader needs, only if {@code PairedAssets.register} was called before the load.
 *   <li>Do not load one file under both classes, which libGDX refuses.
 *   <li>To ask whether the file is loaded, call {@code isLoaded(name)} without a class.
 * </ul>
 */
public final class PairedAtlasLoader extends AsynchronousAssetLoader<PairedAtlas, PairedAtlasLoader.Parameters> {
    private @Null PairedAtlas.Pages pending;

    /** How to load one atlas. */
    public static final class Parameters extends AssetLoaderParameters<PairedAtlas> {
        /** Whether to flip the regions vertically, for a camera whose y points down. */
        public boolean flip;
    }

    public PairedAtlasLoader(FileHandleResolver resolver) {
        super(resolver);
    }

    @Override
    public void loadAsync(AssetManager manager, String fileName, FileHandle file, @Null Parameters parameters) {
        pending = new PairedAtlas.Pages(file, parameters != null && parameters.flip);
    }

    @Override
    public PairedAtlas loadSync(AssetManager manager, String fileName, FileHandle file, @Null Parameters parameters) {
        PairedAtlas.Pages pages = pending;
        pending = null;
        PairedAtlas atlas = new PairedAtlas(pages.upload());
        Browser.releasePixmaps(manager, fileName);
        return atlas;
    }

    @Override
    public void unloadAsync(AssetManager manager, String fileName, FileHandle file, @Null Parameters parameters) {
        if (pending != null) pending.discard();
        pending = null;
    }

    @Override
    @SuppressWarnings("rawtypes") // libGDX declares this method with a raw type
    public @Null Array<AssetDescriptor> getDependencies(String fileName, FileHandle file, @Null Parameters parameters) {
        if (!Browser.isRunning()) return null;
        Array<AssetDescriptor> pages = new Array<>();
        Folders folders = new Folders();
        for (TextureAtlas.TextureAtlasData.Page page :
                AtlasText.read(file, false).getPages()) {
            Browser.fetch(page.textureFile, Pixmap.class, pages);
            for (FileHandle map : folders.toFetch(page.textureFile, true)) Browser.fetch(map, Pixmap.class, pages);
        }
        return pages;
    }
}
