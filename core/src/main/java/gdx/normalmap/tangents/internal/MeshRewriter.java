package gdx.normalmap.tangents.internal;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.OrderedMap;
import com.badlogic.gdx.utils.Predicate;
import gdx.normalmap.tangents.MeshData;
import java.nio.ShortBuffer;

/** Copies a model's uploaded meshes into {@link MeshData}, lets the caller modify that data, and uploads the result. */
public final class MeshRewriter {
    private MeshRewriter() {}

    /**
     * Replaces each mesh for which {@code change} returns true. The old mesh is disposed only with the model, in case a
     * ModelInstance still draws that mesh. Instanced meshes are left as they are. Rendering thread only.
     */
    public static void rewrite(Model model, Predicate<MeshData> change) {
        IdentityMap<MeshPart, Integer> uvSets = new IdentityMap<>();
        OrderedMap<Mesh, Array<MeshPart>> partsByMesh = new OrderedMap<>();
        collect(model.nodes, uvSets, partsByMesh);
        for (MeshPart part : model.meshParts) registerPart(part, null, uvSets, partsByMesh);

        for (Mesh mesh : partsByMesh.orderedKeys()) {
            if (mesh.isInstanced() || mesh.getNumVertices() == 0) continue;
            if (!isWholeFloats(mesh.getVertexAttributes())) {
                Gdx.app.log(
                        "gdx-normalmap",
                        "The mesh of \"" + partsByMesh.get(mesh).first().id
                                + "\" is left as it is: an attribute's size is not a multiple of 4 bytes.");
                continue;
            }
            float[] vertices = mesh.getVertices(new float[mesh.getNumVertices() * mesh.getVertexSize() / 4]);
            MeshData data = new MeshData(mesh.getVertexAttributes(), vertices);
            for (MeshPart part : partsByMesh.get(mesh)) data.addPart(part, indices(part), uvSets.get(part));
            if (change.evaluate(data)) {
                model.meshes.removeValue(mesh, true);
                data.upload(model);
            }
        }
    }

    private static void collect(
            Iterable<Node> nodes,
            IdentityMap<MeshPart, Integer> uvSets,
            OrderedMap<Mesh, Array<MeshPart>> partsByMesh) {
        for (Node node : nodes) {
            for (NodePart part : node.parts) registerPart(part.meshPart, part.material, uvSets, partsByMesh);
            collect(node.getChildren(), uvSets, partsByMesh);
        }
    }

    private static void registerPart(
            MeshPart part,
            @Null Material material,
            IdentityMap<MeshPart, Integer> uvSets,
            OrderedMap<Mesh, Array<MeshPart>> partsByMesh) {
        if (uvSets.containsKey(part)) return;
        TextureAttribute map = material == null ? null : (TextureAttribute) material.get(TextureAttribute.Normal);
        uvSets.put(part, map == null ? 0 : map.uvIndex);
        if (!partsByMesh.containsKey(part.mesh)) partsByMesh.put(part.mesh, new Array<>());
        partsByMesh.get(part.mesh).add(part);
    }

    private static boolean isWholeFloats(VertexAttributes attributes) {
        for (VertexAttribute attribute : attributes) {
            if (attribute.getSizeInBytes() % 4 != 0) return false;
        }
        return true;
    }

    private static int[] indices(MeshPart part) {
        ShortBuffer stored = part.mesh.getNumIndices() > 0 ? part.mesh.getIndicesBuffer(false) : null;
        int end = Math.min(part.offset + part.size, stored != null ? stored.limit() : part.mesh.getNumVertices());
        int[] indices = new int[Math.max(0, end - part.offset)];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = stored != null ? stored.get(part.offset + i) & 0xFFFF : part.offset + i;
        }
        return indices;
    }
}
