package gdx.normalmap.shader.internal.gltf;

import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.LazyAttributeType;
import gdx.normalmap.internal.platform.MergedAttributes;

/** Reads gdx-gltf's attributes for KHR_materials_specular and KHR_materials_ior. */
public final class GltfSpecular {
    public static final LazyAttributeType IOR = new LazyAttributeType("IOR");
    public static final LazyAttributeType FACTOR = new LazyAttributeType("SpecularFactor");
    public static final LazyAttributeType COLOR = new LazyAttributeType("specularColorHDR");

    private static final ReflectedMember RED = ReflectedMember.field("r"),
            GREEN = ReflectedMember.field("g"),
            BLUE = ReflectedMember.field("b");

    /**
     * A cache of the colour attributes seen so far, whose values are at the same index in {@link #COLORS}. Reading the
     * values by reflection would box three floats at each draw.
     */
    private static final Array<Attribute> SEEN = new Array<>();

    private static final Array<Vector3> COLORS = new Array<>();
    private static final int MAX_SEEN = 64;

    private GltfSpecular() {}

    /** Writes the specular colour, which is white if there is none or its fields are hidden from reflection. */
    public static Vector3 color(MergedAttributes attributes, Vector3 out) {
        Attribute color = attributes.get(COLOR.bits);
        if (color == null) return out.set(1, 1, 1);
        for (int i = 0; i < SEEN.size; i++) {
            if (SEEN.get(i).compareTo(color) == 0) return out.set(COLORS.get(i));
        }
        out.set(number(RED.get(color)), number(GREEN.get(color)), number(BLUE.get(color)));
        if (SEEN.size < MAX_SEEN) {
            SEEN.add(color.copy());
            COLORS.add(out.cpy());
        }
        return out;
    }

    private static float number(@Null Object value) {
        return value instanceof Float ? (Float) value : 1;
    }
}
