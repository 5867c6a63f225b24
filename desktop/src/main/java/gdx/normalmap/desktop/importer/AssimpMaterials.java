package gdx.normalmap.desktop.importer;

import static org.lwjgl.assimp.Assimp.AI_MATKEY_BUMPSCALING;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_COLOR_DIFFUSE;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_COLOR_EMISSIVE;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_COLOR_SPECULAR;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_GLTF_ALPHACUTOFF;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_GLTF_ALPHAMODE;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_NAME;
import static org.lwjgl.assimp.Assimp.AI_MATKEY_OPACITY;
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
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.model.ModelDraft;
import java.util.List;
import org.lwjgl.assimp.AIScene;

/** Converts Assimp's materials to libGDX's, as near as Blinn-Phong comes to them. */
final class AssimpMaterials {
    private static final List<String> ROUGHNESS_KEYS = List.of(
            "Maya|roughness",
            "Maya|specularRoughness",
            "3dsMax|Parameters|roughness",
            "3dsMax|Parameters|specular_roughness",
            "3dsMax|main|roughness",
            "3dsMax|main|glossiness");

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
        float bumpFactor = source.number(AI_MATKEY_BUMPSCALING, 0); // FBX's; exporters write 0 for "unused"
        if (bumpFactor > 0 && material.has(TextureAttribute.Normal)) strength = bumpFactor;
        if (strength != 1) material.set(new NormalMapAttribute().strength(strength));
        if (source.number(AI_MATKEY_TWOSIDED, 0) != 0) material.set(IntAttribute.createCullFace(GL20.GL_NONE));

        addColors(source, material, gltf);
        addShine(source, material, gltf);
        float opacity = source.number(AI_MATKEY_OPACITY, 1);
        if (gltf ? !alphaMode.equals("OPAQUE") : opacity > 0 && opacity < 1) {
            material.set(new BlendingAttribute(opacity));
        }
        maps.addMask();
        maps.nameUnused();
        if (alphaMode.equals("MASK")) {
            material.set(new BlendingAttribute(false, GL20.GL_ONE, GL20.GL_ZERO, opacity));
            material.set(FloatAttribute.createAlphaTest(source.number(AI_MATKEY_GLTF_ALPHACUTOFF, 0.5f)));
        }
        return material;
    }

    /** In glTF a colour multiplies its map. In FBX the map takes the colour's place. */
    private static void addColors(AssimpProperties source, Material material, boolean gltf) {
        if (gltf || !material.has(TextureAttribute.Diffuse)) {
            material.set(ColorAttribute.createDiffuse(asDisplayed(source.color(AI_MATKEY_COLOR_DIFFUSE, 0.8f), gltf)));
        }
        Color emission = asDisplayed(source.color(AI_MATKEY_COLOR_EMISSIVE, 0), gltf);
        if (material.has(TextureAttribute.Emissive) ? gltf : !emission.equals(Color.BLACK)) {
            material.set(ColorAttribute.createEmissive(emission));
        }
    }

    /** Beside a PBR material's roughness, the Phong values are only the exporter's imitation of it. */
    private static void addShine(AssimpProperties source, Material material, boolean gltf) {
        if (material.get(SurfaceMapAttribute.Roughness) instanceof SurfaceMapAttribute map) {
            if (gltf) map.amount(source.number(AI_MATKEY_ROUGHNESS_FACTOR, 1));
            return;
        }
        for (String key : ROUGHNESS_KEYS) {
            float roughness = source.number("$raw." + key, -1);
            if (roughness < 0) continue;
            if (AssimpMaps.isSwitchedToGloss(source)) roughness = 1 - roughness;
            material.set(new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, null)
                    .amount(MathUtils.clamp(roughness, 0, 1)));
            return;
        }
        float gloss = 1 - source.number(AI_MATKEY_ROUGHNESS_FACTOR, 1);
        Color specular =
                gltf ? new Color(gloss / 2, gloss / 2, gloss / 2, 1) : source.color(AI_MATKEY_COLOR_SPECULAR, 0);
        if (!specular.equals(Color.BLACK)) material.set(ColorAttribute.createSpecular(specular));
        material.set(FloatAttribute.createShininess(Math.max(4, source.number(AI_MATKEY_SHININESS, 20))));
    }

    /** glTF's factors are linear, while its pictures and libGDX's colours are gamma-encoded. */
    private static Color asDisplayed(Color color, boolean linear) {
        if (!linear) return color;
        return color.set(
                (float) Math.pow(color.r, 1 / 2.2),
                (float) Math.pow(color.g, 1 / 2.2),
                (float) Math.pow(color.b, 1 / 2.2),
                1);
    }
}
