package gdx.normalmap.attributes;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.NumberUtils;

/**
 * The maps that libGDX has no attribute for. Like its own, each has a UV set and a transform, and owns no texture. One
 * texture may serve as roughness, occlusion and metalness, packed as glTF packs them; it is then sampled once.
 */
public final class SurfaceMapAttribute extends TextureAttribute {
    /** How rough the surface is, from 0 to 1, in green. It takes the place of the shininess. */
    public static final long Roughness = register("gdx.normalmap.roughness");

    /** The share of the ambient and hemisphere light that reaches the surface, in red. */
    public static final long Occlusion = register("gdx.normalmap.occlusion");

    /**
     * How much of a metal the surface is, from 0 to 1, in blue. A metal has no diffuse light, and its diffuse colour
     * tints what it reflects. It takes the stock slot {@link TextureAttribute#Reflection}.
     */
    public static final long Metalness = Reflection;

    /** A second normal map, whose slopes are added to the first's. It has the material's convention and channels. */
    public static final long Detail = register("gdx.normalmap.detail");

    static {
        Mask |= Roughness | Occlusion | Detail;
    }

    /** The roughness or the metalness, which multiplies its map; or the strength of the occlusion or the detail. */
    public float amount = 1;

    /** @param texture null for a roughness or a metalness without a map, or for a texture that is set later */
    public SurfaceMapAttribute(long type, @Null Texture texture) {
        super(type, texture);
    }

    public SurfaceMapAttribute amount(float amount) {
        this.amount = amount;
        return this;
    }

    /** Repeats the map so many times for each unit of UV. */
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
