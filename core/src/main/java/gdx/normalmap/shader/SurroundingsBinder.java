package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.utils.TextureBinder;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.HemisphereLightAttribute;

/** Sets the uniforms that do not depend on where an object is: ambient and hemisphere light, fog and the shadow. */
final class SurroundingsBinder {
    /** The default shader's fog is opaque at 1 / 1.09 of the camera's far distance. */
    private static final float FOG_DENSITY = 1.09f;

    private final Uniform ambient, sky, ground, up, skyHighlight, fog, worldToShadow, shadowMap, shadowTap;
    private final Matrix4 matrix = new Matrix4();
    private @Null ShadowMap boundShadow;

    SurroundingsBinder(Uniforms uniforms) {
        ambient = uniforms.add("u_ambient");
        sky = uniforms.add("u_sky");
        ground = uniforms.add("u_ground");
        up = uniforms.add("u_up");
        skyHighlight = uniforms.add("u_skyHighlight");
        fog = uniforms.add("u_fog");
        worldToShadow = uniforms.add("u_worldToShadow");
        shadowMap = uniforms.add("u_shadowMap");
        shadowTap = uniforms.add("u_shadowTap");
    }

    void bindLight(Appearance appearance) {
        Color even = appearance.color(ColorAttribute.AmbientLight, Color.BLACK);
        ambient.set(even.r, even.g, even.b);
        HemisphereLightAttribute hemisphere = appearance.hemisphere();
        if (hemisphere == null) return;

        Color above = hemisphere.sky, below = hemisphere.ground;
        // The curve is 0 / 0 at hardness 1. At 1.02 it is within a level of that limit, even in half floats.
        float hardness = Math.abs(hemisphere.hardness - 1) < 0.02f ? 1.02f : Math.max(hemisphere.hardness, 1e-3f);
        sky.set(even.r + above.r, even.g + above.g, even.b + above.b, MathUtils.log2(hardness));
        ground.set(even.r + below.r, even.g + below.g, even.b + below.b, 1 / (hardness - 1));
        float glint = hemisphere.highlight;
        skyHighlight.set(above.r * glint, above.g * glint, above.b * glint);
        Vector3 axis = hemisphere.up;
        float scale = axis.isZero() ? 0 : 1 / axis.len();
        up.set(axis.x * scale, axis.y * scale, axis.z * scale);
    }

    /** Starts a run of draws, or follows a change of textures, which may have taken the shadow map's unit. */
    void forgetShadow() {
        boundShadow = null;
    }

    void bindFogAndShadow(Appearance appearance, Camera camera, TextureBinder textures) {
        if (fog.isActive()) {
            Color color = appearance.color(ColorAttribute.Fog, Color.BLACK);
            fog.set(color.r, color.g, color.b, FOG_DENSITY / camera.far);
        }
        ShadowMap shadow = shadowMap.isActive() ? appearance.shadowMap() : null;
        if (shadow != null && shadow != boundShadow) {
            boundShadow = shadow;
            TextureDescriptor<?> depths = shadow.getDepthMap();
            shadowMap.setSampler(textures.bind(depths));
            shadowTap.set(0.5f / depths.texture.getWidth());
            worldToShadow.set(Matrices.measuredFrom(shadow.getProjViewTrans(), camera.position, matrix));
        }
    }
}
