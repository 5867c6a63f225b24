package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.g3d.shaders.DefaultShader;
import gdx.normalmap.shader.internal.gltf.Gltf;

/** What a game has told its shader provider, apart from the config. */
public final class ProviderSettings {
    /** The types of the attributes that are only tags. */
    public long ignored;

    /** The game has another shader, which reads the shadow maps that this provider draws. */
    public boolean sharesShadowMaps;

    /** The config of the game's old provider, for its default cull face and depth function. */
    private DefaultShader.Config stock = new DefaultShader.Config();

    /** The old provider is gdx-gltf's, and writes linear light or has a gamma of its own. */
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

    /** Lets a public class hold the settings without showing them. */
    public abstract static class Owner {
        private final ProviderSettings settings = new ProviderSettings();
    }
}
