package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.Shader;
import com.badlogic.gdx.graphics.g3d.utils.DepthShaderProvider;
import com.badlogic.gdx.graphics.g3d.utils.ShaderProvider;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.internal.platform.Renderables;
import gdx.normalmap.shader.internal.fallback.Fallback;
import gdx.normalmap.shader.internal.input.ProviderSettings;
import gdx.normalmap.shader.internal.input.Unhonoured;

/**
 * Fills a shadow map with the shapes that are seen: skinned, morphed, instanced, bent by an effect, or cut out by
 * alpha. It takes the place of libGDX's DepthShaderProvider, and packs depth as that does. The inherited config is not
 * read.
 *
 * <p>The {@link ModelBatch} that is given the provider disposes it. Use it on the rendering thread.
 */
public final class NormalMapDepthShaderProvider extends DepthShaderProvider {
    private final ShaderCache cache;
    private final @Null Fallback fallback;

    public NormalMapDepthShaderProvider() {
        this(new NormalMapConfig(), null);
    }

    /**
     * Leaves to {@code fallback}, the depth provider that the game had, each renderable that the module cannot honour.
     *
     * @param config that of the colour pass, which says how instances are placed; it is kept, and not copied
     * @param fallback is disposed with this provider; null if there is none
     */
    public NormalMapDepthShaderProvider(NormalMapConfig config, @Null ShaderProvider fallback) {
        cache = new ShaderCache(config, true);
        ProviderSettings.of(cache).sharesShadowMaps = fallback != null;
        Unhonoured unhonoured = new Unhonoured(config, ProviderSettings.of(cache));
        String verdict = " is not honoured, so the fallback depth provider draws the shadow of whatever has it.";
        this.fallback = fallback == null ? null : new Fallback(fallback, null, unhonoured, verdict);
    }

    /** Keeps from the fallback what has attributes of these types, which are only tags. Returns this provider. */
    public NormalMapDepthShaderProvider ignore(long attributeTypes) {
        ProviderSettings.of(cache).ignored |= attributeTypes;
        return this;
    }

    /** Prefers a shader of the game's own that the renderable names, as libGDX's providers do. */
    @Override
    public Shader getShader(Renderable renderable) {
        Shader named = renderable.shader;
        if (named instanceof SkyShader) return SkyShader.INVISIBLE;
        boolean ours = named == null || named instanceof NormalMapShader || fallback != null && fallback.gave(named);
        if (!ours && named.canRender(renderable)) return named;
        if (fallback == null || !fallback.takes(renderable)) return cache.get(renderable);
        renderable.shader = null;
        return fallback.shaderFor(renderable);
    }

    /** Compiles now what the shadow of {@code source} will need. Call it on the loading screen. */
    public void precompile(RenderableProvider source) {
        for (Renderable renderable : Renderables.of(source)) {
            if (renderable.shader instanceof SkyShader) continue;
            if (fallback != null && fallback.takes(renderable)) getShader(renderable);
            else cache.precompile(renderable);
        }
    }

    @Override
    public void dispose() {
        cache.dispose();
        if (fallback != null) fallback.dispose();
    }
}
