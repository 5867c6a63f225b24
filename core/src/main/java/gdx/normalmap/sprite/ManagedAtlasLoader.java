package gdx.normalmap.sprite;

import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.assets.loaders.TextureAtlasLoader;
import com.badlogic.gdx.assets.loaders.TextureAtlasLoader.TextureAtlasParameter;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.TextureAtlasData;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.sprite.PairedFiles.Maps;

/**
 * The atlas loader that {@link PairedAssets#register} sets in place of libGDX's. It parses the file as
 * {@link PairedAtlas} does, and loads the pages as textures of the manager, so that other assets can share them.
 */
final class ManagedAtlasLoader extends TextureAtlasLoader {
    private final AssetManager assets;
    private @Null TextureAtlasData pending;

    ManagedAtlasLoader(AssetManager assets, FileHandleResolver resolver) {
        super(resolver);
        this.assets = assets;
    }

    /** Returns the descriptor that loads a requested PairedAtlas under TextureAtlas.class. See {@link AliasLoader}. */
    static AssetDescriptor<TextureAtlas> plain(String name, @Null AssetLoaderParameters<?> parameters) {
        TextureAtlasParameter request = new TextureAtlasParameter(flips(parameters));
        request.loadedCallback = AliasLoader.FINISH;
        return new AssetDescriptor<>(name, TextureAtlas.class, request);
    }

    private static boolean flips(@Null AssetLoaderParameters<?> parameters) {
        return parameters instanceof TextureAtlasParameter
                ? ((TextureAtlasParameter) parameters).flip
                : parameters != null && ((PairedAtlasLoader.Parameters) parameters).flip;
    }

    @Override
    @SuppressWarnings("rawtypes") // libGDX declares this method with a raw type
    public Array<AssetDescriptor> getDependencies(String name, FileHandle file, @Null TextureAtlasParameter parameter) {
        AliasLoader.breakCycle(assets, name);
        if (AliasLoader.isAwaited(assets, name, PairedAtlas.class, parameter)) {
            return AliasLoader.dependOn(name, file, PairedAtlas.class, new TextureAtlasParameter(flips(parameter)));
        }
        pending = AtlasText.read(file, flips(parameter));
        Array<AssetDescriptor> pages = new Array<>();
        for (TextureAtlasData.Page page : pending.getPages()) {
            TextureRequest request =
                    new TextureRequest(null, AliasLoader.isAliased(parameter) ? Maps.REQUIRED : Maps.OPTIONAL);
            request.format = page.format;
            request.genMipMaps = page.useMipMaps;
            request.minFilter = page.minFilter;
            request.magFilter = page.magFilter;
            pages.add(new AssetDescriptor<>(page.textureFile, Texture.class, request));
        }
        return pages;
    }

    @Override
    public TextureAtlas load(
            AssetManager manager, String name, FileHandle file, @Null TextureAtlasParameter parameter) {
        if (pending == null) return manager.get(name); // already loaded as a PairedAtlas, through AliasLoader
        TextureAtlasData data = pending;
        pending = null;
        for (TextureAtlasData.Page page : data.getPages()) page.texture = manager.get(page.textureFile.path());
        if (AliasLoader.isAliased(parameter)) return new PairedAtlas(data);
        TextureAtlas atlas = new TextureAtlas(data);
        PairedAtlas.fixRotatedFlips(atlas);
        return atlas;
    }
}
