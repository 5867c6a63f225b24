package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.Pixmap.Format;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import gdx.normalmap.internal.platform.Browser;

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

    /**
     * The stage that samples the map sets this to 1. {@link UvStage} then makes it 1 + the map's UV channel, unless
     * {@link TriplanarStage} has taken it.
     */
    final Feature feature = new Feature(name() + "_MAP");

    MapSlot(String noun, String alias) {
        this.type = new LazyAttributeType(alias);
        this.noun = noun;
    }

    private boolean isColor() {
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

    /** Binds those of these maps that the key has, each to its sampler, such as u_diffuseMap. */
    static Stage.Binder binder(FeatureKey key, Uniforms uniforms, MapSlot... slots) {
        Uniforms.Sampler[] samplers = new Uniforms.Sampler[slots.length];
        for (int i = 0; i < slots.length; i++) {
            if (key.has(slots[i].feature)) samplers[i] = uniforms.sampler("u_" + slots[i].noun + "Map");
        }
        boolean browser = Browser.isRunning();
        return draw -> {
            for (int i = 0; i < slots.length; i++) {
                TextureAttribute map = samplers[i] == null ? null : draw.material.map(slots[i]);
                if (map == null) continue;
                if (key.get(slots[i].feature) == TriplanarStage.PROJECTED && !UvTransform.repeats(map)) {
                    draw.notices.once(
                            "A triplanar map is clamped, and so shows one tile only. Give it the wrap Repeat.");
                }
                if (browser && !slots[i].isColor()) Browser.undoColorManagement(map.textureDescription.texture);
                samplers[i].set(map.textureDescription);
            }
        };
    }
}
