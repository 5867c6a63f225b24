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

    /** The same image, lying as {@code map} does, in another slot. */
    public static TurnedMap copyAs(long type, TextureAttribute map) {
        TurnedMap copy = new TurnedMap(type, map instanceof TurnedMap turned ? turned.rotationUV : 0);
        copy.textureDescription.set(map.textureDescription);
        copy.uvIndex = map.uvIndex;
        copy.scaleU = map.scaleU;
        copy.scaleV = map.scaleV;
        copy.offsetU = map.offsetU;
        copy.offsetV = map.offsetV;
        return copy;
    }

    @Override
    public Attribute copy() {
        return copyAs(type, this);
    }

    @Override
    public int compareTo(Attribute other) {
        int order = super.compareTo(other);
        return order != 0
                ? order
                : Float.compare(rotationUV, other instanceof TurnedMap turned ? turned.rotationUV : 0);
    }
}
