package gdx.normalmap.sprite;

import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.assets.loaders.SynchronousAssetLoader;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;

/**
 * Makes an AssetManager register one asset under both its paired class (PairedTexture or PairedAtlas) and its plain
 * class (Texture or TextureAtlas). A manager refuses a second class for a file name, except for a dependency. So this
 * loader of the paired class, the "alias", declares a dependency on the same name under the plain class, and the plain
 * class's loader does the real loading.
 */
final class AliasLoader<T> extends SynchronousAssetLoader<T, AssetLoaderParameters<T>> {
    /**
     * The callback of the load under the plain class. It completes the waiting load under the paired class at once,
     * since finishLoadingAsset returns as soon as the name is registered under either class. If the game has cancelled
     * the paired load, the callback unloads the plain asset, which would otherwise keep the name from being loaded
     * again.
     */
    static final AssetLoaderParameters.LoadedCallback FINISH = (assets, name, type) -> {
        assets.update();
        if (assets.getAssetType(name) == type) assets.unload(name);
    };

    /** Makes the descriptor that loads a file under its plain class, with {@link #FINISH} as the loaded callback. */
    interface Plain {
        AssetDescriptor<?> describe(String name, @Null AssetLoaderParameters<?> parameters);
    }

    private final AssetManager assets;
    private final Plain plain;

    AliasLoader(AssetManager assets, FileHandleResolver resolver, Plain plain) {
        super(resolver);
        this.assets = assets;
        this.plain = plain;
    }

    static boolean isAliased(@Null AssetLoaderParameters<?> parameters) {
        return parameters != null && parameters.loadedCallback == FINISH;
    }

    /**
     * Whether a load under the plain class must be redirected through this loader, because the game has also queued the
     * file under the {@code paired} class. The manager would otherwise skip that queued request as already loaded.
     */
    static boolean isAwaited(
            AssetManager assets, String name, Class<?> paired, @Null AssetLoaderParameters<?> parameters) {
        return !isAliased(parameters) && !assets.isLoaded(name) && assets.contains(name, paired);
    }

    // libGDX's dependency lists are raw, and an alias takes any parameters.
    @SuppressWarnings({"rawtypes", "unchecked"})
    static Array<AssetDescriptor> dependOn(
            String name, FileHandle file, Class<?> type, @Null AssetLoaderParameters<?> parameters) {
        AssetDescriptor descriptor = new AssetDescriptor(name, type, parameters);
        descriptor.file = file;
        Array<AssetDescriptor> dependencies = new Array<>();
        dependencies.add(descriptor);
        return dependencies;
    }

    /**
     * Removes an asset's dependency on its own name, which the manager would otherwise follow for ever. The loaders of
     * the plain classes call this first.
     */
    static void breakCycle(AssetManager assets, String name) {
        Array<String> dependencies = assets.getDependencies(name);
        while (dependencies != null && dependencies.contains(name, false)) dependencies.removeValue(name, false);
    }

    @Override
    @SuppressWarnings("rawtypes") // libGDX declares this method with a raw type
    public @Null Array<AssetDescriptor> getDependencies(
            String name, FileHandle file, @Null AssetLoaderParameters<T> parameters) {
        if (assets.isLoaded(name)) return null;
        AssetDescriptor<?> load = plain.describe(name, parameters);
        return dependOn(name, file, load.type, load.params);
    }

    @Override
    public T load(AssetManager manager, String name, FileHandle file, @Null AssetLoaderParameters<T> parameters) {
        return manager.get(name);
    }
}
