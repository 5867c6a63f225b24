package gdx.normalmap.shader.internal.camera;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;

/** The camera that a matrix of view and perspective projection stands for. One instance is reused. */
public final class Perspective {
    public final Vector3 eye = new Vector3(), forward = new Vector3();

    /** In world units. An endless projection is taken to end at a thousand times its near distance. */
    public float near, far;

    /** What clip-space z and w gain for each unit along {@link #forward}. */
    public float zPerUnit, wPerUnit;

    /** The greater side of the view, where w is 1. */
    public float span;

    /** What the window depth of a surface at 45 degrees to the axis gains across the whole view, where w is 1. */
    public float diagonalGradient;

    private final Vector3 x = new Vector3(), y = new Vector3(), scratch = new Vector3();

    public static boolean isIn(Matrix4 projection) {
        return !Matrices.isOrthographic(projection);
    }

    public Perspective set(Matrix4 projection) {
        float[] m = projection.val;
        x.set(m[Matrix4.M00], m[Matrix4.M01], m[Matrix4.M02]);
        y.set(m[Matrix4.M10], m[Matrix4.M11], m[Matrix4.M12]);
        forward.set(m[Matrix4.M30], m[Matrix4.M31], m[Matrix4.M32]);

        // The eye is where the planes x = 0, y = 0 and w = 0 meet.
        eye.set(y).crs(forward).scl(m[Matrix4.M03]);
        eye.mulAdd(scratch.set(forward).crs(x), m[Matrix4.M13]);
        eye.mulAdd(scratch.set(x).crs(y), m[Matrix4.M33]);
        eye.scl(-1 / scratch.dot(forward));

        wPerUnit = forward.len();
        forward.scl(1 / wPerUnit);
        zPerUnit = forward.dot(m[Matrix4.M20], m[Matrix4.M21], m[Matrix4.M22]);
        float zAtEye = eye.dot(m[Matrix4.M20], m[Matrix4.M21], m[Matrix4.M22]) + m[Matrix4.M23];
        near = -zAtEye / (zPerUnit + wPerUnit);
        far = zPerUnit > wPerUnit ? -zAtEye / (zPerUnit - wPerUnit) : 1000 * near;
        span = 2 / Math.min(x.crs(forward).len(), y.crs(forward).len());
        diagonalGradient = -0.5f * zAtEye * span;
        return this;
    }
}
