package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import gdx.normalmap.internal.platform.LazyAttributeType;
import java.util.Locale;

/** The textures of a material, with the names that each has in libGDX and in GLSL. */
public enum MapSlot {
    DIFFUSE(TextureAttribute.DiffuseAlias),
    SPECULAR(TextureAttribute.SpecularAlias),
    EMISSIVE(TextureAttribute.EmissiveAlias),
    NORMAL(TextureAttribute.NormalAlias),
    DETAIL("gdx.normalmap.detail"),
    ROUGHNESS("gdx.normalmap.roughness"),
    OCCLUSION("gdx.normalmap.occlusion"),
    METALNESS(TextureAttribute.ReflectionAlias),
    /** A material has this or the metalness, so that eight UV channels are enough. */
    REFLECTION(TextureAttribute.ReflectionAlias);

    public static final MapSlot[] ALL = values();

    public final LazyAttributeType type;
    public final String noun = name().toLowerCase(Locale.ROOT);

    MapSlot(String alias) {
        this.type = new LazyAttributeType(alias);
    }

    public boolean isColor() {
        return this == DIFFUSE || this == SPECULAR || this == EMISSIVE || this == REFLECTION;
    }

    public static boolean hasMipmaps(TextureAttribute map) {
        TextureDescriptor<Texture> sampler = map.textureDescription;
        return (sampler.minFilter != null ? sampler.minFilter : sampler.texture.getMinFilter()).isMipMap();
    }

    /** libGDX loads a grey file as alpha alone, with black for its colour. */
    public static boolean isInAlpha(TextureAttribute map) {
        return map.textureDescription.texture.getTextureData().getFormat() == Format.Alpha;
    }
}
