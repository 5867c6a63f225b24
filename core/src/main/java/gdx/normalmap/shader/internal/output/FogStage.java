package gdx.normalmap.shader.internal.output;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Applies distance fog to lit models. */
public final class FogStage extends Stage {
    private static final Feature FOG = new Feature("FOG");

    /** The fog has a start distance, an exponent and a maximum opacity, as in gdx-gltf. */
    private static final Feature FOG_CURVE = new Feature("FOG_CURVE");

    /** Matches libGDX's DefaultShader, whose fog is opaque at 1 / 1.09 of the camera's far distance. */
    private static final float DENSITY = 1.09f;

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        key.set(FOG, draw.lit && !draw.mesh.planar && draw.attributes.has(ColorAttribute.Fog));
        key.set(FOG_CURVE, key.has(FOG) && draw.lights.hasFogCurve());
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.fragment.vec4(key.get(FOG)).vec3(key.get(FOG_CURVE));
    }

    @Override
    public @Null Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(FOG)) return null;
        Uniform fog = uniforms.add("u_fog"), shape = uniforms.add("u_fogCurve");
        return draw -> {
            Color color = draw.attributes.color(ColorAttribute.Fog, Color.BLACK);
            Vector3 equation = shape.isActive() ? draw.lights.fogCurve() : null;
            float perUnit = equation == null
                    ? DENSITY / draw.transforms.camera.far
                    : 1 / Math.max(equation.y - equation.x, 1e-4f);
            fog.set(color.r, color.g, color.b, perUnit);
            shape.set(equation == null ? 0 : equation.x * perUnit, equation == null ? 2 : equation.z, color.a);
        };
    }
}
