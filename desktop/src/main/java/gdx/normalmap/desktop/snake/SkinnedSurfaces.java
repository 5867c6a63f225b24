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

    /** A value for the {@code bone} argument: weight each vertex to the spine bones nearest to it along the body. */
    static final int SPINE = -1;

    private static final float DERIVATIVE_STEP = 2e-4f;

    private final FloatArray vertices = new FloatArray();
    private int vertexCount;

    /** A surface P(u, v), with u and v from 0 to 1, which are also its UVs. The outward normal is dP/dv x dP/du. */
    interface Surface {
        Vector3 point(float u, float v, Vector3 out);
    }

    /** Tessellates a surface into quads, skinned to one bone or to the {@link #SPINE}. Returns the triangle indices. */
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

    /** Returns the triangle indices of a grid whose vertices are numbered from {@code first}, column by column. */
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

    /** Appends three pairs of bone index and weight. Quadratic B-spline weights let the skin bend without creases. */
    private static void addSpineWeights(float along, FloatArray out) {
        float knots = MathUtils.clamp(along / SnakeMotion.BONE_SPACING, 0, SnakeMotion.SPINE_BONES - 2.001f);
        int bone = (int) knots;
        float t = knots - bone;
        out.addAll(bone, (1 - t) * (1 - t) / 2, bone + 1, 0.5f + t * (1 - t), bone + 2, t * t / 2);
    }

    private void addVertex(Surface surface, float u, float v, int bone) {
        Vector3 point = surface.point(u, v, new Vector3());
        // Take the normal slightly away from u = 0 and u = 1, where the surface closes to a point and dP/dv is zero.
        float inner = MathUtils.clamp(u, 4 * DERIVATIVE_STEP, 1 - 4 * DERIVATIVE_STEP);
        Vector3 alongU = surface.point(inner + DERIVATIVE_STEP, v, new Vector3())
                .sub(surface.point(inner - DERIVATIVE_STEP, v, new Vector3()));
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
