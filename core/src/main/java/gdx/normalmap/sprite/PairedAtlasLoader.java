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
 * Loads a {@link PairedAtlas} through an {@link AssetManager}, which then owns it. Register it with {@code
 * setLoader(PairedAtlas.class, new PairedAtlasLoader(resolver))}. Code that asks for a {@link TextureAtlas}, as a
 * skin's loader does, finds it only after {@link PairedAssets#register}, which most games should call instead.
 */
public final class PairedAtlasLoader extends AsynchronousAssetLoader<PairedAtlas, PairedAtlasLoader.Parameters> {
    private @Null PairedAtlas.Pages pending;

    /** How to load one atlas. */
    public static final class Parameters extends AssetLoaderParameters<PairedAtlas> {
        /** Turns the regions over, for a camera whose y points down. */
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
        return new PairedAtlas(pages.upload());
    }

    @Override
    public void unloadAsync(AssetManager manager, String fileName, FileHandle file, @Null Parameters parameters) {
        if (pending != null) pending.discard();
        pending = null;
    }

    @Override
    @SuppressWarnings("rawtypes") // libGDX declares it so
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
