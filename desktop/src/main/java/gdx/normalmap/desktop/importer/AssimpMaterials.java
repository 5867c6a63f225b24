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
import static org.lwjgl.assimp.Assimp._AI_MATKEY_MAPPINGMODE_U_BASE;
import static org.lwjgl.assimp.Assimp._AI_MATKEY_MAPPINGMODE_V_BASE;
import static org.lwjgl.assimp.Assimp._AI_MATKEY_TEXTURE_BASE;
import static org.lwjgl.assimp.Assimp._AI_MATKEY_UVTRANSFORM_BASE;
import static org.lwjgl.assimp.Assimp._AI_MATKEY_UVWSRC_BASE;
import static org.lwjgl.assimp.Assimp.aiGetMaterialString;
import static org.lwjgl.assimp.Assimp.aiPTI_Buffer;
import static org.lwjgl.assimp.Assimp.aiPTI_Double;
import static org.lwjgl.assimp.Assimp.aiPTI_Float;
import static org.lwjgl.assimp.Assimp.aiReturn_SUCCESS;
import static org.lwjgl.assimp.Assimp.aiTextureMapMode_Clamp;
import static org.lwjgl.assimp.Assimp.aiTextureMapMode_Mirror;
import static org.lwjgl.assimp.Assimp.aiTextureMapMode_Wrap;
import static org.lwjgl.assimp.Assimp.aiTextureType_BASE_COLOR;
import static org.lwjgl.assimp.Assimp.aiTextureType_DIFFUSE;
import static org.lwjgl.assimp.Assimp.aiTextureType_EMISSION_COLOR;
import static org.lwjgl.assimp.Assimp.aiTextureType_EMISSIVE;
import static org.lwjgl.assimp.Assimp.aiTextureType_HEIGHT;
import static org.lwjgl.assimp.Assimp.aiTextureType_NONE;
import static org.lwjgl.assimp.Assimp.aiTextureType_NORMALS;
import static org.lwjgl.assimp.Assimp.aiTextureType_NORMAL_CAMERA;
import static org.lwjgl.assimp.Assimp.aiTextureType_OPACITY;
import static org.lwjgl.assimp.Assimp.aiTextureType_SPECULAR;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.model.ModelDraft;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMaterialProperty;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AITexture;
import org.lwjgl.system.MemoryStack;

/** Converts Assimp's materials to libGDX's, as near as Blinn-Phong comes to them. */
final class AssimpMaterials {
    private final FileHandle file;
    private final AIScene scene;
    private final ModelDraft draft;

    AssimpMaterials(FileHandle file, AIScene scene, ModelDraft draft) {
        this.file = file;
        this.scene = scene;
        this.draft = draft;
    }

    Material convert(AIMaterial source) {
        Material material = new Material(text(source, AI_MATKEY_NAME));
        addMap(source, aiTextureType_DIFFUSE, material, TextureAttribute.Diffuse);
        addMap(source, aiTextureType_EMISSIVE, material, TextureAttribute.Emissive);
        addMap(source, aiTextureType_SPECULAR, material, TextureAttribute.Specular);
        addMap(source, aiTextureType_NORMALS, material, TextureAttribute.Normal);
        addMap(source, aiTextureType_HEIGHT, material, TextureAttribute.Bump);
        // The slots of Maya's Stingray and of 3ds Max's physical material.
        addMap(source, aiTextureType_BASE_COLOR, material, TextureAttribute.Diffuse);
        addMap(source, aiTextureType_EMISSION_COLOR, material, TextureAttribute.Emissive);
        addMap(source, aiTextureType_NORMAL_CAMERA, material, TextureAttribute.Bump);
        float strength = numbers(source, _AI_MATKEY_GLTF_SCALE_BASE, aiTextureType_NORMALS, 1)[0];
        float bumpFactor = number(source, AI_MATKEY_BUMPSCALING, 0); // FBX's; exporters write 0 for "unused"
        if (bumpFactor > 0 && material.has(TextureAttribute.Normal)) strength = bumpFactor;
        if (strength != 1) material.set(new NormalMapAttribute().strength(strength));
        if (number(source, AI_MATKEY_TWOSIDED, 0) != 0) material.set(IntAttribute.createCullFace(GL20.GL_NONE));

        String alphaMode = text(source, AI_MATKEY_GLTF_ALPHAMODE);
        boolean gltf = !alphaMode.isEmpty();
        addColors(source, material, gltf);
        float opacity = number(source, AI_MATKEY_OPACITY, 1);
        if (gltf ? !alphaMode.equals("OPAQUE") : opacity > 0 && opacity < 1) {
            material.set(new BlendingAttribute(opacity));
        }
        String mask = text(source, _AI_MATKEY_TEXTURE_BASE, aiTextureType_OPACITY);
        FileHandle picture = mask.isEmpty() ? null : picture(mask);
        if (picture != null) draft.addMask(material, picture);
        if (alphaMode.equals("MASK")) {
            material.set(new BlendingAttribute(false, GL20.GL_ONE, GL20.GL_ZERO, opacity));
            material.set(FloatAttribute.createAlphaTest(number(source, AI_MATKEY_GLTF_ALPHACUTOFF, 0.5f)));
        }
        return material;
    }

    /** In glTF a colour multiplies its map. In FBX the map takes the colour's place. */
    private static void addColors(AIMaterial source, Material material, boolean gltf) {
        if (gltf || !material.has(TextureAttribute.Diffuse)) {
            material.set(ColorAttribute.createDiffuse(asDisplayed(color(source, AI_MATKEY_COLOR_DIFFUSE, 0.8f), gltf)));
        }
        Color emission = asDisplayed(color(source, AI_MATKEY_COLOR_EMISSIVE, 0), gltf);
        if (material.has(TextureAttribute.Emissive) ? gltf : !emission.equals(Color.BLACK)) {
            material.set(ColorAttribute.createEmissive(emission));
        }
        float gloss = 1 - number(source, AI_MATKEY_ROUGHNESS_FACTOR, 1);
        Color specular =
                gltf ? new Color(gloss / 2, gloss / 2, gloss / 2, 1) : color(source, AI_MATKEY_COLOR_SPECULAR, 0);
        if (!specular.equals(Color.BLACK)) material.set(ColorAttribute.createSpecular(specular));
        material.set(FloatAttribute.createShininess(Math.max(4, number(source, AI_MATKEY_SHININESS, 20))));
    }

    private void addMap(AIMaterial source, int slot, Material material, long type) {
        String name = text(source, _AI_MATKEY_TEXTURE_BASE, slot);
        FileHandle picture = name.isEmpty() || material.has(type) ? null : picture(name);
        if (picture == null) return;

        TextureAttribute map = new TextureAttribute(type);
        map.uvIndex = (int) numbers(source, _AI_MATKEY_UVWSRC_BASE, slot, 0)[0];
        map.textureDescription.uWrap =
                wrap(numbers(source, _AI_MATKEY_MAPPINGMODE_U_BASE, slot, aiTextureMapMode_Wrap)[0]);
        map.textureDescription.vWrap =
                wrap(numbers(source, _AI_MATKEY_MAPPINGMODE_V_BASE, slot, aiTextureMapMode_Wrap)[0]);
        float[] transform = numbers(source, _AI_MATKEY_UVTRANSFORM_BASE, slot, 0, 0, 1, 1, 0);
        map.offsetU = transform[0];
        map.offsetV = 1 - transform[1] - transform[3]; // v is flipped both before and after the transform
        map.scaleU = transform[2];
        map.scaleV = transform[3];
        if (transform[4] != 0) {
            draft.warnings.add(file.path() + ": a texture of \"" + material.id
                    + "\" is rotated, which libGDX cannot express. Apply the rotation to the UVs.");
        }
        draft.offerMap(material, map, picture);
    }

    /** An embedded picture is named by a star and its number, or by the name that its file had. */
    private @Null FileHandle picture(String name) {
        for (int i = 0; i < scene.mNumTextures(); i++) {
            AITexture texture = AITexture.create(scene.mTextures().get(i));
            boolean named =
                    name.equals("*" + i) || name.equals(texture.mFilename().dataString());
            if (named && texture.mHeight() == 0) return embedded(texture, i);
        }
        boolean uri =
                file.extension().toLowerCase(Locale.ROOT).startsWith("gl") && name.matches("([^%]|%\\p{XDigit}{2})*+");
        return draft.locate(file, uri ? URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8) : name);
    }

    private FileHandle embedded(AITexture texture, int number) {
        byte[] bytes = new byte[texture.mWidth()];
        texture.pcDataCompressed().get(bytes);
        return FileKinds.embedded(file.path() + "#picture" + number + "." + texture.achFormatHintString(), bytes);
    }

    private static TextureWrap wrap(float mode) {
        return switch ((int) mode) {
            case aiTextureMapMode_Clamp -> TextureWrap.ClampToEdge;
            case aiTextureMapMode_Mirror -> TextureWrap.MirroredRepeat;
            default -> TextureWrap.Repeat;
        };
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

    private static Color color(AIMaterial source, String key, float absent) {
        float[] rgb = numbers(source, key, aiTextureType_NONE, absent, absent, absent);
        return new Color(rgb[0], rgb[1], rgb[2], 1);
    }

    private static float number(AIMaterial source, String key, float absent) {
        return numbers(source, key, aiTextureType_NONE, absent)[0];
    }

    private static String text(AIMaterial source, String key) {
        return text(source, key, aiTextureType_NONE);
    }

    private static String text(AIMaterial source, String key, int slot) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            AIString text = AIString.calloc(stack);
            return aiGetMaterialString(source, key, slot, 0, text) == aiReturn_SUCCESS ? text.dataString() : "";
        }
    }

    /**
     * Reads a property however it is stored. Assimp's own getters misread the flags and enums that it keeps as bytes.
     */
    private static float[] numbers(AIMaterial source, String key, int slot, float... absent) {
        for (int i = 0; i < source.mNumProperties(); i++) {
            AIMaterialProperty property =
                    AIMaterialProperty.create(source.mProperties().get(i));
            if (property.mSemantic() != slot
                    || property.mIndex() != 0
                    || !property.mKey().dataString().equals(key)) continue;
            ByteBuffer data = property.mData();
            if (data.remaining() == 1) return new float[] {data.get(0)};
            boolean floats =
                    property.mType() == aiPTI_Float || data.remaining() > 4 && property.mType() == aiPTI_Buffer;
            float[] values = absent.clone();
            for (int k = 0; k < values.length && data.remaining() >= 4; k++) {
                values[k] = property.mType() == aiPTI_Double
                        ? (float) data.getDouble()
                        : floats ? data.getFloat() : data.getInt();
            }
            return values;
        }
        return absent;
    }
}
