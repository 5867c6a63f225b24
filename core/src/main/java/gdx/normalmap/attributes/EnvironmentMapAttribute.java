package gdx.normalmap.attributes;

import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.attributes.CubemapAttribute;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.NumberUtils;
import gdx.normalmap.environment.EnvironmentMap;

/**
 * Image-based lighting: lights a scene by an environment map, which glossy surfaces also reflect. Set this attribute on
 * an Environment, or on one material. Other lights are added to the map's light. The fields may be changed between
 * frames.
 *
 * <p>The attribute has libGDX's type {@link CubemapAttribute#EnvironmentMap}, and so replaces any attribute of that
 * type. It holds no cubemap, and does not dispose the map.
 */
public final class EnvironmentMapAttribute extends CubemapAttribute {
    public final EnvironmentMap map;

    /** Multiplies the environment map's light. */
    public float intensity = 1;

    /** The rotation of the environment map about +Y, in degrees. */
    public float rotation;

    public EnvironmentMapAttribute(EnvironmentMap map) {
        super(CubemapAttribute.EnvironmentMap);
        this.map = map;
    }

    public EnvironmentMapAttribute intensity(float intensity) {
        this.intensity = intensity;
        return this;
    }

    public EnvironmentMapAttribute rotation(float degrees) {
        rotation = degrees;
        return this;
    }

    @Override
    public EnvironmentMapAttribute copy() {
        return new EnvironmentMapAttribute(map).intensity(intensity).rotation(rotation);
    }

    @Override
    public int compareTo(Attribute other) {
        if (!(other instanceof EnvironmentMapAttribute)) return type != other.type ? Long.compare(type, other.type) : 1;
        EnvironmentMapAttribute that = (EnvironmentMapAttribute) other;
        int order = Integer.compare(map.hashCode(), that.map.hashCode());
        if (order == 0) order = Float.compare(intensity, that.intensity);
        return order != 0 ? order : Float.compare(rotation, that.rotation);
    }

    @Override
    public boolean equals(@Null Object other) {
        return other instanceof EnvironmentMapAttribute && compareTo((Attribute) other) == 0;
    }

    @Override
    public int hashCode() {
        return (map.hashCode() * 31 + NumberUtils.floatToIntBits(intensity)) * 31
                + NumberUtils.floatToIntBits(rotation);
    }
}
