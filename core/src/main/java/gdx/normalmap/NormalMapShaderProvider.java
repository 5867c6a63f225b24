package gdx.normalmap;

import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.Shader;
import com.badlogic.gdx.graphics.g3d.utils.ShaderProvider;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.Predicate;
import gdx.normalmap.internal.platform.Renderables;
import gdx.normalmap.shader.NormalMapShader;
import gdx.normalmap.shader.ShaderCache;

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
    private final Array<Shader> fallbackShaders = new Array<>();
    private final @Null ShaderProvider fallback;
    private final @Null Predicate<Renderable> isSpecial;

    public NormalMapShaderProvider() {
        this(new NormalMapConfig());
    }

    /** Keeps {@code config}, not a copy of it. */
    public NormalMapShaderProvider(NormalMapConfig config) {
        this(config, null, null);
    }

    /** Leaves each renderable that {@code isSpecial} accepts to {@code fallback}, which this provider will dispose. */
    public NormalMapShaderProvider(
            NormalMapConfig config, @Null ShaderProvider fallback, @Null Predicate<Renderable> isSpecial) {
        if ((fallback == null) != (isSpecial == null)) {
            throw new IllegalArgumentException("A fallback and its predicate must be given together.");
        }
        this.config = config;
        this.shaders = new ShaderCache(config);
        this.fallback = fallback;
        this.isSpecial = isSpecial;
    }

    /** Prefers a shader that the renderable already names, as libGDX's providers do. */
    @Override
    public Shader getShader(Renderable renderable) {
        boolean special = fallback != null && isSpecial.evaluate(renderable);
        Shader named = renderable.shader;
        // A renderable that the game keeps still names the shader of its last frame, which may be the other kind's.
        boolean outdated = special ? named instanceof NormalMapShader : fallbackShaders.contains(named, true);
        if (named != null && !outdated && named.canRender(renderable)) return named;
        if (outdated) renderable.shader = null;
        if (!special) return shaders.get(renderable);
        Shader shader = fallback.getShader(renderable);
        if (!fallbackShaders.contains(shader, true)) fallbackShaders.add(shader);
        return shader;
    }

    /**
     * Compiles now what drawing {@code source} in {@code environment} will need. Call it on the loading screen. Lights
     * may then come and go without a new program.
     */
    public void precompile(RenderableProvider source, @Null Environment environment) {
        for (Renderable renderable : Renderables.of(source)) {
            renderable.environment = environment;
            Shader named = renderable.shader;
            boolean ours = named == null || named instanceof NormalMapShader || !named.canRender(renderable);
            if (fallback != null && isSpecial.evaluate(renderable)) {
                getShader(renderable);
            } else if (ours) {
                shaders.precompile(renderable);
            }
        }
    }

    @Override
    public void dispose() {
        shaders.dispose();
        fallbackShaders.clear();
        if (fallback != null) fallback.dispose();
    }
}
