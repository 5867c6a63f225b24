package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.HemisphereLightAttribute;

/** Sets the light that comes from all round: ambient and hemisphere light. */
final class AmbientBinder {
    private static final HemisphereLightAttribute DARK =
            new HemisphereLightAttribute(Color.BLACK, Color.BLACK, Vector3.Y);

    private final Uniform ambient, sky, ground, up, skyHighlight;

    AmbientBinder(Uniforms uniforms) {
        ambient = uniforms.add("u_ambient");
        sky = uniforms.add("u_sky");
        ground = uniforms.add("u_ground");
        up = uniforms.add("u_up");
        skyHighlight = uniforms.add("u_skyHighlight");
    }

    void bind(Appearance appearance) {
        Color even = appearance.color(ColorAttribute.AmbientLight, Color.BLACK);
        ambient.set(even.r, even.g, even.b);
        if (!sky.isActive()) return;

        HemisphereLightAttribute hemisphere = appearance.hemisphere();
        if (hemisphere == null) hemisphere = DARK;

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
}
