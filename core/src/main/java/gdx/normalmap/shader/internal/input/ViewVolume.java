package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.shader.internal.camera.Matrices;
import java.util.Arrays;

/**
 * The view frustum of a view-projection matrix, as a box from {@link #min} to {@link #max}. The box's coordinates are
 * distances from the {@link #apex} along {@link #right}, {@link #up} and {@link #forward}. Under perspective, the first
 * two are divided by the third, the depth. Only the matrix is read, so off-centre, mirrored and hand-made projections
 * work too.
 */
public final class ViewVolume {
    private static final float UNBOUNDED = 1e30f;

    /** Extends the far distance, because the inverse of a projection is imprecise at the far plane. */
    private static final float FAR_MARGIN = 1.25f;

    public final Vector3 right = new Vector3(), up = new Vector3(), forward = new Vector3(), apex = new Vector3();
    public final float[] min = new float[3], max = new float[3];
    public boolean perspective;

    /** The view shows sprites, which are lit as if at z = 0. Only the box's x and y count, even under perspective. */
    public boolean planar;

    private boolean upright;

    private final Matrix4 inverse = new Matrix4();
    private final Vector3 corner = new Vector3();

    public void set(Draw draw) {
        planar = draw.lights.planar;
        upright = draw.lights.uprightSprites;
        set(draw.transforms.viewProjection);
        if (upright) extendBelowScreen(draw.transforms.viewProjection);
    }

    private void set(Matrix4 viewProjection) {
        right.set(1, 0, 0);
        up.set(0, 1, 0);
        forward.set(0, 0, -1);
        apex.setZero();
        perspective = false;
        boolean regular = viewProjection.det() != 0;
        Arrays.fill(min, regular ? UNBOUNDED : -UNBOUNDED);
        Arrays.fill(max, regular ? -UNBOUNDED : UNBOUNDED);
        if (!regular) return;

        inverse.set(viewProjection).inv();
        if (!planar) findAxes(viewProjection.val, inverse.val);
        for (int i = 0; i < 8; i++) include(2 * (i & 1) - 1, (i & 2) - 1, (i & 4) / 2 - 1);
        if (perspective || planar) min[2] = 0;
        if (perspective || planar) max[2] = planar ? 0 : max[2] * FAR_MARGIN;
    }

    /**
     * Extends a sprite view by half its height beyond the bottom of the screen, where the feet of visible upright
     * sprites may be. The bottom is towards -y, or towards +y under a y-down camera.
     */
    private void extendBelowScreen(Matrix4 viewProjection) {
        float height = (max[1] - min[1]) / 2;
        if (Matrices.mirrorsPlane(viewProjection)) max[1] = Math.min(max[1] + height, UNBOUNDED);
        else min[1] = Math.max(min[1] - height, -UNBOUNDED);
    }

    private void findAxes(float[] m, float[] inverted) {
        forward.set(m[Matrix4.M30], m[Matrix4.M31], m[Matrix4.M32]);
        perspective = !forward.isZero();
        // The view rays meet at the point whose clip-space x, y and w are 0. Under an orthographic projection that
        // point is at infinity, and gives the rays' direction.
        (perspective ? apex : forward).set(inverted[Matrix4.M02], inverted[Matrix4.M12], inverted[Matrix4.M22]);
        if (perspective) apex.scl(1 / inverted[Matrix4.M32]);
        forward.nor();
        up.set(m[Matrix4.M00], m[Matrix4.M01], m[Matrix4.M02]).crs(forward).nor();
        right.set(forward).crs(up);
    }

    /** Grows the box to include a corner of the frustum, given in normalised device coordinates. */
    private void include(float x, float y, float z) {
        float[] m = inverse.val;
        float w = x * m[Matrix4.M30] + y * m[Matrix4.M31] + z * m[Matrix4.M32] + m[Matrix4.M33];
        corner.set(x, y, z).mul(inverse).mulAdd(apex, -w);
        float depth = corner.dot(forward);
        include(0, corner.dot(right) / (perspective ? depth : w), perspective || w > 0);
        include(1, corner.dot(up) / (perspective ? depth : w), perspective || w > 0);
        include(2, depth / w, w > 0);
    }

    private void include(int axis, float value, boolean finite) {
        boolean known = finite && Math.abs(value) < UNBOUNDED;
        min[axis] = known ? Math.min(min[axis], value) : -UNBOUNDED;
        max[axis] = known ? Math.max(max[axis], value) : UNBOUNDED;
    }

    /** Converts a world-space point, in place, to its distances from the apex along right, up and forward. */
    public Vector3 toView(Vector3 point) {
        point.sub(apex);
        return point.set(point.dot(right), point.dot(up), point.dot(forward));
    }

    /**
     * Reduces a light's world-space bounding sphere to the part that can light anything, and returns the new radius.
     * For models the sphere is unchanged. For sprites it becomes a disc in the plane z = 0, and {@code centre} is moved
     * there; the radius is NaN if the sphere misses the plane.
     */
    public float clip(Vector3 centre, float radius) {
        if (!planar) return radius;
        float height = upright ? 0 : centre.z;
        centre.z = 0;
        return (float) Math.sqrt(radius * radius - height * height);
    }

    /**
     * Converts a distance along right or up to a box coordinate (distance / depth under perspective), and returns the
     * smallest result for any depth from {@code near} to {@code far}.
     */
    public float least(float distance, float near, float far) {
        return perspective ? distance / Math.max(distance < 0 ? near : far, 1e-20f) : distance;
    }

    public float greatest(float distance, float near, float far) {
        return -least(-distance, near, far);
    }

    /**
     * Converts a box coordinate to a distance along right or up (coordinate * depth under perspective), and returns the
     * smallest result for any depth from {@code near} to {@code far}.
     */
    public float leastDistance(float coordinate, float near, float far) {
        return perspective ? coordinate * (coordinate < 0 ? far : near) : coordinate;
    }

    /**
     * Returns the greatest distance by which a point lies outside any of the frustum's six planes, or 0 if the point is
     * inside. The point is in the space of {@link #toView}.
     */
    public float distanceOutside(Vector3 point) {
        float across = Math.max(beyond(point.x, point.z, max[0]), beyond(-point.x, point.z, -min[0]));
        float along = Math.max(beyond(point.y, point.z, max[1]), beyond(-point.y, point.z, -min[1]));
        return Math.max(Math.max(across, along), Math.max(0, Math.max(min[2] - point.z, point.z - max[2])));
    }

    private float beyond(float distance, float depth, float side) {
        return perspective
                ? (float) ((distance - (double) side * depth) / Math.sqrt(1 + (double) side * side))
                : distance - side;
    }
}
