package gdx.normalmap.attributes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;

/**
 * A spot light that fades to zero at a given range, such as a flashlight or a headlight. It dims with distance as a
 * {@link RangedLight} does, so a scene looks the same whether its unit is a pixel or a metre. Add the light to an
 * Environment like any other.
 *
 * <p>For sprites, both the distance and the angle are measured in the XY plane. The beam is a wedge that starts
 * directly below the light, and the z of the light's direction is ignored.
 */
public class RangedSpotLight extends SpotLight {
    /** The distance, in world units, at which the light fades to zero. A range of 0 turns the light off. */
    public float range;

    /**
     * How quickly the light dims: 0 lights most of the range evenly, and 50 gives a small bright core in a wide halo.
     */
    public float falloff = 8;

    /** Whether a sprite batch's occluders cast shadows from this light. This has no effect on models. */
    public boolean castsShadows = true;

    /**
     * The penumbra angle of the occluders' shadows, in degrees from 0 to 20. The value does not affect a pixel's cost.
     */
    public float shadowSoftness = 2.5f;

    /**
     * Creates a light of intensity 1 whose cone has a soft edge. The colour and the vectors are copied.
     *
     * @param cutoffAngle the angle from the cone's axis to its edge, in degrees
     */
    public RangedSpotLight(Color color, Vector3 position, Vector3 direction, float range, float cutoffAngle) {
        set(color, position, direction, 1, cutoffAngle, 1);
        this.range = range;
    }

    /** Copies {@code other}, including the range, the falloff and the shadow settings if it is a RangedSpotLight. */
    @Override
    public RangedSpotLight set(SpotLight other) {
        super.set(other);
        if (other instanceof RangedSpotLight) {
            range = ((RangedSpotLight) other).range;
            falloff = ((RangedSpotLight) other).falloff;
            castsShadows = ((RangedSpotLight) other).castsShadows;
            shadowSoftness = ((RangedSpotLight) other).shadowSoftness;
        }
        return this;
    }

    /**
     * Whether {@code other} is of the same class with all fields equal. An Environment removes lights by equality, so a
     * looser test could remove the wrong light.
     */
    @Override
    public boolean equals(@Null SpotLight other) {
        if (other == this || other == null || other.getClass() != getClass()) return other == this;
        RangedSpotLight that = (RangedSpotLight) other;
        return super.equals(that)
                && color.r == that.color.r
                && color.g == that.color.g
                && color.b == that.color.b
                && color.a == that.color.a
                && intensity == that.intensity
                && cutoffAngle == that.cutoffAngle
                && exponent == that.exponent
                && range == that.range
                && falloff == that.falloff
                && castsShadows == that.castsShadows
                && shadowSoftness == that.shadowSoftness;
    }
}
