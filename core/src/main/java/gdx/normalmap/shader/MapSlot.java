package gdx.normalmap.shader;

import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;

/** The textures of a material, with the names that each has in libGDX and in GLSL. */
enum MapSlot {
    DIFFUSE(TextureAttribute.Diffuse, Feature.DIFFUSE_MAP, "u_diffuse"),
    SPECULAR(TextureAttribute.Specular, Feature.SPECULAR_MAP, "u_specular"),
    EMISSIVE(TextureAttribute.Emissive, Feature.EMISSIVE_MAP, "u_emissive"),
    NORMAL(TextureAttribute.Normal, Feature.NORMAL_MAP, "u_normal");

    static final MapSlot[] ALL = values();

    final long type;
    final Feature feature;
    final String sampler;
    final String uvTransform;

    MapSlot(long type, Feature feature, String prefix) {
        this.type = type;
        this.feature = feature;
        this.sampler = prefix + "Map";
        this.uvTransform = prefix + "UvTransform";
    }
}
