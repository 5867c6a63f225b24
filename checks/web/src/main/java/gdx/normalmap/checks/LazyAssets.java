package gdx.normalmap.checks;

import com.badlogic.gdx.backends.gwt.preloader.DefaultAssetFilter;

/** Leaves two folders out of the preloading, so that the loaders have to ask for each of their files. */
public final class LazyAssets extends DefaultAssetFilter {
    @Override
    public boolean preload(String file) {
        return !file.contains("/tagged/") && !file.contains("/atlas/");
    }
}
