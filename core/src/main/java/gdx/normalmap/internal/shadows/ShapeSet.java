package gdx.normalmap.internal.shadows;

import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;

/** The shapes that stop light, indexed so that a query costs no more in a large level than in a small one. */
public final class ShapeSet {
    /** How far light goes into a solid, in world units. If it is negative, each light's range decides. */
    public float wallDepth = -1;

    /** Counts the changes to the shapes. */
    public int revision;

    /** Counts the times that it was cleared. */
    public int generation;

    private final Array<Shape> nearby = new Array<>(false, 16);
    private ShapeGrid grid = new ShapeGrid();

    public boolean has(Shape shape) {
        return shape.grid == grid;
    }

    public void add(Shape shape) {
        shape.grid = grid;
        shape.revision = ++revision;
        grid.add(shape);
    }

    public void remove(Shape shape) {
        if (!has(shape)) return;
        grid.remove(shape);
        shape.grid = null;
        revision++;
    }

    public void clear() {
        grid = new ShapeGrid();
        nearby.clear();
        revision++;
        generation++;
    }

    /** The shape need not be in the set. */
    public void move(Shape shape, Affine2 transform) {
        boolean present = has(shape);
        remove(shape);
        shape.place(transform);
        if (present) add(shape);
    }

    /** Whether a shape lies between two points. One that holds either of them does not count. */
    public boolean blocks(float fromX, float fromY, float toX, float toY) {
        near((fromX + toX) / 2, (fromY + toY) / 2, Vector2.dst(fromX, fromY, toX, toY) / 2);
        for (int i = 0; i < nearby.size; i++) {
            Shape shape = nearby.get(i);
            if (shape.crosses(fromX, fromY, toX, toY) && !shape.contains(fromX, fromY) && !shape.contains(toX, toY)) {
                return true;
            }
        }
        return false;
    }

    /** The shapes whose bounds reach into a circle. The array is reused. */
    Array<Shape> near(float x, float y, float radius) {
        nearby.clear();
        grid.collect(x, y, radius, nearby);
        return nearby;
    }
}
