package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Attributes;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DirectionalLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.PointLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.SpotLightsAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.graphics.g3d.shaders.DefaultShader;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.Lighting;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.internal.settings.Option;
import gdx.normalmap.internal.settings.Overrides;
import gdx.normalmap.internal.settings.Projection;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Space;

/** A material over an environment, read as one set of attributes. One instance is reused from draw to draw. */
final class MaterialInput {
    private static final LazyAttributeType EFFECT = new LazyAttributeType("gdx.normalmap.effect");
    private static final Attributes NONE = new Attributes();
    private static final NormalMapAttribute NO_SETTINGS = new NormalMapAttribute();
    private static final Array<DirectionalLight> NO_DIRECTIONAL_LIGHTS = new Array<>(0);
    private static final Array<PointLight> NO_POINT_LIGHTS = new Array<>(0);
    private static final Array<SpotLight> NO_SPOT_LIGHTS = new Array<>(0);

    final NormalMapConfig config;

    private Attributes material = NONE;
    private @Null Environment environment;
    private long mask;
    private final TextureAttribute[] maps = new TextureAttribute[MapSlot.ALL.length];

    private boolean gltf;

    /** A detail map without a normal map is read as the normal map. */
    private boolean detailAlone;

    MaterialInput(NormalMapConfig config) {
        this.config = config;
    }

    MaterialInput set(@Null Attributes material, @Null Environment environment) {
        this.material = material != null ? material : NONE;
        if (this.environment != environment) this.environment = environment; // a store costs a GC barrier
        mask = this.material.getMask() | (environment != null ? environment.getMask() : 0);
        LazyAttributeType.notice(mask);
        for (MapSlot slot : MapSlot.ALL) maps[slot.ordinal()] = findMap(slot.type);
        gltf = Gltf.made(this.material, map(MapSlot.DIFFUSE));
        if (gltf) {
            standIn(MapSlot.ROUGHNESS, Gltf.ROUGHNESS_MAP);
            standIn(MapSlot.OCCLUSION, Gltf.OCCLUSION_MAP);
        }
        detailAlone = map(MapSlot.NORMAL) == null && map(MapSlot.DETAIL) != null;
        if (detailAlone) {
            maps[MapSlot.NORMAL.ordinal()] = map(MapSlot.DETAIL);
            maps[MapSlot.DETAIL.ordinal()] = null;
        }
        return this;
    }

    /** For sprites, whose batch binds the colours and the normals, and whose texture may bring further maps. */
    void takeSpriteMaps() {
        maps[MapSlot.DIFFUSE.ordinal()] = maps[MapSlot.NORMAL.ordinal()] = null;
        detailAlone = false;
        SpriteMaterial batch = spriteMaterial();
        if (batch == null || environment == null) return;
        if (batch.emissive.textureDescription.texture != null) maps[MapSlot.EMISSIVE.ordinal()] = batch.emissive;
        if (batch.specular.textureDescription.texture != null) maps[MapSlot.SPECULAR.ordinal()] = batch.specular;
    }

    @Null
    SpriteMaterial spriteMaterial() {
        return material instanceof SpriteMaterial ? (SpriteMaterial) material : null;
    }

    boolean has(long type) {
        return (mask & type) != 0;
    }

    @Null
    Attribute get(long type) {
        if (!has(type)) return null;
        return material.has(type) ? material.get(type) : environment.get(type);
    }

    boolean wantsLight() {
        return environment != null && !has(Gltf.UNLIT.bits);
    }

    /** Whether the material is one that gdx-gltf's own shader would draw. */
    boolean isGltf() {
        return gltf;
    }

    boolean isInSceneManager() {
        return Gltf.isSceneManagers(environment);
    }

    Color color(long type, Color absent) {
        Attribute attribute = get(type);
        return attribute instanceof ColorAttribute ? ((ColorAttribute) attribute).color : absent;
    }

    float number(long type, float absent) {
        Attribute attribute = get(type);
        return attribute instanceof FloatAttribute ? ((FloatAttribute) attribute).value : absent;
    }

    /** Null also for an attribute that holds no texture. */
    @Null
    TextureAttribute map(MapSlot slot) {
        return maps[slot.ordinal()];
    }

    /** What a {@link SurfaceMapAttribute} in this slot says. */
    float amount(MapSlot slot) {
        Attribute attribute = get(slot.type.bits);
        if (attribute instanceof SurfaceMapAttribute) return ((SurfaceMapAttribute) attribute).amount;
        if (slot == MapSlot.ROUGHNESS) return number(Gltf.ROUGHNESS.bits, 1);
        return slot == MapSlot.OCCLUSION ? number(Gltf.OCCLUSION_STRENGTH.bits, 1) : 1;
    }

    boolean hasRoughness() {
        return has(MapSlot.ROUGHNESS.type.bits) || gltf && !has(FloatAttribute.Shininess);
    }

    private void standIn(MapSlot slot, LazyAttributeType other) {
        if (!has(slot.type.bits)) maps[slot.ordinal()] = findMap(other);
    }

    private @Null TextureAttribute findMap(LazyAttributeType type) {
        TextureAttribute map = (TextureAttribute) get(type.bits);
        return map != null && map.textureDescription.texture != null ? map : null;
    }

    boolean hasDiffuseColor() {
        return has(ColorAttribute.Diffuse | Gltf.BASE_COLOR.bits);
    }

    Color diffuse() {
        return color(has(ColorAttribute.Diffuse) ? ColorAttribute.Diffuse : Gltf.BASE_COLOR.bits, Color.WHITE);
    }

    /** The diffuse colour's alpha with the opacity. gdx-gltf stores one value as both, which must count once. */
    float alpha() {
        BlendingAttribute blending = blending();
        float opacity = blending != null ? blending.opacity : 1;
        return has(Gltf.BASE_COLOR.bits) ? Math.min(diffuse().a, opacity) : diffuse().a * opacity;
    }

    @Null
    BlendingAttribute blending() {
        return (BlendingAttribute) get(BlendingAttribute.Type);
    }

    @SuppressWarnings("deprecation") // Games still set this default, and expect it to hold.
    int cullFace() {
        IntAttribute cullFace = (IntAttribute) get(IntAttribute.CullFace);
        return cullFace != null ? cullFace.value : DefaultShader.defaultCullFace;
    }

    Variant variant() {
        return settings().variantOr(config.variant);
    }

    float strength() {
        if (detailAlone) return amount(MapSlot.DETAIL);
        return settings().strengthOr(config.strength) * number(Gltf.NORMAL_SCALE.bits, 1);
    }

    Convention convention() {
        return settings().conventionOr(config.convention);
    }

    Space space() {
        return settings().spaceOr(config.space);
    }

    Channels channels() {
        return settings().channelsOr(config.channels);
    }

    boolean specularAntialiasing() {
        return Overrides.flag(settings(), Option.SPECULAR_ANTIALIASING, config.specularAntialiasing);
    }

    boolean stockRules() {
        return Overrides.flag(settings(), Option.STOCK_RULES, config.stockRules);
    }

    /** NaN leaves it to the shader. */
    float shadowBias() {
        return Overrides.number(settings(), Option.SHADOW_BIAS, config.shadowBias);
    }

    @Null
    EffectValues effect() {
        return (EffectValues) get(EFFECT.bits);
    }

    @Null
    HeightMapAttribute heightMap() {
        Attribute bump = get(TextureAttribute.Bump);
        return bump instanceof HeightMapAttribute ? (HeightMapAttribute) bump : null;
    }

    @Null
    Projection projection() {
        return Overrides.projection(settings());
    }

    /** The detail map goes with the normal map. */
    boolean projects(MapSlot slot) {
        Projection projection = projection();
        TextureAttribute map = projection == null ? null : map(slot == MapSlot.DETAIL ? MapSlot.NORMAL : slot);
        return map != null && (projection.maps & map.type) != 0;
    }

    LightingModel tone() {
        Lighting lighting = Overrides.choice(settings(), Option.LIGHTING, config.lighting);
        if (gltf && lighting != Lighting.GAMMA) return LightingModel.PHYSICAL;
        return lighting == Lighting.LINEAR ? LightingModel.LINEAR : LightingModel.GAMMA;
    }

    private NormalMapAttribute settings() {
        NormalMapAttribute settings = (NormalMapAttribute) get(NormalMapAttribute.Type);
        return settings != null ? settings : NO_SETTINGS;
    }

    @Null
    HemisphereLightAttribute hemisphere() {
        return (HemisphereLightAttribute) get(HemisphereLightAttribute.Type);
    }

    @Null
    ShadowMap shadowMap() {
        return environment != null ? environment.shadowMap : null;
    }

    /** The directional light that the shadow map belongs to, if it is one of them. */
    @Null
    DirectionalLight shadowCaster() {
        ShadowMap shadowMap = shadowMap();
        if (!(shadowMap instanceof DirectionalLight)) return null;
        DirectionalLight light = (DirectionalLight) shadowMap;
        return directionalLights().contains(light, true) ? light : null;
    }

    Array<DirectionalLight> directionalLights() {
        Attribute lights = get(DirectionalLightsAttribute.Type);
        return lights != null ? ((DirectionalLightsAttribute) lights).lights : NO_DIRECTIONAL_LIGHTS;
    }

    Array<PointLight> pointLights() {
        Attribute lights = get(PointLightsAttribute.Type);
        return lights != null ? ((PointLightsAttribute) lights).lights : NO_POINT_LIGHTS;
    }

    Array<SpotLight> spotLights() {
        Attribute lights = get(SpotLightsAttribute.Type);
        return lights != null ? ((SpotLightsAttribute) lights).lights : NO_SPOT_LIGHTS;
    }
}
