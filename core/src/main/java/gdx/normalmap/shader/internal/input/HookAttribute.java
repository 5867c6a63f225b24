package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.g3d.Attribute;

/**
 * The base class of the attribute that holds a game's custom GLSL effect. It exposes only which surface inputs the
 * effect's hook functions use.
 */
public abstract class HookAttribute extends Attribute {
    /** Whether a hook reads the surface normal, which the shader must then compute even for an unlit draw. */
    final boolean readsNormal;

    /** Whether a hook reads or writes the roughness. The material then has one even without a roughness attribute. */
    final boolean usesRoughness;
    /** Whether a hook reads or writes the metalness. The material then has one even without a metalness attribute. */
    final boolean usesMetalness;

    protected HookAttribute(long type, boolean readsNormal, boolean usesRoughness, boolean usesMetalness) {
        super(type);
        this.readsNormal = readsNormal;
        this.usesRoughness = usesRoughness;
        this.usesMetalness = usesMetalness;
    }
}
