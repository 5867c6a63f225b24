package gdx.normalmap.desktop.importer;

import static org.lwjgl.assimp.Assimp.aiDecomposeMatrix;
import static org.lwjgl.assimp.Assimp.aiGetErrorString;
import static org.lwjgl.assimp.Assimp.aiImportFileFromMemory;
import static org.lwjgl.assimp.Assimp.aiProcess_JoinIdenticalVertices;
import static org.lwjgl.assimp.Assimp.aiProcess_SortByPType;
import static org.lwjgl.assimp.Assimp.aiProcess_Triangulate;
import static org.lwjgl.assimp.Assimp.aiProcess_ValidateDataStructure;
import static org.lwjgl.assimp.Assimp.aiReleaseImport;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ArrayMap;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.Progress;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.tangents.MeshData;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.lwjgl.assimp.AIAnimation;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMatrix4x4;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIQuaternion;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Reads FBX, and glTF with Draco meshes, through Assimp, and builds the nodes and skins. */
final class AssimpImporter {
    private static final int STEPS = aiProcess_Triangulate | aiProcess_SortByPType | aiProcess_ValidateDataStructure;

    private final FileHandle file;
    private final AIScene scene;
    private final MorphedModel model = new MorphedModel();
    private final ModelDraft draft = new ModelDraft(model);
    private final Map<String, Node> nodesByName = new HashMap<>();
    private final Map<NodePart, AIMesh> skins = new IdentityHashMap<>();

    private AssimpImporter(FileHandle file, AIScene scene) {
        this.file = file;
        this.scene = scene;
    }

    /** @param gltf glTF JSON to import instead of the file's own content, or null if the file is an FBX */
    static ModelDraft read(FileHandle file, @Null byte[] gltf, Progress progress) {
        // Join identical vertices only for FBX, which repeats every vertex for each face. glTF vertices are shared
        // already, and joining them could merge vertices with different bone weights.
        int steps = gltf == null ? STEPS | aiProcess_JoinIdenticalVertices : STEPS;
        byte[] content = gltf != null ? gltf : FbxNames.makeDistinct(file.readBytes());
        String format = gltf != null ? "gltf" : "fbx";
        AssimpTrial.run(file, content, format, steps);
        ByteBuffer copy = MemoryUtil.memAlloc(Math.max(1, content.length));
        AIScene scene = aiImportFileFromMemory(copy.put(content).flip(), steps, format);
        MemoryUtil.memFree(copy.clear());
        if (scene == null) {
            String cause =
                    String.valueOf(aiGetErrorString()).replaceAll("\\s+", " ").replaceAll("[. ]+$", "");
            throw new BadInputException(file.path(), "Assimp cannot read it: " + cause + ". Export the model again.");
        }
        AssimpImporter importer = new AssimpImporter(file, scene);
        try {
            return importer.convert(progress);
        } catch (RuntimeException e) {
            importer.draft.dispose();
            throw e;
        } finally {
            aiReleaseImport(scene);
        }
    }

    private ModelDraft convert(Progress progress) {
        if (scene.mNumMeshes() == 0) {
            throw new BadInputException(file.path(), "it has no meshes. Export the model again.");
        }
        long faces = 0;
        for (int i = 0; i < scene.mNumMeshes(); i++) faces += mesh(i).mNumFaces();
        if (faces > ModelFiles.MAX_TRIANGLES) throw ModelFiles.tooLarge(file);

        AssimpMaterials materials = new AssimpMaterials(file, scene, draft);
        for (int i = 0; i < scene.mNumMaterials(); i++) {
            progress.report(0.5f + 0.25f * i / scene.mNumMaterials());
            model.materials.add(materials.convert(
                    new AssimpProperties(AIMaterial.create(scene.mMaterials().get(i)))));
        }
        for (int i = 0; i < scene.mNumMeshes(); i++) {
            progress.report(0.75f + 0.25f * i / scene.mNumMeshes());
            MeshData mesh = AssimpMeshes.convert(mesh(i), model.materials.get(mesh(i).mMaterialIndex()), file, draft);
            draft.meshes.add(mesh);
            model.meshParts.add(mesh.parts().first().target);
        }
        model.nodes.add(node(scene.mRootNode(), 1));
        if (file.extension().equalsIgnoreCase("fbx")) rotateToYUp(model.nodes.first());
        skins.forEach(this::bind);
        for (int i = 0; i < scene.mNumAnimations(); i++) {
            AIAnimation source = AIAnimation.create(scene.mAnimations().get(i));
            model.animations.add(AssimpAnimations.convert(source, i, nodesByName));
            model.tracks.put(model.animations.peek().id, AssimpMorphs.tracks(source, model));
        }
        return draft;
    }

    private Node node(AINode source, int depth) {
        if (depth > ModelFiles.MAX_DEPTH) throw ModelFiles.tooDeep(file);
        Node node = new Node();
        node.id = source.mName().dataString();
        // Make the node's id unique, because a ModelInstance finds bones and animated nodes by id.
        while (nodesByName.putIfAbsent(node.id, node) != null) node.id += "." + nodesByName.size();
        setTransform(node, source.mTransformation());

        for (int i = 0; i < source.mNumMeshes(); i++) {
            int index = source.mMeshes().get(i);
            NodePart part = new NodePart(
                    draft.model.meshParts.get(index),
                    draft.model.materials.get(mesh(index).mMaterialIndex()));
            if (mesh(index).mNumBones() > 0) skins.put(part, mesh(index));
            if (mesh(index).mNumAnimMeshes() > 0) model.restWeights.put(node.id, AssimpMorphs.restWeights(mesh(index)));
            node.parts.add(part);
        }
        for (int i = 0; i < source.mNumChildren(); i++) {
            node.addChild(node(AINode.create(source.mChildren().get(i)), depth + 1));
        }
        return node;
    }

    /**
     * Rotates the root so that the FBX file's up axis becomes +Y. This replaces Assimp's own root transform, which
     * would also rescale the model's units and change which way the model faces.
     */
    private void rotateToYUp(Node root) {
        root.scale.set(1, 1, 1);
        root.rotation.idt();
        int axis = AssimpMetadata.number(scene, "UpAxis", 1);
        Vector3 up = new Vector3(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0)
                .scl(AssimpMetadata.number(scene, "UpAxisSign", 1));
        if (up.y > 0 || up.isZero()) return;
        root.rotation.set(up.y < 0 ? new Quaternion(Vector3.X, 180) : new Quaternion().setFromCross(up, Vector3.Y));
    }

    private static void setTransform(Node node, AIMatrix4x4 transform) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            AIVector3D scale = AIVector3D.calloc(stack), position = AIVector3D.calloc(stack);
            AIQuaternion rotation = AIQuaternion.calloc(stack);
            aiDecomposeMatrix(transform, scale, rotation, position);
            node.translation.set(AssimpAnimations.vector(position));
            node.scale.set(AssimpAnimations.vector(scale));
            node.rotation.set(AssimpAnimations.quaternion(rotation));
        }
    }

    private void bind(NodePart part, AIMesh mesh) {
        part.invBoneBindTransforms = new ArrayMap<>(true, mesh.mNumBones(), Node[]::new, Matrix4[]::new);
        for (int i = 0; i < mesh.mNumBones(); i++) {
            AIBone bone = AIBone.create(mesh.mBones().get(i));
            Node node = nodesByName.get(bone.mName().dataString());
            if (node == null || part.invBoneBindTransforms.containsKey(node)) {
                throw new BadInputException(
                        file.path(),
                        "the bone \"" + bone.mName().dataString()
                                + "\" is missing from the scene, or shares its name."
                                + " Export the whole armature, with distinct names.");
            }
            float[] rows = new float[16];
            MemoryUtil.memFloatBuffer(bone.mOffsetMatrix().address(), rows.length)
                    .get(rows);
            part.invBoneBindTransforms.put(node, new Matrix4(rows).tra());
        }
    }

    private AIMesh mesh(int index) {
        return AIMesh.create(scene.mMeshes().get(index));
    }
}
