package gdx.normalmap.desktop.snake;

import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import java.util.Arrays;

/** Skins a mesh on the CPU by rewriting its positions, normals and tangents, as a game without GPU skinning would. */
final class CpuSkin {
    private final Mesh mesh;
    private final float[] rest, posed;
    private final int stride, position, normal, tangent, weights, weightSize;
    private final Matrix4 blend = new Matrix4();
    private final Vector3 vector = new Vector3();

    CpuSkin(Mesh mesh) {
        this.mesh = mesh;
        VertexAttributes attributes = mesh.getVertexAttributes();
        stride = attributes.vertexSize / 4;
        position = attributes.getOffset(Usage.Position);
        normal = attributes.getOffset(Usage.Normal);
        tangent = attributes.getOffset(Usage.Tangent);
        weights = attributes.getOffset(Usage.BoneWeight);
        weightSize = attributes.findByUsage(Usage.BoneWeight).numComponents;
        rest = mesh.getVertices(new float[stride * mesh.getNumVertices()]);
        posed = rest.clone();
    }

    void apply(Matrix4[] bones) {
        for (int at = 0; at < rest.length; at += stride) {
            Arrays.fill(blend.val, 0);
            for (int k = 0; k < SkinnedSurfaces.WEIGHTS; k++) {
                float[] bone = bones[(int) rest[at + weights + weightSize * k]].val;
                float weight = rest[at + weights + weightSize * k + 1];
                for (int i = 0; i < bone.length; i++) blend.val[i] += weight * bone[i];
            }
            write(read(at + position).mul(blend), at + position);
            write(read(at + normal).rot(blend), at + normal);
            write(read(at + tangent).rot(blend), at + tangent);
        }
        mesh.setVertices(posed);
    }

    private Vector3 read(int at) {
        return vector.set(rest[at], rest[at + 1], rest[at + 2]);
    }

    private void write(Vector3 value, int at) {
        posed[at] = value.x;
        posed[at + 1] = value.y;
        posed[at + 2] = value.z;
    }
}
