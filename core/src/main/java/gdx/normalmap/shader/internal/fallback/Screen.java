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
 * Hides from another shader what the module keeps in libGDX's own slots, and that shader would crash on or misread. The
 * attributes are taken out and put back, and not copied, because a shader may cast the environment to its own class.
 */
final class Screen {
    private static final long[] SHARED_SLOTS = {
        CubemapAttribute.EnvironmentMap, TextureAttribute.Reflection, TextureAttribute.Bump
    };

    private final Array<Attribute> ofMaterial = new Array<>(), ofEnvironment = new Array<>();
    private @Null ShadowMap spotShadow;

    /** Returns whether there was anything to hide. Call {@link #restore} next. */
    boolean hide(Renderable renderable) {
        takeOut(renderable.material, ofMaterial);
        takeOut(renderable.environment, ofEnvironment);
        // Other shaders take any shadow map for the sun's.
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

    /** A shader that sees each renderable through the screen. Its provider initialises and disposes it. */
    final class Screened implements Shader {
        private final Shader shader;

        Screened(Shader shader) {
            this.shader = shader;
        }

        @Override
        public void init() {}

        @Override
        public int compareTo(@Null Shader other) {
            return shader.compareTo(other instanceof Screened ? ((Screened) other).shader : other);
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
