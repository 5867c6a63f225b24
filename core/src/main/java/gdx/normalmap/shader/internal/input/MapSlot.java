package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import gdx.normalmap.internal.platform.LazyAttributeType;
import java.util.Locale;

/** The texture slots of a material. Each has a libGDX attribute type, and a name that is used in GLSL. */
public enum MapSlot {
    DIFFUSE(TextureAttribute.DiffuseAlias),
    SPECULAR(TextureAttribute.SpecularAlias),
    EMISSIVE(TextureAttribute.EmissiveAlias),
    NORMAL(TextureAttribute.NormalAlias),
    DETAIL("gdx.normalmap.detail"),
    ROUGHNESS("gdx.normalmap.roughness"),
    OCCLUSION("gdx.normalmap.occlusion"),
    METALNESS(TextureAttribute.ReflectionAlias),
    /** A material has a reflection map or a metalness map, never both, so that eight UV channels are enough. */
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

    /** Whether the map's data is in the alpha channel. libGDX loads a greyscale file as alpha only, with black RGB. */
    public static boolean isInAlpha(TextureAttribute map) {
        return map.textureDescription.texture.getTextureData().getFormat() == Format.Alpha;
    }
}
