package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.shader.internal.gltf.Gltf;

/**
 * A point or spot light of any class, in one form. At the distance d, and with w = 1 - (d * inverseRange)^4, it gives
 * intensity * w / (1 + (d * inverseCore)^2). One instance is reused.
 */
public final class PunctualLight {
    public Vector3 position;
    public float intensity;

    /** 0 if it has no range. */
    public float inverseRange;

    /** Of the distance at which half is left. */
    public float inverseCore;

    /** It is a {@link RangedLight}, whose w counts twice, and whose height over a sprite does not count. */
    public boolean ranged;

    /** At an angle a from its axis, a spot keeps clamp(cos(a) * coneScale + coneOffset)^coneExponent of its light. */
    public float coneScale, coneOffset, coneExponent;

    public PunctualLight set(BaseLight<?> light) {
        boolean spot = light instanceof SpotLight;
        position = spot ? ((SpotLight) light).position : ((PointLight) light).position;
        intensity = spot ? ((SpotLight) light).intensity : ((PointLight) light).intensity;
        ranged = light instanceof RangedLight;
        float range = ranged ? ((RangedLight) light).range : Gltf.range(light);
        inverseRange = range > 0 ? 1 / range : 0;
        inverseCore = ranged ? inverseRange * (float) Math.sqrt(Math.max(0, ((RangedLight) light).falloff)) : 1;
        if (ranged && !(range > 0)) intensity = 0;
        if (spot) setCone((SpotLight) light);
        return this;
    }

    private void setCone(SpotLight light) {
        boolean gltf = Gltf.hasGltfCone(light);
        double edge = Math.cos(Math.toRadians(Math.min(light.cutoffAngle, 180)));
        coneScale = gltf ? light.exponent : (float) (1 / Math.max(1 - edge, 2e-5));
        coneOffset = gltf ? light.cutoffAngle : (float) (-edge * coneScale);
        coneExponent = gltf ? 2 : Math.max(0, light.exponent);
    }

    /** What arrives at the end of a squared distance. Beyond the range, nothing. */
    public float strengthAt(float squared) {
        float share = Math.min(squared * inverseRange * inverseRange, 1), window = 1 - share * share;
        return Math.abs(intensity) * (ranged ? window * window : window) / (1 + squared * inverseCore * inverseCore);
    }
}
