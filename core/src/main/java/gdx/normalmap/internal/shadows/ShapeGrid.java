package gdx.normalmap.internal.shadows;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntMap;
import com.badlogic.gdx.utils.Null;

/**
 * A hierarchical loose grid of shapes. Each level's cells are twice as wide as the last one's. A shape is listed once:
 * at the level that suits its size, in the cell that holds its centre. Only cells that list a shape take memory.
 */
final class ShapeGrid {
    /** The least ratio of a cell's width to the size of the shapes in it. Wide cells let a query visit few of them. */
    private static final int LOOSENESS = 8;

    /** The width of the cells of level 0, in world units. All shapes too small for the other levels go there. */
    private static final float FINEST = 1 / 16f;

    /** For each level, a map from a cell's key to the head of the cell's linked list of shapes. */
    private final Array<IntMap<Shape>> levels = new Array<>();

    void add(Shape shape) {
        Bounds bounds = shape.bounds;
        float side = FINEST;
        for (shape.level = 0; side < LOOSENESS * bounds.greaterSide(); shape.level++) side *= 2;
        while (levels.size <= shape.level) levels.add(new IntMap<>(4));
        shape.cell = key(cellOf(bounds.centreX(), side), cellOf(bounds.centreY(), side));
        shape.previous = null;
        shape.next = levels.get(shape.level).put(shape.cell, shape);
        if (shape.next != null) shape.next.previous = shape;
    }

    void remove(Shape shape) {
        if (shape.next != null) shape.next.previous = shape.previous;
        if (shape.previous != null) {
            shape.previous.next = shape.next;
        } else if (shape.next != null) {
            levels.get(shape.level).put(shape.cell, shape.next);
        } else {
            levels.get(shape.level).remove(shape.cell);
        }
    }

    /** Adds to {@code out} the shapes whose bounding boxes overlap a circle. */
    void collect(float x, float y, float radius, Array<Shape> out) {
        float side = FINEST;
        for (int level = 0; level < levels.size; level++, side *= 2) {
            IntMap<Shape> cells = levels.get(level);
            if (cells.size == 0) continue;
            float reach = radius + side / LOOSENESS, across = 2 * reach / side + 1;
            // If the circle covers more cells than this level has occupied ones, visiting all the occupied ones is
            // faster.
            if (!(across * across < cells.size)) {
                for (Shape first : cells.values()) collectList(first, x, y, radius, out);
                continue;
            }
            int left = cellOf(x - reach, side), right = cellOf(x + reach, side), top = cellOf(y + reach, side);
            for (int row = cellOf(y - reach, side); row <= top; row++) {
                for (int column = left; column <= right; column++) {
                    collectList(cells.get(key(column, row)), x, y, radius, out);
                }
            }
        }
    }

    private static void collectList(@Null Shape first, float x, float y, float radius, Array<Shape> out) {
        for (Shape shape = first; shape != null; shape = shape.next) {
            if (shape.bounds.isWithin(radius, x, y)) out.add(shape);
        }
    }

    private static int cellOf(float coordinate, float side) {
        return (int) Math.floor(MathUtils.clamp(coordinate / side, -1e9f, 1e9f));
    }

    /**
     * Packs a cell's coordinates into a hash key. Cells 65,536 apart share a key, which slows a query but does not
     * change its result.
     */
    private static int key(int column, int row) {
        return column << 16 | row & 0xFFFF;
    }
}
