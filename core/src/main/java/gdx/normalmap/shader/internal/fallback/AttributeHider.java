package gdx.normalmap.shader.internal.fallback;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Attributes;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.Shader;
import com.badlogic.gdx.graphics.g3d.attributes.CubemapAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.utils.RenderContext;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.EnvironmentMapAttribute;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.SpotShadowLight;
import gdx.normalmap.attributes.SurfaceMapAttribute;

/**
 * Temporarily removes from a renderable those of this module's attributes that use libGDX's own attribute types, and a
 * spot light's shadow map. Another shader would crash on them or misread them. They are removed and put back in place,
 * because a shader may cast the environment to its own subclass, which a copy would not be.
 */
final class AttributeHider {
    private static final long[] SHARED_SLOTS = {
        CubemapAttribute.EnvironmentMap, TextureAttribute.Reflection, TextureAttribute.Bump
    };

    private final Array<Attribute> ofMaterial = new Array<>(), ofEnvironment = new Array<>();
    private @Null ShadowMap spotShadow;

    /** Removes the attributes, and returns whether there was anything to remove. Call {@link #restore} afterwards. */
    boolean hide(Renderable renderable) {
        takeOut(renderable.material, ofMaterial);
        takeOut(renderable.environment, ofEnvironment);
        // Other shaders would apply a spot light's shadow map to the directional lights.
        if (renderable.environment != null && renderable.environment.shadowMap instanceof SpotShadowLight) {
            spotShadow = renderable.environment.shadowMap;
            renderable.environment.shadowMap = null;
        }
        return ofMaterial.notEmpty() || ofEnvironment.notEmpty() || spotShadow != null;
    }

    void restore(Renderable renderable) {
        while (ofMaterial.notEmpty()) renderable.material.set(ofMaterial.pop());
        while (ofEnvironment.notEmpty()) renderable.environment.set(ofEnvironment.pop());
        if (spotShadow != null) renderable.environment.shadowMap = spotShadow;
        spotShadow = null;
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
