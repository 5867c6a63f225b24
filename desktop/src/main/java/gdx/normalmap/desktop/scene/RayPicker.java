package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.math.Vector3;
import java.util.function.Consumer;

/**
 * Finds a ray's nearest hit among triangles, which are passed in one corner at a time. libGDX's Intersector is not
 * used, because its fixed epsilon misses very small triangles.
 */
final class RayPicker implements Consumer<Vector3> {
    private final Vector3 origin, axisZ, axisX, axisY;
    /** The corners of the current triangle, in a space whose z axis is the ray. */
    private final Vector3[] corners = {new Vector3(), new Vector3(), new Vector3()};

    private int count;
    private float nearest = Float.POSITIVE_INFINITY;

    RayPicker(Vector3 origin, Vector3 direction) {
        this.origin = origin;
        axisZ = direction.cpy().scl(1 / direction.len2());
        axisX = direction.cpy().crs(Math.abs(direction.x) > Math.abs(direction.y) ? Vector3.Y : Vector3.X);
        axisY = direction.cpy().crs(axisX);
    }

    @Override
    public void accept(Vector3 corner) {
        corner.sub(origin);
        corners[count++ % 3].set(corner.dot(axisX), corner.dot(axisY), corner.dot(axisZ));
        if (count % 3 != 0) return;
        float a = area(1, 2), b = area(2, 0), c = area(0, 1), whole = a + b + c;
        float distance = (a * corners[0].z + b * corners[1].z + c * corners[2].z) / whole;
        if (a / whole >= 0 && b / whole >= 0 && c / whole >= 0 && distance > 0) nearest = Math.min(nearest, distance);
    }

    /** The distance to the nearest hit, in multiples of the ray direction's length; {@code missed} if there is none. */
    float distanceOr(float missed) {
        return Float.isFinite(nearest) ? nearest : missed;
    }

    private float area(int from, int to) {
        return corners[from].x * corners[to].y - corners[from].y * corners[to].x;
    }
}
