package gdx.normalmap.obj;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.model.ModelDraft;
import java.util.Locale;

/** Reads the materials of one MTL file, with their pictures, into a draft. */
final class MtlParser {
    private static final int MAX_MEBIBYTES = 16;

    private final FileHandle file;
    private final ModelDraft draft;
    private final LineScanner in;

    /** Statements before the first newmtl land here, and are dropped. */
    private Material material = new Material();

    private boolean hasDissolve, matte;

    /**
     * Both wait for the material's end: a mask needs the colour map, and any other relief goes before a displacement.
     */
    private @Null MapStatement mask, displacement;

    private MtlParser(FileHandle file, ModelDraft draft) {
        this.file = file;
        this.draft = draft;
        in = new LineScanner(file, MAX_MEBIBYTES);
    }

    static void read(FileHandle file, ModelDraft draft, ObjectMap<String, Material> out) {
        MtlParser parser = new MtlParser(file, draft);
        while (parser.in.nextLine()) {
            String keyword = parser.in.word().toLowerCase(Locale.ROOT);
            if ("newmtl".equals(keyword)) {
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
        hasDissolve = matte = false;
        mask = displacement = null;
        return material;
    }

    private void statement(String keyword) {
        switch (keyword) {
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
            default: // the rest has no counterpart in libGDX's materials
                if (mapType(keyword) != 0) map(mapType(keyword), new MapStatement(in));
        }
    }

    /** The type of the texture that a keyword names, or 0. */
    static long mapType(String keyword) {
        switch (keyword) {
            case "map_kd":
                return TextureAttribute.Diffuse;
            case "map_ks":
                return TextureAttribute.Specular;
            case "map_ke":
                return TextureAttribute.Emissive;
            case "bump":
            case "map_bump":
            case "map_normal":
            case "disp":
            case "map_disp":
                return TextureAttribute.Bump;
            case "norm":
            case "map_kn":
                return TextureAttribute.Normal;
            default:
                return 0;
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

    private void map(long type, MapStatement statement) {
        if (statement.file.isEmpty() || type == TextureAttribute.Bump && material.has(TextureAttribute.Normal)) return;
        FileHandle picture = draft.locate(file, statement.file);
        if (picture == null || !draft.offerMap(material, statement.toAttribute(type), picture)) return;
        if (type == TextureAttribute.Bump || type == TextureAttribute.Normal) {
            material.remove(NormalMapAttribute.Type);
            if (statement.strength != 1) material.set(new NormalMapAttribute().strength(statement.strength));
        }
    }

    private void finishMaterial() {
        if (displacement != null) map(TextureAttribute.Bump, displacement);
        finishOpacity();
        if (matte) material.remove(ColorAttribute.Specular | TextureAttribute.Specular);
        // Exporters write black where they mean "none", or "see the map"; as a factor it would blot the map out.
        dropIfBlack(ColorAttribute.Specular);
        dropIfBlack(ColorAttribute.Emissive);
        if (material.has(TextureAttribute.Diffuse)) dropIfBlack(ColorAttribute.Diffuse);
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
                    + " is ignored. To cut it out, name the picture as map_d too.");
        }
    }

    private void dropIfBlack(long type) {
        ColorAttribute attribute = (ColorAttribute) material.get(type);
        if (attribute != null && Color.BLACK.equals(attribute.color)) material.remove(type);
    }
}
