package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ArrayMap;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Skin;
import gdx.normalmap.BadInputException;
import gdx.normalmap.Progress;
import gdx.normalmap.model.ModelDraft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Reads glTF and GLB, and builds the nodes and skins. Nodes and meshes are looked up by index, since glTF names need
 * not be unique.
 */
final class GltfImporter {
    static final Set<String> SUPPORTED_EXTENSIONS = Set.of(
            "KHR_mesh_quantization",
            "EXT_meshopt_compression",
            "KHR_texture_transform",
            "EXT_texture_webp",
            "KHR_materials_unlit",
            "KHR_materials_specular",
            "KHR_materials_ior",
            "KHR_materials_emissive_strength",
            "KHR_materials_pbrSpecularGlossiness",
            DracoFiles.EXTENSION);

    private final GltfFile file;
    private final MorphedModel model;
    private final GltfMaterials materials;
    private final Progress progress;
    private final Map<Integer, Node> nodes = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Map<Integer, List<GltfPrimitive>> meshes = new HashMap<>();
    private final Map<Integer, Integer> parents = new HashMap<>();

    private long triangles;

    private GltfImporter(GltfFile file, MorphedModel model, Progress progress) {
        this.file = file;
        this.model = model;
        this.progress = progress;
        materials = new GltfMaterials(file);
    }

    static ModelDraft read(FileHandle handle, Progress progress) {
        MorphedModel model = new MorphedModel();
        ModelDraft draft = new ModelDraft(model);
        try {
            return new GltfImporter(new GltfFile(handle, draft), model, progress).convert();
        } catch (RuntimeException e) {
            draft.dispose();
            if (e instanceof BadInputException) throw e;
            // Any other exception means that a required JSON member was null, or that an array was too short.
            throw new BadInputException(
                    handle.path(),
                    "it is not valid glTF 2.0: a member is missing, or has a wrong value."
                            + " The glTF Validator will say which.");
        }
    }

    private ModelDraft convert() {
        for (String extension : GltfFile.all(file.json.getExtensionsUsed())) {
            if (!SUPPORTED_EXTENSIONS.contains(extension)) file.warn("the extension " + extension + " is not read.");
        }
        int count = GltfFile.all(file.json.getNodes()).size();
        for (int i = 0; i < count; i++) {
            for (int child : GltfFile.all(source(i).getChildren())) {
                if (parents.put(child, i) != null) throw file.error("nodes[" + child + "] has two parents");
            }
        }
        List<Integer> roots = GltfFile.all(file.json.getScenes()).isEmpty()
                ? IntStream.range(0, count)
                        .filter(i -> !parents.containsKey(i))
                        .boxed()
                        .toList()
                : GltfFile.all(file.at(file.json.getScenes(), GltfFile.or(file.json.getScene(), 0), "scenes")
                        .getNodes());
        if (GltfFile.all(file.json.getScenes()).size() > 1) {
            file.warn("it has several scenes, and only the default one is shown.");
        }
        for (int root : roots) model.nodes.add(node(root, 1));
        if (GltfFile.all(file.json.getExtensionsUsed()).contains(DracoFiles.EXTENSION)) {
            return DracoFiles.read(file, progress);
        }

        for (int index : new TreeSet<>(nodes.keySet())) addParts(index);
        if (file.draft.meshes.isEmpty()) throw file.error("it has no meshes");
        if (meshes.values().stream().flatMap(List::stream).allMatch(primitive -> primitive.blank)) {
            throw file.error("the file is damaged: its meshes hold nothing but zeros");
        }
        for (int i = 0; i < GltfFile.all(file.json.getAnimations()).size(); i++) {
            GltfAnimations.add(file, i, nodes, model);
        }
        return file.draft;
    }

    private de.javagl.jgltf.impl.v2.Node source(int index) {
        return file.at(file.json.getNodes(), index, "nodes");
    }

    private Node node(int index, int depth) {
        if (depth > ModelFiles.MAX_DEPTH) throw ModelFiles.tooDeep(file.handle);
        de.javagl.jgltf.impl.v2.Node source = source(index);
        Node node = new Node();
        if (nodes.put(index, node) != null) throw file.error("nodes[" + index + "] is in the scene twice");
        // Make the node's id unique, because a ModelInstance finds bones and animated nodes by id.
        node.id = GltfFile.or(source.getName(), "node");
        while (!names.add(node.id)) node.id += "." + index;
        if (source.getMatrix() != null) {
            setTransform(node, new Matrix4(source.getMatrix()));
        } else {
            float[] rotation = GltfFile.or(source.getRotation(), source.defaultRotation());
            node.rotation
                    .set(rotation[0], rotation[1], rotation[2], rotation[3])
                    .nor();
            node.translation.set(GltfFile.or(source.getTranslation(), source.defaultTranslation()));
            node.scale.set(GltfFile.or(source.getScale(), source.defaultScale()));
        }
        for (int child : GltfFile.all(source.getChildren())) node.addChild(node(child, depth + 1));
        return node;
    }

    private static void setTransform(Node node, Matrix4 matrix) {
        float[] m = matrix.val;
        Vector3 x = new Vector3(m[0], m[1], m[2]),
                y = new Vector3(m[4], m[5], m[6]),
                z = new Vector3(m[8], m[9], m[10]);
        node.scale.set(x.len(), y.len(), z.len());
        float side = new Vector3(x.nor()).crs(y.nor()).dot(z.nor()) < 0 ? -1 : 1;
        node.scale.x *= side;
        x.scl(side);
        node.rotation.setFromAxes(x.x, y.x, z.x, x.y, y.y, z.y, x.z, y.z, z.z).nor();
        matrix.getTranslation(node.translation);
    }

    private void addParts(int index) {
        de.javagl.jgltf.impl.v2.Node source = source(index);
        if (source.getMesh() == null) return;
        de.javagl.jgltf.impl.v2.Mesh mesh = file.at(file.json.getMeshes(), source.getMesh(), "meshes");
        for (GltfPrimitive primitive : meshes.computeIfAbsent(source.getMesh(), this::primitives)) {
            NodePart part = new NodePart(primitive.part, primitive.material);
            if (source.getSkin() != null && !primitive.joints.isEmpty()) {
                bind(part, primitive.joints, file.at(file.json.getSkins(), source.getSkin(), "skins"));
            }
            nodes.get(index).parts.add(part);
        }
        float[] rest =
                new float[GltfFile.all(mesh.getPrimitives().get(0).getTargets()).size()];
        List<Float> given = GltfFile.all(GltfFile.or(source.getWeights(), mesh.getWeights()));
        for (int i = 0; i < Math.min(rest.length, given.size()); i++) rest[i] = given.get(i);
        if (rest.length > 0) model.restWeights.put(nodes.get(index).id, rest);
    }

    private List<GltfPrimitive> primitives(int index) {
        progress.report((float) meshes.size() / file.json.getMeshes().size());
        de.javagl.jgltf.impl.v2.Mesh mesh = file.json.getMeshes().get(index);
        String name = GltfFile.or(mesh.getName(), "mesh " + index);
        List<GltfPrimitive> primitives = new ArrayList<>();
        for (MeshPrimitive source : mesh.getPrimitives()) {
            if (!source.getAttributes().containsKey("POSITION")) {
                file.warn("a part of \"" + name + "\" has no positions, and is left out.");
                continue;
            }
            Integer corners =
                    GltfFile.or(source.getIndices(), source.getAttributes().get("POSITION"));
            triangles += file.at(file.json.getAccessors(), corners, "accessors").getCount() / 3;
            if (triangles > ModelFiles.MAX_TRIANGLES) throw ModelFiles.tooLarge(file.handle);
            primitives.add(new GltfPrimitive(file, source, name, materials.of(source)));
        }
        return primitives;
    }

    private void bind(NodePart part, List<Integer> joints, Skin skin) {
        GltfArray binds =
                skin.getInverseBindMatrices() == null ? null : GltfArray.read(file, skin.getInverseBindMatrices(), 16);
        part.invBoneBindTransforms = new ArrayMap<>(true, joints.size(), Node[]::new, Matrix4[]::new);
        for (int joint : joints) {
            Node bone = bone(file.at(skin.getJoints(), joint, "joints"));
            if (part.invBoneBindTransforms.containsKey(bone) || binds != null && joint >= binds.count()) {
                throw file.error("a skin repeats the joint \"" + bone.id + "\", or lacks its bind matrix");
            }
            part.invBoneBindTransforms.put(
                    bone,
                    binds == null
                            ? new Matrix4()
                            : new Matrix4(Arrays.copyOfRange(binds.values(), 16 * joint, 16 * joint + 16)));
        }
    }

    /**
     * Returns the node of a skin's joint. Some exporters leave the skeleton out of the scene, in which case the joint's
     * whole hierarchy is added to the model first.
     */
    private Node bone(int index) {
        int root = index;
        for (int depth = 0; parents.containsKey(root) && depth <= ModelFiles.MAX_DEPTH; depth++) {
            root = parents.get(root);
        }
        if (!nodes.containsKey(index)) model.nodes.add(node(root, 1));
        return nodes.get(index);
    }
}
