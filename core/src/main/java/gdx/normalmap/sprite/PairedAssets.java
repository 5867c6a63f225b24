package gdx.normalmap.sprite;

import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.AssetLoader;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.assets.loaders.ParticleEffectLoader;
import com.badlogic.gdx.assets.loaders.ParticleEffectLoader.ParticleEffectParameter;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.ParticleEffect;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.utils.Null;

/** Sets up an {@link AssetManager} for lit sprites. */
public final class PairedAssets {
    private PairedAssets() {}

    /**
     * Makes {@code assets} pair every texture that it loads from now on with the maps beside its image. The game still
     * asks for a {@link Texture} or a {@link TextureAtlas}, and so do the loaders of skins, fonts, particle effects and
     * tile maps. An image with maps is loaded as a {@link PairedTexture}, and any other as a plain texture.
     *
     * <p>This replaces the manager's loaders of textures and atlases, and keeps their resolvers. A file may also be
     * loaded as {@code PairedTexture.class} or {@code PairedAtlas.class}. It must then have maps, and is found under
     * the plain class too. While such a load is under way, even if it has been cancelled, libGDX refuses a second
     * request for the file: first update the manager until it is done. The plain classes have no such limit.
     */
    public static void register(AssetManager assets) {
        assets.setLoader(Texture.class, new ManagedTextureLoader(assets, resolver(assets, Texture.class)));
        if (assets.getLoader(Texture.class, ".png") instanceof ManagedTextureLoader) {
            assets.setLoader(Texture.class, ".png", new LoaderWatch(assets));
        }
        assets.setLoader(TextureAtlas.class, new ManagedAtlasLoader(assets, resolver(assets, TextureAtlas.class)));
        alias(assets, PairedTexture.class, ".png", ManagedTextureLoader::plain);
        alias(assets, PairedAtlas.class, ".atlas", ManagedAtlasLoader::plain);
        AssetLoader<?, ?> effects = assets.getLoader(ParticleEffect.class);
        if (effects != null && effects.getClass() == ParticleEffectLoader.class) {
            assets.setLoader(ParticleEffect.class, new EffectLoader(effects::resolve));
        }
    }

    private static FileHandleResolver resolver(AssetManager assets, Class<?> type) {
        AssetLoader<?, ?> present = assets.getLoader(type);
        return present != null ? present::resolve : assets.getFileHandleResolver();
    }

    private static <T> void alias(AssetManager assets, Class<T> type, String usualSuffix, AliasLoader.Plain plain) {
        assets.setLoader(type, new AliasLoader<>(assets, resolver(assets, type), plain));
        // A loader for a suffix takes priority, so the alias still works if the game later sets a PairedTextureLoader
        // or a PairedAtlasLoader as the default loader of this class.
        FileHandleResolver latest = name -> assets.getLoader(type).resolve(name);
        assets.setLoader(type, usualSuffix, new AliasLoader<>(assets, latest, plain));
    }

    /**
     * Pairs the images of a particle effect that has no atlas. Such an effect loads its images itself, and so bypasses
     * the manager's texture loader.
     */
    private static final class EffectLoader extends ParticleEffectLoader {
        private final Folders folders = new Folders();

        EffectLoader(FileHandleResolver resolver) {
            super(resolver);
        }

        @Override
        public ParticleEffect load(
                AssetManager assets, String name, FileHandle file, @Null ParticleEffectParameter parameter) {
            if (parameter != null && parameter.atlasFile != null) return super.load(assets, name, file, parameter);
            ParticleEffect effect = new ParticleEffect() {
                @Override
                protected Texture loadTexture(FileHandle image) {
                    return new PairedFiles(image, folders, PairedFiles.Maps.UNVERIFIED, false)
                            .readColors(null)
                            .upload();
                }
            };
            effect.load(file, parameter != null && parameter.imagesDir != null ? parameter.imagesDir : file.parent());
            return effect;
        }
    }
}
