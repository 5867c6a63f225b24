package gdx.normalmap.obj;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import gdx.normalmap.tangents.MeshData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An OBJ's lists of positions, UVs and normals, and the distinct vertices that its faces make of them. */
final class ObjVertices {
    static final int ABSENT = -1;

    final FloatArray positions = new FloatArray();
    final FloatArray uvs = new FloatArray();
    final FloatArray normals = new FloatArray();

    /**
     * The vertex colour of each position, packed into a float. The list ends at the last position that has a colour.
     */
    private final FloatArray colors = new FloatArray();

    /**
     * The distinct vertices, each a triple of position, UV and normal index. A negative normal index, -1 - n, refers to
     * normal n of {@link #computedNormals} instead of a normal from the file.
     */
    private final TripleIndex vertices = new TripleIndex();

    private final FloatArray computedNormals = new FloatArray();
    private final TripleIndex computedKeys = new TripleIndex();
    private final Vector3 normal = new Vector3();

    void colorLastPosition(float r, float g, float b) {
        while (colors.size < positions.size / 3 - 1) colors.add(Color.WHITE_FLOAT_BITS);
        // 3D scanners write colours as either 0 to 1 or 0 to 255.
        float scale = Math.max(r, Math.max(g, b)) > 1.5f ? 1 / 255f : 1;
        colors.add(new Color(r * scale, g * scale, b * scale, 1).toFloatBits());
    }

    int vertex(int position, int uv, int normal) {
        return vertices.numberOf(position, uv, normal);
    }

    /**
     * Returns the index of a vertex with a computed normal, and adds {@code faceNormal} to that normal. The final
     * normal is the weighted mean over all faces that share the position and the smoothing group.
     */
    int smoothedVertex(int position, int uv, int group, Vector3 faceNormal, float weight) {
        int number = computedKeys.numberOf(position, group, 0);
        if (3 * number == computedNormals.size) computedNormals.add(0, 0, 0);
        computedNormals.incr(3 * number, faceNormal.x * weight);
        computedNormals.incr(3 * number + 1, faceNormal.y * weight);
        computedNormals.incr(3 * number + 2, faceNormal.z * weight);
        return vertex(position, uv, -1 - number);
    }

    boolean isZeroNormal(int index) {
        return normals.items[3 * index] == 0 && normals.items[3 * index + 1] == 0 && normals.items[3 * index + 2] == 0;
    }

    MeshData toMeshData() {
        List<VertexAttribute> list =
                new ArrayList<>(Arrays.asList(VertexAttribute.Position(), VertexAttribute.Normal()));
        if (uvs.notEmpty()) list.add(VertexAttribute.TexCoords(0));
        if (colors.notEmpty()) list.add(VertexAttribute.ColorPacked());
        VertexAttributes attributes = new VertexAttributes(list.toArray(new VertexAttribute[0]));
        int stride = attributes.vertexSize / 4;
        float[] out = new float[stride * vertices.size()];
        for (int vertex = 0; vertex < vertices.size(); vertex++) write(vertex, out, stride * vertex, stride);
        return new MeshData(attributes, out);
    }

    private void write(int vertex, float[] out, int at, int stride) {
        int position = vertices.get(vertex, 0), uv = vertices.get(vertex, 1), given = vertices.get(vertex, 2);
        System.arraycopy(positions.items, 3 * position, out, at, 3);
        float[] list = given >= 0 ? normals.items : computedNormals.items;
        int from = 3 * (given >= 0 ? given : -1 - given);
        normal.set(list[from], list[from + 1], list[from + 2]).nor();
        out[at + 3] = normal.x;
        out[at + 4] = normal.y;
        out[at + 5] = normal.z;
        if (uv != ABSENT) {
            out[at + 6] = uvs.items[2 * uv];
            out[at + 7] = 1 - uvs.items[2 * uv + 1]; // OBJ's v points up, and libGDX's down
        }
        if (colors.notEmpty()) {
            out[at + stride - 1] = position < colors.size ? colors.get(position) : Color.WHITE_FLOAT_BITS;
        }
    }
}
