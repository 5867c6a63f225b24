package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.glutils.InstanceData;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.reflect.ClassReflection;
import com.badlogic.gdx.utils.reflect.Field;
import com.badlogic.gdx.utils.reflect.ReflectionException;
import java.nio.FloatBuffer;

/** Detects how an instanced mesh stores its matrices. Published instancing code for gdx-gltf transposes them. */
public final class InstanceMatrices {
    /** The maximum number of instances that are searched for one with a non-zero translation. */
    private static final int SAMPLES = 64;

    /**
     * Mesh's {@code instances} field, read by reflection because it has no getter. Null in a browser, where only the
     * shader detects, for each instance, whether the matrix is transposed.
     */
    private static final @Null Field INSTANCES = findInstances();

    private InstanceMatrices() {}

    /** Whether the per-instance attributes are the four columns of a matrix, an optional colour, and nothing else. */
    static boolean haveKnownLayout(Mesh mesh) {
        VertexAttributes attributes = mesh.getInstancedAttributes();
        int columns = 0;
        for (int i = 0; i < attributes.size(); i++) {
            VertexAttribute attribute = attributes.get(i);
            boolean column = "i_worldTrans".equals(attribute.alias);
            if (!column && !"i_color".equals(attribute.alias)) return false;
            if (column) columns |= 1 << attribute.unit;
        }
        return columns == 0xF;
    }

    /**
     * Whether the instance matrices are stored transposed. An affine matrix has its translation in the last column and
     * zeros in the last row; a transposed one has the opposite.
     */
    public static boolean areTransposed(Mesh mesh) {
        FloatBuffer data = dataOf(mesh);
        if (data == null) return false;
        VertexAttributes attributes = mesh.getInstancedAttributes();
        int stride = attributes.vertexSize / 4;
        for (int at = 0; at + stride <= data.limit() && at < SAMPLES * stride; at += stride) {
            float lastColumn = 0, lastRow = 0;
            for (int i = 0; i < attributes.size(); i++) {
                VertexAttribute column = attributes.get(i);
                if (!"i_worldTrans".equals(column.alias) || column.type != GL20.GL_FLOAT) continue;
                int first = at + column.offset / 4;
                if (column.unit < 3 && column.numComponents == 4) lastRow += Math.abs(data.get(first + 3));
                for (int k = 0; column.unit == 3 && k < 3; k++) lastColumn += Math.abs(data.get(first + k));
            }
            if (lastColumn + lastRow > 0) return lastColumn == 0;
        }
        return false;
    }

    private static @Null FloatBuffer dataOf(Mesh mesh) {
        try {
            InstanceData instances = INSTANCES == null ? null : (InstanceData) INSTANCES.get(mesh);
            return instances == null ? null : instances.getBuffer(false);
        } catch (ReflectionException e) {
            return null;
        }
    }

    private static @Null Field findInstances() {
        try {
            Field field = ClassReflection.getDeclaredField(Mesh.class, "instances");
            if (field != null) field.setAccessible(true);
            return field;
        } catch (ReflectionException | RuntimeException e) {
            return null;
        }
    }
}
