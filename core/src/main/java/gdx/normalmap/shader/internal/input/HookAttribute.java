package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.g3d.Attribute;

/** An attribute that brings a game's own GLSL, as far as a draw has to know it. */
public abstract class HookAttribute extends Attribute {
    /** Whether a hook is given the surface's normal, which must then be worked out without any light too. */
    final boolean readsNormal;

    /** Whether a hook reads or sets these, which the material then has whatever its other attributes say. */
    final boolean usesRoughness, usesMetalness;

    protected HookAttribute(long type, boolean readsNormal, boolean usesRoughness, boolean usesMetalness) {
        super(type);
        this.readsNormal = readsNormal;
        this.usesRoughness = usesRoughness;
        this.usesMetalness = usesMetalness;
    }
}
