package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.graphics.VertexAttribute;

/** Creates the vertex attributes of morph targets, in the layout that docs/deformation.md specifies. */
public final class MorphAttributes {
    /** The {@code VertexAttribute.usage} values of a morph target's position, normal and tangent offsets. */
    public static final int POSITION = 512, NORMAL = 1024, TANGENT = 2048;

    private MorphAttributes() {}

    public static VertexAttribute of(int usage, int target) {
        String name = usage == POSITION ? "a_position" : usage == NORMAL ? "a_normal" : "a_tangent";
        return new VertexAttribute(usage, 3, name + target, target);
    }
}
