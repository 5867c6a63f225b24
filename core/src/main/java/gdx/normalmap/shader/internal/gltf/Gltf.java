package gdx.normalmap.shader.internal.gltf;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.BaseLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.graphics.g3d.shaders.DefaultShader;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.LazyAttributeType;
import gdx.normalmap.internal.platform.MergedAttributes;
import gdx.normalmap.internal.platform.Notices;

/**
 * Reads the materials and lights of the gdx-gltf library without depending on it. Attributes are found by their
 * aliases, and fields and methods by reflection.
 */
public final class Gltf {
    public static final LazyAttributeType BASE_COLOR = new LazyAttributeType("BaseColorFactor");
    public static final LazyAttributeType NORMAL_SCALE = new LazyAttributeType("NormalScale");
    public static final LazyAttributeType UNLIT = new LazyAttributeType("unlit");
    public static final LazyAttributeType ROUGHNESS = new LazyAttributeType("Roughness");
    public static final LazyAttributeType ROUGHNESS_MAP = new LazyAttributeType("MetallicRoughnessSampler");
    public static final LazyAttributeType OCCLUSION_MAP = new LazyAttributeType("OcclusionSampler");
    public static final LazyAttributeType OCCLUSION_STRENGTH = new LazyAttributeType("OcclusionStrength");
    public static final LazyAttributeType EMISSIVE_INTENSITY = new LazyAttributeType("EmissiveIntensity");
    public static final LazyAttributeType SHADOW_BIAS = new LazyAttributeType("ShadowBias");
    public static final LazyAttributeType FOG_EQUATION = new LazyAttributeType("fogEquation");

    private static final LazyAttributeType METALLIC = new LazyAttributeType("Metallic");
    private static final LazyAttributeType ANY_MATERIAL = new LazyAttributeType(
            "BaseColorFactor NormalScale unlit Metallic Roughness MetallicRoughnessSampler OcclusionSampler");

    private static final LazyAttributeType TRANSMISSION = new LazyAttributeType("TransmissionFactor");

    /**
     * Every attribute type of gdx-gltf. Those that this module neither reads nor lists in {@link #UNDRAWN} have no
     * effect on their own.
     */
    public static final LazyAttributeType ALL =
            new LazyAttributeType("BaseColorFactor NormalScale unlit Metallic Roughness MetallicRoughnessSampler"
                    + " OcclusionSampler OcclusionStrength EmissiveIntensity ShadowBias fogEquation IOR"
                    + " SpecularFactor specularColorHDR SpecularFactorTexture SpecularColorTexture"
                    + " DiffuseEnvSampler SpecularEnvSampler brdfLUTSampler envRotation TransmissionFactor"
                    + " TransmissionTexture ThicknessTexture TransmissionSourceTexture volume iridescence"
                    + " IridescenceTexture IridescenceThicknessTexture CSM specularMirror mirrorSource"
                    + " clippingPlane");

    private static final Undrawn[] UNDRAWN = {
        new Undrawn("iridescence", "iridescence"),
        new Undrawn("specular texture", "SpecularFactorTexture SpecularColorTexture"),
        new Undrawn("use of shadow cascades", "CSM"),
        new Undrawn("mirror", "specularMirror"),
        new Undrawn("clipping plane", "clippingPlane"),
    };

    private static final ReflectedMember ENCODES = ReflectedMember.field("manualGammaCorrection");
    private static final ReflectedMember GAMMA = ReflectedMember.field("gamma");
    private static final ReflectedMember UPDATE_COLOR = ReflectedMember.method("updateColor");
    private static final ReflectedMember SUN_COLOR = ReflectedMember.field("baseColor");
    private static final ReflectedMember RANGE = ReflectedMember.field("range");
    private static final ReflectedMember FOG_VALUE = ReflectedMember.field("value");
    private static final ReflectedMember WEIGHTS = ReflectedMember.field("values");
    private static final ReflectedMember ROTATION = ReflectedMember.field("rotationUV");

    /**
     * A cache of UV rotations: a copy of one texture attribute for each pair of type and rotation seen so far.
     * {@link #ANGLES} holds each copy's rotation at the same index.
     */
    private static final Array<TextureAttribute> ROTATED = new Array<>();

    private static final FloatArray ANGLES = new FloatArray();
    private static final int MAX_ROTATED = 24;

    /**
     * Just over a right angle, in radians. In a SceneManager, a spot light's cutoffAngle below this value is not read
     * as degrees, since so narrow a cone would light almost nothing.
     */
    private static final float MAX_RADIAN_CUTOFF = 1.58f;

    private Gltf() {}

    /**
     * Whether the material is a gdx-gltf PBR material. A material with libGDX's diffuse or specular colour is not:
     * gdx-gltf's MaterialConverter adds both for a game that draws with DefaultShader and expects that shader's look.
     */
    public static boolean isPbrMaterial(MergedAttributes attributes) {
        if (attributes.material.has(ColorAttribute.Diffuse | ColorAttribute.Specular)) return false;
        if ((attributes.material.getMask() & ANY_MATERIAL.bits) != 0) return true;
        TextureAttribute diffuse = attributes.map(TextureAttribute.Diffuse);
        return diffuse != null && canRotate(diffuse);
    }

    public static boolean isInSceneManager(MergedAttributes attributes) {
        Environment environment = attributes.environment;
        return environment != null
                && environment.getClass() != Environment.class
                && environment.getClass().getName().endsWith(".EnvironmentCache");
    }

    /**
     * Calls updateColor() on each of gdx-gltf's directional lights. Such a light stores a base colour and an intensity,
     * which otherwise only gdx-gltf's shader would multiply into its colour.
     */
    public static void updateColors(Array<DirectionalLight> suns) {
        for (int i = 0; i < suns.size; i++) UPDATE_COLOR.get(suns.get(i));
    }

    /**
     * Returns the intensity of a gdx-gltf directional light, or 1 for any other light. The intensity is computed as
     * colour / base colour, since reading the float field by reflection would allocate.
     */
    public static float intensity(DirectionalLight sun) {
        Object base = sun.getClass() == DirectionalLight.class ? null : SUN_COLOR.get(sun);
        if (!(base instanceof Color)) return 1;
        Color color = (Color) base;
        float ratio = (sun.color.r + sun.color.g + sun.color.b) / (color.r + color.g + color.b);
        return Math.abs(ratio) > 0 ? ratio : 1;
    }

    /**
     * Splits the ambient colour as gdx-gltf's shader treats it. With image-based light, the colour only scales the
     * cubemaps, so {@code ambient} is set to zero. Otherwise, in a SceneManager, that shader adds the colour to the
     * pixel regardless of the surface's colour, so the value is moved from {@code ambient} to {@code added}. Nothing is
     * moved if {@code added} is null, or if the colour is the default white, which would hide the whole scene.
     */
    public static void splitAmbient(MergedAttributes attributes, Vector3 ambient, @Null Vector3 added) {
        if (GltfImageLight.isIn(attributes)) {
            ambient.setZero();
        } else if (added != null && isInSceneManager(attributes) && ambient.x + ambient.y + ambient.z < 3) {
            added.set(ambient);
            ambient.setZero();
        }
    }

    /**
     * Returns the metalness of a gdx-gltf material. If the material specifies none, gdx-gltf's shader uses 1. That
     * default is followed only with image-based light or a metallic-roughness map, since a metal with nothing to
     * reflect would be black.
     */
    public static float metalness(MergedAttributes attributes) {
        return attributes.number(
                METALLIC.bits, GltfImageLight.isIn(attributes) || attributes.has(ROUGHNESS_MAP.bits) ? 1 : 0);
    }

    /**
     * Whether a spot light's cone is in gdx-gltf's form, in which cutoffAngle holds glTF's angle offset and exponent
     * holds its angle scale. The offset is negative, except for a cone of 90 degrees, where it is 2e-7. gdx-gltf's
     * shader reads a plain SpotLight in the same way, and games give such a light an angle in radians.
     */
    public static boolean hasGltfCone(SpotLight spot, boolean inSceneManager) {
        return spot.cutoffAngle < (inSceneManager ? MAX_RADIAN_CUTOFF : 0)
                || spot.cutoffAngle < 1e-3f && spot.exponent >= 1
                || spot.cutoffAngle <= 1 && RANGE.isIn(spot);
    }

    /** Returns the range of a gdx-gltf point or spot light, or 0 if the light has none. */
    public static float range(BaseLight<?> light) {
        if (light.getClass() == PointLight.class || light.getClass() == SpotLight.class) return 0;
        Object range = RANGE.get(light);
        return range instanceof Float ? (Float) range : 0;
    }

    /** Returns gdx-gltf's fog equation as (near distance, far distance, exponent), or null if there is none. */
    public static @Null Vector3 fogEquation(MergedAttributes attributes) {
        Attribute equation = attributes.get(FOG_EQUATION.bits);
        Object value = equation == null ? null : FOG_VALUE.get(equation);
        return value instanceof Vector3 ? (Vector3) value : null;
    }

    /** Returns the morph weights of the WeightVector that gdx-gltf puts in a renderable's user data, or null. */
    public static @Null float[] morphWeights(@Null Object userData) {
        Object values = userData == null ? null : WEIGHTS.get(userData);
        return values instanceof float[] ? (float[]) values : null;
    }

    public static boolean canRotate(TextureAttribute map) {
        return map.getClass() != TextureAttribute.class && ROTATION.isIn(map);
    }

    /**
     * Returns the UV rotation of a gdx-gltf texture attribute in radians, or 0 for any other attribute. Reading the
     * float by reflection would allocate at each draw, so the map is first compared with cached copies of known
     * rotation.
     */
    public static float rotation(TextureAttribute map) {
        if (!canRotate(map)) return 0;
        for (int i = 0; i < ROTATED.size; i++) {
            if (rotatesAlike(ROTATED.get(i), map)) return ANGLES.get(i);
        }
        Object angle = ROTATION.get(map);
        if (!(angle instanceof Float)) return 0;
        if (ROTATED.size < MAX_ROTATED) {
            TextureAttribute copy = (TextureAttribute) map.copy();
            copy.textureDescription.texture = null;
            if (canRotate(copy)) {
                ROTATED.add(copy);
                ANGLES.add((Float) angle);
            }
        }
        return (Float) angle;
    }

    private static boolean rotatesAlike(TextureAttribute known, TextureAttribute map) {
        if (known.type != map.type) return false;
        known.textureDescription.set(map.textureDescription);
        known.uvIndex = map.uvIndex;
        known.offsetU = map.offsetU;
        known.offsetV = map.offsetV;
        known.scaleU = map.scaleU;
        known.scaleV = map.scaleV;
        boolean alike = known.compareTo(map) == 0;
        known.textureDescription.texture = null;
        return alike;
    }

    /** Adds a phrase for the log for each feature that gdx-gltf's shader draws and this module does not. */
    public static void findUndrawn(MergedAttributes attributes, long ignored, Array<String> out) {
        if (attributes.number(TRANSMISSION.bits & ~ignored, 0) > 0) out.add("gdx-gltf's transmission");
        for (Undrawn undrawn : UNDRAWN) {
            if (attributes.has(undrawn.type.bits & ~ignored)) out.add(undrawn.subject);
        }
    }

    /** Whether the config is a PBRShaderConfig whose output is not encoded with a gamma of 2.2. */
    public static boolean hasOtherGamma(DefaultShader.Config config) {
        Object gamma = GAMMA.get(config);
        return Boolean.FALSE.equals(ENCODES.get(config))
                || gamma instanceof Float && Math.abs((Float) gamma - 2.2f) > 0.05f;
    }

    public static void reportHiddenMembers(MergedAttributes attributes, Notices notices) {
        TextureAttribute map = attributes.map(TextureAttribute.Diffuse);
        boolean hiddenMap = map != null && map.getClass() != TextureAttribute.class && !canRotate(map);
        if (hiddenMap || attributes.has(FOG_EQUATION.bits) && fogEquation(attributes) == null) {
            notices.once("gdx-gltf's classes are hidden from reflection, so its suns' intensity, fog equation and UV"
                    + " rotation are not read. Keep the members of net.mgsx.gltf.scene3d.** from being renamed.");
        }
    }

    /** A feature of gdx-gltf that this module does not draw: its attribute types, and its name in log messages. */
    private static final class Undrawn {
        final LazyAttributeType type;
        final String subject;

        Undrawn(String noun, String aliases) {
            type = new LazyAttributeType(aliases);
            subject = "gdx-gltf's " + noun;
        }
    }
}
