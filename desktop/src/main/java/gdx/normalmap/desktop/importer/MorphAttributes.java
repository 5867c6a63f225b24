package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.graphics.VertexAttribute;

/** The vertex attributes of morph targets, as docs/deformation.md lays them out for any game. */
public final class MorphAttributes {
    /** The usage of an offset of the position, the normal or the tangent. */
    public static final int POSITION = 512, NORMAL = 1024, TANGENT = 2048;

    private MorphAttributes() {}

    public static VertexAttribute of(int usage, int target) {
        String name = usage == POSITION ? "a_position" : usage == NORMAL ? "a_normal" : "a_tangent";
        return new VertexAttribute(usage, 3, name + target, target);
    }
}
