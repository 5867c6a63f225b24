package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.model.NodeKeyframe;
import com.badlogic.gdx.math.Vector3;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.assimp.AIAnimMesh;
import org.lwjgl.assimp.AIAnimation;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIMeshMorphAnim;
import org.lwjgl.assimp.AIMeshMorphKey;
import org.lwjgl.assimp.AIVector3D;

/**
 * Converts Assimp's morph targets from absolute shapes to offsets from the base mesh, and converts the keyframes of
 * their weights.
 */
final class AssimpMorphs {
    /** The largest vertex stride that OpenGL guarantees, in bytes. */
    private static final int MAX_STRIDE = 2048;

    private AssimpMorphs() {}

    /** Adds the attributes of as many targets as a vertex has room for, and returns whether that is all of them. */
    static boolean addAttributes(AIMesh mesh, List<VertexAttribute> list) {
        boolean tangents = list.stream().anyMatch(attribute -> attribute.usage == Usage.Tangent);
        for (int i = 0; i < mesh.mNumAnimMeshes(); i++) {
            // Leave 128 bytes for the tangents and bone weight gradients that may be added later.
            if (list.stream().mapToInt(VertexAttribute::getSizeInBytes).sum() > MAX_STRIDE - 128) return false;
            AIAnimMesh target = target(mesh, i);
            if (target.mVertices() != null) list.add(MorphAttributes.of(MorphAttributes.POSITION, i));
            if (target.mNormals() != null && mesh.mNormals() != null) {
                list.add(MorphAttributes.of(MorphAttributes.NORMAL, i));
            }
            if (target.mTangents() != null && tangents) list.add(MorphAttributes.of(MorphAttributes.TANGENT, i));
        }
        return true;
    }

    static void copyOffsets(AIMesh mesh, VertexAttribute attribute, float[] out, int stride) {
        AIAnimMesh target = target(mesh, attribute.unit);
        boolean position = attribute.usage == MorphAttributes.POSITION,
                normal = attribute.usage == MorphAttributes.NORMAL;
        AIVector3D.Buffer rest = position ? mesh.mVertices() : normal ? mesh.mNormals() : mesh.mTangents();
        AIVector3D.Buffer moved = position ? target.mVertices() : normal ? target.mNormals() : target.mTangents();
        for (int vertex = 0; vertex < Math.min(rest.remaining(), moved.remaining()); vertex++) {
            Vector3 offset = AssimpAnimations.vector(moved.get(vertex)).sub(AssimpAnimations.vector(rest.get(vertex)));
            if (!position && !Float.isFinite(offset.len2())) continue;
            int at = vertex * stride + attribute.offset / 4;
            out[at] = offset.x;
            out[at + 1] = offset.y;
            out[at + 2] = offset.z;
        }
    }

    static float[] restWeights(AIMesh mesh) {
        float[] weights = new float[mesh.mNumAnimMeshes()];
        for (int i = 0; i < weights.length; i++) weights[i] = target(mesh, i).mWeight();
        return weights;
    }

    static List<MorphedModel.Track> tracks(AIAnimation animation, MorphedModel model) {
        List<MorphedModel.Track> tracks = new ArrayList<>();
        for (int i = 0; i < animation.mNumMorphMeshChannels(); i++) {
            AIMeshMorphAnim channel =
                    AIMeshMorphAnim.create(animation.mMorphMeshChannels().get(i));
            // For FBX, Assimp appends "*" and the mesh's index to the node's name.
            String node = channel.mName().dataString().replaceFirst("\\*\\d+$", "");
            if (!model.restWeights.containsKey(node) || channel.mNumKeys() == 0) continue;
            List<NodeKeyframe<float[]>> keyframes = new ArrayList<>();
            for (AIMeshMorphKey key : channel.mKeys()) {
                float[] weights = new float[model.restWeights.get(node).length];
                for (int k = 0; k < key.mNumValuesAndWeights(); k++) {
                    int target = key.mValues().get(k);
                    if (target >= 0 && target < weights.length) {
                        weights[target] = (float) key.mWeights().get(k);
                    }
                }
                keyframes.add(new NodeKeyframe<>((float) (key.mTime() / AssimpAnimations.rate(animation)), weights));
            }
            tracks.add(new MorphedModel.Track(node, keyframes));
        }
        return tracks;
    }

    private static AIAnimMesh target(AIMesh mesh, int index) {
        return AIAnimMesh.create(mesh.mAnimMeshes().get(index));
    }
}
