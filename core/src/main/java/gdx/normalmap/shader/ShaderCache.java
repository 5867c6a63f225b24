package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.shader.internal.FeatureKey;
import gdx.normalmap.shader.internal.Selector;

/**
 * Compiles one {@link NormalMapShader} for each combination of features that it meets, and owns them all. This is the
 * part of {@link NormalMapShaderProvider} that a game's own provider would reuse. Use it on the rendering thread.
 */
public final class ShaderCache implements Disposable {
    private final NormalMapConfig config;
    private final ObjectMap<FeatureKey, NormalMapShader> shaders = new ObjectMap<>();

    /** Made at the first draw, so that the cache itself can be made before there is a context. */
    private @Null Selector selector;

    /** Keeps {@code config}, not a copy of it. */
    public ShaderCache(NormalMapConfig config) {
        this.config = config;
    }

    /** Returns an initialised shader that can draw the renderable under the present settings. */
    public NormalMapShader get(Renderable renderable) {
        if (selector == null) selector = new Selector(config);
        FeatureKey key = selector.select(renderable);
        NormalMapShader shader = shaders.get(key);
        if (shader == null) {
            shader = new NormalMapShader(selector, key);
            shader.init();
            shaders.put(key, shader);
        }
        return shader;
    }

    /**
     * Compiles what the renderable needs, outside any batch: at an even scale and at an uneven one, since a game may
     * squash or stretch anything.
     */
    public void precompile(Renderable renderable) {
        Renderable speck = new Renderable().set(renderable);
        for (int height = 1; height <= 2; height++) {
            speck.worldTransform.setToScaling(1, height, 1);
            get(speck).warmUp(speck);
        }
    }

    @Override
    public void dispose() {
        for (NormalMapShader shader : shaders.values()) shader.dispose();
        shaders.clear();
    }
}
