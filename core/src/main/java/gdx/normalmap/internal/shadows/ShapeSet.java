package gdx.normalmap.internal.shadows;

import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Bits;

/**
 * Finds the shapes near a point. Each run of {@link #RUN} shapes has bounds of its own, which is index enough: a level
 * is added tile by tile, so a run lies close together, and a shape that moves costs no more than its run.
 */
public final class ShapeSet {
    private static final int RUN = 32;

    /** How far light goes into a solid, in world units. If it is negative, each light's range decides. */
    public float wallDepth = -1;

    /** Counts the changes to the shapes. */
    public int revision;

    private final Array<Shape> shapes = new Array<>(false, 16), nearby = new Array<>(false, 16);
    private final Array<Bounds> runs = new Array<>();
    private final Bits staleRuns = new Bits();

    public boolean has(Shape shape) {
        return shape.index >= 0 && shape.index < shapes.size && shapes.get(shape.index) == shape;
    }

    public void add(Shape shape) {
        shape.index = shapes.size;
        shapes.add(shape);
        if (shapes.size > RUN * runs.size) runs.add(new Bounds());
        noteChange(shape);
    }

    public void remove(Shape shape) {
        if (!has(shape)) return;
        noteChange(shape);
        staleRuns.set(shapes.peek().index / RUN);
        shapes.peek().index = shape.index;
        shapes.removeIndex(shape.index);
    }

    public void clear() {
        shapes.clear();
        nearby.clear();
        runs.clear();
        staleRuns.clear();
        revision++;
    }

    /** The shape need not be in the set. */
    public void move(Shape shape, Affine2 transform) {
        shape.place(transform);
        if (has(shape)) noteChange(shape);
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
        for (int run = staleRuns.nextSetBit(0); run >= 0; run = staleRuns.nextSetBit(run + 1)) {
            runs.get(run).clear();
            for (int i = run * RUN; i < end(run); i++) runs.get(run).include(shapes.get(i).bounds);
        }
        staleRuns.clear();
        nearby.clear();
        for (int run = 0; run < runs.size; run++) {
            if (!runs.get(run).isWithin(radius, x, y)) continue;
            for (int i = run * RUN; i < end(run); i++) {
                if (shapes.get(i).bounds.isWithin(radius, x, y)) nearby.add(shapes.get(i));
            }
        }
        return nearby;
    }

    private int end(int run) {
        return Math.min((run + 1) * RUN, shapes.size);
    }

    private void noteChange(Shape shape) {
        shape.revision = ++revision;
        staleRuns.set(shape.index / RUN);
    }
}
