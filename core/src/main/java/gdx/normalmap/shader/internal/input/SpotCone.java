package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.MathUtils;
import gdx.normalmap.shader.internal.gltf.Gltf;

/** A spot light's beam. At an angle a from its axis it keeps clamp(cos(a) * scale + offset)^exponent of its light. */
public final class SpotCone {
    public float scale;
    public float offset;
    public float exponent;

    public SpotCone set(SpotLight light) {
        if (Gltf.hasGltfCone(light)) {
            scale = light.exponent;
            offset = light.cutoffAngle;
            exponent = 2;
        } else {
            double edge = Math.cos(Math.toRadians(Math.min(light.cutoffAngle, 180)));
            scale = (float) (1 / Math.max(1 - edge, 2e-5));
            offset = (float) (-edge * scale);
            exponent = Math.max(0, light.exponent);
        }
        return this;
    }

    /** In radians, from the axis to the edge. */
    public float halfAngle() {
        return MathUtils.acos(MathUtils.clamp(-offset / scale, -1, 1));
    }
}
