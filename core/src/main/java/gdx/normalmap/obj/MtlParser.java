package gdx.normalmap.obj;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import com.badlogic.gdx.utils.OrderedMap;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.model.ModelDraft;
import java.util.Locale;

/** Reads the materials of one MTL file, with their images, into a {@link ModelDraft}. */
final class MtlParser {
    private static final int MAX_MEBIBYTES = 16;

    private final FileHandle file;
    private final ModelDraft draft;
    private final LineScanner in;
    private final MapKeywords keywords;

    /** The material being read. The initial one receives any statements before the first newmtl, and is discarded. */
    private Material material = new Material();

    private boolean hasDissolve, matte, hasMetalnessMap;
    private float metalness;

    /** The map_d (opacity) statement. It is applied at the end of the material, as the colour map must come first. */
    private @Null MapStatement mask;

    /** The disp statement. It is applied at the end of the material, and only if there is no normal or bump map. */
    private @Null MapStatement displacement;

    /** The current material's unsupported maps, from file name to MTL keyword, kept for a warning. */
    private final OrderedMap<String, String> unusedMaps = new OrderedMap<>();

    /** The file names of the current material's supported maps. */
    private final Array<String> usedFiles = new Array<>();

    private MtlParser(FileHandle file, ModelDraft draft) {
        this.file = file;
        this.draft = draft;
        in = new LineScanner(file, MAX_MEBIBYTES);
        keywords = new MapKeywords(in);
    }

    static void read(FileHandle file, ModelDraft draft, ObjectMap<String, Material> out) {
        MtlParser parser = new MtlParser(file, draft);
        while (parser.in.nextLine()) {
            String keyword = parser.in.word();
            if ("newmtl".equalsIgnoreCase(keyword)) {
                Material started = parser.start(parser.in.rest());
                out.put(started.id, started);
            } else {
                parser.statement(keyword);
            }
        }
        parser.finishMaterial();
    }

    private Material start(String name) {
        finishMaterial();
        material = new Material(name);
        hasDissolve = matte = hasMetalnessMap = false;
        metalness = -1;
        mask = displacement = null;
        unusedMaps.clear();
        usedFiles.clear();
        return material;
    }

    private void statement(String keyword) {
        switch (keyword.toLowerCase(Locale.ROOT)) {
            case "kd":
                color(ColorAttribute.Diffuse);
                break;
            case "ks":
                color(ColorAttribute.Specular);
                break;
            case "ke":
                color(ColorAttribute.Emissive);
                break;
            case "ns":
                material.set(FloatAttribute.createShininess(Math.max(1, in.number())));
                break;
            case "pr":
                if (LineScanner.isNumber(in.peekWord())) roughness(in.number());
                break;
            case "pm":
                if (LineScanner.isNumber(in.peekWord())) metalness = in.number();
                break;
            case "d":
                if (in.hasMore()) in.takeWord("-halo");
                opacity(in.number());
                hasDissolve = true;
                break;
            case "tr":
                if (!hasDissolve) opacity(1 - in.number());
                break;
            case "map_d":
                mask = new MapStatement(in);
                break;
            case "disp":
            case "map_disp":
                displacement = new MapStatement(in);
                break;
            case "illum":
                matte = in.word().matches("[01]");
                break;
            default: // a texture map, or a statement with no counterpart in libGDX's materials
                if (MapKeywords.isMap(keyword)) map(keyword, new MapStatement(in));
        }
    }

    private void color(long type) {
        if ("spectral".equals(in.peekWord()) || "xyz".equals(in.peekWord())) return;
        float red = in.number();
        boolean grey = !in.hasMore();
        material.set(new ColorAttribute(type, red, grey ? red : in.number(), grey ? red : in.number(), 1));
    }

    private void opacity(float opacity) {
        material.remove(BlendingAttribute.Type);
        if (opacity < 1) material.set(new BlendingAttribute(Math.max(0, opacity)));
    }

    /** Sets a constant roughness, unless the material has a roughness already, such as a map. */
    private void roughness(float roughness) {
        if (material.has(SurfaceMapAttribute.Roughness)) return;
        material.set(
                new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, null).amount(MathUtils.clamp(roughness, 0, 1)));
    }

    private void map(String keyword, MapStatement statement) {
        if (statement.file.isEmpty()) return;
        long types = keywords.types(keyword, statement);
        if (types == 0) unusedMaps.put(statement.file, keyword);
        if (types != 0) usedFiles.add(statement.file);
        for (long rest = types; rest != 0; rest &= rest - 1) map(rest & -rest, statement);
        if (types == SurfaceMapAttribute.Roughness && statement.channel.matches("[rbm]")
                || types == SurfaceMapAttribute.Occlusion && statement.channel.matches("[gbm]")
                || types == SurfaceMapAttribute.Metalness && statement.channel.matches("[rgm]")) {
            draft.warn(file.path() + ": -imfchan is ignored. Occlusion is read from red, roughness from green,"
                    + " and metalness from blue.");
        }
    }

    private void map(long type, MapStatement statement) {
        if (statement.file.isEmpty() || type == TextureAttribute.Bump && material.has(TextureAttribute.Normal)) return;
        FileHandle picture = draft.locate(file, statement.file);
        if (picture == null || !draft.offerMap(material, statement.toAttribute(type), picture)) return;
        hasMetalnessMap |= type == SurfaceMapAttribute.Metalness;
        if (type == TextureAttribute.Bump || type == TextureAttribute.Normal) {
            material.remove(NormalMapAttribute.Type);
            if (statement.strength != 1) material.set(new NormalMapAttribute().strength(statement.strength));
        }
    }

    private void finishMaterial() {
        if (displacement != null) map(TextureAttribute.Bump, displacement);
        finishOpacity();
        warnOfUnusedMaps();
        finishSpecular();
        // Exporters write a black colour to mean "none" or "use the map". libGDX multiplies the map by the colour, so
        // keeping the black would cancel the map.
        dropIfBlack(ColorAttribute.Specular);
        dropIfBlack(ColorAttribute.Emissive);
        if (material.has(TextureAttribute.Diffuse)) dropIfBlack(ColorAttribute.Diffuse);
    }

    private void finishSpecular() {
        // Any metalness attribute removes the Phong specular colour below. So a metalness (Pm) of 0 is kept only on a
        // material that is PBR anyway; a Phong material would lose its highlight.
        boolean pbr = !matte && material.has(SurfaceMapAttribute.Roughness) && !material.has(TextureAttribute.Specular);
        if ((metalness > 0 || metalness == 0 && pbr) && !hasMetalnessMap) {
            material.set(new SurfaceMapAttribute(SurfaceMapAttribute.Metalness, null).amount(Math.min(metalness, 1)));
        }
        boolean metal = material.has(SurfaceMapAttribute.Metalness);
        // In a PBR material, Ks is not a specular colour, and is dropped: Blender writes 0.5 there to mean the 4% that
        // any non-metal reflects.
        if ((metal || material.has(SurfaceMapAttribute.Roughness)) && !material.has(TextureAttribute.Specular)) {
            material.remove(ColorAttribute.Specular);
        }
        if (matte && !metal) {
            material.remove(ColorAttribute.Specular | TextureAttribute.Specular | SurfaceMapAttribute.Roughness);
        }
    }

    /**
     * Warns of each unsupported map, unless the material uses the same file under another keyword. Exporters often
     * repeat a file, for example the colour map as map_Ka.
     */
    private void warnOfUnusedMaps() {
        for (String name : unusedMaps.orderedKeys()) {
            if (usedFiles.contains(name, false)) continue;
            String keyword = unusedMaps.get(name);
            String cure = "map_Ns".equalsIgnoreCase(keyword) ? " If it is a roughness map, call it map_Pr." : "";
            draft.warn(file.path() + ": " + keyword + " is not used." + cure);
        }
    }

    private void finishOpacity() {
        BlendingAttribute blending = (BlendingAttribute) material.get(BlendingAttribute.Type);
        if (blending != null && blending.opacity == 0) {
            material.remove(BlendingAttribute.Type);
            draft.warn(file.path() + ": materials with an opacity of 0 are drawn opaque, as some exporters mean it.");
        }
        FileHandle picture = mask == null || mask.file.isEmpty() ? null : draft.locate(file, mask.file);
        if (picture != null) draft.addMask(material, picture);
        TextureAttribute color = (TextureAttribute) material.get(TextureAttribute.Diffuse);
        if (color != null && mask == null && !material.has(BlendingAttribute.Type) && draft.hasHoles(color)) {
            draft.warn(file.path() + ": the alpha of " + draft.fileOf(color).name()
                    + " is ignored. To cut it out, name the image as map_d too.");
        }
    }

    private void dropIfBlack(long type) {
        ColorAttribute attribute = (ColorAttribute) material.get(type);
        if (attribute != null && Color.BLACK.equals(attribute.color)) material.remove(type);
    }
}
