package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;

/** Orders the triangles of one mesh part from far to near, by their centres in the rest pose. */
final class TriangleSorter {
    private final Mesh mesh;
    private final int offset;
    private final short[] indices;

    /** For each triangle, the sum of its three corners as x, y, z: the centroid, scaled by 3. */
    private final float[] centres;

    /** Sort keys: a triangle's squared distance as float bits in the high 32 bits, and its index in the low 32. */
    private final long[] keys;

    /** The camera's position in mesh space, scaled by 3 to match {@link #centres}. */
    private final Vector3 eye = new Vector3();

    /** The value of {@link #eye} at the last sort. Sorting is skipped while the two are equal. */
    private final Vector3 lastEye = new Vector3(Float.NaN, 0, 0);

    private final Matrix4 toMesh = new Matrix4();

    TriangleSorter(MeshPart part) {
        mesh = part.mesh;
        offset = part.offset;
        keys = new long[part.primitiveType == GL20.GL_TRIANGLES && mesh.getNumIndices() > 0 ? part.size / 3 : 0];
        indices = new short[3 * keys.length];
        centres = new float[indices.length];
        FloatBuffer vertices = mesh.getVerticesBuffer(false);
        int stride = mesh.getVertexSize() / 4, position = mesh.getVertexAttribute(Usage.Position).offset / 4;
        for (int i = 0; i < indices.length; i++) {
            indices[i] = mesh.getIndicesBuffer(false).get(offset + i);
            for (int k = 0; k < 3; k++) {
                centres[i / 3 * 3 + k] += vertices.get((indices[i] & 0xFFFF) * stride + position + k);
            }
        }
    }

    void sort(Matrix4 transform, Camera camera) {
        if (keys.length == 0 || transform.det() == 0) return;
        eye.set(camera.position).mul(toMesh.set(transform).inv()).scl(3);
        if (eye.equals(lastEye)) return;
        lastEye.set(eye);
        for (int i = 0; i < keys.length; i++) {
            keys[i] =
                    (long) Float.floatToIntBits(eye.dst2(centres[3 * i], centres[3 * i + 1], centres[3 * i + 2])) << 32
                            | i;
        }
        Arrays.sort(keys);
        ShortBuffer sorted = mesh.getIndicesBuffer(true);
        for (int i = 0; i < keys.length; i++) {
            sorted.put(offset + 3 * i, indices, 3 * (int) keys[keys.length - 1 - i], 3);
        }
    }
}
