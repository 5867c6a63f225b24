package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.attributes.DirectionalLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.PointLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.SpotLightsAttribute;
import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.NormalMapShaderProvider;
import gdx.normalmap.shader.internal.Stages;
import gdx.normalmap.shader.internal.program.Device;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.KeySelector;

/**
 * Compiles one {@link NormalMapShader} for each combination of features that it meets, and owns them all. This is the
 * part of {@link NormalMapShaderProvider} that a game's own provider would reuse. Use it on the rendering thread.
 */
public final class ShaderCache implements Disposable {
    /** More lights than any limit. */
    private static final int CROWD = NormalMapConfig.MAX_LIGHTS + 1;

    private final NormalMapConfig config;
    private final boolean depth;
    private final ObjectMap<FeatureKey, NormalMapShader> shaders = new ObjectMap<>();

    /** Made at the first draw, so that the cache itself can be made before there is a context. */
    private @Null KeySelector selector;

    private boolean hasSpares;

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
        FeatureKey key = selector().select(renderable);
        NormalMapShader shader = shaders.get(key);
        if (shader == null && hasSpares) {
            FeatureKey spare = selector.selectForAnyLights(renderable);
            if (spare != null) shader = shaders.get(spare);
        }
        return shader != null ? shader : compile(key, false);
    }

    /**
     * Compiles what the renderable needs, outside any batch: under the present lights, at an even
     * scale and at an uneven one, since a game may squash or stretch anything; and two spares, which serve under any
     * other lights: one with uniforms, and one with the light grid.
     */
    public void precompile(Renderable renderable) {
        Renderable speck = new Renderable().set(renderable);
        for (Environment environment : withEachShadow(renderable.environment)) {
            speck.environment = environment;
            for (int height = 1; height <= 2; height++) {
                speck.worldTransform.setToScaling(1, height, 1);
                precompile(selector().select(speck), false, speck);
            }
            for (int count = 0; environment != null && count <= CROWD; count += CROWD) {
                speck.environment = withLights(environment, count);
                precompile(selector.selectForAnyLights(speck), true, speck);
            }
        }
    }

    private void precompile(@Null FeatureKey key, boolean spare, Renderable speck) {
        if (key == null || shaders.containsKey(key)) return;
        compile(key, spare).warmUp(speck);
        hasSpares |= spare;
    }

    /** A light that casts shadows may be given its place in the environment only later, or lose it. */
    private static Array<Environment> withEachShadow(@Null Environment environment) {
        Array<Environment> variants = new Array<>();
        variants.add(environment);
        if (environment == null) return variants;
        variants.add(withShadow(environment, null));
        Array<BaseLight<?>> lights = new Array<>();
        Attribute suns = environment.get(DirectionalLightsAttribute.Type),
                spots = environment.get(SpotLightsAttribute.Type);
        if (suns != null) lights.addAll(((DirectionalLightsAttribute) suns).lights);
        if (spots != null) lights.addAll(((SpotLightsAttribute) spots).lights);
        for (BaseLight<?> light : lights) {
            if (light instanceof ShadowMap) variants.add(withShadow(environment, (ShadowMap) light));
        }
        return variants;
    }

    private static Environment withShadow(Environment environment, @Null ShadowMap map) {
        Environment other = new Environment();
        other.set(environment);
        other.shadowMap = map;
        return other;
    }

    /** A copy with so many point lights, and as many spot lights, in place of those that cast no shadow. */
    private static Environment withLights(Environment environment, int count) {
        Environment other = withShadow(environment, environment.shadowMap);
        other.set(new PointLightsAttribute(), new SpotLightsAttribute());
        if (other.shadowMap instanceof SpotLight) other.add((SpotLight) other.shadowMap);
        for (int i = 0; i < count; i++) other.add(new PointLight(), new SpotLight());
        return other;
    }

    private NormalMapShader compile(FeatureKey key, boolean spare) {
        NormalMapShader shader = new NormalMapShader(selector, key, spare);
        shader.init();
        shaders.put(key, shader);
        return shader;
    }

    private KeySelector selector() {
        if (selector == null) selector = Stages.forModels(config, depth, Device.detect());
        return selector;
    }

    @Override
    public void dispose() {
        for (NormalMapShader shader : shaders.values()) shader.dispose();
        shaders.clear();
        if (selector != null) selector.dispose();
    }
}
