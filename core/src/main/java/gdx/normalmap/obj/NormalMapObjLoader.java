package gdx.normalmap.obj;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetDescriptor;
import com.badlogic.gdx.assets.AssetLoaderParameters;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.AsynchronousAssetLoader;
import com.badlogic.gdx.assets.loaders.FileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import com.badlogic.gdx.utils.OrderedMap;
import gdx.normalmap.BadInputException;
import gdx.normalmap.NormalMapping;
import gdx.normalmap.Progress;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.tangents.MeshData;
import gdx.normalmap.tangents.TangentMethod;

/**
 * Loads OBJ models with their MTL materials, normal maps included: directly, or through an {@link AssetManager} after
 * {@link #register}.
 *
 * <p>A loaded model has its V coordinates flipped for libGDX, and has mipmaps and tangents, so it needs no
 * {@link NormalMapping#prepare}. The model owns its textures. A missing MTL, or an image that is missing or unreadable,
 * is logged, and the model draws without it. The limits are 512 MiB and ten million triangles for an OBJ file, and 16
 * MiB for an MTL file.
 */
public final class NormalMapObjLoader extends AsynchronousAssetLoader<Model, NormalMapObjLoader.Parameters> {
    private static final int MAX_MEBIBYTES = 512;

    private @Null ModelDraft pending;

    /**
     * Whether {@link #register} has made this the AssetManager's loader for MTL files too. Only then can an MTL file be
     * declared as a dependency, which makes a browser download it.
     */
    private boolean loadsMtlFiles;

    /** The options for loading one model. */
    public static final class Parameters extends AssetLoaderParameters<Model> {
        /** The method that generates tangents for a model with a normal map. Null generates no tangents. */
        public @Null TangentMethod tangents = TangentMethod.MIKKTSPACE;

        public Progress progress = Progress.NONE;
    }

    public NormalMapObjLoader(FileHandleResolver resolver) {
        super(resolver);
    }

    /**
     * Registers this loader for the OBJ files of {@code assets}. In a browser, the manager then also downloads any MTL
     * files and images that the page did not preload, and a file that cannot be downloaded is an error.
     */
    public static void register(AssetManager assets) {
        NormalMapObjLoader loader = new NormalMapObjLoader(assets.getFileHandleResolver());
        loader.loadsMtlFiles = true;
        assets.setLoader(Model.class, ".obj", loader);
        assets.setLoader(Model.class, ".mtl", loader);
    }

    /**
     * Loads a model, on the rendering thread. The caller disposes the model.
     *
     * @throws BadInputException if a file is damaged; the message names the file and the line
     */
    public static Model load(FileHandle file) {
        return upload(read(file, new Parameters()));
    }

    /**
     * Reads a model into a draft without GL, on any thread. {@link ModelDraft#upload} finishes the loading.
     *
     * @throws BadInputException if a file is damaged; the message names the file and the line
     */
    public static ModelDraft read(FileHandle file, Parameters parameters) {
        ObjParser obj = new ObjParser(new LineScanner(file, MAX_MEBIBYTES), parameters.progress);
        ModelDraft draft = new ModelDraft(new Model());
        try {
            MeshData mesh = assemble(file, obj, draft);
            if (obj.firstBadNormal > 0) {
                draft.warn(file.path() + ":" + obj.firstBadNormal
                        + ": normals that are not numbers are rebuilt from the faces.");
            }
            boolean mapped = false;
            for (Material material : draft.model.materials) mapped |= material.has(TextureAttribute.Normal);
            if (mapped && parameters.tangents != null) mesh.generateTangents(parameters.tangents);
            return draft;
        } catch (RuntimeException e) {
            draft.dispose();
            throw e;
        }
    }

    @Override
    public void loadAsync(AssetManager manager, String fileName, FileHandle file, @Null Parameters parameters) {
        // An MTL file is an asset only so that a browser downloads it. An empty model is its placeholder in the
        // AssetManager.
        pending = isLibrary(file)
                ? new ModelDraft(new Model())
                : read(file, parameters != null ? parameters : new Parameters());
    }

    @Override
    public Model loadSync(AssetManager manager, String fileName, FileHandle file, @Null Parameters parameters) {
        ModelDraft draft = pending;
        pending = null;
        Array<String> libraries = manager.getDependencies(fileName);
        for (int i = 0; libraries != null && i < libraries.size; i++) Browser.releasePixmaps(manager, libraries.get(i));
        return upload(draft);
    }

    @Override
    public void unloadAsync(AssetManager manager, String fileName, FileHandle file, @Null Parameters parameters) {
        if (pending != null) pending.dispose();
        pending = null;
    }

    @Override
    @SuppressWarnings("rawtypes") // the overridden libGDX method uses the raw type
    public @Null Array<AssetDescriptor> getDependencies(String fileName, FileHandle file, @Null Parameters parameters) {
        if (!loadsMtlFiles || !Browser.isRunning()) return null;
        Array<AssetDescriptor> wanted = new Array<>();
        for (FileHandle named : NamedFiles.in(file, MAX_MEBIBYTES)) {
            if (isLibrary(file)) {
                Browser.fetch(named, Pixmap.class, wanted);
            } else if (isLibrary(named)) {
                // Depend on the MTL file even if it was preloaded, since its images may not have been.
                wanted.add(new AssetDescriptor<>(named, Model.class));
            }
        }
        return wanted;
    }

    private static boolean isLibrary(FileHandle file) {
        return "mtl".equals(file.extension());
    }

    private static Model upload(ModelDraft draft) {
        for (String warning : draft.warnings) Gdx.app.error("gdx-normalmap", warning);
        return draft.upload();
    }

    /**
     * Builds the model's mesh and nodes: a node for each OBJ group, with a part for each material that the group uses.
     */
    private static MeshData assemble(FileHandle file, ObjParser obj, ModelDraft draft) {
        ObjectMap<String, Material> defined = readLibraries(file, obj, draft);
        OrderedMap<String, Material> used = new OrderedMap<>();
        MeshData mesh = obj.vertices.toMeshData();
        for (ObjectMap.Entry<String, OrderedMap<String, IntArray>> group : obj.groups) {
            Node node = new Node();
            node.id = group.key;
            for (String name : group.value.orderedKeys()) {
                if (!used.containsKey(name)) used.put(name, material(name, defined, file, draft));
                MeshPart part = new MeshPart(group.key, null, 0, 0, GL20.GL_TRIANGLES);
                mesh.addPart(part, group.value.get(name).shrink(), 0);
                draft.model.meshParts.add(part);
                node.parts.add(new NodePart(part, used.get(name)));
            }
            draft.model.nodes.add(node);
        }
        draft.model.materials.addAll(used.values().toArray());
        draft.meshes.add(mesh);
        return mesh;
    }

    private static Material material(
            String name, ObjectMap<String, Material> defined, FileHandle file, ModelDraft draft) {
        if (defined.containsKey(name)) return defined.get(name);
        if (name.isEmpty() && defined.notEmpty()) {
            draft.warn(
                    file.path() + ": some faces have no usemtl before them, and so take none of the MTL's materials.");
        }
        // Warn of an undefined material, unless the whole MTL file is missing, which has been reported already.
        if (!name.isEmpty() && (defined.notEmpty() || draft.warnings.isEmpty())) {
            draft.warnings.add(
                    file.path() + ": no MTL file defines the material \"" + name + "\". Export both files again.");
        }
        return new Material(name.isEmpty() ? "default" : name, ColorAttribute.createDiffuse(0.8f, 0.8f, 0.8f, 1));
    }

    private static ObjectMap<String, Material> readLibraries(FileHandle file, ObjParser obj, ModelDraft draft) {
        ObjectMap<String, Material> materials = new ObjectMap<>();
        for (String line : obj.libraries) {
            for (String name : NamedFiles.libraries(line)) {
                FileHandle library = draft.locate(file, name);
                if (library != null) MtlParser.read(library, draft, materials);
            }
        }
        return materials;
    }
}
