package gdx.normalmap.shader.internal.light;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightingModel;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Sets the light that comes from all round: ambient and hemisphere light. */
final class AmbientBinder {

    private static final HemisphereLightAttribute DARK =
            new HemisphereLightAttribute(Color.BLACK, Color.BLACK, Vector3.Y);

    private final Uniform ambient, additive, sky, ground, up, skyHighlight;

    private final LightingModel model;
    private final Vector3 even = new Vector3(), rgb = new Vector3();

    AmbientBinder(LightingModel model, Uniforms uniforms) {
        this.model = model;
        ambient = uniforms.add("u_ambient");
        additive = uniforms.add("u_additiveAmbient");
        sky = uniforms.add("u_sky");
        ground = uniforms.add("u_ground");
        up = uniforms.add("u_skyDirection");
        skyHighlight = uniforms.add("u_skyHighlight");
    }

    void bind(Draw draw) {
        draw.lights.ambient(model, even, rgb);
        ambient.set(even);
        additive.set(rgb);
        if (!sky.isActive()) return;

        HemisphereLightAttribute hemisphere = draw.lights.hemisphere();
        if (hemisphere == null) hemisphere = DARK;

        // The curve is 0 / 0 at hardness 1. At 1.02 it is within a level of that limit, even in half floats.
        float hardness = Math.abs(hemisphere.hardness - 1) < 0.02f ? 1.02f : Math.max(hemisphere.hardness, 1e-3f);
        sky.set(model.decode(hemisphere.sky, rgb).add(even), MathUtils.log2(hardness));
        ground.set(model.decode(hemisphere.ground, rgb).add(even), 1 / (hardness - 1));
        if (skyHighlight.isActive()) {
            skyHighlight.set(model.decode(hemisphere.sky, rgb).scl(hemisphere.highlight));
        }
        Vector3 axis = hemisphere.up;
        float scale = axis.isZero() ? 0 : 1 / axis.len();
        up.set(axis.x * scale, axis.y * scale, axis.z * scale);
    }
}
