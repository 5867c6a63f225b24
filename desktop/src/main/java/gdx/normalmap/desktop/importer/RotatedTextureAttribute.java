package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;

/**
 * A texture attribute with a UV rotation. The core library reads the angle by reflection from the field
 * {@code rotationUV}, as it does for gdx-gltf's attributes, so that field must keep its name.
 */
public final class RotatedTextureAttribute extends TextureAttribute {
    /** The UV rotation in radians, as KHR_texture_transform defines it. */
    public final float rotationUV;

    RotatedTextureAttribute(long type, float radians) {
        super(type);
        rotationUV = radians;
    }

    /** Returns an attribute of the given type with the same texture, UV set and UV transform as {@code map}. */
    public static RotatedTextureAttribute copyAs(long type, TextureAttribute map) {
        RotatedTextureAttribute copy = new RotatedTextureAttribute(type, rotationOf(map));
        copy.textureDescription.set(map.textureDescription);
        copy.uvIndex = map.uvIndex;
        copy.scaleU = map.scaleU;
        copy.scaleV = map.scaleV;
        copy.offsetU = map.offsetU;
        copy.offsetV = map.offsetV;
        return copy;
    }

    /** Returns the UV rotation of any attribute, in radians. It is 0 unless the attribute is of this class. */
    static float rotationOf(Attribute attribute) {
        return attribute instanceof RotatedTextureAttribute rotated ? rotated.rotationUV : 0;
    }

    @Override
    public Attribute copy() {
        return copyAs(type, this);
    }

    @Override
    public int compareTo(Attribute other) {
        int order = super.compareTo(other);
        return order != 0 ? order : Float.compare(rotationUV, rotationOf(other));
    }
}
