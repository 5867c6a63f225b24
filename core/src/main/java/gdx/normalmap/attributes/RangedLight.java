package gdx.normalmap.attributes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.utils.Null;

/**
 * A point light that fades to zero at a given range. Its brightness depends only on distance / range, so a scene looks
 * the same whether its unit is a pixel or a metre. Add the light to an Environment like any other.
 *
 * <p>With d = distance / range, the brightness is {@code intensity * (1 - d^4)^2 / (1 + falloff * d^2)}. For sprites,
 * the distance is measured in the XY plane, so the light's height does not change the size of the lit area.
 */
public final class RangedLight extends PointLight {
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

    /** Creates a light of intensity 1, at which a surface right next to the light receives the full {@code color}. */
    public RangedLight(Color color, float x, float y, float z, float range) {
        set(color, x, y, z, 1);
        this.range = range;
    }

    /** Copies {@code other}, including the range, the falloff and the shadow settings if it is a RangedLight. */
    @Override
    public RangedLight set(PointLight other) {
        super.set(other);
        if (other instanceof RangedLight) {
            range = ((RangedLight) other).range;
            falloff = ((RangedLight) other).falloff;
            castsShadows = ((RangedLight) other).castsShadows;
            shadowSoftness = ((RangedLight) other).shadowSoftness;
        }
        return this;
    }

    /**
     * Whether {@code other} is a RangedLight with all fields equal. An Environment removes lights by equality, so a
     * looser test could remove the wrong light.
     */
    @Override
    public boolean equals(@Null PointLight other) {
        if (other == this || !(other instanceof RangedLight)) return other == this;
        RangedLight that = (RangedLight) other;
        return super.equals(that)
                && color.r == that.color.r
                && color.g == that.color.g
                && color.b == that.color.b
                && color.a == that.color.a
                && range == that.range
                && falloff == that.falloff
                && castsShadows == that.castsShadows
                && shadowSoftness == that.shadowSoftness;
    }
}
