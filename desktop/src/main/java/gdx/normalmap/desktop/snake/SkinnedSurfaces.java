package gdx.normalmap.desktop.snake;

import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import gdx.normalmap.tangents.MeshData;

/** Builds one skinned mesh out of parametric surfaces. */
final class SkinnedSurfaces {
    static final int WEIGHTS = 3;

    /** Stands for "the spine's bones, by the point's place along the body". */
    static final int SPINE = -1;

    private static final float NUDGE = 2e-4f;

    private final FloatArray vertices = new FloatArray();
    private int vertexCount;

    /** A point for each u and v from 0 to 1, which are also its texture coordinates. dP/dv x dP/du faces outwards. */
    interface Surface {
        Vector3 point(float u, float v, Vector3 out);
    }

    /** Adds a grid of quads, moved by one bone or by the {@link #SPINE}, and returns the indices of its triangles. */
    int[] add(int columns, int rows, int bone, Surface surface) {
        int first = vertexCount;
        for (int column = 0; column <= columns; column++) {
            for (int row = 0; row <= rows; row++) {
                addVertex(surface, (float) column / columns, (float) row / rows, bone);
            }
        }
        return grid(first, columns, rows);
    }

    MeshData toMeshData() {
        VertexAttributes attributes = new VertexAttributes(
                VertexAttribute.Position(),
                VertexAttribute.Normal(),
                VertexAttribute.TexCoords(0),
                VertexAttribute.BoneWeight(0),
                VertexAttribute.BoneWeight(1),
                VertexAttribute.BoneWeight(2));
        return new MeshData(attributes, vertices.toArray());
    }

    /** The triangles of a grid whose vertices are numbered from {@code first}, down each column in turn. */
    private static int[] grid(int first, int columns, int rows) {
        IntArray indices = new IntArray();
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                int a = first + column * (rows + 1) + row, b = a + rows + 1;
                indices.addAll(a, b + 1, b, a, a + 1, b + 1);
            }
        }
        return indices.toArray();
    }

    /** Three neighbouring bones, weighted as a quadratic B-spline, so that the skin bends without creases. */
    private static void addSpineWeights(float along, FloatArray out) {
        float knots = MathUtils.clamp(along / SnakeMotion.BONE_SPACING, 0, SnakeMotion.SPINE_BONES - 2.001f);
        int bone = (int) knots;
        float t = knots - bone;
        out.addAll(bone, (1 - t) * (1 - t) / 2, bone + 1, 0.5f + t * (1 - t), bone + 2, t * t / 2);
    }

    private void addVertex(Surface surface, float u, float v, int bone) {
        Vector3 point = surface.point(u, v, new Vector3());
        float inner = MathUtils.clamp(u, 4 * NUDGE, 1 - 4 * NUDGE); // a pole has no slope of its own
        Vector3 alongU =
                surface.point(inner + NUDGE, v, new Vector3()).sub(surface.point(inner - NUDGE, v, new Vector3()));
        Vector3 alongV =
                surface.point(inner, v + 0.002f, new Vector3()).sub(surface.point(inner, v - 0.002f, new Vector3()));
        Vector3 normal = alongV.nor().crs(alongU.nor()).nor();
        vertices.addAll(point.x, point.y, point.z, normal.x, normal.y, normal.z, u, v);
        if (bone == SPINE) {
            addSpineWeights(-point.x, vertices);
        } else {
            vertices.addAll(bone, 1, 0, 0, 0, 0);
        }
        vertexCount++;
    }
}
