package gdx.normalmap.shader.internal.grid;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.shader.internal.input.ViewVolume;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.shadow.LightShadows;

/**
 * Cuts the lit part of a view into columns, rows and slices, and finds the cells that a sphere touches. Slices thicken
 * with depth, so that cells in perspective stay about as deep as they are wide: Olsson, Billeter and Assarsson,
 * "Clustered Deferred and Forward Shading", 2012. Sprites have one slice.
 *
 * <p>Spheres are x, y and z as {@link ViewVolume#toView} gives them, and a radius.
 */
final class GridCells {
    /** Finer cells would spare a pixel little. */
    private static final float CELLS_IN_RADIUS = 8;

    int columns, rows, slices;

    /** Keeps the light of the next {@link #mark} out of the cells that lie in its shadows. Only sprites have it. */
    @Null
    LightShadows filter;

    /** In world space: the eye, or under a parallel projection the centre of the first slice's front. */
    final Vector3 origin = new Vector3();

    private final ViewVolume view;
    private final float[] min = new float[3], max = new float[3];
    private float cell;

    /** A depth d is in the slice log2(1 + (d - min) / depthUnit) * slicesInOctave. */
    private float depthUnit, slicesInOctave;

    /** The {@link #extent} of the first slice. */
    private float firstExtent;

    private final float[] axes = new float[9];
    private final Vector3 scratch = new Vector3();

    GridCells(ViewVolume view) {
        this.view = view;
    }

    /** {@code sizes} has, for each sphere, the radius that the cells are to suit. */
    void layOut(FloatArray spheres, FloatArray sizes, float fineness, int mostCells) {
        float wanted = measure(spheres, sizes) / (CELLS_IN_RADIUS * fineness);
        float width = max[0] - min[0], height = max[1] - min[1], depth = max[2] - min[2];
        if (!view.perspective) depthUnit = depth > 0 ? depth : 1;
        float octaves = MathUtils.log2(1 + depth / depthUnit);
        if (view.perspective) depth = (float) Math.log(1 + depth / depthUnit); // as the others, a share of the distance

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

    /** Finds the box round the spheres within the view, and returns their typical radius in the box's terms. */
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
            // An endless light would make the first slices deep, and so the places in them imprecise.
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

    /** A pixel beside the grid takes the nearest cell, so where the lights end within the view, that one is empty. */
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

    /** No point of the slice is further than this from the origin. */
    float extent(int slice) {
        return firstExtent * (float) Math.pow(2, slice / slicesInOctave);
    }

    /** The depth at which a slice starts. */
    float front(int slice) {
        return slice == slices ? max[2] : min[2] + depthUnit * (float) (Math.pow(2, slice / slicesInOctave) - 1);
    }

    /**
     * For each row of a slice, flips the bit of a light in the first cell that its sphere touches and in the one
     * after the last. {@code marks} has so many {@code words} for each cell, and a spare cell at the end of each row.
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

    /** Sets what locateCell of light-grid.glsl reads. There, a length is a share of the first slice's extent. */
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

    /** The number of slices; or for sprites, which have one, the number of cells in the extent. */
    float depthInCells() {
        return view.planar ? firstExtent / cell : slices;
    }

    private void putAxis(int column, Vector3 axis) {
        axes[3 * column] = axis.x;
        axes[3 * column + 1] = axis.y;
        axes[3 * column + 2] = axis.z;
    }
}
