package gdx.normalmap.attributes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;

/**
 * A spot light that ends at a range, such as a flashlight or a car's beam. It dims with distance as a {@link
 * RangedLight} does, so a scene looks the same in pixels and in metres. Add it to an Environment as any other light.
 *
 * <p>For sprites, both the distance and the angle are measured in the image. The beam is a wedge that starts below
 * the light, and the z of its direction plays no part.
 */
public class RangedSpotLight extends SpotLight {
    /** In world units. A light with no range gives nothing. */
    public float range;

    /** How soon it dims: 0 lights most of the range evenly, and 50 is a small bright core with a wide halo. */
    public float falloff = 8;

    /** Whether a sprite batch's occluders stop this light. Models ignore it. */
    public boolean castsShadows = true;

    /** The angle at which such a shadow's edge widens, in degrees from 0 to 20. Any softness costs the same. */
    public float shadowSoftness = 2.5f;

    /**
     * Makes a light of intensity 1 with a soft edge. It copies the colour and the vectors.
     *
     * @param cutoffAngle in degrees, from the axis to the edge
     */
    public RangedSpotLight(Color color, Vector3 position, Vector3 direction, float range, float cutoffAngle) {
        set(color, position, direction, 1, cutoffAngle, 1);
        this.range = range;
    }

    /** Takes the range, the falloff and the options of shadows too, if {@code other} has them. */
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
     * True only of a light of this class whose every field is the same, so that an Environment removes the right one.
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
