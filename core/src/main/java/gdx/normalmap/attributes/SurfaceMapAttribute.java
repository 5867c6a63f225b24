package gdx.normalmap.attributes;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.NumberUtils;

/**
 * A roughness, occlusion, metalness or detail map, for which libGDX has no attribute. Like libGDX's TextureAttributes,
 * each has a UV set and a UV transform, and does not own its texture. One texture may hold occlusion, roughness and
 * metalness in red, green and blue, as in glTF, and is then sampled only once.
 */
public final class SurfaceMapAttribute extends TextureAttribute {
    /** The type of a roughness map, read from the green channel, from 0 to 1. Roughness replaces the shininess. */
    public static final long Roughness = register("gdx.normalmap.roughness");

    /**
     * The type of an ambient occlusion map, read from the red channel: the fraction of the ambient and hemisphere light
     * that reaches the surface.
     */
    public static final long Occlusion = register("gdx.normalmap.occlusion");

    /**
     * The type of a metalness map, read from the blue channel, from 0 to 1. A metal has no diffuse light, and its
     * diffuse colour tints its reflections. This type is the same bit as libGDX's {@link TextureAttribute#Reflection},
     * so a material cannot have both maps.
     */
    public static final long Metalness = Reflection;

    /**
     * The type of a detail map: a second normal map, whose slopes are added to the main normal map's. It is read with
     * the material's convention and channels.
     */
    public static final long Detail = register("gdx.normalmap.detail");

    static {
        Mask |= Roughness | Occlusion | Detail;
    }

    /**
     * For roughness and metalness, the value, which multiplies the map if there is one. For occlusion and detail, the
     * map's strength.
     */
    public float amount = 1;

    /**
     * Creates a map of one of this class's four types.
     *
     * @param texture null for a constant roughness or metalness, or if the texture is set later
     */
    public SurfaceMapAttribute(long type, @Null Texture texture) {
        super(type, texture);
    }

    public SurfaceMapAttribute amount(float amount) {
        this.amount = amount;
        return this;
    }

    /** Sets how many times the map repeats for each unit of the mesh's UVs. */
    public SurfaceMapAttribute tiling(float tiling) {
        scaleU = scaleV = tiling;
        return this;
    }

    @Override
    public SurfaceMapAttribute copy() {
        SurfaceMapAttribute copy = new SurfaceMapAttribute(type, null).amount(amount);
        copy.textureDescription.set(textureDescription);
        copy.offsetU = offsetU;
        copy.offsetV = offsetV;
        copy.scaleU = scaleU;
        copy.scaleV = scaleV;
        copy.uvIndex = uvIndex;
        return copy;
    }

    @Override
    public int compareTo(Attribute other) {
        int order = super.compareTo(other);
        if (order != 0) return order;
        return other instanceof SurfaceMapAttribute ? Float.compare(amount, ((SurfaceMapAttribute) other).amount) : 1;
    }

    @Override
    public boolean equals(@Null Object other) {
        return other instanceof SurfaceMapAttribute && compareTo((Attribute) other) == 0;
    }

    @Override
    public int hashCode() {
        return super.hashCode() * 31 + NumberUtils.floatToIntBits(amount);
    }
}
