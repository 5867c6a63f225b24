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

/** Tells how the matrices of an instanced mesh are stored. Public code for gdx-gltf stores them transposed. */
public final class InstanceMatrices {
    /** So many copies are looked at for one that does not stand at the origin. */
    private static final int SAMPLES = 64;

    /** Mesh has no getter for it. Null in a browser, where the shader judges each copy by itself. */
    private static final @Null Field INSTANCES = findInstances();

    private InstanceMatrices() {}

    /** Whether each copy has a whole matrix, and nothing else but a colour. */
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

    /** An affine matrix has its translation in either the last column or the last row, and zeros in the other. */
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
