package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import gdx.normalmap.internal.platform.LazyAttributeType;

/** The textures of a material, with the names that each has in libGDX and in GLSL. */
public enum MapSlot {
    DIFFUSE("diffuse", TextureAttribute.DiffuseAlias),
    SPECULAR("specular", TextureAttribute.SpecularAlias),
    EMISSIVE("emissive", TextureAttribute.EmissiveAlias),
    NORMAL("normal", TextureAttribute.NormalAlias),
    DETAIL("detail", "gdx.normalmap.detail"),
    ROUGHNESS("roughness", "gdx.normalmap.roughness"),
    OCCLUSION("occlusion", "gdx.normalmap.occlusion");

    public static final MapSlot[] ALL = values();

    public final LazyAttributeType type;
    public final String noun;

    MapSlot(String noun, String alias) {
        this.type = new LazyAttributeType(alias);
        this.noun = noun;
    }

    public boolean isColor() {
        return this == DIFFUSE || this == SPECULAR || this == EMISSIVE;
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
