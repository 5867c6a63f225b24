package gdx.normalmap.shader.internal.camera;

import static com.badlogic.gdx.math.Matrix4.M00;
import static com.badlogic.gdx.math.Matrix4.M01;
import static com.badlogic.gdx.math.Matrix4.M02;
import static com.badlogic.gdx.math.Matrix4.M10;
import static com.badlogic.gdx.math.Matrix4.M11;
import static com.badlogic.gdx.math.Matrix4.M12;
import static com.badlogic.gdx.math.Matrix4.M20;
import static com.badlogic.gdx.math.Matrix4.M30;
import static com.badlogic.gdx.math.Matrix4.M31;
import static com.badlogic.gdx.math.Matrix4.M32;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;

/**
 * Matrix helpers. They compute in doubles where floats would be too imprecise for tiny, huge or distant objects.
 * Results are written to {@code out}.
 */
public final class Matrices {
    /** The relative non-uniformity of scale below which the error in a normal is too small to see. */
    private static final double SCALE_TOLERANCE = 0.004;

    private Matrices() {}

    /** Writes transform * translation(origin): the same transform, for points given relative to {@code origin}. */
    public static Matrix4 measuredFrom(Matrix4 transform, Vector3 origin, Matrix4 out) {
        float[] m = transform.val;
        out.set(transform);
        for (int row = 0; row < 4; row++) {
            out.val[12 + row] = (float) (m[12 + row]
                    + (double) m[row] * origin.x
                    + (double) m[4 + row] * origin.y
                    + (double) m[8 + row] * origin.z);
        }
        return out;
    }

    /** Writes the first three rows of an affine transform, as 12 floats. */
    public static void rows(Matrix4 transform, float[] out, int offset) {
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 4; column++) out[offset + 4 * row + column] = transform.val[4 * column + row];
        }
    }

    /**
     * Writes the cofactor matrix of the upper 3 x 3, column-major, and returns the determinant. The cofactor matrix is
     * the inverse transpose times the determinant.
     */
    static double cofactors(Matrix4 transform, double[] out) {
        float[] m = transform.val;
        for (int column = 0; column < 3; column++) {
            int a = 4 * ((column + 1) % 3), b = 4 * ((column + 2) % 3);
            out[3 * column] = (double) m[a + 1] * m[b + 2] - (double) m[a + 2] * m[b + 1];
            out[3 * column + 1] = (double) m[a + 2] * m[b] - (double) m[a] * m[b + 2];
            out[3 * column + 2] = (double) m[a] * m[b + 1] - (double) m[a + 1] * m[b];
        }
        return m[M00] * out[0] + m[M10] * out[1] + m[M20] * out[2];
    }

    /** Whether the transform changes angles, by a non-uniform scale or a shear. */
    public static boolean stretches(Matrix4 transform) {
        float[] m = transform.val;
        double size = dot(m, 0, 0);
        double unevenness = Math.abs(dot(m, 4, 4) - size)
                + Math.abs(dot(m, 8, 8) - size)
                + Math.abs(dot(m, 0, 4))
                + Math.abs(dot(m, 4, 8))
                + Math.abs(dot(m, 8, 0));
        return unevenness > SCALE_TOLERANCE * size;
    }

    static boolean isOrthographic(Matrix4 projection) {
        float[] m = projection.val;
        return m[M30] == 0 && m[M31] == 0 && m[M32] == 0;
    }

    /**
     * Writes the unit direction towards the viewer of an orthographic or oblique projection. A point that moves in this
     * direction stays on its pixel while its depth decreases.
     */
    static Vector3 towardsViewer(Matrix4 projection, Vector3 out) {
        float[] m = projection.val;
        out.set(m[M00], m[M01], m[M02]).nor().crs(m[M10], m[M11], m[M12]).nor();
        return out.dot(m[M20], m[Matrix4.M21], m[Matrix4.M22]) > 0 ? out.scl(-1) : out;
    }

    /**
     * Whether the camera shows a mirror image. In that case the cross product of the image's right and up points
     * forwards, not backwards.
     */
    static boolean mirrors(Camera camera) {
        float[] m = camera.combined.val;
        double x = (double) m[M01] * m[M12] - (double) m[M02] * m[M11];
        double y = (double) m[M02] * m[M10] - (double) m[M00] * m[M12];
        double z = (double) m[M00] * m[M11] - (double) m[M01] * m[M10];
        if (!isOrthographic(camera.combined)) return x * m[M30] + y * m[M31] + z * m[M32] > 0;
        return x * camera.direction.x + y * camera.direction.y + z * camera.direction.z > 0;
    }

    private static double dot(float[] m, int a, int b) {
        return (double) m[a] * m[b] + (double) m[a + 1] * m[b + 1] + (double) m[a + 2] * m[b + 2];
    }

    /** Whether the matrix mirrors the plane z = 0, as the projection of a y-down camera does. */
    public static boolean mirrorsPlane(Matrix4 matrix) {
        float[] m = matrix.val;
        return m[Matrix4.M00] * m[Matrix4.M11] < m[Matrix4.M01] * m[Matrix4.M10];
    }

    public static boolean isIdentity(Matrix4 transform) {
        for (int i = 0; i < 16; i++) {
            if (transform.val[i] != (i % 5 == 0 ? 1 : 0)) return false;
        }
        return true;
    }
}
