package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.shader.internal.camera.Matrices;
import java.util.Arrays;

/**
 * What a projection shows, as a box. Its sides are along {@link #right}, {@link #up} and {@link #forward} from the
 * {@link #apex}, and in perspective the first two are divided by the third. Only the matrix is read, so an off-centre,
 * mirrored or hand-made projection serves as well as a camera's.
 */
public final class ViewVolume {
    private static final float UNBOUNDED = 1e30f;

    /** The inverse of a projection is imprecise at its far plane. */
    private static final float FAR_MARGIN = 1.25f;

    public final Vector3 right = new Vector3(), up = new Vector3(), forward = new Vector3(), apex = new Vector3();
    public final float[] min = new float[3], max = new float[3];
    public boolean perspective;

    /** The view is of sprites. They are lit as if at z = 0, so only its x and y count, even in perspective. */
    public boolean planar;

    private boolean upright;

    private final Matrix4 inverse = new Matrix4();
    private final Vector3 corner = new Vector3();

    public void set(Draw draw) {
        planar = draw.lights.planar;
        upright = draw.lights.uprightSprites;
        set(draw.transforms.viewProjection);
        if (upright) extendSouth(draw.transforms.viewProjection);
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

    /** Makes a planar view half as tall again, for the feet of upright sprites. South is -y unless it mirrors. */
    private void extendSouth(Matrix4 viewProjection) {
        float height = (max[1] - min[1]) / 2;
        if (Matrices.mirrorsPlane(viewProjection)) max[1] = Math.min(max[1] + height, UNBOUNDED);
        else min[1] = Math.max(min[1] - height, -UNBOUNDED);
    }

    private void findAxes(float[] m, float[] inverted) {
        forward.set(m[Matrix4.M30], m[Matrix4.M31], m[Matrix4.M32]);
        perspective = !forward.isZero();
        // All rays meet where x, y and w are 0. Parallel ones meet at infinity, which gives their direction.
        (perspective ? apex : forward).set(inverted[Matrix4.M02], inverted[Matrix4.M12], inverted[Matrix4.M22]);
        if (perspective) apex.scl(1 / inverted[Matrix4.M32]);
        forward.nor();
        up.set(m[Matrix4.M00], m[Matrix4.M01], m[Matrix4.M02]).crs(forward).nor();
        right.set(forward).crs(up);
    }

    /** Widens the box to a corner of clip space. */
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

    /** Turns a point of world space into its distances along the three axes. */
    public Vector3 toView(Vector3 point) {
        point.sub(apex);
        return point.set(point.dot(right), point.dot(up), point.dot(forward));
    }

    /**
     * Replaces a sphere in world space by the part of it that can hold anything lit, and returns the new radius. For
     * sprites that is a disc in their plane; the radius is NaN if the sphere misses the plane.
     */
    public float clip(Vector3 centre, float radius) {
        if (!planar) return radius;
        float height = upright ? 0 : centre.z;
        centre.z = 0;
        return (float) Math.sqrt(radius * radius - height * height);
    }

    /** The least coordinate that a distance along right or up has between two depths. */
    public float least(float distance, float near, float far) {
        return perspective ? distance / Math.max(distance < 0 ? near : far, 1e-20f) : distance;
    }

    public float greatest(float distance, float near, float far) {
        return -least(-distance, near, far);
    }

    /** The least distance along right or up that a coordinate stands for between two depths. */
    public float leastDistance(float coordinate, float near, float far) {
        return perspective ? coordinate * (coordinate < 0 ? far : near) : coordinate;
    }

    /** How far a point, as {@link #toView} gives it, is beyond the side that it is furthest beyond; 0 if inside. */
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
