package gdx.normalmap.tangents;

import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.ShortArray;

/** Turns {@link MeshData} into meshes that 16-bit indices can address. */
final class MeshUploader {
    /**
     * The most vertices in one mesh. This is one fewer than 16-bit indices can address, because WebGL 2 always treats
     * index 65,535 as a primitive restart.
     */
    private static final int MAX_VERTICES = 65_535;

    private final VertexAttributes attributes;
    private final float[] vertices;
    private final int stride;
    private final Model model;

    /** For each vertex of the GPU mesh being filled, its index in the source vertices. */
    private final IntArray sources = new IntArray();

    /**
     * For each source vertex, its index in the GPU mesh being filled plus 1; 0 if that mesh does not have the vertex.
     */
    private final int[] numbers;

    private final ShortArray indices = new ShortArray();
    private final Array<MeshPart> pieces = new Array<>();

    private final IdentityMap<MeshPart, Array<MeshPart>> extraPieces = new IdentityMap<>();

    MeshUploader(VertexAttributes attributes, float[] vertices, Model model) {
        this.attributes = attributes;
        this.vertices = vertices;
        this.model = model;
        stride = attributes.vertexSize / 4;
        numbers = new int[vertices.length / stride];
    }

    void upload(Array<MeshData.Part> parts) {
        // If all vertices fit in one mesh, keep their original order, for games that later update vertices by index.
        for (int vertex = 0; numbers.length <= MAX_VERTICES && vertex < numbers.length; vertex++) numberOf(vertex);
        for (MeshData.Part part : parts) add(part);
        finishMesh();
        if (extraPieces.size > 0) attachExtraPieces(model.nodes);
    }

    private void add(MeshData.Part part) {
        int corners = Primitives.cornersOf(part.primitiveType);
        MeshPart piece = begin(part.target, part);
        for (int first = 0; first < part.indices.length; first += corners) {
            if (numbers.length > MAX_VERTICES && sources.size + corners > MAX_VERTICES) {
                finishMesh();
                piece = begin(new MeshPart(), part);
                model.meshParts.add(piece);
                if (!extraPieces.containsKey(part.target)) extraPieces.put(part.target, new Array<>());
                extraPieces.get(part.target).add(piece);
            }
            for (int k = 0; k < corners; k++) indices.add((short) numberOf(part.indices[first + k]));
            piece.size += corners;
        }
    }

    private MeshPart begin(MeshPart piece, MeshData.Part part) {
        pieces.add(piece.set(part.target.id, null, indices.size, 0, part.primitiveType));
        return piece;
    }

    private int numberOf(int vertex) {
        if (numbers[vertex] == 0) {
            sources.add(vertex);
            numbers[vertex] = sources.size;
        }
        return numbers[vertex] - 1;
    }

    private void finishMesh() {
        float[] packed = new float[sources.size * stride];
        for (int i = 0; i < sources.size; i++) {
            System.arraycopy(vertices, sources.get(i) * stride, packed, i * stride, stride);
            numbers[sources.get(i)] = 0;
        }
        Mesh mesh = new Mesh(true, sources.size, indices.size, attributes);
        model.meshes.add(mesh);
        model.manageDisposable(mesh);
        mesh.setVertices(packed).setIndices(indices.items, 0, indices.size);
        for (MeshPart piece : pieces) {
            piece.mesh = mesh;
            if (piece.size > 0) piece.update();
        }
        sources.clear();
        indices.clear();
        pieces.clear();
    }

    private void attachExtraPieces(Iterable<Node> nodes) {
        for (Node node : nodes) {
            for (int i = node.parts.size - 1; i >= 0; i--) {
                NodePart whole = node.parts.get(i);
                Array<MeshPart> extra = extraPieces.get(whole.meshPart);
                for (int k = 0; extra != null && k < extra.size; k++) {
                    NodePart piece = whole.copy(); // copy() preserves a NodePart subclass, which may hold morph weights
                    piece.meshPart = extra.get(k);
                    piece.invBoneBindTransforms = whole.invBoneBindTransforms;
                    piece.bones = whole.bones;
                    node.parts.insert(i + 1 + k, piece);
                }
            }
            attachExtraPieces(node.getChildren());
        }
    }
}
