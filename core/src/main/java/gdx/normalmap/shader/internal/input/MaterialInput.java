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

/** What a draw's attributes say of its surface. One instance is reused from draw to draw. */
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

    /** A detail map without a normal map is read as the normal map. */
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
        if (!hasOwn(MapSlot.METALNESS)) setMap(MapSlot.METALNESS, null);
        gltf = Gltf.madeMaterial(attributes);
        if (gltf) {
            standIn(MapSlot.ROUGHNESS, Gltf.ROUGHNESS_MAP);
            standIn(MapSlot.OCCLUSION, Gltf.OCCLUSION_MAP);
            standIn(MapSlot.METALNESS, Gltf.ROUGHNESS_MAP);
        }
        if (map(MapSlot.METALNESS) != null) setMap(MapSlot.REFLECTION, null);
        detailAlone = map(MapSlot.NORMAL) == null && map(MapSlot.DETAIL) != null;
        if (detailAlone) {
            setMap(MapSlot.NORMAL, map(MapSlot.DETAIL));
            setMap(MapSlot.DETAIL, null);
        }
    }

    private void standIn(MapSlot slot, LazyAttributeType other) {
        if (!hasOwn(slot)) setMap(slot, attributes.map(other.bits));
    }

    private boolean hasOwn(MapSlot slot) {
        return attributes.get(slot.type.bits) instanceof SurfaceMapAttribute;
    }

    void setMap(MapSlot slot, @Null TextureAttribute map) {
        maps[slot.ordinal()] = map;
        if (slot == MapSlot.NORMAL && map == null) detailAlone = false;
    }

    /** Null also for an attribute that holds no texture. */
    public @Null TextureAttribute map(MapSlot slot) {
        return maps[slot.ordinal()];
    }

    /** What a {@link SurfaceMapAttribute} in this slot says. */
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

    /** Whether it states a specular factor or a specular colour, in glTF's sense. */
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

    /** NaN if it states none. */
    public float indexOfRefraction() {
        return Overrides.number(settings, Overrides.IOR, attributes.number(GltfSpecular.IOR.bits, Float.NaN));
    }

    boolean hasReflection() {
        return attributes.has(ColorAttribute.Reflection) || map(MapSlot.REFLECTION) != null;
    }

    /** Whether it states a metalness at all, even one of 0. */
    boolean hasMetalness() {
        return gltf || hasOwn(MapSlot.METALNESS);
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

    /** Whether nothing but a hook could make it shine. */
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

    /** The diffuse colour's alpha with the opacity. gdx-gltf stores one value as both, which must count once. */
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

    /** NaN leaves it to the shader. */
    public float shadowBias() {
        return Overrides.number(settings, Option.SHADOW_BIAS, config.shadowBias);
    }

    /** The least that a bias which is left to the shader may be. */
    public float leastShadowBias() {
        return attributes.number(Gltf.SHADOW_BIAS.bits, 0);
    }

    public @Null HookAttribute effect() {
        return (HookAttribute) attributes.get(EFFECT.bits);
    }

    public @Null HeightMapAttribute heightMap() {
        Attribute bump = attributes.get(TextureAttribute.Bump);
        return bump instanceof HeightMapAttribute ? (HeightMapAttribute) bump : null;
    }

    /** Whether its relief is to stand in the depth buffer, and so in a shadow map. */
    boolean writesDepth() {
        return heightMap() != null && heightMap().writeDepth;
    }

    public @Null Projection projection() {
        return Overrides.projection(settings);
    }

    /** The detail map goes with the normal map. */
    boolean projects(MapSlot slot) {
        Projection projection = projection();
        TextureAttribute map = projection == null ? null : map(slot == MapSlot.DETAIL ? MapSlot.NORMAL : slot);
        return map != null && (projection.maps & map.type) != 0;
    }

    /** The config's light units decide for what is lit, and the material's origin for the rest. */
    public LightingModel lightingModel(boolean lit) {
        Lighting lighting = Overrides.choice(settings, Option.LIGHTING, config.lighting);
        if (lighting == Lighting.GAMMA) return LightingModel.GAMMA;
        if (lit && config.lightUnits != null) {
            return config.lightUnits == LightUnits.GLTF ? LightingModel.PHYSICAL : LightingModel.LINEAR;
        }
        if (gltf) return LightingModel.PHYSICAL;
        return lighting == Lighting.LINEAR ? LightingModel.LINEAR : LightingModel.GAMMA;
    }

    /** Whether its colours are linear, as glTF has them, and not in sRGB. Maps are always in sRGB. */
    public boolean hasLinearColors() {
        return gltf;
    }

    /** Whether only its vertex colours are linear, as in a model that the viewer has read from glTF. */
    public boolean hasLinearVertexColors() {
        return Overrides.hasLinearVertexColors(settings);
    }
}
