package gdx.normalmap.attributes;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.Lighting;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.ToneMapping;
import gdx.normalmap.Variant;
import gdx.normalmap.internal.settings.Option;
import gdx.normalmap.internal.settings.Overrides;
import gdx.normalmap.internal.settings.Projection;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Space;
import java.lang.reflect.Type;

/**
 * One material's settings for normal mapping and lighting. The normal map itself is libGDX's
 * {@code TextureAttribute.Normal}. Any setting left unset here comes from the {@link NormalMapConfig}. The attribute
 * has nothing to dispose.
 */
public final class NormalMapAttribute extends Overrides {
    /** This attribute's bit in a material's mask. */
    public static final long Type = register("gdx.normalmap.settings");

    public NormalMapAttribute() {
        super(Type);
    }

    /** Overrides the config's variant; null follows the config again. */
    public NormalMapAttribute variant(@Null Variant variant) {
        set(Option.VARIANT, variant);
        return this;
    }

    /** Scales the map's slopes: 0 is flat, 1 is as baked. */
    public NormalMapAttribute strength(float strength) {
        set(Option.STRENGTH, strength);
        return this;
    }

    public NormalMapAttribute convention(@Null Convention convention) {
        set(Option.CONVENTION, convention);
        return this;
    }

    public NormalMapAttribute space(@Null Space space) {
        set(Option.SPACE, space);
        return this;
    }

    public NormalMapAttribute channels(@Null Channels channels) {
        set(Option.CHANNELS, channels);
        return this;
    }

    /**
     * Sets whether this material follows libGDX's DefaultShader for back faces, negative scales and shadows. Overrides
     * {@link NormalMapConfig#stockRules}; null follows the config again.
     */
    public NormalMapAttribute stockRules(@Null Boolean stockRules) {
        set(Option.STOCK_RULES, stockRules);
        return this;
    }

    /** Overrides {@link NormalMapConfig#shadowBias} where this material receives a shadow; NaN follows the config. */
    public NormalMapAttribute shadowBias(float shadowBias) {
        set(Option.SHADOW_BIAS, shadowBias);
        return this;
    }

    /** Overrides {@link NormalMapConfig#lighting}; null follows the config again. */
    public NormalMapAttribute lighting(@Null Lighting lighting) {
        set(Option.LIGHTING, lighting);
        return this;
    }

    /** Overrides {@link NormalMapConfig#specularAntialiasing}; null follows the config again. */
    public NormalMapAttribute specularAntialiasing(@Null Boolean antialiasing) {
        set(Option.SPECULAR_ANTIALIASING, antialiasing);
        return this;
    }

    /** Overrides {@link NormalMapConfig#toneMapping}; null follows the config again. */
    public NormalMapAttribute toneMapping(@Null ToneMapping toneMapping) {
        set(Option.TONE_MAPPING, toneMapping);
        return this;
    }

    /** Overrides {@link NormalMapConfig#dither}; null follows the config again. */
    public NormalMapAttribute dither(@Null Boolean dither) {
        set(Option.DITHER, dither);
        return this;
    }

    /** Overrides {@link NormalMapConfig#horizonOcclusion}; null follows the config again. */
    public NormalMapAttribute horizonOcclusion(@Null Boolean horizonOcclusion) {
        set(Option.HORIZON_OCCLUSION, horizonOcclusion);
        return this;
    }

    /**
     * Scales a non-metal's specular reflection, as glTF's KHR_materials_specular does. A factor of 0 makes the material
     * matte. The colour is linear, may be above 1, and tints the reflectance at normal incidence (F0). This setting
     * applies only to a material with a metalness, or with a roughness and no specular colour.
     */
    public NormalMapAttribute specular(float factor, float red, float green, float blue) {
        set(SPECULAR_FACTOR, factor);
        set(SPECULAR_COLOR, red);
        set(SPECULAR_COLOR + 1, green);
        set(SPECULAR_COLOR + 2, blue);
        return this;
    }

    /**
     * Sets the index of refraction, which determines a non-metal's reflectance at normal incidence (F0): 4% at the
     * default of 1.5, and 2% at water's 1.33. It applies to the same materials as {@link #specular}.
     */
    public NormalMapAttribute indexOfRefraction(float index) {
        set(IOR, index);
        return this;
    }

    /**
     * Turns on triplanar mapping: projects every map along the model's axes, so that the mesh needs no UVs. The maps
     * repeat every {@code size} units.
     */
    public NormalMapAttribute triplanar(float size) {
        return triplanar(size, Projection.DEFAULT_SHARPNESS, false, -1);
    }

    /**
     * Turns on triplanar mapping, with all its options. The maps repeat every {@code size} units.
     *
     * @param sharpness from 1 to 64; the higher, the narrower the bands in which two projections blend
     * @param worldSpace true projects along the world's axes, so that the textures of adjacent objects line up
     * @param maps a mask of the attribute types to project, such as {@code TextureAttribute.Diffuse}; -1 is all maps,
     *     and 0 is none
     */
    public NormalMapAttribute triplanar(float size, float sharpness, boolean worldSpace, long maps) {
        set(maps == 0 ? null : new Projection(size, sharpness, worldSpace, maps));
        return this;
    }

    public Variant variantOr(Variant fallback) {
        return choice(this, Option.VARIANT, fallback);
    }

    public float strengthOr(float fallback) {
        return number(this, Option.STRENGTH, fallback);
    }

    public Convention conventionOr(Convention fallback) {
        return choice(this, Option.CONVENTION, fallback);
    }

    public Space spaceOr(Space fallback) {
        return choice(this, Option.SPACE, fallback);
    }

    public Channels channelsOr(Channels fallback) {
        return choice(this, Option.CHANNELS, fallback);
    }

    @Override
    public NormalMapAttribute copy() {
        NormalMapAttribute copy = new NormalMapAttribute();
        copy.setAll(this);
        return copy;
    }
}
