package gdx.normalmap.desktop.hall;

import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import gdx.normalmap.tangents.MeshData;

/** Tessellates parametric surfaces, each a function over the unit square, into the vertices of one mesh. */
final class Patches {
    private static final int VERTEX_SIZE = 8;
    private static final float STEP = 0.01f;

    private final FloatArray vertices = new FloatArray();

    /** A parametric surface. Seen from its front face, s increases to the right and t upwards. */
    interface Surface {
        /** Returns x, y, z, u and v. To find normals, it is also called with s and t slightly outside 0 to 1. */
        float[] at(float s, float t);
    }

    /** Adds a grid of quads, and appends its triangles to {@code indices}. */
    void add(IntArray indices, int columns, int rows, Surface surface) {
        int first = vertices.size / VERTEX_SIZE;
        for (int i = 0; i < (columns + 1) * (rows + 1); i++) {
            float s = i % (columns + 1) / (float) columns, t = i / (columns + 1) / (float) rows;
            float[] point = surface.at(s, t);
            Vector3 right = new Vector3(surface.at(s + STEP, t)).sub(new Vector3(surface.at(s - STEP, t)));
            Vector3 up = new Vector3(surface.at(s, t + STEP)).sub(new Vector3(surface.at(s, t - STEP)));
            Vector3 normal = right.nor().crs(up.nor()).nor();
            vertices.addAll(point[0], point[1], point[2], normal.x, normal.y, normal.z, point[3], point[4]);
        }
        for (int i = 0; i < columns * rows; i++) {
            int below = first + i / columns * (columns + 1) + i % columns, above = below + columns + 1;
            indices.addAll(below, below + 1, above + 1, below, above + 1, above);
        }
    }

    MeshData mesh() {
        return new MeshData(
                new VertexAttributes(
                        VertexAttribute.Position(), VertexAttribute.Normal(), VertexAttribute.TexCoords(0)),
                vertices.toArray());
    }
}
