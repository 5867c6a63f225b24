package gdx.normalmap.shader.internal.output;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import java.nio.FloatBuffer;

/** Detects whether a mesh part's triangles are wound clockwise, seen from the side that their normals point to. */
final class Winding {
    /**
     * How many triangles are sampled at each draw. Sampling a few is cheaper than caching the result, and stays correct
     * when a game rewrites the mesh.
     */
    private static final int SAMPLES = 5, SAMPLES_IF_FRONT_CULLED = 32;

    /**
     * The winding counts as clockwise if the cosine between face normal and vertex normal is below this. The threshold
     * is below 0 because grass whose normals all point up has cosines near 0.
     */
    private static final float CLOCKWISE_COSINE = -0.3f;

    private final Vector3[] corners = {new Vector3(), new Vector3(), new Vector3()};
    private final Vector3 normal = new Vector3();

    /**
     * Whether the part is wound clockwise, judged by the mean over a few sampled triangles. With {@code frontCulled},
     * one clockwise sample is enough, because games mostly cull front faces when their meshes are clockwise.
     */
    boolean isClockwise(MeshPart part, boolean frontCulled) {
        VertexAttribute positions = part.mesh.getVertexAttribute(Usage.Position),
                normals = part.mesh.getVertexAttribute(Usage.Normal);
        if (!isThreeFloats(positions) || !isThreeFloats(normals)) return false;
        // Sample only triangles with three consecutive indices and the mesh's own winding: every second triangle of a
        // strip (the others are reversed), and only the first triangle of a fan.
        int stride = part.primitiveType == GL20.GL_TRIANGLES
                ? 3
                : part.primitiveType == GL20.GL_TRIANGLE_STRIP ? 2 : part.size;
        int triangles = part.size < 3 ? 0 : (part.size - 3) / stride + 1,
                samples = Math.min(triangles, frontCulled ? SAMPLES_IF_FRONT_CULLED : SAMPLES);
        float agreement = 0;
        for (int i = 0; i < samples; i++) {
            int first = part.offset + (2 * i + 1) * triangles / (2 * samples) * stride;
            for (int k = 0; k < 3; k++) read(part.mesh, positions, first + k, corners[k]);
            Vector3 face =
                    corners[1].sub(corners[0]).crs(corners[2].sub(corners[0])).nor();
            float cosine = face.dot(read(part.mesh, normals, first, normal).nor());
            if (frontCulled && cosine < CLOCKWISE_COSINE) return true;
            agreement += cosine;
        }
        return agreement < CLOCKWISE_COSINE * samples;
    }

    private static boolean isThreeFloats(@Null VertexAttribute attribute) {
        return attribute != null && attribute.type == GL20.GL_FLOAT && attribute.numComponents >= 3;
    }

    private static Vector3 read(Mesh mesh, VertexAttribute attribute, int corner, Vector3 out) {
        int indices = mesh.getNumIndices();
        if (indices > 0 && corner >= indices) return out.setZero();
        int vertex = indices > 0 ? mesh.getIndicesBuffer(false).get(corner) & 0xFFFF : corner;
        int at = (vertex * mesh.getVertexSize() + attribute.offset) / 4;
        FloatBuffer vertices = mesh.getVerticesBuffer(false);
        return at + 3 > vertices.limit()
                ? out.setZero()
                : out.set(vertices.get(at), vertices.get(at + 1), vertices.get(at + 2));
    }
}
