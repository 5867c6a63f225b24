package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.Shader;
import com.badlogic.gdx.graphics.g3d.utils.DepthShaderProvider;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.internal.platform.Renderables;

/**
 * Fills a shadow map with the shapes that are seen: skinned, morphed, instanced, bent by an effect, or cut out by
 * alpha. It takes the place of libGDX's DepthShaderProvider, and packs depth as that does. The inherited config is not
 * read.
 *
 * <p>The {@link ModelBatch} that is given the provider disposes it. Use it on the rendering thread.
 */
public final class NormalMapDepthShaderProvider extends DepthShaderProvider {
    private final ShaderCache cache;

    public NormalMapDepthShaderProvider() {
        this(new NormalMapConfig());
    }

    /** Keeps {@code config}, which should be that of the colour pass. It says how instances are placed. */
    public NormalMapDepthShaderProvider(NormalMapConfig config) {
        cache = new ShaderCache(config, true);
    }

    /** Prefers a shader of the game's own that the renderable names, as libGDX's providers do. */
    @Override
    public Shader getShader(Renderable renderable) {
        Shader named = renderable.shader;
        boolean foreign = named != null && !(named instanceof NormalMapShader);
        return foreign && named.canRender(renderable) ? named : cache.get(renderable);
    }

    /** Compiles now what the shadow of {@code source} will need. Call it on the loading screen. */
    public void precompile(RenderableProvider source) {
        for (Renderable renderable : Renderables.of(source)) cache.precompile(renderable);
    }

    @Override
    public void dispose() {
        cache.dispose();
    }
}
