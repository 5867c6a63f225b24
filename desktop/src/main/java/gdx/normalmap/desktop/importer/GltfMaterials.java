package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import de.javagl.jgltf.impl.v2.Image;
import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Sampler;
import de.javagl.jgltf.impl.v2.TextureInfo;
import gdx.normalmap.BadInputException;
import gdx.normalmap.Lighting;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.internal.settings.Overrides;
import gdx.normalmap.maps.Picture;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Converts glTF materials to libGDX's. Each material is converted when a mesh first uses it. */
final class GltfMaterials {
    private static final String TRANSFORM = "KHR_texture_transform";

    private final GltfFile file;
    private final Map<Integer, Material> converted = new HashMap<>();
    private final Map<Integer, Optional<FileHandle>> pictures = new HashMap<>();

    /**
     * The specular-glossiness materials that were converted to metals, whose base colour therefore includes their
     * specular colour.
     */
    private final Set<Material> convertedMetals = Collections.newSetFromMap(new IdentityHashMap<>());

    GltfMaterials(GltfFile file) {
        this.file = file;
    }

    /** Returns the converted material at {@code index}, or glTF's default material if the index is null. */
    private Material get(@Null Integer index) {
        return converted.computeIfAbsent(index, key -> {
            Material material = convert(
                    index == null
                            ? new de.javagl.jgltf.impl.v2.Material()
                            : file.at(file.json.getMaterials(), index, "materials"));
            if (material.id == null) material.id = index == null ? "default" : "material " + index;
            file.draft.model.materials.add(material);
            return material;
        });
    }

    /**
     * Returns a primitive's material. If the primitive has vertex colours, the material is set to read them as linear.
     */
    Material of(MeshPrimitive primitive) {
        Material material = get(primitive.getMaterial());
        if (!primitive.getAttributes().containsKey("COLOR_0")) return material;
        useLinearVertexColors(material);
        if (convertedMetals.contains(material)) {
            file.warn("vertex colours also tint the specular colour of a specular-glossiness material.");
        }
        return material;
    }

    /**
     * Gamma-encodes a linear value. glTF's colour factors are linear, while its images and libGDX's colours are
     * gamma-encoded.
     */
    static float gammaEncode(float linear) {
        return (float) Math.pow(Math.max(0, linear), 1 / 2.2);
    }

    private Material convert(de.javagl.jgltf.impl.v2.Material source) {
        Material material = new Material(source.getName());
        MaterialPbrMetallicRoughness pbr =
                GltfFile.or(source.getPbrMetallicRoughness(), new MaterialPbrMetallicRoughness());
        Map<?, ?> glossy = GltfFile.extension(source, "KHR_materials_pbrSpecularGlossiness");
        float[] base = glossy != null
                ? GltfFile.numbers(glossy, "diffuseFactor", 1, 1, 1, 1)
                : GltfFile.or(pbr.getBaseColorFactor(), pbr.defaultBaseColorFactor());
        material.set(color(ColorAttribute.Diffuse, base, 1));
        addMap(
                material,
                TextureAttribute.Diffuse,
                glossy != null ? info(glossy.get("diffuseTexture")) : pbr.getBaseColorTexture());
        if (GltfFile.or(source.isDoubleSided(), false)) material.set(IntAttribute.createCullFace(GL20.GL_NONE));
        if ("BLEND".equals(source.getAlphaMode())) material.set(new BlendingAttribute(base[3]));
        if ("MASK".equals(source.getAlphaMode())) {
            // The cutoff is lowered slightly, because glTF keeps a fragment whose alpha equals the cutoff, while libGDX
            // discards that fragment.
            material.set(new BlendingAttribute(false, GL20.GL_ONE, GL20.GL_ZERO, base[3]));
            material.set(FloatAttribute.createAlphaTest(GltfFile.or(source.getAlphaCutoff(), 0.5f) - 1e-3f));
        }
        if (GltfFile.extension(source, "KHR_materials_unlit") != null) {
            material.set(new Unlit());
        } else {
            if (glossy != null) {
                addGloss(glossy, material);
            } else {
                addMetalAndRoughness(pbr, material);
            }
            addLitMaps(source, material);
            addReflectance(source, material);
        }
        // The core library takes an unlit attribute or a rotated diffuse map as a sign of a gdx-gltf material, whose
        // colours are linear. The colours here are gamma-encoded, so set gamma lighting explicitly.
        if (material.has(Unlit.TYPE) || material.get(TextureAttribute.Diffuse) instanceof RotatedTextureAttribute) {
            settings(material).lighting(Lighting.GAMMA);
        }
        return material;
    }

    static void useLinearVertexColors(Material material) {
        Overrides.setLinearVertexColors(settings(material));
    }

    private static NormalMapAttribute settings(Material material) {
        if (!material.has(NormalMapAttribute.Type)) material.set(new NormalMapAttribute());
        return (NormalMapAttribute) material.get(NormalMapAttribute.Type);
    }

    private void addReflectance(de.javagl.jgltf.impl.v2.Material source, Material material) {
        Map<?, ?> index = GltfFile.extension(source, "KHR_materials_ior");
        if (index != null) settings(material).indexOfRefraction(GltfFile.number(index, "ior", 1.5f));
        Map<?, ?> specular = GltfFile.extension(source, "KHR_materials_specular");
        if (specular == null) return;
        float[] color = GltfFile.numbers(specular, "specularColorFactor", 1, 1, 1);
        settings(material).specular(GltfFile.number(specular, "specularFactor", 1), color[0], color[1], color[2]);
        if (specular.get("specularTexture") != null || specular.get("specularColorTexture") != null) {
            file.warn("the textures of KHR_materials_specular are not read, but only its factors.");
        }
    }

    /**
     * Converts a specular-glossiness material to metalness and roughness. The diffuse colour and map must be set
     * already, and are replaced only where the specular values require that.
     */
    private void addGloss(Map<?, ?> glossy, Material material) {
        SpecularGlossiness converter = new SpecularGlossiness(glossy);
        TextureInfo diffuse = material.has(TextureAttribute.Diffuse) ? info(glossy.get("diffuseTexture")) : null;
        TextureInfo specular = info(glossy.get("specularGlossinessTexture"));
        Picture map = specular == null ? null : read(specular);
        // If the map that marks the metallic areas failed to load, a non-metal is the safer guess.
        if (specular != null && map == null) converter.assumeDielectric();
        boolean differentUvs =
                map != null && diffuse != null && !placement(diffuse).equals(placement(specular));
        Picture specularMap =
                map == null ? SpecularGlossiness.white() : differentUvs ? SpecularGlossiness.mean(map) : map;
        float[] brightest = converter.brightestSpecular(specularMap);
        if (map == null && (diffuse == null || !SpecularGlossiness.isMetal(brightest))) {
            addGlossFactors(converter, material);
        } else {
            Picture diffuseMap = diffuse == null ? SpecularGlossiness.white() : read(diffuse);
            addGlossMaps(converter.convert(diffuseMap, specularMap), diffuse != null ? diffuse : specular, material);
        }
        if (differentUvs) {
            file.warn("a map of specular colour does not lie as the diffuse map does, so only its gloss and"
                    + " its mean colour are used.");
            Picture packed = converter.convert(SpecularGlossiness.white(), map).packed();
            file.draft.addMap(material, attribute(SurfaceMapAttribute.Roughness, specular), packed);
        }
        if (SpecularGlossiness.isMetal(brightest)) {
            convertedMetals.add(material);
        } else {
            settings(material).specular(1, brightest[0], brightest[1], brightest[2]);
        }
    }

    private static void addGlossFactors(SpecularGlossiness converter, Material material) {
        float[] base = new float[3];
        float metalness = converter.convert(base);
        if (metalness > 0) material.set(color(ColorAttribute.Diffuse, base, 1));
        material.set(new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, null).amount(metalness));
        material.set(new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, null).amount(converter.roughness()));
    }

    private void addGlossMaps(SpecularGlossiness.Maps maps, TextureInfo placement, Material material) {
        material.remove(ColorAttribute.Diffuse);
        file.draft.addMap(material, attribute(TextureAttribute.Diffuse, placement), maps.color());
        file.draft.addMap(material, attribute(SurfaceMapAttribute.Roughness, placement), maps.packed());
        file.draft.addMap(material, attribute(SurfaceMapAttribute.Metalness, placement), maps.packed());
    }

    /** Returns the pixels of a texture's image, or warns and returns null if the image is missing or damaged. */
    private @Null Picture read(TextureInfo info) {
        FileHandle image = image(info);
        try {
            return image == null ? null : file.draft.read(image);
        } catch (BadInputException e) {
            file.draft.warn(e.getMessage() + " The model is drawn without it.");
            return null;
        }
    }

    private static List<?> placement(TextureInfo info) {
        return Arrays.asList(GltfFile.or(info.getTexCoord(), 0), GltfFile.extension(info, TRANSFORM));
    }

    private void addMetalAndRoughness(MaterialPbrMetallicRoughness pbr, Material material) {
        float metalness = GltfFile.or(pbr.getMetallicFactor(), 1f),
                roughness = GltfFile.or(pbr.getRoughnessFactor(), 1f);
        TextureInfo packed = pbr.getMetallicRoughnessTexture();
        boolean mapped = addFactor(material, SurfaceMapAttribute.Roughness, roughness, packed);
        // If the map that marks the metallic areas failed to load, a non-metal is the safer guess.
        boolean lost = packed != null && !mapped;
        boolean metal = metalness > 0 && !lost;
        addFactor(material, SurfaceMapAttribute.Metalness, metal ? metalness : 0, metal ? packed : null);
    }

    /**
     * Adds a roughness or metalness map scaled by {@code factor}, or the factor alone if there is no usable map.
     * Returns whether the map was loaded.
     */
    private boolean addFactor(Material material, long type, float factor, @Null TextureInfo info) {
        boolean mapped = addMap(material, type, info);
        if (!mapped) material.set(new SurfaceMapAttribute(type, null));
        if (material.get(type) instanceof SurfaceMapAttribute set) set.amount(set.amount * factor);
        return mapped;
    }

    private void addLitMaps(de.javagl.jgltf.impl.v2.Material source, Material material) {
        if (addMap(material, TextureAttribute.Normal, source.getNormalTexture())) {
            float strength = GltfFile.or(source.getNormalTexture().getScale(), 1f);
            if (strength != 1) material.set(new NormalMapAttribute().strength(strength));
        }
        if (addMap(material, SurfaceMapAttribute.Occlusion, source.getOcclusionTexture())) {
            ((SurfaceMapAttribute) material.get(SurfaceMapAttribute.Occlusion))
                    .amount(GltfFile.or(source.getOcclusionTexture().getStrength(), 1f));
        }
        float[] emission = GltfFile.or(source.getEmissiveFactor(), new float[3]);
        if (emission[0] + emission[1] + emission[2] == 0) return;
        if (source.getEmissiveTexture() != null
                && !addMap(material, TextureAttribute.Emissive, source.getEmissiveTexture())) return;
        Map<?, ?> brighter = GltfFile.extension(source, "KHR_materials_emissive_strength");
        material.set(color(ColorAttribute.Emissive, emission, GltfFile.number(brighter, "emissiveStrength", 1)));
    }

    private static ColorAttribute color(long type, float[] linear, float scale) {
        ColorAttribute attribute = new ColorAttribute(type, Color.WHITE);
        attribute.color.r = gammaEncode(scale * linear[0]);
        attribute.color.g = gammaEncode(scale * linear[1]);
        attribute.color.b = gammaEncode(scale * linear[2]);
        return attribute;
    }

    private static @Null TextureInfo info(@Null Object json) {
        if (!(json instanceof Map<?, ?> members)) return null;
        TextureInfo info = new TextureInfo();
        info.setIndex(GltfFile.integer(members, "index", -1));
        info.setTexCoord(GltfFile.integer(members, "texCoord", 0));
        if (members.get("extensions") instanceof Map<?, ?> more && more.get(TRANSFORM) != null) {
            info.addExtensions(TRANSFORM, more.get(TRANSFORM));
        }
        return info;
    }

    private boolean addMap(Material material, long type, @Null TextureInfo info) {
        FileHandle image = info == null ? null : image(info);
        return image != null && file.draft.offerMap(material, attribute(type, info), image);
    }

    /** Returns the file of a texture's image, or warns and returns null if the image is missing. */
    private @Null FileHandle image(TextureInfo info) {
        de.javagl.jgltf.impl.v2.Texture texture = file.at(file.json.getTextures(), info.getIndex(), "textures");
        int image = GltfFile.or(
                texture.getSource(), GltfFile.integer(GltfFile.extension(texture, "EXT_texture_webp"), "source", -1));
        if (image < 0) file.warn("a texture has no PNG, JPEG or WebP image. The model is drawn without it.");
        return image < 0 ? null : pictures.computeIfAbsent(image, this::picture).orElse(null);
    }

    private TextureAttribute attribute(long type, TextureInfo info) {
        Map<?, ?> transform = GltfFile.extension(info, TRANSFORM);
        float rotation = GltfFile.number(transform, "rotation", 0);
        boolean surface = type == SurfaceMapAttribute.Roughness
                || type == SurfaceMapAttribute.Metalness
                || type == SurfaceMapAttribute.Occlusion;
        if (surface && rotation != 0) file.warn("the rotation of a roughness, metalness or occlusion map is not read.");
        TextureAttribute map = surface
                ? new SurfaceMapAttribute(type, null)
                : rotation != 0 ? new RotatedTextureAttribute(type, rotation) : new TextureAttribute(type);
        float[] offset = GltfFile.numbers(transform, "offset", 0, 0),
                scale = GltfFile.numbers(transform, "scale", 1, 1);
        map.uvIndex = GltfFile.integer(transform, "texCoord", GltfFile.or(info.getTexCoord(), 0));
        map.offsetU = offset[0];
        map.offsetV = offset[1];
        map.scaleU = scale[0];
        map.scaleV = scale[1];
        Integer sampler =
                file.at(file.json.getTextures(), info.getIndex(), "textures").getSampler();
        if (sampler != null) applySampler(map, file.at(file.json.getSamplers(), sampler, "samplers"));
        return map;
    }

    /**
     * Applies a glTF sampler's wrap modes, and its filters only if the magnification filter is NEAREST, as for pixel
     * art. Other maps keep trilinear filtering: exporters often write GL's default minification filter,
     * NEAREST_MIPMAP_LINEAR, under which normal maps sparkle.
     */
    private static void applySampler(TextureAttribute map, Sampler sampler) {
        if (GltfFile.or(sampler.getMagFilter(), 0) == GL20.GL_NEAREST) {
            map.textureDescription.magFilter = TextureFilter.Nearest;
            for (TextureFilter filter : TextureFilter.values()) {
                if (filter.getGLEnum() == GltfFile.or(sampler.getMinFilter(), 0)) {
                    map.textureDescription.minFilter = filter;
                }
            }
        }
        for (TextureWrap wrap : TextureWrap.values()) {
            if (wrap.getGLEnum() == GltfFile.or(sampler.getWrapS(), 0)) map.textureDescription.uWrap = wrap;
            if (wrap.getGLEnum() == GltfFile.or(sampler.getWrapT(), 0)) map.textureDescription.vWrap = wrap;
        }
    }

    private Optional<FileHandle> picture(int index) {
        Image image = file.at(file.json.getImages(), index, "images");
        if (image.getUri() != null && !GltfFile.isInline(image.getUri())) {
            return Optional.ofNullable(file.locate(image.getUri()));
        }
        ByteBuffer data = image.getUri() != null
                ? ByteBuffer.wrap(file.inline(image.getUri()))
                : file.view(image.getBufferView());
        byte[] bytes = new byte[data.remaining()];
        data.get(bytes);
        return Optional.of(FileKinds.embedded(file.handle.path() + "#image" + index, bytes));
    }

    /** Marks a material as unlit. The core library recognises the attribute by its alias, "unlit", as in gdx-gltf. */
    private static final class Unlit extends Attribute {
        static final long TYPE = register("unlit");

        Unlit() {
            super(TYPE);
        }

        @Override
        public Attribute copy() {
            return this;
        }

        @Override
        public int compareTo(Attribute other) {
            return Long.compare(type, other.type);
        }
    }
}
