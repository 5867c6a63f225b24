package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.attributes.DirectionalLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.SpotLightsAttribute;
import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.shader.internal.Stages;
import gdx.normalmap.shader.internal.input.LightScope;
import gdx.normalmap.shader.internal.input.ProviderSettings;
import gdx.normalmap.shader.internal.program.Device;
import gdx.normalmap.shader.internal.program.FeatureKey;

/**
 * Compiles one {@link NormalMapShader} for each combination of features that it meets, and owns them all. This is the
 * part of {@link NormalMapShaderProvider} that a game's own provider would reuse. Use it on the rendering thread.
 */
public final class ShaderCache extends ProviderSettings.Owner implements Disposable {
    private final NormalMapConfig config;
    private final boolean depth;

    /** Made at the first draw, so that the cache itself can be made before there is a context. */
    private @Null Programs<NormalMapShader> shaders;

    /** Keeps {@code config}, not a copy of it. */
    public ShaderCache(NormalMapConfig config) {
        this(config, false);
    }

    ShaderCache(NormalMapConfig config, boolean depth) {
        this.config = config;
        this.depth = depth;
    }

    /** Returns an initialised shader that can draw the renderable under the present settings. */
    public NormalMapShader get(Renderable renderable) {
        return shaders().get(renderable);
    }

    /**
     * Compiles what the renderable needs, outside any batch: the programs for its present lights at an even scale and
     * at an uneven one, since a game may squash or stretch anything, and a spare that serves under any other lights.
     */
    public void precompile(Renderable renderable) {
        Renderable speck = new Renderable().set(renderable);
        for (Environment environment : withEachShadow(renderable.environment)) {
            speck.environment = environment;
            for (int height = 1; height <= 2; height++) {
                speck.worldTransform.setToScaling(1, height, 1);
                warmUp(shaders().compile(speck, LightScope.EXACT), speck);
            }
            warmUp(shaders.compile(speck, LightScope.ANY_LIGHTS), speck);
        }
    }

    private static void warmUp(@Null NormalMapShader compiled, Renderable speck) {
        if (compiled != null) compiled.warmUp(speck);
    }

    /** A light that casts shadows may be given its place in the environment only later, or lose it. */
    private static Array<Environment> withEachShadow(@Null Environment environment) {
        Array<Environment> variants = new Array<>();
        variants.add(environment);
        if (environment == null) return variants;
        variants.add(Programs.withShadow(environment, null));
        Array<BaseLight<?>> lights = new Array<>();
        Attribute suns = environment.get(DirectionalLightsAttribute.Type),
                spots = environment.get(SpotLightsAttribute.Type);
        if (suns != null) lights.addAll(((DirectionalLightsAttribute) suns).lights);
        if (spots != null) lights.addAll(((SpotLightsAttribute) spots).lights);
        for (BaseLight<?> light : lights) {
            if (!(light instanceof ShadowMap)) continue;
            variants.add(Programs.withShadow(environment, (ShadowMap) light));
            if (light instanceof SpotLight || spots == null) continue;
            variants.add(Programs.withShadow(environment, (ShadowMap) light));
            variants.peek().remove(SpotLightsAttribute.Type); // as when a flashlight is put away by day
        }
        return variants;
    }

    private Programs<NormalMapShader> shaders() {
        if (shaders == null) {
            shaders = new Programs<>(
                    Stages.forModels(config, ProviderSettings.of(this), depth, Device.detect()), this::compile);
        }
        return shaders;
    }

    private NormalMapShader compile(FeatureKey key, LightScope scope) {
        NormalMapShader shader = new NormalMapShader(shaders.selector, key, scope);
        shader.init();
        return shader;
    }

    @Override
    public void dispose() {
        if (shaders != null) shaders.dispose();
    }
}
