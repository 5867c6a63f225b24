package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.model.ModelDraft;
import java.nio.file.Path;

/** Gives a model a normal map in place of its own. */
public final class MapReplacement {
    private MapReplacement() {}

    /** Puts the map on the materials that have one; if none has, on all, placed as their colour maps are. */
    public static void apply(ModelDraft draft, Path file) {
        FileHandle picture = FileKinds.handle(file);
        draft.files.add(picture);
        boolean anyMapped = false;
        for (Material material : draft.model.materials) anyMapped |= material.has(TextureAttribute.Normal);
        for (Material material : draft.model.materials) {
            if (anyMapped && !material.has(TextureAttribute.Normal)) continue;
            TextureAttribute map = material.get(anyMapped ? TextureAttribute.Normal : TextureAttribute.Diffuse)
                            instanceof TextureAttribute old
                    ? new TextureAttribute(
                            TextureAttribute.Normal,
                            old.textureDescription,
                            old.offsetU,
                            old.offsetV,
                            old.scaleU,
                            old.scaleV,
                            old.uvIndex)
                    : new TextureAttribute(TextureAttribute.Normal);
            draft.addMap(material, map, picture);
            // A texture set says how its own map is read.
            if (material.get(NormalMapAttribute.Type) instanceof NormalMapAttribute own) {
                own.convention(null).channels(null).space(null);
            }
        }
    }
}
