package gdx.normalmap.shader.internal.grid;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.ViewVolume;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.shadow.LightShadows;

/**
 * Divides the lit part of a view into cells (clusters) by column, row and depth slice, and finds the cells that a
 * light's bounding sphere touches. Slices thicken with depth, so that cells in perspective stay about as deep as they
 * are wide: Olsson, Billeter and Assarsson, "Clustered Deferred and Forward Shading", 2012. Sprites have one slice.
 *
 * <p>A sphere is four floats: x, y and z as {@link ViewVolume#toView} gives them, and a radius.
 */
final class GridCells {
    /** The number of cells across a typical light's radius. Finer cells would cull few extra lights. */
    private static final float CELLS_IN_RADIUS = 8;

    int columns, rows, slices;

    /** If set, {@link #mark} skips the cells that are wholly in shadow for the light being marked. Only for sprites. */
    @Null
    LightShadows filter;

    /** The grid's origin in world space: the eye, or under a parallel projection the centre of the grid's near face. */
    final Vector3 origin = new Vector3();

    private final ViewVolume view;
    private final float[] min = new float[3], max = new float[3];
    private float cell;

    /** These define the slices: a depth d is in slice log2(1 + (d - min[2]) / depthUnit) * slicesInOctave. */
    private float depthUnit, slicesInOctave;

    /** The {@link #extent} of the first slice. */
    private float firstExtent;

    private final float[] axes = new float[9];
    private final Vector3 scratch = new Vector3();

    GridCells(ViewVolume view) {
        this.view = view;
    }

    /**
     * Chooses the grid's bounds and its numbers of columns, rows and slices.
     *
     * @param sizes for each sphere, the light's visible radius, from which the cell size is chosen
     * @param fineness divides the cell size
     * @param mostCells the limit on the total number of cells
     */
    void layOut(FloatArray spheres, FloatArray sizes, float fineness, int mostCells) {
        float wanted = measure(spheres, sizes) / (CELLS_IN_RADIUS * fineness);
        float width = max[0] - min[0], height = max[1] - min[1], depth = max[2] - min[2];
        if (!view.perspective) depthUnit = depth > 0 ? depth : 1;
        float octaves = MathUtils.log2(1 + depth / depthUnit);
        // In perspective, width and height are relative to the distance; the logarithm makes depth relative too.
        if (view.perspective) depth = (float) Math.log(1 + depth / depthUnit);

        cell = Math.max(Math.min(wanted, Math.max(depth, Math.max(width, height))), 1e-20f);
        while ((float) count(0) * count(1) * count(depth) > mostCells) cell *= 1.1f;
        columns = count(0);
        rows = count(1);
        slices = count(depth);
        slicesInOctave = octaves > 0 ? slices / octaves : 1e9f;
        for (int axis = 0; axis < 2; axis++) {
            float start = padded(min, axis), length = count(axis) * cell;
            min[axis] = start;
            max[axis] = start + length;
        }
        placeOrigin();
    }

    /**
     * Sets {@code min} and {@code max} to the spheres' bounding box, clipped to the view. Returns the lights' geometric
     * mean radius, which in perspective is divided by their distance, as the box's x and y are.
     */
    private float measure(FloatArray spheres, FloatArray sizes) {
        float[] s = spheres.items;
        float start = spheres.isEmpty() ? 0 : Float.MAX_VALUE;
        for (int axis = 0; axis < 3; axis++) {
            min[axis] = start;
            max[axis] = -start;
        }
        double radii = 0, distances = 0;
        for (int at = 0; at < spheres.size; at += 4) {
            float radius = s[at + 3], near = s[at + 2] - radius, far = s[at + 2] + radius;
            include(0, view.least(s[at] - radius, near, far), view.greatest(s[at] + radius, near, far));
            include(1, view.least(s[at + 1] - radius, near, far), view.greatest(s[at + 1] + radius, near, far));
            include(2, near, far);
            // Cap the radius at the view's depth. A light of unlimited range would otherwise make the first slices very
            // deep, and the light positions stored for those slices imprecise.
            radius = view.perspective ? Math.min(sizes.get(at / 4), view.max[2]) : sizes.get(at / 4);
            radii += Math.log(radius);
            if (view.perspective) distances += Math.log(Math.max(s[at + 2], radius));
        }
        int count = Math.max(spheres.size / 4, 1);
        depthUnit = min[2] + (float) Math.exp(radii / count);
        return (float) Math.exp((radii - distances) / count);
    }

    private void include(int axis, float least, float greatest) {
        min[axis] = Math.min(min[axis], MathUtils.clamp(least, view.min[axis], view.max[axis]));
        max[axis] = Math.max(max[axis], MathUtils.clamp(greatest, view.min[axis], view.max[axis]));
    }

    /**
     * Returns a bound of the grid, moved outwards by one cell but not beyond the view. A pixel outside the grid uses
     * the nearest cell, so the grid needs a border of empty cells wherever the lights end inside the view.
     */
    private float padded(float[] side, int axis) {
        return MathUtils.clamp(side[axis] + (side == min ? -cell : cell), view.min[axis], view.max[axis]);
    }

    private int count(int axis) {
        return count(padded(max, axis) - padded(min, axis));
    }

    private int count(float length) {
        return Math.max(1, (int) Math.min(Math.ceil(length / cell), 1e6));
    }

    private void placeOrigin() {
        origin.set(view.apex);
        float x = Math.max(-min[0], max[0]), y = Math.max(-min[1], max[1]), radius;
        if (view.perspective) {
            radius = (float) Math.sqrt(1 + x * x + y * y) * Math.max(depthUnit, min[2]);
            radius *= (float) Math.pow(2, 1 / slicesInOctave);
        } else {
            origin.mulAdd(view.right, centre(0)).mulAdd(view.up, centre(1)).mulAdd(view.forward, min[2]);
            radius = Vector3.len(columns * cell / 2, rows * cell / 2, max[2] - min[2]);
        }
        firstExtent = radius;
    }

    private float centre(int axis) {
        return (min[axis] + max[axis]) / 2;
    }

    /** Returns a slice's extent: a radius around {@link #origin} that contains the whole slice. */
    float extent(int slice) {
        return firstExtent * (float) Math.pow(2, slice / slicesInOctave);
    }

    /** The depth at which a slice starts. */
    float front(int slice) {
        return slice == slices ? max[2] : min[2] + depthUnit * (float) (Math.pow(2, slice / slicesInOctave) - 1);
    }

    /**
     * Marks the cells of one slice that a light's sphere touches, as spans: in each row, toggles the light's bit in the
     * first cell of a span and in the cell after the last. A running XOR along the row then gives each cell's lights.
     * {@code marks} has {@code words} ints for each cell, and one extra cell at the end of each row.
     */
    void mark(float[] spheres, int at, float front, float back, int light, int[] marks, int words) {
        float x = spheres[at], y = spheres[at + 1], z = spheres[at + 2], radius = spheres[at + 3];
        float near = Math.max(front, z - radius), far = Math.min(back, z + radius);
        float gap = z - MathUtils.clamp(z, near, far), discSquared = Math.max(radius * radius - gap * gap, 0);
        float disc = (float) Math.sqrt(discSquared), perUnit = 1 / cell;
        int firstRow = (int) Math.max((view.least(y - disc, near, far) - min[1]) * perUnit, 0);
        float endRow = Math.min((view.greatest(y + disc, near, far) - min[1]) * perUnit, rows);
        for (int row = firstRow; row < endRow; row++) {
            float bottom = view.leastDistance(min[1] + row * cell, near, far);
            float top = -view.leastDistance(-min[1] - (row + 1) * cell, near, far);
            float rise = y - MathUtils.clamp(y, bottom, top), run = (float) Math.sqrt(discSquared - rise * rise);
            float left = Math.max((view.least(x - run, near, far) - min[0]) * perUnit, 0);
            float right = Math.min((view.greatest(x + run, near, far) - min[0]) * perUnit, columns - 0.5f);
            if (!(right >= 0 && left < columns)) continue;
            int start = row * (columns + 1) * words + (light >> 5);
            boolean inside = false;
            for (int column = (int) left, end = (int) right + 1; column <= end; column++) {
                if (filter == null && inside) column = end;
                if (inside == (column < end && (filter == null || keeps(column, row)))) continue;
                marks[start + column * words] ^= 1 << (light & 31);
                inside = !inside;
            }
        }
    }

    private boolean keeps(int column, int row) {
        return filter.reaches((column + 0.5f - columns / 2f) * cell, (row + 0.5f - rows / 2f) * cell, cell);
    }

    /**
     * Sets the uniforms that locateCell in light-grid.glsl reads. Lengths there are in units of the first slice's
     * extent.
     */
    void bind(Uniform place, Uniform planeToGrid, Uniform toCell, Uniform depth) {
        place.set(origin, 1 / firstExtent);
        planeToGrid.set(origin.x, origin.y, 1 / firstExtent, 1 / cell);
        for (int axis = 0; axis < 2; axis++) {
            scratch.set(axis == 0 ? view.right : view.up);
            if (view.perspective) scratch.mulAdd(view.forward, -centre(axis));
            putAxis(axis, scratch.scl((view.perspective ? 1 : firstExtent) / cell));
        }
        putAxis(2, view.forward);
        toCell.setMatrices(3, axes, 1);
        float atOrigin = view.perspective ? 1 - min[2] / depthUnit : 1;
        depth.set(firstExtent / depthUnit, atOrigin, slicesInOctave, view.perspective ? 1 : 0);
    }

    /**
     * Returns the z of u_gridSize: the number of slices, or for sprites the grid's extent (radius) measured in cells.
     */
    float depthInCells() {
        return view.planar ? firstExtent / cell : slices;
    }

    private void putAxis(int column, Vector3 axis) {
        axes[3 * column] = axis.x;
        axes[3 * column + 1] = axis.y;
        axes[3 * column + 2] = axis.z;
    }
}
