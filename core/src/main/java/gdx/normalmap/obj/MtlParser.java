package gdx.normalmap.obj;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.BadInputException;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.config.TextFile;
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

    private boolean hasDissolve, hasAlphaMap;

    private MtlParser(FileHandle file, ModelDraft draft) {
        this.file = file;
        this.draft = draft;
        in = new LineScanner(file.path(), TextFile.read(file, MAX_MEBIBYTES));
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
        hasDissolve = hasAlphaMap = false;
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
                hasAlphaMap = true;
                break;
            default: // the rest has no counterpart in libGDX's materials
                if (mapType(keyword) != 0) map(mapType(keyword));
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

    private void map(long type) {
        MapStatement statement = new MapStatement(in);
        if (statement.file.isEmpty() || type == TextureAttribute.Bump && material.has(TextureAttribute.Normal)) return;
        FileHandle picture = draft.locate(file, statement.file);
        if (picture == null) return;
        try {
            draft.addMap(material, statement.toAttribute(type), picture);
        } catch (BadInputException e) {
            throw in.error(e.getMessage());
        }
        if (type == TextureAttribute.Bump || type == TextureAttribute.Normal) {
            material.remove(NormalMapAttribute.Type);
            if (statement.strength != 1) material.set(new NormalMapAttribute().strength(statement.strength));
        }
    }

    private void finishMaterial() {
        // libGDX has no alpha map, but exporters name the colour map there, whose own alpha then serves.
        if (hasAlphaMap && material.has(TextureAttribute.Diffuse)) {
            if (!material.has(BlendingAttribute.Type)) material.set(new BlendingAttribute());
            material.set(FloatAttribute.createAlphaTest(0.02f));
        }
        // Exporters write black where they mean "none", or "see the map"; as a factor it would blot the map out.
        dropIfBlack(ColorAttribute.Specular);
        dropIfBlack(ColorAttribute.Emissive);
        if (material.has(TextureAttribute.Diffuse)) dropIfBlack(ColorAttribute.Diffuse);
    }

    private void dropIfBlack(long type) {
        ColorAttribute attribute = (ColorAttribute) material.get(type);
        if (attribute != null && Color.BLACK.equals(attribute.color)) material.remove(type);
    }
}
