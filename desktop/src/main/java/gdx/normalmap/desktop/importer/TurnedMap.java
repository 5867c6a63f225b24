package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;

/** A map whose UVs are rotated. The module finds the angle by its field's name, as it does in gdx-gltf's maps. */
public final class TurnedMap extends TextureAttribute {
    /** In radians, as KHR_texture_transform gives it. */
    public final float rotationUV;

    TurnedMap(long type, float radians) {
        super(type);
        rotationUV = radians;
    }

    @Override
    public Attribute copy() {
        TurnedMap copy = new TurnedMap(type, rotationUV);
        copy.textureDescription.set(textureDescription);
        copy.uvIndex = uvIndex;
        copy.scaleU = scaleU;
        copy.scaleV = scaleV;
        copy.offsetU = offsetU;
        copy.offsetV = offsetV;
        return copy;
    }

    @Override
    public int compareTo(Attribute other) {
        int order = super.compareTo(other);
        return order != 0
                ? order
                : Float.compare(rotationUV, other instanceof TurnedMap turned ? turned.rotationUV : 0);
    }
}
