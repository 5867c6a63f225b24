package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.g3d.Attribute;

/**
 * The base class of the attribute that holds a game's custom GLSL effect. It exposes only which surface inputs the
 * effect's hook functions use.
 */
public abstract class HookAttribute extends Attribute {
    /** Whether a hook reads the surface normal, which the shader must then compute even for an unlit draw. */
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
