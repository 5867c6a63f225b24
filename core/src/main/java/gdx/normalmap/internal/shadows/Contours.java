package gdx.normalmap.internal.shadows;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;

/** Traces the outlines of an image's opaque parts. Holes are filled, and parts that touch at a corner are one. */
final class Contours {
    /**
     * How far a simplified polygon may be from the traced outline, in texels. This is enough to turn the staircase of a
     * slanted edge into a straight line.
     */
    private static final float TOLERANCE = 0.9f;

    /** The step for each heading, in the order east, north, west, south. */
    private static final int[] STEP_X = {1, 0, -1, 0}, STEP_Y = {0, 1, 0, -1};

    /** For each heading, the offset from a grid corner to the texel that lies ahead of the corner and to the left. */
    private static final int[] LEFT_X = {0, -1, -1, 0}, LEFT_Y = {0, 0, -1, -1};

    private final boolean[] opaque, traced;
    private final int width, height;

    private Contours(boolean[] opaque, int width, int height) {
        this.opaque = opaque;
        this.width = width;
        this.height = height;
        traced = new boolean[opaque.length];
    }

    /** Returns the outlines as polygons of x, y pairs, in texels. The rows of {@code opaque} run from the bottom up. */
    static Array<float[]> of(boolean[] opaque, int width, int height) {
        return new Contours(opaque, width, height).traceAll();
    }

    private Array<float[]> traceAll() {
        Array<float[]> polygons = new Array<>();
        for (int i = 0; i < opaque.length; i++) {
            if (!opaque[i] || traced[i] || isOpaque(i % width, i / width - 1)) continue;
            float[] corners = trace(i % width, i / width);
            if (Shape.signedArea(corners) > 0) polygons.add(simplify(corners));
        }
        return polygons;
    }

    /**
     * Follows one boundary from a texel's bottom left corner, keeping opaque texels on the left. Returns the x, y pairs
     * at which the boundary turns; the last pair repeats the first.
     */
    private float[] trace(int startX, int startY) {
        FloatArray corners = FloatArray.with(startX, startY);
        int x = startX, y = startY, heading = 0;
        do {
            if (heading == 0) traced[y * width + x] = true;
            x += STEP_X[heading];
            y += STEP_Y[heading];
            int right = heading + 3 & 3;
            int next = isAheadLeft(x, y, right) ? right : isAheadLeft(x, y, heading) ? heading : heading + 1 & 3;
            if (next != heading) corners.add(x, y);
            heading = next;
        } while (x != startX || y != startY || heading != 0);
        return corners.toArray();
    }

    private boolean isAheadLeft(int x, int y, int heading) {
        return isOpaque(x + LEFT_X[heading], y + LEFT_Y[heading]);
    }

    private boolean isOpaque(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height && opaque[y * width + x];
    }

    /**
     * Drops the points that a polygon does not need to stay within {@link #TOLERANCE} of its outline. Douglas and
     * Peucker, "Algorithms for the Reduction of the Number of Points ...", 1973.
     */
    private static float[] simplify(float[] p) {
        FloatArray kept = new FloatArray();
        IntArray ends = IntArray.with(p.length - 2);
        for (int from = 0; ends.notEmpty(); ) {
            int to = ends.peek(), farthest = -1;
            float most = TOLERANCE;
            for (int i = from + 2; i < to; i += 2) {
                float distance =
                        Intersector.distanceSegmentPoint(p[from], p[from + 1], p[to], p[to + 1], p[i], p[i + 1]);
                if (distance <= most) continue;
                most = distance;
                farthest = i;
            }
            if (farthest >= 0) {
                ends.add(farthest);
            } else {
                kept.add(p[from], p[from + 1]);
                from = ends.pop();
            }
        }
        return kept.size >= 6 ? kept.toArray() : p;
    }
}
