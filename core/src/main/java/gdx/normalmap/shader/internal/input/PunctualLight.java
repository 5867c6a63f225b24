package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.RangedSpotLight;
import gdx.normalmap.internal.platform.Finite;
import gdx.normalmap.shader.internal.gltf.Gltf;

/**
 * A point or spot light of any class, converted to common parameters. At the distance d, the light's strength is
 * intensity * w / (1 + (d * inverseHalfDistance)^2), with the range window w = 1 - (d * inverseRange)^4. One instance
 * is reused.
 */
public final class PunctualLight {
    public final Vector3 position = new Vector3();
    public float intensity;

    /** 1 / the light's range, or 0 if the range is unlimited. */
    public float inverseRange;

    /** 1 / the distance at which the intensity is halved, apart from the fade towards the end of the range. */
    public float inverseHalfDistance;

    /** The light is a {@link RangedLight} or a {@link RangedSpotLight}, whose range window is squared. */
    public boolean ranged;

    /** The light is ranged and shines on sprites, so its z is ignored in distances and in the cone's angle. */
    public boolean flat;

    /** The unit vector along which a spot light shines. */
    public final Vector3 axis = new Vector3();

    /** At an angle a from its axis, a spot light is scaled by clamp(cos(a) * coneScale + coneOffset)^coneExponent. */
    public float coneScale, coneOffset, coneExponent;

    /**
     * Whether the light belongs to a gdx-gltf SceneManager, which changes how a spot light's cone is read. Assign it
     * before calling {@link #set}.
     */
    public boolean inSceneManager;

    public static boolean isRanged(BaseLight<?> light) {
        return light instanceof RangedLight || light instanceof RangedSpotLight;
    }

    /** Whether the light casts 2D shadows from occluders. */
    public static boolean castsShadows(BaseLight<?> light) {
        if (light instanceof RangedLight) return ((RangedLight) light).castsShadows;
        return light instanceof RangedSpotLight && ((RangedSpotLight) light).castsShadows;
    }

    public static float shadowSoftness(BaseLight<?> ranged) {
        if (ranged instanceof RangedLight) return ((RangedLight) ranged).shadowSoftness;
        return ((RangedSpotLight) ranged).shadowSoftness;
    }

    /** Appends the light's raw parameters to {@code out}, for detecting changes. Much faster than {@link #set}. */
    public static void describe(BaseLight<?> light, FloatArray out) {
        Vector3 at = position(light);
        out.add(at.x, at.y, at.z, intensity(light));
        out.add(light.color.r, light.color.g, light.color.b);
        out.add(range(light), isRanged(light) ? 1 : 0, isRanged(light) ? falloff(light) : 0);
        if (!(light instanceof SpotLight)) return;
        SpotLight spot = (SpotLight) light;
        out.add(spot.direction.x, spot.direction.y, spot.direction.z);
        out.add(spot.cutoffAngle, spot.exponent);
    }

    /** Converts a light to this form. {@code planar} is true if the light shines on sprites. */
    public PunctualLight set(BaseLight<?> light, boolean planar) {
        float range = range(light);
        position.set(position(light));
        ranged = isRanged(light);
        flat = ranged && planar;
        intensity = ranged && !(range > 0) ? 0 : intensity(light);
        inverseRange = range > 0 ? 1 / range : 0;
        float falloff = ranged ? falloff(light) : 0;
        inverseHalfDistance = ranged ? inverseRange * (float) Math.sqrt(Math.max(falloff, 0)) : 1;
        boolean finite = Finite.is(position) && Finite.is(intensity + inverseRange + inverseHalfDistance + falloff);
        if (light instanceof SpotLight) {
            SpotLight spot = (SpotLight) light;
            setCone(spot);
            if (axis.isZero()) intensity = 0; // as for a directional light without a direction
            finite &= Finite.is(spot.direction) && Finite.is(spot.cutoffAngle + spot.exponent);
        }
        if (!finite) switchOff();
        return this;
    }

    /**
     * Replaces the parameters with those of a dark light. An infinite or NaN parameter would make every pixel NaN, even
     * if the shader multiplied it by zero.
     */
    private void switchOff() {
        position.setZero();
        axis.setZero();
        intensity = 0;
        inverseRange = 0;
        inverseHalfDistance = 1;
        setCone(180, 0);
    }

    private void setCone(SpotLight light) {
        axis.set(light.direction.x, light.direction.y, flat ? 0 : light.direction.z)
                .nor();
        if (flat && axis.isZero()) {
            // A spot light that points along z lights the sprites' plane equally in all directions.
            axis.set(0, 0, -1);
            setCone(180, 0);
        } else if (!ranged && Gltf.hasGltfCone(light, inSceneManager)) {
            coneScale = light.exponent;
            coneOffset = light.cutoffAngle;
            coneExponent = 2;
        } else {
            setCone(light.cutoffAngle, light.exponent);
        }
    }

    private void setCone(float degrees, float exponent) {
        double edge = Math.cos(Math.toRadians(Math.min(degrees, 180)));
        coneScale = (float) (1 / Math.max(1 - edge, 2e-5));
        coneOffset = (float) (-edge * coneScale);
        coneExponent = Math.max(0, exponent);
    }

    /** The cosine of the angle between a spot light's axis and the edge of its cone. */
    public float edgeCosine() {
        return coneScale > 0 ? Math.max(-1, Math.min(-coneOffset / coneScale, 1)) : -1;
    }

    /** Returns the light's attenuated intensity at the given squared distance; 0 beyond the range. */
    public float strengthAt(float squared) {
        float share = Math.min(squared * inverseRange * inverseRange, 1), window = 1 - share * share;
        return Math.abs(intensity)
                * (ranged ? window * window : window)
                / (1 + squared * inverseHalfDistance * inverseHalfDistance);
    }

    public static Vector3 position(BaseLight<?> light) {
        return light instanceof SpotLight ? ((SpotLight) light).position : ((PointLight) light).position;
    }

    private static float intensity(BaseLight<?> light) {
        return light instanceof SpotLight ? ((SpotLight) light).intensity : ((PointLight) light).intensity;
    }

    /** Returns the light's range, or 0 if it has none. */
    public static float range(BaseLight<?> light) {
        if (light instanceof RangedLight) return ((RangedLight) light).range;
        return light instanceof RangedSpotLight ? ((RangedSpotLight) light).range : Gltf.range(light);
    }

    private static float falloff(BaseLight<?> ranged) {
        return ranged instanceof RangedLight ? ((RangedLight) ranged).falloff : ((RangedSpotLight) ranged).falloff;
    }
}
