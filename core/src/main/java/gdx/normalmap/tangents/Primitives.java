package gdx.normalmap.tangents;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/** Rewrites GL's strips, fans and loops as plain lists, which can be split into several meshes after any primitive. */
final class Primitives {
    private Primitives() {}

    /** The list type that a primitive type is rewritten as: GL_POINTS, GL_LINES or GL_TRIANGLES. */
    static int listType(int type) {
        if (type == GL20.GL_LINE_STRIP || type == GL20.GL_LINE_LOOP) return GL20.GL_LINES;
        return type == GL20.GL_TRIANGLE_STRIP || type == GL20.GL_TRIANGLE_FAN ? GL20.GL_TRIANGLES : type;
    }

    static int cornersOf(int listType) {
        if (listType == GL20.GL_POINTS) return 1;
        return listType == GL20.GL_LINES ? 2 : 3;
    }

    static int[] toList(int type, int[] indices) {
        int count = indices.length;
        if (type == listType(type)) {
            int incomplete = count % cornersOf(type);
            return incomplete == 0 ? indices : Arrays.copyOf(indices, count - incomplete);
        }
        IntArray list = new IntArray(3 * count);
        if (listType(type) == GL20.GL_LINES) {
            for (int i = 1; i < count; i++) list.add(indices[i - 1], indices[i]);
            if (type == GL20.GL_LINE_LOOP && count > 1) list.add(indices[count - 1], indices[0]);
        } else if (type == GL20.GL_TRIANGLE_FAN) {
            for (int i = 2; i < count; i++) list.add(indices[0], indices[i - 1], indices[i]);
        } else {
            for (int i = 2; i < count; i++) list.add(indices[i - 2 + i % 2], indices[i - 1 - i % 2], indices[i]);
        }
        return list.toArray();
    }

    static void requireInRange(int[] indices, int vertexCount) {
        for (int index : indices) {
            if (index < 0 || index >= vertexCount) {
                throw new IllegalArgumentException(
                        "index " + index + " is out of range for " + vertexCount + " vertices");
            }
        }
    }
}
