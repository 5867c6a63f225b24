package gdx.normalmap.sprite;

import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.AssetLoader;
import com.badlogic.gdx.assets.loaders.AsynchronousAssetLoader;
import com.badlogic.gdx.assets.loaders.SynchronousAssetLoader;
import com.badlogic.gdx.assets.loaders.TextureLoader;
import com.badlogic.gdx.assets.loaders.TextureLoader.TextureParameter;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.Notices;

/**
 * Logs a warning if a game has replaced the texture loader that {@link PairedAssets#register} set. An AssetManager has
 * no listener for that, but it prefers a loader that is registered for a suffix. So this loader is registered for
 * ".png", makes the check, and delegates the loading to the manager's default texture loader.
 */
final class LoaderWatch extends TextureLoader {
    private final AssetManager assets;
    private final Notices notices = new Notices();

    LoaderWatch(AssetManager assets) {
        super(name -> assets.getLoader(Texture.class).resolve(name));
        this.assets = assets;
    }

    /** Whether the loader that the manager uses for this image is the one that pairs images with their maps. */
    static boolean pairs(AssetManager assets, String image) {
        AssetLoader<?, ?> loader = assets.getLoader(Texture.class, image);
        return (loader instanceof LoaderWatch ? assets.getLoader(Texture.class) : loader)
                instanceof ManagedTextureLoader;
    }

    @SuppressWarnings("unchecked") // safe: the manager would pass the same TextureParameter to that loader
    private AssetLoader<Texture, TextureParameter> defaultLoader() {
        return assets.getLoader(Texture.class);
    }

    @Override
    @SuppressWarnings("rawtypes") // libGDX declares this method with a raw type
    public @Null Array<AssetDescriptor> getDependencies(
            String name, FileHandle file, @Null TextureParameter parameter) {
        if (!(defaultLoader() instanceof ManagedTextureLoader)) {
            notices.once("setLoader has put " + defaultLoader().getClass().getName() + " in place of the loader of"
                    + " PairedAssets.register, so textures get no maps. Call register after setLoader.");
        }
        return defaultLoader().getDependencies(name, file, parameter);
    }

    @Override
    public void loadAsync(AssetManager manager, String name, FileHandle file, @Null TextureParameter parameter) {
        if (!(defaultLoader() instanceof AsynchronousAssetLoader)) return;
        ((AsynchronousAssetLoader<Texture, TextureParameter>) defaultLoader())
                .loadAsync(manager, name, file, parameter);
    }

    @Override
    public Texture loadSync(AssetManager manager, String name, FileHandle file, @Null TextureParameter parameter) {
        return defaultLoader() instanceof AsynchronousAssetLoader
                ? ((AsynchronousAssetLoader<Texture, TextureParameter>) defaultLoader())
                        .loadSync(manager, name, file, parameter)
                : ((SynchronousAssetLoader<Texture, TextureParameter>) defaultLoader())
                        .load(manager, name, file, parameter);
    }

    @Override
    public void unloadAsync(AssetManager manager, String name, FileHandle file, @Null TextureParameter parameter) {
        if (!(defaultLoader() instanceof AsynchronousAssetLoader)) return;
        ((AsynchronousAssetLoader<Texture, TextureParameter>) defaultLoader())
                .unloadAsync(manager, name, file, parameter);
    }
}
