package gdx.normalmap.desktop.importer;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.tangents.MeshData;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.AIVertexWeight;
import org.lwjgl.system.MemoryUtil;

/** Interleaves one Assimp mesh in libGDX's layout. */
final class AssimpMeshes {
    private static final int MAX_UV_SETS = 4;
    private static final int MAX_WEIGHTS = 8;

    private AssimpMeshes() {}

    static MeshData convert(AIMesh mesh, Material material, FileHandle file, ModelDraft draft) {
        List<VertexAttribute> list = attributes(mesh);
        if (isBlack(mesh)) {
            list.removeIf(attribute -> attribute.usage == Usage.ColorUnpacked);
            draft.warn(file.path() + ": vertex colours that are all black are ignored.");
        }
        if (!AssimpMorphs.addAttributes(mesh, list)) {
            draft.warnings.add(file.path() + ": only the first " + (list.get(list.size() - 1).unit + 1) + " of the "
                    + mesh.mNumAnimMeshes() + " morph targets of \""
                    + mesh.mName().dataString() + "\" fit in a vertex.");
        }
        VertexAttributes attributes = new VertexAttributes(list.toArray(VertexAttribute[]::new));
        int stride = attributes.vertexSize / 4;
        float[] vertices = new float[stride * mesh.mNumVertices()];
        for (VertexAttribute attribute : attributes) {
            int at = attribute.offset / 4;
            switch (attribute.usage) {
                case Usage.Position -> copy(mesh.mVertices().address(), 3, vertices, at, stride);
                case Usage.Normal -> {
                    if (!isFlat(mesh)) copy(mesh.mNormals().address(), 3, vertices, at, stride);
                }
                case Usage.ColorUnpacked -> copy(mesh.mColors(0).address(), 4, vertices, at, stride);
                case Usage.TextureCoordinates -> copyUvs(mesh.mTextureCoords(attribute.unit), vertices, at, stride);
                case Usage.Tangent -> copyTangents(mesh, vertices, at, stride);
                case MorphAttributes.POSITION, MorphAttributes.NORMAL, MorphAttributes.TANGENT ->
                    AssimpMorphs.copyOffsets(mesh, attribute, vertices, stride);
                default -> {} // bone weights are copied below, by copyWeights
            }
        }
        copyWeights(mesh, attributes, vertices);
        String name = mesh.mName().dataString();
        ModelFiles.requireFinite(vertices, stride, file, name, -1);

        int corners = mesh.mFaces().get(0).mNumIndices();
        int type = corners == 3 ? GL20.GL_TRIANGLES : corners == 2 ? GL20.GL_LINES : GL20.GL_POINTS;
        int[] indices = new int[corners * mesh.mNumFaces()];
        AIFace.Buffer faces = mesh.mFaces();
        for (int i = 0; i < mesh.mNumFaces(); i++) faces.get(i).mIndices().get(indices, i * corners, corners);
        if (isFlat(mesh)) {
            vertices = unshared(vertices, stride, indices, file);
            FlatNormals.fill(vertices, stride);
            Arrays.setAll(indices, corner -> corner);
        }
        TextureAttribute map = (TextureAttribute) material.get(TextureAttribute.Normal);
        MeshData data = new MeshData(attributes, vertices);
        data.addPart(new MeshPart(name, null, 0, 0, type), indices, map != null ? map.uvIndex : 0);
        return data;
    }

    private static List<VertexAttribute> attributes(AIMesh mesh) {
        List<VertexAttribute> list = new ArrayList<>(List.of(VertexAttribute.Position()));
        if (mesh.mNormals() != null || isFlat(mesh)) list.add(VertexAttribute.Normal());
        if (mesh.mNormals() != null && mesh.mTangents() != null && mesh.mBitangents() != null) {
            list.add(new VertexAttribute(Usage.Tangent, 4, ShaderProgram.TANGENT_ATTRIBUTE));
        }
        if (mesh.mColors(0) != null) list.add(VertexAttribute.ColorUnpacked());
        for (int set = 0; set < MAX_UV_SETS && mesh.mTextureCoords(set) != null; set++) {
            list.add(VertexAttribute.TexCoords(set));
        }

        int[] influences = new int[mesh.mNumVertices()];
        forEachWeight(mesh, (bone, vertex, weight) -> influences[vertex]++);
        int most = Math.min(MAX_WEIGHTS, Arrays.stream(influences).max().orElse(0));
        // Keep up to four bone slots, as glTF files have, even though Assimp drops weights of 0. Exact skinning uses
        // the spare slots for the weight gradients of neighbouring bones.
        if (most > 0) most = Math.max(most, Math.min(4, mesh.mNumBones()));
        for (int unit = 0; unit < most; unit++) list.add(VertexAttribute.BoneWeight(unit));
        return list;
    }

    /**
     * Whether the mesh has triangles but no normals, and so needs flat normals. Assimp could generate normals, but
     * garbles the UVs when it does.
     */
    private static boolean isFlat(AIMesh mesh) {
        return mesh.mNormals() == null && mesh.mFaces().get(0).mNumIndices() == 3;
    }

    /** Returns an unindexed copy of the vertices, with a separate vertex for each triangle corner. */
    private static float[] unshared(float[] vertices, int stride, int[] indices, FileHandle file) {
        if ((long) stride * indices.length > Integer.MAX_VALUE / 4) throw ModelFiles.tooLarge(file);
        float[] corners = new float[stride * indices.length];
        for (int i = 0; i < indices.length; i++) {
            System.arraycopy(vertices, indices[i] * stride, corners, i * stride, stride);
        }
        return corners;
    }

    /**
     * Whether the mesh has vertex colours that are all black. Modelling tools leave such unused colour layers in a file
     * without displaying them.
     */
    private static boolean isBlack(AIMesh mesh) {
        return mesh.mColors(0) != null
                && mesh.mColors(0).stream().allMatch(color -> color.r() + color.g() + color.b() == 0);
    }

    private static void copy(long address, int size, float[] out, int offset, int stride) {
        FloatBuffer source = MemoryUtil.memFloatBuffer(address, out.length / stride * size);
        for (int at = offset; source.hasRemaining(); at += stride) source.get(out, at, size);
    }

    /** Copies UVs, flipping v. Assimp's v points up for every file format, and libGDX's points down. */
    private static void copyUvs(AIVector3D.Buffer uvs, float[] out, int offset, int stride) {
        FloatBuffer source = MemoryUtil.memFloatBuffer(uvs.address(), 3 * uvs.remaining());
        for (int from = 0, at = offset; at < out.length; from += 3, at += stride) {
            out[at] = source.get(from);
            out[at + 1] = 1 - source.get(from + 1);
        }
    }

    /**
     * Copies the tangents, with the handedness taken from the bitangents. Exporters write NaN for a tangent that they
     * could not compute; that becomes a zero tangent, which the "check" command reports.
     */
    private static void copyTangents(AIMesh mesh, float[] out, int offset, int stride) {
        AIVector3D.Buffer normals = mesh.mNormals(), tangents = mesh.mTangents(), bitangents = mesh.mBitangents();
        for (int vertex = 0, at = offset; at < out.length; vertex++, at += stride) {
            Vector3 tangent = AssimpAnimations.vector(tangents.get(vertex));
            if (!Float.isFinite(tangent.len2())) tangent.setZero();
            float side = AssimpAnimations.vector(normals.get(vertex))
                    .crs(tangent)
                    .dot(AssimpAnimations.vector(bitangents.get(vertex)));
            out[at] = tangent.x;
            out[at + 1] = tangent.y;
            out[at + 2] = tangent.z;
            out[at + 3] = side < 0 ? -1 : 1;
        }
    }

    /**
     * Copies the bone weights, sorted largest first in each vertex, so that the smallest are dropped if there are too
     * few slots.
     */
    private static void copyWeights(AIMesh mesh, VertexAttributes attributes, float[] out) {
        int stride = attributes.vertexSize / 4, offset = attributes.getOffset(Usage.BoneWeight);
        int room = attributes.getBoneWeights();
        forEachWeight(mesh, (bone, vertex, weight) -> {
            int first = vertex * stride + offset, end = first + 2 * room, at = first;
            while (at < end && out[at + 1] >= weight) at += 2;
            if (at == end) return;
            System.arraycopy(out, at, out, at + 2, end - at - 2);
            out[at] = bone;
            out[at + 1] = weight;
        });
    }

    private static void forEachWeight(AIMesh mesh, Influence influence) {
        for (int index = 0; index < mesh.mNumBones(); index++) {
            AIBone bone = AIBone.create(mesh.mBones().get(index));
            for (int i = 0; i < bone.mNumWeights(); i++) {
                AIVertexWeight weight = bone.mWeights().get(i);
                if (weight.mWeight() > 0) influence.accept(index, weight.mVertexId(), weight.mWeight());
            }
        }
    }

    /** Receives the weight of one bone on one vertex. */
    private interface Influence {
        void accept(int bone, int vertex, float weight);
    }
}
