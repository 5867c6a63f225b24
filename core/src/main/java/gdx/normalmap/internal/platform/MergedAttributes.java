package gdx.normalmap.internal.platform;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Attributes;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.CubemapAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.utils.Null;

/**
 * A material and an environment, read as one set of attributes in which the material takes precedence. One instance is
 * reused from draw to draw.
 */
public final class MergedAttributes {
    private static final Attributes NONE = new Attributes();

    public Attributes material = NONE;

    public @Null Environment environment;

    private long mask;

    public void set(@Null Attributes material, @Null Environment environment) {
        this.material = material != null ? material : NONE;
        // Storing a reference costs a GC write barrier, so an unchanged one is not stored.
        if (this.environment != environment) this.environment = environment;
        mask = this.material.getMask() | (environment != null ? environment.getMask() : 0);
        LazyAttributeType.refresh(mask);
    }

    public boolean has(long type) {
        return (mask & type) != 0;
    }

    public @Null Attribute get(long type) {
        if (!has(type)) return null;
        return material.has(type) ? material.get(type) : environment.get(type);
    }

    public Color color(long type, Color absent) {
        Attribute attribute = get(type);
        return attribute instanceof ColorAttribute ? ((ColorAttribute) attribute).color : absent;
    }

    public float number(long type, float absent) {
        Attribute attribute = get(type);
        return attribute instanceof FloatAttribute ? ((FloatAttribute) attribute).value : absent;
    }

    /** Returns the texture attribute of this type, or null if it is absent or holds no texture. */
    public @Null TextureAttribute map(long type) {
        TextureAttribute map = (TextureAttribute) get(type);
        return map != null && map.textureDescription.texture != null ? map : null;
    }

    /** Returns the cubemap of this attribute type, or null if the attribute is absent or holds no cubemap. */
    public @Null TextureDescriptor<Cubemap> cubemap(long type) {
        Attribute attribute = get(type);
        TextureDescriptor<Cubemap> cubemap =
                attribute instanceof CubemapAttribute ? ((CubemapAttribute) attribute).textureDescription : null;
        return cubemap != null && cubemap.texture != null ? cubemap : null;
    }
}
