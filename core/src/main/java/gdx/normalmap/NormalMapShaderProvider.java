package gdx.normalmap;

import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.Shader;
import com.badlogic.gdx.graphics.g3d.utils.DefaultShaderProvider;
import com.badlogic.gdx.graphics.g3d.utils.ShaderProvider;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.Predicate;
import gdx.normalmap.internal.platform.Renderables;
import gdx.normalmap.shader.NormalMapShader;
import gdx.normalmap.shader.ShaderCache;
import gdx.normalmap.shader.internal.fallback.Fallback;
import gdx.normalmap.shader.internal.input.ProviderSettings;
import gdx.normalmap.shader.internal.input.Unhonoured;

/**
 * Draws what libGDX's default shader draws, lit per pixel and with normal maps.
 *
 * <p>The {@link ModelBatch} that is given the provider disposes it. The provider owns the programs that it compiles
 * and its fallback, and never a texture or a mesh. Use it on the rendering thread.
 */
public final class NormalMapShaderProvider implements ShaderProvider {
    /** The live settings: a change shows in the next frame. */
    public final NormalMapConfig config;

    private final ShaderCache shaders;
    private final @Null Fallback fallback;

    public NormalMapShaderProvider() {
        this(new NormalMapConfig());
    }

    /** Keeps {@code config}, not a copy of it. What the module cannot honour is logged once, and left out. */
    public NormalMapShaderProvider(NormalMapConfig config) {
        this(config, null);
    }

    /**
     * Leaves to {@code fallback}, the provider that the game had, each renderable that the module cannot honour, and
     * logs why once. A {@link DefaultShaderProvider} also lends its default cull face and depth function.
     */
    public NormalMapShaderProvider(NormalMapConfig config, @Null ShaderProvider fallback) {
        this(fallback, null, config);
    }

    /** Leaves to {@code fallback} exactly the renderables that {@code isSpecial} accepts. */
    public NormalMapShaderProvider(
            NormalMapConfig config, @Null ShaderProvider fallback, @Null Predicate<Renderable> isSpecial) {
        this(fallback, isSpecial, config);
        if ((fallback == null) != (isSpecial == null)) {
            throw new IllegalArgumentException("A fallback and its predicate must be given together.");
        }
    }

    private NormalMapShaderProvider(
            @Null ShaderProvider old, @Null Predicate<Renderable> rule, NormalMapConfig config) {
        this.config = config;
        shaders = new ShaderCache(config);
        ProviderSettings settings = ProviderSettings.of(shaders);
        if (rule == null && old instanceof DefaultShaderProvider) settings.follow(((DefaultShaderProvider) old).config);
        String verdict = " is not honoured, so the fallback provider draws whatever has it.";
        fallback = old == null ? null : new Fallback(old, rule, new Unhonoured(config, settings), verdict);
    }

    /**
     * Draws as if attributes of these types were absent, without a fallback or a log line, and returns this provider.
     * It is for those that are only tags. Join several types with {@code |}.
     */
    public NormalMapShaderProvider ignore(long attributeTypes) {
        ProviderSettings.of(shaders).ignored |= attributeTypes;
        return this;
    }

    /** Prefers a shader of the game's own that the renderable names, as libGDX's providers do. */
    @Override
    public Shader getShader(Renderable renderable) {
        if (namesOwnShader(renderable)) return renderable.shader;
        // A renderable that the game keeps still names the shader of its last frame, which may be the other kind's.
        Shader named = renderable.shader;
        if (fallback != null && fallback.takes(renderable)) {
            renderable.shader = null;
            return fallback.shaderFor(renderable);
        }
        return named instanceof NormalMapShader && named.canRender(renderable) ? named : shaders.get(renderable);
    }

    /**
     * Compiles now what drawing {@code source} in {@code environment} will need. Call it on the loading screen. Lights
     * may then come and go without a new program.
     */
    public void precompile(RenderableProvider source, @Null Environment environment) {
        for (Renderable renderable : Renderables.of(source)) {
            renderable.environment = environment;
            if (namesOwnShader(renderable)) continue;
            if (fallback != null && fallback.takes(renderable)) getShader(renderable);
            else shaders.precompile(renderable);
        }
    }

    private boolean namesOwnShader(Renderable renderable) {
        Shader named = renderable.shader;
        if (named == null || named instanceof NormalMapShader) return false;
        return (fallback == null || !fallback.gave(named)) && named.canRender(renderable);
    }

    @Override
    public void dispose() {
        shaders.dispose();
        if (fallback != null) fallback.dispose();
    }
}
