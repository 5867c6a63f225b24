package gdx.normalmap.desktop.importer;

import static org.lwjgl.assimp.Assimp.AI_MATKEY_BASE_COLOR;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_BUMPSCALING;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_COLOR_DIFFUSE;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_COLOR_EMISSIVE;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_COLOR_SPECULAR;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_GLOSSINESS_FACTOR;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_GLTF_ALPHACUTOFF;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_GLTF_ALPHAMODE;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_METALLIC_FACTOR;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_NAME;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_OPACITY;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_REFLECTIVITY;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_ROUGHNESS_FACTOR;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_SHININESS;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_TWOSIDED;
import static org.lwjgl.assimp.Assimp._AI_MATKEY_GLTF_SCALE_BASE;
import static org.lwjgl.assimp.Assimp.aiTextureType_NORMALS;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.model.ModelDraft;
import java.util.List;
import org.lwjgl.assimp.AIScene;

/** Converts Assimp's materials to libGDX's. */
final class AssimpMaterials {
    private static final List<String> ROUGHNESS_KEYS = List.of(
            "$raw.Maya|specularRoughness",
            "$raw.3dsMax|Parameters|roughness",
            "$raw.3dsMax|Parameters|specular_roughness",
            "$raw.3dsMax|main|roughness",
            "$raw.3dsMax|main|glossiness");

    private static final List<String> METALNESS_KEYS = List.of(
            AI_MATKEY_METALLIC_FACTOR,
            "$raw.Maya|metalness",
            "$raw.3dsMax|Parameters|metalness",
            "$raw.3dsMax|Parameters|base_metalness",
            "$raw.3dsMax|main|metalness");
    private static final List<String> COLOR_KEYS = List.of(
            AI_MATKEY_BASE_COLOR,
            "$raw.Maya|baseColor",
            "$raw.3dsMax|Parameters|base_color",
            "$raw.3dsMax|main|basecolor",
            "$raw.3dsMax|main|baseColor");

    private final FileHandle file;
    private final AIScene scene;
    private final ModelDraft draft;

    AssimpMaterials(FileHandle file, AIScene scene, ModelDraft draft) {
        this.file = file;
        this.scene = scene;
        this.draft = draft;
    }

    Material convert(AssimpProperties source) {
        Material material = new Material(source.text(AI_MATKEY_NAME));
        String alphaMode = source.text(AI_MATKEY_GLTF_ALPHAMODE);
        boolean gltf = !alphaMode.isEmpty();
        AssimpMaps maps = new AssimpMaps(file, scene, draft, source, material);
        maps.addMaps(gltf);
        float strength = source.numbers(_AI_MATKEY_GLTF_SCALE_BASE, aiTextureType_NORMALS, 1)[0];
        // The bump strength of an FBX material; exporters write 0 for "unused".
        float bumpFactor = source.number(AI_MATKEY_BUMPSCALING, 0);
        if (bumpFactor > 0 && material.has(TextureAttribute.Normal)) strength = bumpFactor;
        if (strength != 1) material.set(new NormalMapAttribute().strength(strength));
        if (source.number(AI_MATKEY_TWOSIDED, 0) != 0) material.set(IntAttribute.createCullFace(GL20.GL_NONE));

        addColors(source, material, gltf);
        if (gltf) {
            addGltfFactors(source, material, maps.namesMetalnessMap(true));
        } else {
            if (!maps.namesMetalnessMap(false)) addMetalness(source, material);
            addRoughnessOrPhong(source, material);
        }
        float opacity = source.number(AI_MATKEY_OPACITY, 1);
        if (gltf ? !alphaMode.equals("OPAQUE") : opacity > 0 && opacity < 1) {
            material.set(new BlendingAttribute(opacity));
        }
        maps.addMask();
        maps.warnOfUnusedMaps();
        if (alphaMode.equals("MASK")) {
            material.set(new BlendingAttribute(false, GL20.GL_ONE, GL20.GL_ZERO, opacity));
            material.set(FloatAttribute.createAlphaTest(source.number(AI_MATKEY_GLTF_ALPHACUTOFF, 0.5f)));
        }
        return material;
    }

    /**
     * Sets the diffuse and emissive colours. In glTF a colour multiplies its map. In FBX a map replaces the colour, so
     * the colour is set only if there is no map.
     */
    private static void addColors(AssimpProperties source, Material material, boolean gltf) {
        if (gltf || !material.has(TextureAttribute.Diffuse)) {
            material.set(
                    ColorAttribute.createDiffuse(gammaEncodeIf(source.color(AI_MATKEY_COLOR_DIFFUSE, 0.8f), gltf)));
        }
        Color emission = gammaEncodeIf(source.color(AI_MATKEY_COLOR_EMISSIVE, 0), gltf);
        if (material.has(TextureAttribute.Emissive) ? gltf : !emission.equals(Color.BLACK)) {
            material.set(ColorAttribute.createEmissive(emission));
        }
    }

    /**
     * Sets the metalness and roughness factors of a glTF material, as {@link GltfMaterials} does. Assimp reports a
     * metalness even for a specular-glossiness material, where that value is ignored.
     */
    private static void addGltfFactors(AssimpProperties source, Material material, boolean metalnessMap) {
        float gloss = source.number(AI_MATKEY_GLOSSINESS_FACTOR, -1);
        float metalness = gloss >= 0 ? 0 : source.number(AI_MATKEY_METALLIC_FACTOR, 1);
        float roughness = gloss >= 0 ? 1 - gloss : source.number(AI_MATKEY_ROUGHNESS_FACTOR, 1);
        // The multiplier from the metalness map: 1 for a loaded map, and 0 for a black map, which ModelDraft has
        // replaced by a constant. A missing map also counts as 0.
        float ofMap = material.get(SurfaceMapAttribute.Metalness) instanceof SurfaceMapAttribute map ? map.amount : 0;
        setAmount(material, SurfaceMapAttribute.Metalness, metalnessMap ? ofMap * metalness : metalness);
        setAmount(material, SurfaceMapAttribute.Roughness, roughness);
    }

    /**
     * Sets an FBX material's constant metalness, if above 0. A metal without a colour map then takes its PBR base
     * colour, because the Phong diffuse colour is only the exporter's approximation, and may be black.
     */
    private void addMetalness(AssimpProperties source, Material material) {
        String key = firstKey(
                source, AssimpMetadata.isFromBlender(scene) ? List.of(AI_MATKEY_REFLECTIVITY) : METALNESS_KEYS);
        if (key == null || source.number(key, 0) <= 0) return;
        setAmount(material, SurfaceMapAttribute.Metalness, source.number(key, 0));
        String color = firstKey(source, COLOR_KEYS);
        if (color != null && !material.has(TextureAttribute.Diffuse)) {
            material.set(ColorAttribute.createDiffuse(gammaEncodeIf(source.color(color, 1), true)));
        }
    }

    /**
     * Sets an FBX material's PBR roughness if it has one, and otherwise its Phong specular colour and shininess. The
     * Phong values of a PBR material are only the exporter's approximation.
     */
    private void addRoughnessOrPhong(AssimpProperties source, Material material) {
        if (material.has(SurfaceMapAttribute.Roughness)) return;
        String key = firstKey(source, ROUGHNESS_KEYS);
        boolean stingray = source.number(AI_MATKEY_METALLIC_FACTOR, -1) >= 0;
        boolean metal = material.has(SurfaceMapAttribute.Metalness);
        if (key != null) {
            float stored = source.number(key, 0);
            setAmount(
                    material,
                    SurfaceMapAttribute.Roughness,
                    AssimpMaps.isSwitchedToGloss(source) ? 1 - stored : stored);
        } else if (stingray || metal && AssimpMetadata.isFromBlender(scene)) {
            // Assimp's standard roughness is reliable here: Assimp reads it from a Maya Stingray material, and computes
            // it from the shininess of a Blender material.
            setAmount(material, SurfaceMapAttribute.Roughness, source.number(AI_MATKEY_ROUGHNESS_FACTOR, 0.5f));
        } else {
            Color specular = source.color(AI_MATKEY_COLOR_SPECULAR, 0);
            if (!metal && !specular.equals(Color.BLACK)) material.set(ColorAttribute.createSpecular(specular));
            material.set(FloatAttribute.createShininess(Math.max(4, source.number(AI_MATKEY_SHININESS, 20))));
        }
    }

    private static @Null String firstKey(AssimpProperties source, List<String> keys) {
        return keys.stream()
                .filter(key -> source.number(key, -1) >= 0)
                .findFirst()
                .orElse(null);
    }

    /**
     * Sets the factor that multiplies the material's map of this type. Without a map, the factor is the constant value.
     */
    private static void setAmount(Material material, long type, float amount) {
        if (!material.has(type)) material.set(new SurfaceMapAttribute(type, null));
        ((SurfaceMapAttribute) material.get(type)).amount(MathUtils.clamp(amount, 0, 1));
    }

    /**
     * Gamma-encodes {@code color} in place if {@code linear} is true. glTF's colour factors are linear, while its
     * images and libGDX's colours are gamma-encoded.
     */
    private static Color gammaEncodeIf(Color color, boolean linear) {
        if (!linear) return color;
        return color.set(
                GltfMaterials.gammaEncode(color.r),
                GltfMaterials.gammaEncode(color.g),
                GltfMaterials.gammaEncode(color.b),
                1);
    }
}
