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
import gdx.normalmap.shader.internal.input.UnsupportedFeatures;

/**
 * A shader provider that draws what libGDX's default shader draws, but lit per pixel and with normal maps.
 *
 * <p>The {@link ModelBatch} that is given the provider disposes it. The provider owns the programs that it compiles and
 * its fallback provider, but never a texture or a mesh. Use it on the rendering thread.
 */
public final class NormalMapShaderProvider implements ShaderProvider {
    /** The live settings: a change shows in the next frame. */
    public final NormalMapConfig config;

    private final ShaderCache shaders;
    private final @Null Fallback fallback;

    public NormalMapShaderProvider() {
        this(new NormalMapConfig());
    }

    /**
     * Creates a provider that keeps a reference to {@code config}, not a copy. A feature of a renderable that this
     * module does not support is logged once, and the renderable is drawn without that feature.
     */
    public NormalMapShaderProvider(NormalMapConfig config) {
        this(config, null);
    }

    /**
     * Creates a provider that hands to {@code fallback}, the game's previous provider, each renderable with a feature
     * that this module does not support. Each reason is logged once. If the fallback is a
     * {@link DefaultShaderProvider}, its default cull face and depth function apply to this provider too.
     */
    public NormalMapShaderProvider(NormalMapConfig config, @Null ShaderProvider fallback) {
        this(fallback, null, config);
    }

    /**
     * Creates a provider that hands to {@code fallback} exactly the renderables that {@code isSpecial} accepts, and no
     * others. That suits a fallback that can draw only one kind of thing. Otherwise, prefer {@link #alsoHandOver}.
     */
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
        String messageSuffix = " is not honoured, so the fallback provider draws whatever has it.";
        fallback =
                old == null ? null : new Fallback(old, rule, new UnsupportedFeatures(config, settings), messageSuffix);
    }

    /**
     * Ignores material attributes of the given types, so that they cause neither a log line nor a hand-over to the
     * fallback provider. Use it for custom attributes that only tag a material. Join several types with {@code |}.
     *
     * @return this provider
     */
    public NormalMapShaderProvider ignore(long attributeTypes) {
        ProviderSettings.of(shaders).ignored |= attributeTypes;
        return this;
    }

    /**
     * Also hands to the fallback provider each renderable that {@code rule} accepts. Use it where the game's provider
     * goes by something that this module cannot see, such as a material's name or a pass that its shader clips. A
     * second call replaces the rule.
     *
     * @return this provider
     * @throws IllegalStateException if this provider has no fallback
     */
    public NormalMapShaderProvider alsoHandOver(Predicate<Renderable> rule) {
        if (fallback == null) throw new IllegalStateException("Pass a fallback provider to the constructor first.");
        fallback.additionalRule = rule;
        return this;
    }

    /**
     * Returns the shader for the renderable. As in libGDX's providers, a game's own shader in {@code renderable.shader}
     * is preferred if it can render the renderable.
     */
    @Override
    public Shader getShader(Renderable renderable) {
        if (namesOwnShader(renderable)) return renderable.shader;
        // A renderable that the game reuses still holds last frame's shader. That shader may be this module's although
        // the fallback must draw this frame, or the reverse.
        Shader named = renderable.shader;
        if (fallback != null && fallback.handles(renderable)) {
            renderable.shader = null;
            return fallback.shaderFor(renderable);
        }
        return named instanceof NormalMapShader && named.canRender(renderable) ? named : shaders.get(renderable);
    }

    /**
     * Compiles in advance the programs needed to draw {@code source} in {@code environment}. Call it on the loading
     * screen. Lights may then be added and removed without compiling a new program.
     */
    public void precompile(RenderableProvider source, @Null Environment environment) {
        for (Renderable renderable : Renderables.of(source)) {
            renderable.environment = environment;
            if (namesOwnShader(renderable)) continue;
            if (fallback != null && fallback.handles(renderable)) getShader(renderable);
            else shaders.precompile(renderable);
        }
    }

    private boolean namesOwnShader(Renderable renderable) {
        Shader named = renderable.shader;
        if (named == null || named instanceof NormalMapShader) return false;
        return (fallback == null || !fallback.provided(named)) && named.canRender(renderable);
    }

    @Override
    public void dispose() {
        shaders.dispose();
        if (fallback != null) fallback.dispose();
    }
}
