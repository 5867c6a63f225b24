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
 * Compiles and owns one {@link NormalMapShader} for each combination of features that is drawn. This class is the part
 * of {@link NormalMapShaderProvider} that a game's own provider can reuse. Use it on the rendering thread.
 */
public final class ShaderCache extends ProviderSettings.Owner implements Disposable {
    private final NormalMapConfig config;
    private final boolean depth;

    /** Created at first use, so that the cache itself can be constructed before there is a GL context. */
    private @Null Programs<NormalMapShader> shaders;

    /** Creates an empty cache that keeps a reference to {@code config}, not a copy. */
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
     * Compiles the programs that the renderable may need. Call it outside any batch's begin and end. It compiles for
     * the present lights with a uniform and with a non-uniform scale, since a game may stretch any model, and also a
     * general program for any other lights.
     */
    public void precompile(Renderable renderable) {
        Renderable probe = new Renderable().set(renderable);
        for (Environment environment : withEachShadow(renderable.environment)) {
            probe.environment = environment;
            for (int height = 1; height <= 2; height++) {
                probe.worldTransform.setToScaling(1, height, 1);
                warmUp(shaders().compile(probe, LightScope.EXACT), probe);
            }
            warmUp(shaders.compile(probe, LightScope.ANY_LIGHTS), probe);
        }
    }

    private static void warmUp(@Null NormalMapShader compiled, Renderable probe) {
        if (compiled != null) compiled.warmUp(probe);
    }

    /**
     * Returns variants of the environment: as it is, without a shadow map, and with each shadow-casting light as its
     * shadow map. A game may set or clear {@code environment.shadowMap} after precompiling.
     */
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
            variants.peek().remove(SpotLightsAttribute.Type); // no spot lights, as when a flashlight is off by day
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
