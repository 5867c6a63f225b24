package gdx.normalmap.desktop.importer;

import static org.lwjgl.assimp.Assimp.aiTextureMapMode_Clamp;
import static org.lwjgl.assimp.Assimp.aiTextureMapMode_Mirror;
import static org.lwjgl.assimp.Assimp.aiTextureMapMode_Wrap;
import static org.lwjgl.assimp.Assimp.aiTextureType_BASE_COLOR;
import static org.lwjgl.assimp.Assimp.aiTextureType_DIFFUSE;
import static org.lwjgl.assimp.Assimp.aiTextureType_DIFFUSE_ROUGHNESS;
import static org.lwjgl.assimp.Assimp.aiTextureType_EMISSION_COLOR;
import static org.lwjgl.assimp.Assimp.aiTextureType_EMISSIVE;
import static org.lwjgl.assimp.Assimp.aiTextureType_HEIGHT;
import static org.lwjgl.assimp.Assimp.aiTextureType_LIGHTMAP;
import static org.lwjgl.assimp.Assimp.aiTextureType_METALNESS;
import static org.lwjgl.assimp.Assimp.aiTextureType_NORMALS;
import static org.lwjgl.assimp.Assimp.aiTextureType_NORMAL_CAMERA;
import static org.lwjgl.assimp.Assimp.aiTextureType_OPACITY;
import static org.lwjgl.assimp.Assimp.aiTextureType_SPECULAR;
import static org.lwjgl.assimp.Assimp.aiTextureType_UNKNOWN;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.internal.names.MapNames.Kind;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.model.Pictures;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AITexture;

/**
 * Adds the texture maps of one Assimp material to a libGDX material, and warns of maps that are not used.
 *
 * <p>Assimp lists an FBX texture in a standard slot, such as diffuse, if it recognises the texture's purpose. It also
 * lists every texture in a raw slot, which has the name that the exporting program gave it.
 */
final class AssimpMaps {
    /**
     * The prefix and the suffix of the property key under which Assimp lists an FBX texture by the exporter's own slot
     * name, as in "$raw.Maya|TEX_ao_map|file".
     */
    private static final String RAW = "$raw.", FILE = "file";

    /**
     * Patterns for the texture slot names that Assimp does not classify correctly: those of Maya's Stingray and
     * Standard Surface materials, and of 3ds Max's physical, PBR, OpenPBR and glTF materials. Each pattern is matched
     * against {@link Slot#plainName}.
     */
    private static final String COLOR = "basecolor",
            EMISSION = "(emission|emissive|emit)(color)?",
            NORMAL = "(geometry)?normal",
            ROUGHNESS = "(specular|metallic)?roughness",
            METALNESS = "(base)?metalness|metallic(roughness)?",
            GLOSS = "glossiness",
            OCCLUSION = "ao|(ambient)?occlusion",
            OPACITY = "alpha|cutout";

    /**
     * The slots in which Maya's Stingray stores environment lighting. They are not surface maps, and are skipped
     * without a warning.
     */
    private static final String LIGHTING = "global(diffuse|specular)cube|brdflut";

    private final FileHandle file;
    private final AIScene scene;
    private final ModelDraft draft;
    private final AssimpProperties source;
    private final Material material;
    private final List<Slot> rawSlots;

    /** The names of the images that this material has tried to load, whether or not they could be read. */
    private final Set<String> tried = new HashSet<>();

    /**
     * A texture slot of an Assimp material, identified by the key prefix and the semantic (an aiTextureType) that all
     * of the slot's properties share.
     */
    private record Slot(String prefix, int semantic) {
        static Slot standard(int semantic) {
            return new Slot("$tex.", semantic);
        }

        String name() {
            return prefix.substring(RAW.length(), prefix.length() - 1);
        }

        /**
         * The slot's name in lower case, without the exporter's prefix, underscores or a final "map". For example,
         * "Maya|TEX_ao_map" becomes "ao".
         */
        String plainName() {
            return name().toLowerCase(Locale.ROOT).replaceAll("^.*\\|(tex_)?|_|map$", "");
        }
    }

    AssimpMaps(FileHandle file, AIScene scene, ModelDraft draft, AssimpProperties source, Material material) {
        this.file = file;
        this.scene = scene;
        this.draft = draft;
        this.source = source;
        this.material = material;
        rawSlots = source.keys().stream()
                .filter(key -> key.startsWith(RAW) && key.endsWith("|" + FILE))
                .map(key -> new Slot(key.substring(0, key.length() - FILE.length()), aiTextureType_UNKNOWN))
                .toList();
    }

    /** Adds every map except the opacity mask, which {@link #addMask} adds later. */
    void addMaps(boolean gltf) {
        add(TextureAttribute.Diffuse, slots(COLOR, aiTextureType_DIFFUSE, aiTextureType_BASE_COLOR));
        add(TextureAttribute.Emissive, slots(EMISSION, aiTextureType_EMISSIVE, aiTextureType_EMISSION_COLOR));
        add(TextureAttribute.Specular, slots("", aiTextureType_SPECULAR));
        add(TextureAttribute.Normal, slots(NORMAL, aiTextureType_NORMALS));
        add(TextureAttribute.Bump, slots("", aiTextureType_HEIGHT, aiTextureType_NORMAL_CAMERA));
        add(SurfaceMapAttribute.Occlusion, gltf ? slots("", aiTextureType_LIGHTMAP) : slots(OCCLUSION));
        for (Slot slot : slots("ambient(color|factor)")) {
            if (MapNames.suggestsOcclusion(stem(slot))) add(SurfaceMapAttribute.Occlusion, List.of(slot));
        }
        add(
                SurfaceMapAttribute.Roughness,
                gltf
                        ? slots("", aiTextureType_DIFFUSE_ROUGHNESS)
                        : slots(ROUGHNESS + "|" + GLOSS + "|shininess(exponent)?"));
        add(SurfaceMapAttribute.Metalness, metalnessSlots(gltf));
    }

    /** Whether the source material refers to a metalness map, even one whose image is missing or black. */
    boolean namesMetalnessMap(boolean gltf) {
        return !metalnessSlots(gltf).isEmpty();
    }

    /**
     * Returns the slots that hold a metalness map. Blender's FBX exporter uses Phong's ReflectionFactor slot for that.
     */
    private List<Slot> metalnessSlots(boolean gltf) {
        if (gltf) return slots("", aiTextureType_METALNESS);
        return slots(AssimpMetadata.isFromBlender(scene) ? "reflectionfactor" : METALNESS);
    }

    /** Adds the opacity mask, if there is one. Call this after the material's colour map and blending have been set. */
    void addMask() {
        for (Slot slot : slots(OPACITY, aiTextureType_OPACITY)) {
            FileHandle picture = picture(image(slot));
            if (picture != null) draft.addMask(material, picture);
            if (picture != null) return;
        }
    }

    /**
     * Warns of each texture that was not used. An image that was loaded from another slot gets no warning, since
     * exporters often repeat an image in several slots.
     */
    void warnOfUnusedMaps() {
        for (Slot slot : rawSlots) {
            if (image(slot).isEmpty()
                    || tried.contains(image(slot))
                    || slot.plainName().matches(LIGHTING)) continue;
            draft.warn(file.path() + ": the map in the slot " + slot.name() + " is not used.");
        }
    }

    /**
     * Returns the matching slots that hold an image: first Assimp's standard slots with the given semantics, then the
     * exporter-named slots whose {@link Slot#plainName} matches the regular expression {@code plainNames}.
     */
    private List<Slot> slots(String plainNames, int... semantics) {
        return Stream.concat(
                        Arrays.stream(semantics).mapToObj(Slot::standard),
                        rawSlots.stream().filter(slot -> slot.plainName().matches(plainNames)))
                .filter(slot -> !image(slot).isEmpty())
                .toList();
    }

    /**
     * Returns the name of the slot's image, or an empty string. An exporter-named slot refers to an embedded image as
     * "*" and an index, whereas a standard slot gives the file name. The first form is converted to the second, so that
     * one image has one name.
     */
    private String image(Slot slot) {
        String name = source.text(slot.prefix + FILE, slot.semantic);
        for (int i = 0; i < scene.mNumTextures(); i++) {
            String stored =
                    AITexture.create(scene.mTextures().get(i)).mFilename().dataString();
            if (name.equals("*" + i) && !stored.isEmpty() && slot.semantic == aiTextureType_UNKNOWN) return stored;
        }
        return name;
    }

    private String stem(Slot slot) {
        return image(slot).replaceAll(".*[/\\\\]|\\.\\w+$", "");
    }

    /** Sets the map of this type from the first slot whose image can be read, unless the material has such a map. */
    private void add(long type, List<Slot> slots) {
        for (Slot slot : slots) {
            if (material.has(type) || type == TextureAttribute.Bump && material.has(TextureAttribute.Normal)) return;
            FileHandle picture = picture(image(slot));
            if (picture == null) continue;
            TextureAttribute map = attribute(type, slot);
            if (type == SurfaceMapAttribute.Roughness && isGloss(slot)) {
                addInverted(map, picture);
            } else {
                draft.offerMap(material, map, picture);
            }
        }
    }

    /** Whether a 3ds Max material is set to store glossiness (1 - roughness) in its roughness value and map. */
    static boolean isSwitchedToGloss(AssimpProperties source) {
        boolean specularGloss = source.keys().stream().anyMatch(key -> key.startsWith(RAW + "3dsMax|main|glossiness"));
        return source.number(RAW + "3dsMax|main|useGlossiness", specularGloss ? 1 : 2) == 1
                || source.number(RAW + "3dsMax|Parameters|roughness_inv", 0) != 0;
    }

    /**
     * Whether the slot's image is a gloss map, which must be inverted to give roughness. In Phong's shininess slot,
     * Blender stores roughness, while other exporters store gloss.
     */
    private boolean isGloss(Slot slot) {
        if (slot.semantic != aiTextureType_UNKNOWN) return false;
        if (!slot.plainName().startsWith("shininess")) return isSwitchedToGloss(source);
        String generator = AssimpMetadata.text(scene, "SourceAsset_Generator");
        Kind named = MapNames.kindOf(stem(slot));
        if (named == Kind.ROUGHNESS || named == Kind.PACKED) return false;
        return named == Kind.GLOSS || !generator.isEmpty() && !AssimpMetadata.isFromBlender(scene);
    }

    private void addInverted(TextureAttribute map, FileHandle gloss) {
        try {
            Picture picture = Pictures.read(gloss);
            Arrays.setAll(picture.pixels, i -> picture.pixels[i] ^ 0xFFFFFF00);
            draft.addMap(material, map, picture);
        } catch (BadInputException e) {
            draft.warn(e.getMessage() + " The model is drawn without it.");
        }
    }

    private TextureAttribute attribute(long type, Slot slot) {
        boolean surface = type == SurfaceMapAttribute.Roughness
                || type == SurfaceMapAttribute.Occlusion
                || type == SurfaceMapAttribute.Metalness;
        TextureAttribute map = surface ? new SurfaceMapAttribute(type, null) : new TextureAttribute(type);
        map.uvIndex = (int) numbers(slot, "uvwsrc", 0)[0];
        map.textureDescription.uWrap = wrap(numbers(slot, "mapmodeu", aiTextureMapMode_Wrap)[0]);
        map.textureDescription.vWrap = wrap(numbers(slot, "mapmodev", aiTextureMapMode_Wrap)[0]);
        float[] transform = numbers(slot, "uvtrafo", 0, 0, 1, 1, 0);
        map.offsetU = transform[0];
        // Assimp's transform has v pointing up; libGDX's has v pointing down.
        map.offsetV = 1 - transform[1] - transform[3];
        map.scaleU = transform[2];
        map.scaleV = transform[3];
        if (transform[4] != 0) {
            draft.warn(file.path() + ": a texture of \"" + material.id
                    + "\" is rotated, which libGDX cannot express. Apply the rotation to the UVs.");
        }
        return map;
    }

    private float[] numbers(Slot slot, String key, float... absent) {
        return source.numbers(slot.prefix + key, slot.semantic, absent);
    }

    /**
     * Returns the embedded or external image with this name, or warns and returns null. An embedded image is named
     * either by "*" and its index, or by its original file name.
     */
    private @Null FileHandle picture(String name) {
        tried.add(name);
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
        return FileKinds.embedded(file.path() + "#image" + number + "." + texture.achFormatHintString(), bytes);
    }

    private static TextureWrap wrap(float mode) {
        return switch ((int) mode) {
            case aiTextureMapMode_Clamp -> TextureWrap.ClampToEdge;
            case aiTextureMapMode_Mirror -> TextureWrap.MirroredRepeat;
            default -> TextureWrap.Repeat;
        };
    }
}
