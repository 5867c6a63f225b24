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

/** All that the module knows of the library gdx-gltf, whose attributes it finds by alias, and members by name. */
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

    /** Every attribute of its own. Those that are not read, and not {@link #UNDRAWN}, have no effect alone. */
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

    /** For each kind of map and each rotation that has been seen, a copy of a map that has it, and the angle. */
    private static final Array<TextureAttribute> ROTATED = new Array<>();

    private static final FloatArray ANGLES = new FloatArray();
    private static final int MAX_ROTATED = 24;

    /** A right angle in radians. As degrees, a cone so narrow would light next to nothing. */
    private static final float WIDEST_OFFSET = 1.58f;

    private Gltf() {}

    /** Its MaterialConverter adds both stock colours, for a game that draws with DefaultShader and expects its look. */
    public static boolean madeMaterial(MergedAttributes attributes) {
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

    /** Its suns keep a base colour and an intensity, which only its own shader would multiply. */
    public static void updateColors(Array<DirectionalLight> suns) {
        for (int i = 0; i < suns.size; i++) UPDATE_COLOR.get(suns.get(i));
    }

    /** The intensity that is part of a sun's colour, or 1. It is worked out, since reflection would box the field. */
    public static float intensity(DirectionalLight sun) {
        Object base = sun.getClass() == DirectionalLight.class ? null : SUN_COLOR.get(sun);
        if (!(base instanceof Color)) return 1;
        Color color = (Color) base;
        float ratio = (sun.color.r + sun.color.g + sun.color.b) / (color.r + color.g + color.b);
        return Math.abs(ratio) > 0 ? ratio : 1;
    }

    /**
     * Its shader multiplies image-based light by the ambient colour. Without such light it adds that colour to the
     * image, and games choose it for that. Its default of white would hide everything, so no game means it so. With
     * null for {@code added}, nothing is added.
     */
    public static void divideAmbient(MergedAttributes attributes, Vector3 ambient, @Null Vector3 added) {
        if (GltfImageLight.isIn(attributes)) {
            ambient.setZero();
        } else if (added != null && isInSceneManager(attributes) && ambient.x + ambient.y + ambient.z < 3) {
            added.set(ambient);
            ambient.setZero();
        }
    }

    /** Its shader takes a material that states none for a metal. That would be black with nothing to reflect. */
    public static float metalness(MergedAttributes attributes) {
        return attributes.number(
                METALLIC.bits, GltfImageLight.isIn(attributes) || attributes.has(ROUGHNESS_MAP.bits) ? 1 : 0);
    }

    /**
     * Its spots keep glTF's offset and scale as the angle and the exponent. At 90 degrees the offset is 2e-7. Its
     * shader reads a plain spot in the same way, and games give that an angle in radians.
     */
    public static boolean hasGltfCone(SpotLight spot, boolean inSceneManager) {
        return spot.cutoffAngle < (inSceneManager ? WIDEST_OFFSET : 0)
                || spot.cutoffAngle < 1e-3f && spot.exponent >= 1
                || spot.cutoffAngle <= 1 && RANGE.isIn(spot);
    }

    /** The range of one of its lights, or 0. */
    public static float range(BaseLight<?> light) {
        if (light.getClass() == PointLight.class || light.getClass() == SpotLight.class) return 0;
        Object range = RANGE.get(light);
        return range instanceof Float ? (Float) range : 0;
    }

    /** Near, far and exponent; or null. */
    public static @Null Vector3 fogEquation(MergedAttributes attributes) {
        Attribute equation = attributes.get(FOG_EQUATION.bits);
        Object value = equation == null ? null : FOG_VALUE.get(equation);
        return value instanceof Vector3 ? (Vector3) value : null;
    }

    /** Its instances put a WeightVector in each renderable's user data. */
    public static @Null float[] morphWeights(@Null Object userData) {
        Object values = userData == null ? null : WEIGHTS.get(userData);
        return values instanceof float[] ? (float[]) values : null;
    }

    public static boolean canRotate(TextureAttribute map) {
        return map.getClass() != TextureAttribute.class && ROTATION.isIn(map);
    }

    /** In radians. Reflection would box the float at each draw, so its compareTo is asked first. */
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

    /** Adds the subject of a sentence for each thing that its shader draws, and the module's does not. */
    public static void findUndrawn(MergedAttributes attributes, long ignored, Array<String> out) {
        if (attributes.number(TRANSMISSION.bits & ~ignored, 0) > 0) out.add("gdx-gltf's transmission");
        for (Undrawn undrawn : UNDRAWN) {
            if (attributes.has(undrawn.type.bits & ~ignored)) out.add(undrawn.subject);
        }
    }

    /** Whether this is a PBRShaderConfig that does not encode its light with a gamma of 2.2. */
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

    /** Attributes that change gdx-gltf's image, and not ours. */
    private static final class Undrawn {
        final LazyAttributeType type;
        final String subject;

        Undrawn(String noun, String aliases) {
            type = new LazyAttributeType(aliases);
            subject = "gdx-gltf's " + noun;
        }
    }
}
