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
 * Has a manager file one asset under both its paired and its plain class. A manager refuses a second class for a name,
 * except from a dependency. So the asset depends on its own name under the plain class, and that load does the work.
 */
final class AliasLoader<T> extends SynchronousAssetLoader<T, AssetLoaderParameters<T>> {
    /**
     * Finishes the alias along with the plain asset, since finishLoadingAsset returns as soon as a name is filed. If
     * the game has cancelled the alias, the plain asset goes too, or it would keep the name from being loaded again.
     */
    static final AssetLoaderParameters.LoadedCallback FINISH = (assets, name, type) -> {
        assets.update();
        if (assets.getAssetType(name) == type) assets.unload(name);
    };

    /** Describes the load under the plain class. Its parameters call {@link #FINISH}. */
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
     * Whether a plain load has to go through the alias, because the game has queued its file under the paired class
     * too. The manager will take that request as done.
     */
    static boolean isAwaited(
            AssetManager assets, String name, Class<?> paired, @Null AssetLoaderParameters<?> parameters) {
        return !isAliased(parameters) && !assets.isLoaded(name) && assets.contains(name, paired);
    }

    @SuppressWarnings({"rawtypes", "unchecked"}) // libGDX declares dependencies so; an alias takes any parameters
    static Array<AssetDescriptor> dependOn(
            String name, FileHandle file, Class<?> type, @Null AssetLoaderParameters<?> parameters) {
        AssetDescriptor descriptor = new AssetDescriptor(name, type, parameters);
        descriptor.file = file;
        Array<AssetDescriptor> dependencies = new Array<>();
        dependencies.add(descriptor);
        return dependencies;
    }

    /** The plain load calls this first. A manager would follow an asset's dependency on itself for ever. */
    static void breakCycle(AssetManager assets, String name) {
        Array<String> dependencies = assets.getDependencies(name);
        while (dependencies != null && dependencies.contains(name, false)) dependencies.removeValue(name, false);
    }

    @Override
    @SuppressWarnings("rawtypes") // libGDX declares it so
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
