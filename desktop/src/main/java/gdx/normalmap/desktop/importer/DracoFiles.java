package gdx.normalmap.desktop.importer;

import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Skin;
import de.javagl.jgltf.model.io.GltfWriter;
import gdx.normalmap.BadInputException;
import gdx.normalmap.Progress;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.tangents.MeshData;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;

/**
 * Imports a glTF file with Draco-compressed meshes through Assimp, the only library here with a Draco decoder. The file
 * is first rewritten with its buffers embedded, a form that Assimp reads correctly.
 */
final class DracoFiles {
    static final String EXTENSION = "KHR_draco_mesh_compression";

    private DracoFiles() {}

    static ModelDraft read(GltfFile file, Progress progress) {
        for (Skin skin : GltfFile.all(file.json.getSkins())) {
            if (skin.getInverseBindMatrices() == null) throw unreadable(file, "a skin without bind matrices");
        }
        long declaredCorners = 0;
        for (de.javagl.jgltf.impl.v2.Mesh mesh : GltfFile.all(file.json.getMeshes())) {
            for (MeshPrimitive primitive : mesh.getPrimitives()) declaredCorners += cornerCount(file, primitive);
        }
        ModelDraft draft = AssimpImporter.read(file.handle, selfContained(file), progress);
        draft.model.materials.forEach(GltfMaterials::useLinearVertexColors);
        file.draft.warnings.forEach(draft::warn);
        draft.files.addAll(file.draft.files);
        long found = 0;
        for (MeshData mesh : draft.meshes) found += mesh.parts().first().indices.length;
        if (found < declaredCorners) {
            draft.warn(file.handle.path() + ": " + (declaredCorners - found) / 3
                    + " triangles are missing, as the file miscounts its Draco vertices. Export it without Draco.");
        }
        return draft;
    }

    private static int cornerCount(GltfFile file, MeshPrimitive primitive) {
        if (GltfFile.extension(primitive, EXTENSION) == null || primitive.getIndices() == null) return 0;
        return file.at(file.json.getAccessors(), primitive.getIndices(), "accessors")
                .getCount();
    }

    private static byte[] selfContained(GltfFile file) {
        for (int i = 0; i < GltfFile.all(file.json.getBuffers()).size(); i++) {
            byte[] bytes = new byte[file.buffer(i).limit()];
            file.buffer(i).get(0, bytes);
            file.json
                    .getBuffers()
                    .get(i)
                    .setUri("data:application/octet-stream;base64,"
                            + Base64.getEncoder().encodeToString(bytes));
            file.json.getBuffers().get(i).setByteLength(bytes.length);
        }
        try {
            ByteArrayOutputStream json = new ByteArrayOutputStream();
            new GltfWriter().write(file.json, json);
            return json.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BadInputException unreadable(GltfFile file, String what) {
        return new BadInputException(
                file.handle.path(), what + " cannot be read from a Draco file. Export it without Draco.");
    }
}
