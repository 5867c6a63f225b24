package gdx.normalmap.attributes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.utils.Null;

/**
 * A point light that ends at a range. Its brightness depends on the distance only as a share of that range, so a scene
 * looks the same in pixels and in metres. Add it to an Environment as any other light.
 *
 * <p>At the share d it gives {@code intensity * (1 - d^4)^2 / (1 + falloff * d^2)}. For sprites, the distance is
 * measured in the image, so the light's height does not change the size of its pool.
 */
public final class RangedLight extends PointLight {
    /** In world units. A light with no range gives nothing. */
    public float range;

    /** How soon it dims: 0 lights most of the range evenly, and 50 is a small bright core with a wide halo. */
    public float falloff = 8;

    /** Whether a sprite batch's occluders stop this light. Models ignore it. */
    public boolean castsShadows = true;

    /** The angle at which such a shadow's edge widens, in degrees from 0 to 20. Any softness costs the same. */
    public float shadowSoftness = 2.5f;

    /** Makes a light of intensity 1, which gives its colour to a surface right beside it. */
    public RangedLight(Color color, float x, float y, float z, float range) {
        set(color, x, y, z, 1);
        this.range = range;
    }

    /** Takes the range, the falloff and the options of shadows too, if {@code other} has them. */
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

    /** True only of a RangedLight whose every field is the same, so that an Environment removes the right light. */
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
