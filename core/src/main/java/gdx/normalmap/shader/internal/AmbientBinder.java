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

    private final Tone tone;
    private final Vector3 even = new Vector3(), rgb = new Vector3();

    AmbientBinder(Tone tone, Uniforms uniforms) {
        this.tone = tone;
        ambient = uniforms.add("u_ambient");
        sky = uniforms.add("u_sky");
        ground = uniforms.add("u_ground");
        up = uniforms.add("u_up");
        skyHighlight = uniforms.add("u_skyHighlight");
    }

    void bind(Appearance appearance) {
        ambient.set(tone.decode(appearance.color(ColorAttribute.AmbientLight, Color.BLACK), even));
        if (!sky.isActive()) return;

        HemisphereLightAttribute hemisphere = appearance.hemisphere();
        if (hemisphere == null) hemisphere = DARK;

        // The curve is 0 / 0 at hardness 1. At 1.02 it is within a level of that limit, even in half floats.
        float hardness = Math.abs(hemisphere.hardness - 1) < 0.02f ? 1.02f : Math.max(hemisphere.hardness, 1e-3f);
        sky.set(tone.decode(hemisphere.sky, rgb).add(even), MathUtils.log2(hardness));
        ground.set(tone.decode(hemisphere.ground, rgb).add(even), 1 / (hardness - 1));
        if (skyHighlight.isActive()) {
            skyHighlight.set(tone.decode(hemisphere.sky, rgb).scl(hemisphere.highlight));
        }
        Vector3 axis = hemisphere.up;
        float scale = axis.isZero() ? 0 : 1 / axis.len();
        up.set(axis.x * scale, axis.y * scale, axis.z * scale);
    }
}
