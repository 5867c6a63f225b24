package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.loader.G3dModelLoader;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.model.data.ModelData;
import com.badlogic.gdx.graphics.g3d.model.data.ModelMaterial;
import com.badlogic.gdx.graphics.g3d.model.data.ModelMesh;
import com.badlogic.gdx.graphics.g3d.model.data.ModelMeshPart;
import com.badlogic.gdx.graphics.g3d.model.data.ModelNode;
import com.badlogic.gdx.graphics.g3d.model.data.ModelTexture;
import com.badlogic.gdx.graphics.g3d.utils.TextureProvider;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.BaseJsonReader;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.JsonReader;
import com.badlogic.gdx.utils.JsonValue;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.SerializationException;
import com.badlogic.gdx.utils.UBJsonReader;
import gdx.normalmap.BadInputException;
import gdx.normalmap.config.TextFile;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.tangents.MeshData;
import java.util.Arrays;

/**
 * Imports a G3DJ or G3DB file. libGDX parses the file and builds the nodes, while the overrides here put the meshes and
 * images into a {@link ModelDraft}, so that no GL is needed.
 */
final class G3dImporter extends Model {
    private final FileHandle file;
    private final ModelDraft draft = new ModelDraft(this);

    private G3dImporter(FileHandle file) {
        this.file = file;
    }

    static ModelDraft read(FileHandle file) {
        G3dImporter importer = new G3dImporter(file);
        try {
            ModelData data = new G3dModelLoader(reader(file)).loadModelData(file);
            if (data.meshes.isEmpty()) throw new GdxRuntimeException("it has no meshes");
            for (ModelNode node : data.nodes) importer.requireShallow(node, 1);
            importer.load(data, null);
            return importer.draft;
        } catch (StackOverflowError e) {
            throw ModelFiles.tooDeep(file);
        } catch (RuntimeException e) {
            importer.draft.dispose();
            throw e instanceof BadInputException bad
                    ? bad
                    : new BadInputException(
                            file.path(), "libGDX cannot read it: " + cause(e) + ". Convert it again with fbx-conv.");
        }
    }

    @Override
    protected void convertMesh(ModelMesh source) {
        VertexAttributes attributes = new VertexAttributes(source.attributes);
        String name = source.parts.length > 0 ? source.parts[0].id : source.id;
        ModelFiles.requireFinite(
                source.vertices, attributes.vertexSize / 4, file, name, attributes.getOffset(Usage.ColorPacked, -1));
        MeshData mesh = new MeshData(attributes, source.vertices);
        for (ModelMeshPart sourcePart : source.parts) {
            int[] indices = new int[sourcePart.indices.length > 0 ? sourcePart.indices.length : mesh.vertexCount()];
            Arrays.setAll(indices, i -> sourcePart.indices.length > 0 ? sourcePart.indices[i] & 0xFFFF : i);
            MeshPart part = new MeshPart(sourcePart.id, null, 0, 0, sourcePart.primitiveType);
            try {
                mesh.addPart(part, indices, 0);
            } catch (IllegalArgumentException e) {
                throw new GdxRuntimeException("in part \"" + part.id + "\", " + e.getMessage());
            }
            meshParts.add(part);
        }
        draft.meshes.add(mesh);
    }

    @Override
    protected Material convertMaterial(ModelMaterial source, @Null TextureProvider unused) {
        Array<ModelTexture> textures = source.textures != null ? source.textures : new Array<>();
        source.textures = null;
        Material material = super.convertMaterial(source, unused);
        if (source.emissive != null && source.emissive.equals(source.diffuse) && !source.emissive.equals(Color.BLACK)) {
            material.remove(ColorAttribute.Emissive);
            String warning = file.path()
                    + ": materials glow in their own diffuse colour, as FBX exports from Blender often do, which"
                    + " washes out the relief. It is shown without. In a game:"
                    + " material.remove(ColorAttribute.Emissive).";
            draft.warn(warning);
        }
        if (source.opacity == 0) {
            material.remove(BlendingAttribute.Type);
            draft.warn(file.path()
                    + ": materials with an opacity of 0 are drawn opaque, as some exporters mean it. In a game:"
                    + " material.remove(BlendingAttribute.Type).");
        }
        for (ModelTexture texture : textures) {
            long type =
                    switch (texture.usage) {
                        case ModelTexture.USAGE_DIFFUSE -> TextureAttribute.Diffuse;
                        case ModelTexture.USAGE_SPECULAR -> TextureAttribute.Specular;
                        case ModelTexture.USAGE_EMISSIVE -> TextureAttribute.Emissive;
                        case ModelTexture.USAGE_NORMAL -> TextureAttribute.Normal;
                        case ModelTexture.USAGE_BUMP -> TextureAttribute.Bump;
                        default -> 0;
                    };
            // libGDX has prefixed the file name with the model's folder. Strip the prefix to get the name as written.
            FileHandle picture = type == 0
                    ? null
                    : draft.locate(
                            file,
                            texture.fileName
                                    .substring(file.parent().path().length())
                                    .replaceFirst("^/", ""));
            if (picture == null) continue;
            TextureAttribute map = new TextureAttribute(type);
            map.offsetU = texture.uvTranslation.x;
            map.offsetV = texture.uvTranslation.y;
            map.scaleU = texture.uvScaling.x;
            map.scaleV = texture.uvScaling.y;
            draft.offerMap(material, map, picture);
        }
        return material;
    }

    private static BaseJsonReader reader(FileHandle file) {
        if (file.extension().equalsIgnoreCase("g3db")) return new UBJsonReader();
        return new JsonReader() {
            @Override
            public JsonValue parse(FileHandle text) {
                return parse(TextFile.read(text, ModelFiles.MAX_MEBIBYTES));
            }
        };
    }

    private void requireShallow(ModelNode node, int depth) {
        if (depth > ModelFiles.MAX_DEPTH) throw ModelFiles.tooDeep(file);
        for (int i = 0; node.children != null && i < node.children.length; i++) {
            requireShallow(node.children[i], depth + 1);
        }
    }

    /** Returns the innermost useful message in the chain of causes, since that message says where the file is wrong. */
    private static String cause(Throwable error) {
        String message = "it is damaged or cut short";
        for (Throwable at = error; at != null; at = at.getCause()) {
            boolean informative = at instanceof GdxRuntimeException
                    || at instanceof SerializationException
                    || at instanceof IllegalArgumentException;
            if (informative
                    && at.getMessage() != null
                    && !at.getMessage().isBlank()
                    && !at.getMessage().startsWith("Error parsing file")) {
                message = at.getMessage();
            }
        }
        String line = message.replaceAll("\\s+", " ").replaceAll("\\.$", "");
        return line.substring(0, Math.min(line.length(), 160));
    }
}
