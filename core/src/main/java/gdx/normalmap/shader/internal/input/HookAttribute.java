package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.g3d.Attribute;

/** An attribute that brings a game's own GLSL, as far as a draw has to know it. */
public abstract class HookAttribute extends Attribute {
    /** Whether a hook is given the surface's normal, which must then be worked out without any light too. */
    final boolean readsNormal;

    protected HookAttribute(long type, boolean readsNormal) {
        super(type);
        this.readsNormal = readsNormal;
    }
}
