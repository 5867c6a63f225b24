package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.math.Vector3;
import java.util.function.Consumer;

/** Takes the corners of triangles, and finds where a ray first meets one. Intersector would miss the small ones. */
final class RayHit implements Consumer<Vector3> {
    private final Vector3 origin, along, first, second;
    /** The present triangle, with the ray as its z axis. */
    private final Vector3[] corners = {new Vector3(), new Vector3(), new Vector3()};

    private int count;
    private float nearest = Float.POSITIVE_INFINITY;

    RayHit(Vector3 origin, Vector3 step) {
        this.origin = origin;
        along = step.cpy().scl(1 / step.len2());
        first = step.cpy().crs(Math.abs(step.x) > Math.abs(step.y) ? Vector3.Y : Vector3.X);
        second = step.cpy().crs(first);
    }

    @Override
    public void accept(Vector3 corner) {
        corner.sub(origin);
        corners[count++ % 3].set(corner.dot(first), corner.dot(second), corner.dot(along));
        if (count % 3 != 0) return;
        float a = area(1, 2), b = area(2, 0), c = area(0, 1), whole = a + b + c;
        float steps = (a * corners[0].z + b * corners[1].z + c * corners[2].z) / whole;
        if (a / whole >= 0 && b / whole >= 0 && c / whole >= 0 && steps > 0) nearest = Math.min(nearest, steps);
    }

    boolean isFound() {
        return Float.isFinite(nearest);
    }

    float steps() {
        return nearest;
    }

    private float area(int from, int to) {
        return corners[from].x * corners[to].y - corners[from].y * corners[to].x;
    }
}
