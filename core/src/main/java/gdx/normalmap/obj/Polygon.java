package gdx.normalmap.obj;

import com.badlogic.gdx.math.EarClippingTriangulator;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.ShortArray;

/**
 * The OBJ face being read, with methods to compute its normal and to triangulate it. One instance is reused for all
 * faces.
 */
final class Polygon {
    /**
     * The most corners that a concave face may have, because ear clipping takes more than linear time. Convex faces are
     * triangulated as fans, and have no limit.
     */
    static final int MAX_CONCAVE_CORNERS = 4096;

    /** Each corner's index into the positions. */
    final IntArray corners = new IntArray();

    private final FloatArray positions;
    private final FloatArray projected = new FloatArray();
    private final EarClippingTriangulator earClipper = new EarClippingTriangulator();
    private double nx, ny, nz;

    Polygon(FloatArray positions) {
        this.positions = positions;
    }

    /** Writes the unit normal, or zero for a face without area. */
    Vector3 normal(Vector3 out) {
        computeAreaNormal();
        double length = Math.sqrt(nx * nx + ny * ny + nz * nz);
        return length > 0
                ? out.set((float) (nx / length), (float) (ny / length), (float) (nz / length))
                : out.setZero();
    }

    /** The angle between the two edges at corner {@code k}, in radians. */
    float angleAt(int k) {
        int before = (k + corners.size - 1) % corners.size, after = (k + 1) % corners.size;
        double ab = 0, aa = 0, bb = 0;
        for (int axis = 0; axis < 3; axis++) {
            double a = offset(before, k, axis), b = offset(after, k, axis);
            ab += a * b;
            aa += a * a;
            bb += b * b;
        }
        return aa * bb > 0 ? (float) Math.acos(MathUtils.clamp(ab / Math.sqrt(aa * bb), -1, 1)) : 0;
    }

    /**
     * Triangulates the face, and adds the vertex indices to {@code out}. The triangles keep the face's winding.
     *
     * @param vertices the vertex index of each corner
     * @return false if the face is concave and has too many corners
     */
    boolean triangulate(IntArray vertices, IntArray out) {
        int[] vertex = vertices.items;
        if (corners.size == 3 || projectAndCheckFan()) {
            for (int k = 2; k < corners.size; k++) out.add(vertex[0], vertex[k - 1], vertex[k]);
            return true;
        }
        if (corners.size > MAX_CONCAVE_CORNERS) return false;
        ShortArray ears = earClipper.computeTriangles(projected);
        for (int i = 0; i < ears.size; i += 3) {
            int a = ears.get(i), b = ears.get(i + 1), c = ears.get(i + 2);
            boolean forwards = twiceSignedArea(a, b, c) >= 0;
            out.add(vertex[a], vertex[forwards ? b : c], vertex[forwards ? c : b]);
        }
        return true;
    }

    /**
     * Projects the face to 2D, with anticlockwise winding, by dropping the dominant axis of its normal. Returns whether
     * a triangle fan from the first corner fills the face correctly, as it does for any convex face.
     */
    private boolean projectAndCheckFan() {
        computeAreaNormal();
        double largest = Math.max(Math.abs(nx), Math.max(Math.abs(ny), Math.abs(nz)));
        int axis = Math.abs(nx) == largest ? 0 : Math.abs(ny) == largest ? 1 : 2;
        double side = Math.signum(axis == 0 ? nx : axis == 1 ? ny : nz);
        projected.clear();
        for (int k = 0; k < corners.size; k++) {
            projected.add((float) offset(k, 0, (axis + 1) % 3), (float) (side * offset(k, 0, (axis + 2) % 3)));
        }
        // The fan is valid if none of its triangles has clockwise winding.
        for (int k = 2; k < corners.size; k++) {
            if (twiceSignedArea(0, k - 1, k) < 0) return false;
        }
        return true;
    }

    private double twiceSignedArea(int a, int b, int c) {
        float[] p = projected.items;
        return (double) (p[2 * b] - p[2 * a]) * (p[2 * c + 1] - p[2 * a + 1])
                - (double) (p[2 * c] - p[2 * a]) * (p[2 * b + 1] - p[2 * a + 1]);
    }

    /**
     * Sets nx, ny and nz to the face's normal, with a length of twice the face's area. That is the sum of the cross
     * products of a triangle fan, even for a concave polygon.
     */
    private void computeAreaNormal() {
        nx = ny = nz = 0;
        for (int k = 2; k < corners.size; k++) {
            double ax = offset(k - 1, 0, 0), ay = offset(k - 1, 0, 1), az = offset(k - 1, 0, 2);
            double bx = offset(k, 0, 0), by = offset(k, 0, 1), bz = offset(k, 0, 2);
            nx += ay * bz - az * by;
            ny += az * bx - ax * bz;
            nz += ax * by - ay * bx;
        }
    }

    private double offset(int corner, int from, int axis) {
        return (double) positions.items[3 * corners.items[corner] + axis]
                - positions.items[3 * corners.items[from] + axis];
    }
}
