package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.g3d.shaders.DefaultShader;
import gdx.normalmap.shader.internal.gltf.Gltf;

/** The settings of one shader provider that are not part of NormalMapConfig. */
public final class ProviderSettings {
    /** The mask of the attribute types that the game has asked the provider to ignore. */
    public long ignored;

    /** The shadow maps that this provider draws are also read by another shader of the game's. */
    public boolean sharesShadowMaps;

    /** The config of the fallback provider, which supplies the default cull face and depth function. */
    private DefaultShader.Config stock = new DefaultShader.Config();

    /** The fallback provider is gdx-gltf's, and is set to output linear colour or a gamma other than 2.2. */
    boolean otherGamma;

    public static ProviderSettings of(Owner cache) {
        return cache.settings;
    }

    public void follow(DefaultShader.Config config) {
        stock = config;
        otherGamma = Gltf.hasOtherGamma(config);
    }

    @SuppressWarnings("deprecation") // Games still set the static defaults, and expect them to hold.
    int cullFace() {
        return stock.defaultCullFace != -1 ? stock.defaultCullFace : DefaultShader.defaultCullFace;
    }

    @SuppressWarnings("deprecation")
    public int depthFunction() {
        return stock.defaultDepthFunc != -1 ? stock.defaultDepthFunc : DefaultShader.defaultDepthFunc;
    }

    /** A base class that lets a public class hold ProviderSettings without exposing them in its API. */
    public abstract static class Owner {
        private final ProviderSettings settings = new ProviderSettings();
    }
}
