package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.Shader;
import com.badlogic.gdx.graphics.g3d.attributes.DepthTestAttribute;
import com.badlogic.gdx.graphics.g3d.particles.ParticleShader;
import com.badlogic.gdx.graphics.g3d.shaders.DefaultShader;
import com.badlogic.gdx.graphics.g3d.utils.DepthShaderProvider;
import com.badlogic.gdx.graphics.g3d.utils.ShaderProvider;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.Predicate;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.internal.platform.Renderables;
import gdx.normalmap.shader.internal.fallback.Fallback;
import gdx.normalmap.shader.internal.input.ProviderSettings;
import gdx.normalmap.shader.internal.input.UnsupportedFeatures;

/**
 * A depth shader provider for shadow maps, which gives models the same shape as in the colour pass: skinned, morphed,
 * instanced, deformed by an effect, or cut out by alpha. It replaces libGDX's DepthShaderProvider, and packs depth into
 * RGBA in the same way. The inherited {@code config} field is not read.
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
     * Creates a provider that hands to {@code fallback}, the game's previous depth provider, each renderable with a
     * feature that this module does not support.
     *
     * @param config the config of the colour pass, which says how instances are placed; it is referenced, not copied
     * @param fallback is disposed with this provider; null if there is none
     */
    public NormalMapDepthShaderProvider(NormalMapConfig config, @Null ShaderProvider fallback) {
        cache = new ShaderCache(config, true);
        ProviderSettings.of(cache).sharesShadowMaps = fallback != null;
        UnsupportedFeatures unsupported = new UnsupportedFeatures(config, ProviderSettings.of(cache));
        String messageSuffix = " is not honoured, so the fallback depth provider draws the shadow of whatever has it.";
        this.fallback = fallback == null ? null : new Fallback(fallback, null, unsupported, messageSuffix);
    }

    /**
     * Ignores material attributes of the given types, so that they do not cause a hand-over to the fallback provider.
     * Use it for custom attributes that only tag a material. Returns this provider.
     */
    public NormalMapDepthShaderProvider ignore(long attributeTypes) {
        ProviderSettings.of(cache).ignored |= attributeTypes;
        return this;
    }

    /**
     * Also hands to the fallback provider each renderable that {@code rule} accepts. Pass the rule of the colour pass,
     * so that what the game's own shader draws keeps the shadow that it had. A second call replaces the rule.
     *
     * @return this provider
     * @throws IllegalStateException if this provider has no fallback
     */
    public NormalMapDepthShaderProvider alsoHandOver(Predicate<Renderable> rule) {
        if (fallback == null) throw new IllegalStateException("Pass a fallback provider to the constructor first.");
        fallback.additionalRule = rule;
        return this;
    }

    /**
     * Returns the depth shader for the renderable. As in libGDX's providers, a game's own shader in
     * {@code renderable.shader} is preferred if it can render the renderable.
     */
    @Override
    public Shader getShader(Renderable renderable) {
        if (castsNoShadow(renderable)) return SkyShader.INVISIBLE;
        Shader named = renderable.shader;
        boolean ours =
                named == null || named instanceof NormalMapShader || fallback != null && fallback.provided(named);
        if (!ours && named.canRender(renderable)) return named;
        if (fallback == null || !fallback.handles(renderable)) return cache.get(renderable);
        renderable.shader = null;
        return fallback.shaderFor(renderable);
    }

    /**
     * Whether the renderable is a sky, or comes from one of libGDX's particle batches. Those batches name a colour
     * shader, which would blend its colours into the packed depths, so that the faintest smoke cast a full shadow.
     */
    private static boolean castsNoShadow(Renderable renderable) {
        Shader named = renderable.shader;
        if (named instanceof SkyShader || named instanceof ParticleShader) return true;
        // Billboards that the CPU turns to the camera name a plain DefaultShader, and write no depth.
        if (named == null || named.getClass() != DefaultShader.class || renderable.material == null) return false;
        DepthTestAttribute depth = (DepthTestAttribute) renderable.material.get(DepthTestAttribute.Type);
        return depth != null && !depth.depthMask;
    }

    /** Compiles in advance the programs that draw {@code source} into a shadow map. Call it on the loading screen. */
    public void precompile(RenderableProvider source) {
        for (Renderable renderable : Renderables.of(source)) {
            if (castsNoShadow(renderable)) continue;
            if (fallback != null && fallback.handles(renderable)) getShader(renderable);
            else cache.precompile(renderable);
        }
    }

    @Override
    public void dispose() {
        cache.dispose();
        if (fallback != null) fallback.dispose();
    }
}
