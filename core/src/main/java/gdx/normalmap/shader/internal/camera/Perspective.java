package gdx.normalmap.shader.internal.camera;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;

/** Recovers a camera's position, direction and depth range from a perspective view-projection matrix. Reusable. */
public final class Perspective {
    public final Vector3 eye = new Vector3(), forward = new Vector3();

    /** The distances of the clip planes, in world units. For an infinite projection, far is taken as 1000 * near. */
    public float near, far;

    /** The increase of clip-space z and w per world unit along {@link #forward}. */
    public float zPerUnit, wPerUnit;

    /** The larger of the frustum's width and height, in world units, at the distance where clip-space w is 1. */
    public float span;

    /**
     * The change in window-space depth across the whole view, for a surface at 45 degrees to the view axis, at the
     * distance where clip-space w is 1.
     */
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

        // The eye is the point at which clip-space x, y and w are all 0: the intersection of three planes.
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
