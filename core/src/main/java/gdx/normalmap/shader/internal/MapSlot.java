package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;

/** The textures of a material, with the names that each has in libGDX and in GLSL. */
enum MapSlot {
    DIFFUSE(TextureAttribute.Diffuse, "diffuse"),
    SPECULAR(TextureAttribute.Specular, "specular"),
    EMISSIVE(TextureAttribute.Emissive, "emissive"),
    NORMAL(TextureAttribute.Normal, "normal");

    static final MapSlot[] ALL = values();

    final long type;
    final String noun;

    /** The stage that samples the map sets this to 1. {@link UvStage} then makes it 1 + the map's UV channel. */
    final Feature feature = new Feature(name() + "_MAP");

    MapSlot(long type, String noun) {
        this.type = type;
        this.noun = noun;
    }

    /** Binds those of these maps that the key has, each to its sampler, such as u_diffuseMap. */
    static Stage.Binder binder(FeatureKey key, Uniforms uniforms, MapSlot... slots) {
        Uniforms.Sampler[] samplers = new Uniforms.Sampler[slots.length];
        for (int i = 0; i < slots.length; i++) {
            if (key.has(slots[i].feature)) samplers[i] = uniforms.sampler("u_" + slots[i].noun + "Map");
        }
        return draw -> {
            for (int i = 0; i < slots.length; i++) {
                TextureAttribute map = samplers[i] == null ? null : draw.appearance.map(slots[i]);
                if (map != null) samplers[i].set(map.textureDescription);
            }
        };
    }
}
