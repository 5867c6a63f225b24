package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.LightUnits;
import gdx.normalmap.Lighting;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.ToneMapping;
import gdx.normalmap.Variant;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.internal.platform.LazyAttributeType;
import gdx.normalmap.internal.platform.MergedAttributes;
import gdx.normalmap.internal.settings.Option;
import gdx.normalmap.internal.settings.Overrides;
import gdx.normalmap.internal.settings.Projection;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Space;
import gdx.normalmap.shader.internal.gltf.Gltf;
import gdx.normalmap.shader.internal.gltf.GltfSpecular;

/** Reads a draw's material properties from its attributes. One instance is reused from draw to draw. */
public final class MaterialInput {
    private static final LazyAttributeType EFFECT = new LazyAttributeType("gdx.normalmap.effect");
    private static final NormalMapAttribute NO_SETTINGS = new NormalMapAttribute();

    private static final float DEFAULT_SHININESS = 20;

    private final NormalMapConfig config;
    private final ProviderSettings provider;
    private final MergedAttributes attributes;
    private final TextureAttribute[] maps = new TextureAttribute[MapSlot.ALL.length];

    /** Whether the material is one that gdx-gltf's own shader would draw. */
    boolean gltf;

    private NormalMapAttribute settings = NO_SETTINGS;

    /** The material has a detail map but no normal map, so the detail map is used as the normal map. */
    private boolean detailAlone;

    MaterialInput(NormalMapConfig config, ProviderSettings provider, MergedAttributes attributes) {
        this.config = config;
        this.provider = provider;
        this.attributes = attributes;
    }

    void read() {
        for (MapSlot slot : MapSlot.ALL) setMap(slot, attributes.map(slot.type.bits));
        NormalMapAttribute own = (NormalMapAttribute) attributes.get(NormalMapAttribute.Type);
        settings = own != null ? own : NO_SETTINGS;
        if (!hasSurfaceMap(MapSlot.METALNESS)) setMap(MapSlot.METALNESS, null);
        gltf = Gltf.isPbrMaterial(attributes);
        if (gltf) {
            useGltfMapIfAbsent(MapSlot.ROUGHNESS, Gltf.ROUGHNESS_MAP);
            useGltfMapIfAbsent(MapSlot.OCCLUSION, Gltf.OCCLUSION_MAP);
            useGltfMapIfAbsent(MapSlot.METALNESS, Gltf.ROUGHNESS_MAP);
        }
        if (map(MapSlot.METALNESS) != null) setMap(MapSlot.REFLECTION, null);
        detailAlone = map(MapSlot.NORMAL) == null && map(MapSlot.DETAIL) != null;
        if (detailAlone) {
            setMap(MapSlot.NORMAL, map(MapSlot.DETAIL));
            setMap(MapSlot.DETAIL, null);
        }
    }

    private void useGltfMapIfAbsent(MapSlot slot, LazyAttributeType other) {
        if (!hasSurfaceMap(slot)) setMap(slot, attributes.map(other.bits));
    }

    private boolean hasSurfaceMap(MapSlot slot) {
        return attributes.get(slot.type.bits) instanceof SurfaceMapAttribute;
    }

    void setMap(MapSlot slot, @Null TextureAttribute map) {
        maps[slot.ordinal()] = map;
        if (slot == MapSlot.NORMAL && map == null) detailAlone = false;
    }

    /** Returns the map in this slot, or null if the attribute is absent or holds no texture. */
    public @Null TextureAttribute map(MapSlot slot) {
        return maps[slot.ordinal()];
    }

    /**
     * Returns the slot's scalar factor, such as the roughness or the metalness. It comes from the slot's
     * {@link SurfaceMapAttribute} if there is one, and otherwise from gdx-gltf's attributes, the shininess or a
     * default.
     */
    public float amount(MapSlot slot) {
        Attribute attribute = attributes.get(slot.type.bits);
        if (attribute instanceof SurfaceMapAttribute) return ((SurfaceMapAttribute) attribute).amount;
        if (slot == MapSlot.METALNESS) return gltf ? Gltf.metalness(attributes) : 0;
        if (slot == MapSlot.ROUGHNESS && gltf) return attributes.number(Gltf.ROUGHNESS.bits, 1);
        if (slot == MapSlot.ROUGHNESS) return isMatte() ? 1 : (float) Math.sqrt(Math.sqrt(2 / (shininess() + 2)));
        return slot == MapSlot.OCCLUSION ? attributes.number(Gltf.OCCLUSION_STRENGTH.bits, 1) : 1;
    }

    public float shininess() {
        return attributes.number(FloatAttribute.Shininess, DEFAULT_SHININESS);
    }

    /** Whether the material specifies a specular factor or a specular colour, as in KHR_materials_specular. */
    public boolean hasSpecularFactors() {
        return Overrides.number(settings, Overrides.SPECULAR_FACTOR, -1) >= 0
                || attributes.has(GltfSpecular.FACTOR.bits | GltfSpecular.COLOR.bits);
    }

    public float specularFactor() {
        return Overrides.number(settings, Overrides.SPECULAR_FACTOR, attributes.number(GltfSpecular.FACTOR.bits, 1));
    }

    public Vector3 specularTint(Vector3 out) {
        GltfSpecular.color(attributes, out);
        return out.set(
                Overrides.number(settings, Overrides.SPECULAR_COLOR, out.x),
                Overrides.number(settings, Overrides.SPECULAR_COLOR + 1, out.y),
                Overrides.number(settings, Overrides.SPECULAR_COLOR + 2, out.z));
    }

    /** Returns the index of refraction, or NaN if the material specifies none. */
    public float indexOfRefraction() {
        return Overrides.number(settings, Overrides.IOR, attributes.number(GltfSpecular.IOR.bits, Float.NaN));
    }

    boolean hasReflection() {
        return attributes.has(ColorAttribute.Reflection) || map(MapSlot.REFLECTION) != null;
    }

    /** Whether the material specifies a metalness, even one of 0. */
    boolean hasMetalness() {
        return gltf || hasSurfaceMap(MapSlot.METALNESS);
    }

    public boolean hasRoughness() {
        return attributes.has(MapSlot.ROUGHNESS.type.bits)
                || gltf && !attributes.has(FloatAttribute.Shininess)
                || hookUsesRoughness();
    }

    public boolean hookUsesRoughness() {
        return effect() != null && effect().usesRoughness;
    }

    public boolean hookUsesMetalness() {
        return effect() != null && effect().usesMetalness;
    }

    /** Whether the material has no shininess, specular colour, specular map or metalness. */
    private boolean isMatte() {
        return !attributes.has(FloatAttribute.Shininess | ColorAttribute.Specular | TextureAttribute.Specular)
                && !hasMetalness();
    }

    boolean hasDiffuseColor() {
        return attributes.has(ColorAttribute.Diffuse | Gltf.BASE_COLOR.bits);
    }

    public Color diffuse() {
        return attributes.color(
                attributes.has(ColorAttribute.Diffuse) ? ColorAttribute.Diffuse : Gltf.BASE_COLOR.bits, Color.WHITE);
    }

    public float emissiveIntensity() {
        return attributes.number(Gltf.EMISSIVE_INTENSITY.bits, 1);
    }

    /**
     * Returns the diffuse colour's alpha times the blending opacity. gdx-gltf stores the same value in both, so for its
     * base colour the smaller of the two is used, and the value is not applied twice.
     */
    public float alpha() {
        BlendingAttribute blending = blending();
        float opacity = blending != null ? blending.opacity : 1;
        return attributes.has(Gltf.BASE_COLOR.bits) ? Math.min(diffuse().a, opacity) : diffuse().a * opacity;
    }

    public @Null BlendingAttribute blending() {
        return (BlendingAttribute) attributes.get(BlendingAttribute.Type);
    }

    public int cullFace() {
        IntAttribute cullFace = (IntAttribute) attributes.get(IntAttribute.CullFace);
        return cullFace != null ? cullFace.value : provider.cullFace();
    }

    public Variant variant() {
        return settings.variantOr(config.variant);
    }

    public float strength() {
        if (detailAlone) return amount(MapSlot.DETAIL);
        return settings.strengthOr(config.strength) * attributes.number(Gltf.NORMAL_SCALE.bits, 1);
    }

    public Convention convention() {
        return settings.conventionOr(config.convention);
    }

    public Space space() {
        return settings.spaceOr(config.space);
    }

    public Channels channels() {
        return settings.channelsOr(config.channels);
    }

    public boolean specularAntialiasing() {
        return Overrides.flag(settings, Option.SPECULAR_ANTIALIASING, config.specularAntialiasing);
    }

    public ToneMapping toneMapping() {
        return Overrides.choice(settings, Option.TONE_MAPPING, config.toneMapping);
    }

    public boolean dither() {
        return Overrides.flag(settings, Option.DITHER, config.dither);
    }

    public boolean horizonOcclusion() {
        return Overrides.flag(settings, Option.HORIZON_OCCLUSION, config.horizonOcclusion);
    }

    public boolean stockRules() {
        return Overrides.flag(settings, Option.STOCK_RULES, config.stockRules);
    }

    /** Returns the depth bias for shadow maps, or NaN if the shader is to derive the bias. */
    public float shadowBias() {
        return Overrides.number(settings, Option.SHADOW_BIAS, config.shadowBias);
    }

    /** Returns the lower limit of the automatic shadow bias: gdx-gltf's ShadowBias attribute, or 0. */
    public float minShadowBias() {
        return attributes.number(Gltf.SHADOW_BIAS.bits, 0);
    }

    public @Null HookAttribute effect() {
        return (HookAttribute) attributes.get(EFFECT.bits);
    }

    public @Null HeightMapAttribute heightMap() {
        Attribute bump = attributes.get(TextureAttribute.Bump);
        return bump instanceof HeightMapAttribute ? (HeightMapAttribute) bump : null;
    }

    /** Whether the height map's parallax relief is written to the depth buffer, and so also to shadow maps. */
    boolean writesDepth() {
        return heightMap() != null && heightMap().writeDepth;
    }

    public @Null Projection projection() {
        return Overrides.projection(settings);
    }

    /** Whether this slot's map uses triplanar projection. The detail map does so whenever the normal map does. */
    boolean projects(MapSlot slot) {
        Projection projection = projection();
        TextureAttribute map = projection == null ? null : map(slot == MapSlot.DETAIL ? MapSlot.NORMAL : slot);
        return map != null && (projection.maps & map.type) != 0;
    }

    /**
     * Chooses the lighting model. An explicit GAMMA setting wins. Next, a lit draw follows the config's light units if
     * they are set. Otherwise gdx-gltf's materials are PHYSICAL, and the rest follow the lighting setting.
     */
    public LightingModel lightingModel(boolean lit) {
        Lighting lighting = Overrides.choice(settings, Option.LIGHTING, config.lighting);
        if (lighting == Lighting.GAMMA) return LightingModel.GAMMA;
        if (lit && config.lightUnits != null) {
            return config.lightUnits == LightUnits.GLTF ? LightingModel.PHYSICAL : LightingModel.LINEAR;
        }
        if (gltf) return LightingModel.PHYSICAL;
        return lighting == Lighting.LINEAR ? LightingModel.LINEAR : LightingModel.GAMMA;
    }

    /** Whether the material's colours are linear, as in glTF, and not sRGB. Colour maps are always in sRGB. */
    public boolean hasLinearColors() {
        return gltf;
    }

    /**
     * Whether the vertex colours are linear although the material's colours are sRGB, as in a model that the desktop
     * viewer has imported from glTF.
     */
    public boolean hasLinearVertexColors() {
        return Overrides.hasLinearVertexColors(settings);
    }
}
