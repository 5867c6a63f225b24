package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.files.FileHandle;
import gdx.normalmap.BadInputException;
import gdx.normalmap.Progress;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.internal.names.LfsPointer;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.obj.NormalMapObjLoader;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads a model file of any supported format. Needs no GL, and generates no tangents: meshes have only those in the
 * file.
 */
public final class ModelFiles {
    static final int MAX_TRIANGLES = 10_000_000;

    /** The limit on the depth of the node hierarchy. libGDX walks nodes recursively, and could overflow the stack. */
    static final int MAX_DEPTH = 500;

    static final int MAX_MEBIBYTES = 512;

    private ModelFiles() {}

    /** @throws BadInputException if the file is missing, damaged, too large or of another format */
    public static ModelDraft read(Path file, Progress progress) {
        String name = file.toString();
        if (!Files.isRegularFile(file)) throw new BadInputException(name, "there is no such file. Check the path.");
        if (!FileKinds.isModel(file)) {
            throw new BadInputException(
                    name,
                    "this is not a kind of model that can be opened. Export it as glTF, GLB, FBX, OBJ, G3DJ or G3DB.");
        }
        if (file.toFile().length() > (long) MAX_MEBIBYTES << 20) {
            throw new BadInputException(
                    name, "the file is larger than the limit of " + MAX_MEBIBYTES + " MiB. Decimate the model.");
        }
        FileHandle handle = FileKinds.handle(file.toAbsolutePath());
        LfsPointer.throwIfPointer(handle);
        ModelDraft draft =
                switch (FileKinds.extension(file)) {
                    case "obj" -> readObj(handle, progress);
                    case "g3dj", "g3db" -> G3dImporter.read(handle);
                    case "gltf", "glb" -> GltfImporter.read(handle, progress);
                    default -> AssimpImporter.read(handle, null, progress);
                };
        // Look for nearby textures that the model does not refer to. They are applied to an FBX, but only listed in a
        // warning for an OBJ, because a game would load that OBJ without them.
        String format = FileKinds.extension(file);
        if (format.matches("fbx|obj")) UnlinkedMaps.find(file, draft, format.equals("fbx"));
        draft.files.add(handle);
        return draft;
    }

    static void requireFinite(float[] vertices, int stride, FileHandle file, String mesh, int skippedOffset) {
        for (int i = 0; i < vertices.length; i++) {
            if (!Float.isFinite(vertices[i]) && i % stride != skippedOffset) {
                throw new BadInputException(
                        file.path(),
                        "vertex " + i / stride + " of mesh \"" + mesh + "\" holds " + vertices[i]
                                + ". Mend the mesh, and export it again.");
            }
        }
    }

    static BadInputException tooDeep(FileHandle file) {
        return new BadInputException(
                file.path(), "nodes are nested deeper than the limit of " + MAX_DEPTH + ". Flatten them.");
    }

    static BadInputException tooLarge(FileHandle file) {
        return new BadInputException(
                file.path(), "the model has more than the limit of " + MAX_TRIANGLES + " triangles. Decimate it.");
    }

    private static ModelDraft readObj(FileHandle file, Progress progress) {
        NormalMapObjLoader.Parameters parameters = new NormalMapObjLoader.Parameters();
        parameters.tangents = null;
        parameters.progress = progress;
        return NormalMapObjLoader.read(file, parameters);
    }
}
