package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.model.ModelDraft;
import java.nio.file.Path;

/** Replaces a model's normal maps with an image that the user has chosen. */
public final class MapReplacement {
    private MapReplacement() {}

    /**
     * Replaces the normal map of every material that has one. If no material has one, adds the map to all materials,
     * with the UV set and UV transform of each material's colour map.
     */
    public static void apply(ModelDraft draft, Path file) {
        FileHandle picture = FileKinds.handle(file);
        draft.files.add(picture);
        boolean anyMapped = false;
        for (Material material : draft.model.materials) anyMapped |= material.has(TextureAttribute.Normal);
        for (Material material : draft.model.materials) {
            if (anyMapped && !material.has(TextureAttribute.Normal)) continue;
            TextureAttribute map = material.get(anyMapped ? TextureAttribute.Normal : TextureAttribute.Diffuse)
                            instanceof TextureAttribute old
                    ? RotatedTextureAttribute.copyAs(TextureAttribute.Normal, old)
                    : new TextureAttribute(TextureAttribute.Normal);
            draft.addMap(material, map, picture);
            // A texture set stores the convention, channels and space of its own normal map. Clear those, since they do
            // not describe the replacement.
            if (material.get(NormalMapAttribute.Type) instanceof NormalMapAttribute own) {
                own.convention(null).channels(null).space(null);
            }
        }
    }
}
