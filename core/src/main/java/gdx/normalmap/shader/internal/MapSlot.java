package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;

/** The textures of a material, with the names that each has in libGDX and in GLSL. */
enum MapSlot {
    DIFFUSE("diffuse", TextureAttribute.DiffuseAlias),
    SPECULAR("specular", TextureAttribute.SpecularAlias),
    EMISSIVE("emissive", TextureAttribute.EmissiveAlias),
    NORMAL("normal", TextureAttribute.NormalAlias),
    DETAIL("detail", "gdx.normalmap.detail"),
    ROUGHNESS("roughness", "gdx.normalmap.roughness"),
    OCCLUSION("occlusion", "gdx.normalmap.occlusion");

    static final MapSlot[] ALL = values();

    final LazyAttributeType type;
    final String noun;

    MapSlot(String noun, String alias) {
        this.type = new LazyAttributeType(alias);
        this.noun = noun;
    }

    boolean isColor() {
        return this == DIFFUSE || this == SPECULAR || this == EMISSIVE;
    }

    static boolean hasMipmaps(TextureAttribute map) {
        TextureDescriptor<Texture> sampler = map.textureDescription;
        return (sampler.minFilter != null ? sampler.minFilter : sampler.texture.getMinFilter()).isMipMap();
    }

    /** libGDX loads a grey file as alpha alone, with black for its colour. */
    static boolean isInAlpha(TextureAttribute map) {
        return map.textureDescription.texture.getTextureData().getFormat() == Format.Alpha;
    }
}
