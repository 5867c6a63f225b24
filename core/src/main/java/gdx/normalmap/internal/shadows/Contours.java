package gdx.normalmap.internal.shadows;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;

/** Traces the outlines of an image's opaque parts. Holes are filled, and parts that touch at a corner are one. */
final class Contours {
    /** How far, in texels, a polygon may stray from the outline. It is enough to straighten a slope's stairs. */
    private static final float TOLERANCE = 0.9f;

    /** East, north, west and south. */
    private static final int[] STEP_X = {1, 0, -1, 0}, STEP_Y = {0, 1, 0, -1};

    /** For each direction, the texel that lies ahead of a corner and to the left. */
    private static final int[] LEFT_X = {0, -1, -1, 0}, LEFT_Y = {0, 0, -1, -1};

    private final boolean[] opaque, traced;
    private final int width, height;

    private Contours(boolean[] opaque, int width, int height) {
        this.opaque = opaque;
        this.width = width;
        this.height = height;
        traced = new boolean[opaque.length];
    }

    /** Returns polygons in texels. The rows of {@code opaque} run from the bottom. */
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

    /** Walks from a texel's bottom left corner, with the opaque side on the left. The last point repeats the first. */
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

    /** Douglas and Peucker, "Algorithms for the Reduction of the Number of Points ...", 1973. */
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
