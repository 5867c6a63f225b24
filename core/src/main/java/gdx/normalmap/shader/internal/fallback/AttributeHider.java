package gdx.normalmap.shader.internal.fallback;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Attributes;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.Shader;
import com.badlogic.gdx.graphics.g3d.attributes.CubemapAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DirectionalLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.utils.RenderContext;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.attributes.SunShadowLight;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.internal.platform.MergedAttributes;
import gdx.normalmap.internal.shadows.RenderedShadowMaps;
import gdx.normalmap.shader.internal.input.LightInput;

/**
 * Temporarily removes from a renderable those of this module's attributes that use libGDX's own attribute types, and
 * replaces a spot light's shadow map with the sun's. Another shader would crash on them or misread them. They are
 * removed and put back in place, because a shader may cast the environment to its own subclass, which a copy would not
 * be.
 */
final class AttributeHider {
    private static final long[] SHARED_SLOTS = {
        CubemapAttribute.EnvironmentMap, TextureAttribute.Reflection, TextureAttribute.Bump
    };

    private final Array<Attribute> ofMaterial = new Array<>(), ofEnvironment = new Array<>();
    private final MergedAttributes merged = new MergedAttributes();
    private final EmptyShadowMap empty = new EmptyShadowMap();

    /** The environment's own shadowMap, while {@link #slotReplaced}. */
    private @Null ShadowMap slot;

    private boolean slotReplaced;

    /** Removes the attributes, and returns whether there was anything to remove. Call {@link #restore} afterwards. */
    boolean hide(Renderable renderable) {
        takeOut(renderable.material, ofMaterial);
        takeOut(renderable.environment, ofEnvironment);
        if (renderable.environment != null) offerSunShadow(renderable.environment);
        return ofMaterial.notEmpty() || ofEnvironment.notEmpty() || slotReplaced;
    }

    /**
     * Other shaders read only the environment's shadowMap, and apply it to the directional lights. So the sun's map
     * goes there in place of a spot light's, and in place of the null that a SceneManager writes.
     */
    private void offerSunShadow(Environment environment) {
        slot = environment.shadowMap;
        merged.set(null, environment);
        if (slot == null ? !LightInput.isInSceneManager(merged) : !(slot instanceof SpotShadowLight)) return;
        DirectionalLightsAttribute suns = (DirectionalLightsAttribute) merged.get(DirectionalLightsAttribute.Type);
        ShadowMap offered = null;
        for (int i = 0; suns != null && i < suns.lights.size && (offered == null || offered == empty); i++) {
            DirectionalLight sun = suns.lights.get(i);
            if (!(slot == null ? sun instanceof SunShadowLight : sun instanceof ShadowMap)) continue;
            empty.texture = ((ShadowMap) sun).getDepthMap();
            offered = RenderedShadowMaps.contains((ShadowMap) sun) ? (ShadowMap) sun : empty;
        }
        environment.shadowMap = offered;
        slotReplaced = offered != slot;
    }

    void restore(Renderable renderable) {
        while (ofMaterial.notEmpty()) renderable.material.set(ofMaterial.pop());
        while (ofEnvironment.notEmpty()) renderable.environment.set(ofEnvironment.pop());
        if (slotReplaced) renderable.environment.shadowMap = slot;
        slotReplaced = false;
    }

    private static void takeOut(@Null Attributes attributes, Array<Attribute> out) {
        for (long slot : SHARED_SLOTS) {
            Attribute attribute = attributes == null ? null : attributes.get(slot);
            if (attribute instanceof EnvironmentMapAttribute
                    || attribute instanceof SurfaceMapAttribute
                    || attribute instanceof HeightMapAttribute) {
                out.add(attribute);
                attributes.remove(slot);
            }
        }
    }

    /**
     * A shadow map that shadows nothing, because it projects every point to the near plane. It stands in for a map that
     * was not drawn in this frame. Null would not do: DefaultShader keeps the program that it compiled first, with or
     * without a shadow.
     */
    private static final class EmptyShadowMap implements ShadowMap {
        private final Matrix4 toNearPlane = new Matrix4().setToTranslationAndScaling(0, 0, -1, 0, 0, 0);
        TextureDescriptor<?> texture;

        @Override
        public Matrix4 getProjViewTrans() {
            return toNearPlane;
        }

        @Override
        public TextureDescriptor<?> getDepthMap() {
            return texture;
        }
    }

    /**
     * Wraps a shader, and hides this module's attributes during its canRender and render. The wrapped shader is
     * initialised and disposed by its own provider.
     */
    final class HidingShader implements Shader {
        private final Shader shader;

        HidingShader(Shader shader) {
            this.shader = shader;
        }

        @Override
        public void init() {}

        @Override
        public int compareTo(@Null Shader other) {
            return shader.compareTo(other instanceof HidingShader ? ((HidingShader) other).shader : other);
        }

        @Override
        public boolean canRender(Renderable renderable) {
            hide(renderable);
            try {
                return shader.canRender(renderable);
            } finally {
                restore(renderable);
            }
        }

        @Override
        public void begin(Camera camera, RenderContext context) {
            shader.begin(camera, context);
        }

        @Override
        public void render(Renderable renderable) {
            hide(renderable);
            try {
                shader.render(renderable);
            } finally {
                restore(renderable);
            }
        }

        @Override
        public void end() {
            shader.end();
        }

        @Override
        public void dispose() {}
    }
}
