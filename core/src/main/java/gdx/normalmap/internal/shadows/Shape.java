package gdx.normalmap.internal.shadows;

import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import java.util.Arrays;

/** One piece of 2D shadow-casting geometry: a solid (a filled polygon) or a chain (an open polyline). */
public final class Shape {
    /** The vertices of the polygon that stands for a circle: enough to keep the shadow's width within 0.5%. */
    private static final int CIRCLE_CORNERS = 32;

    /** The most edges in one of the pieces into which {@link #addTo} splits a long polyline. */
    private static final int PIECE_EDGES = 16;

    /** The greatest relative distance between two adjacent floats. */
    private static final float ROUNDING = 1.2e-7f;

    final boolean solid;

    /** The vertices as x, y pairs, in world space. */
    final float[] points;

    final Bounds bounds = new Bounds();

    /** 1 if a solid's points run anticlockwise, and -1 if clockwise. 0 for a chain. */
    int winding;

    /** The value that {@link ShapeSet#revision} had when this shape was last added or moved. */
    int revision;

    /** The spatial index that holds this shape, or null. */
    @Null
    ShapeGrid grid;

    /** The level of {@link #grid}, and the key of the cell on that level, where this shape is listed. */
    int level, cell;

    /** This shape's neighbours in the linked list of its grid cell. */
    @Null
    Shape previous, next;

    /** An identity token shared by all the polygons of one sprite's outline. Null for any other shape. */
    public @Null Object outline;

    /** Whether this shape is a cell of a tile layer, or one of a cell's collision shapes. */
    boolean ofTile;

    private final float[] local;

    /** Makes a shape from a copy of the x, y pairs. A solid of only two points becomes a single edge. */
    public Shape(float[] points, boolean solid) {
        if (points.length < 4 || points.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "An occluder needs x, y pairs of two points or more, not " + points.length + " numbers.");
        }
        for (float value : points) requireFinite(value);
        this.solid = solid && points.length > 4;
        local = Arrays.copyOf(points, points.length);
        this.points = new float[points.length];
        place(new Affine2());
    }

    /**
     * Adds a polygon to {@code out} as one shape, or a long polyline as several short ones, so that a light has to
     * process only the pieces near it.
     */
    public static void addTo(Array<Shape> out, float[] points, boolean solid) {
        if (solid || points.length <= 2 * PIECE_EDGES || points.length % 2 != 0) {
            out.add(new Shape(points, solid));
            return;
        }
        for (int from = 0; from < points.length - 2; from += 2 * PIECE_EDGES) {
            out.add(new Shape(
                    Arrays.copyOfRange(points, from, Math.min(from + 2 * PIECE_EDGES + 2, points.length)), false));
        }
    }

    public static float[] box(float x, float y, float width, float height) {
        return new float[] {x, y, x + width, y, x + width, y + height, x, y + height};
    }

    public static float[] ellipse(float x, float y, float radiusX, float radiusY) {
        float[] points = new float[2 * CIRCLE_CORNERS];
        for (int i = 0; i < CIRCLE_CORNERS; i++) {
            points[2 * i] = x + radiusX * (float) Math.cos(2 * Math.PI * i / CIRCLE_CORNERS);
            points[2 * i + 1] = y + radiusY * (float) Math.sin(2 * Math.PI * i / CIRCLE_CORNERS);
        }
        return points;
    }

    public static void requireFinite(float value) {
        if (Float.isNaN(value) || Float.isInfinite(value)) {
            throw new IllegalArgumentException("An occluder's coordinates must be finite, but one is " + value + ".");
        }
    }

    /** Moves x, y pairs by a transform. {@code out} may be {@code in}. */
    static float[] transform(float[] in, Affine2 by, float[] out) {
        for (int i = 0; i + 1 < in.length; i += 2) {
            float x = in[i], y = in[i + 1];
            out[i] = by.m00 * x + by.m01 * y + by.m02;
            out[i + 1] = by.m10 * x + by.m11 * y + by.m12;
        }
        return out;
    }

    /** Returns twice the polygon's area, with a negative sign if the points run clockwise. */
    static float signedArea(float[] p) {
        float area = 0;
        for (int i = 2; i + 2 < p.length; i += 2) {
            area += (p[i] - p[0]) * (p[i + 3] - p[1]) - (p[i + 1] - p[1]) * (p[i + 2] - p[0]);
        }
        return area;
    }

    void place(Affine2 transform) {
        transform(local, transform, points);
        findBounds();
        if (solid) swell();
        winding = !solid ? 0 : signedArea(points) < 0 ? -1 : 1;
    }

    private void findBounds() {
        bounds.clear();
        for (int i = 0; i < points.length; i += 2) bounds.include(points[i], points[i + 1]);
    }

    /**
     * Moves each vertex outwards by a rounding error. In units such as metres, rounding leaves cracks between tiles
     * that should touch, and a ray along a crack would pass through the wall.
     */
    private void swell() {
        for (int i = 0; i < points.length; i++) {
            float centre = i % 2 == 0 ? bounds.centreX() : bounds.centreY(), outwards = points[i] - centre;
            points[i] += Math.signum(outwards) * ROUNDING * (Math.abs(centre) + Math.abs(outwards));
        }
        findBounds();
    }

    int edges() {
        return points.length / 2 - (solid ? 0 : 1);
    }

    /**
     * Whether a point is inside this solid. The boundary counts as inside, so a point on the seam between two tiles is
     * in both.
     */
    boolean contains(float x, float y) {
        if (!solid || !bounds.overlaps(x, y, x, y)) return false;
        boolean inside = false;
        float ax = points[points.length - 2] - x, ay = points[points.length - 1] - y;
        for (int i = 0; i < points.length; i += 2) {
            float bx = points[i] - x, by = points[i + 1] - y, cross = ax * by - ay * bx;
            if (cross == 0 && ax * bx + ay * by <= 0) return true;
            if (ay > 0 != by > 0 && cross > 0 == by > 0) inside = !inside;
            ax = bx;
            ay = by;
        }
        return inside;
    }

    /**
     * Whether the line segment between two points crosses an edge of this shape. A segment cannot slip through at a
     * vertex that two edges share.
     */
    boolean crosses(float fromX, float fromY, float toX, float toY) {
        float segmentX = toX - fromX, segmentY = toY - fromY;
        for (int edge = 0; edge < edges(); edge++) {
            int next = (2 * edge + 2) % points.length;
            float ax = points[2 * edge] - fromX, ay = points[2 * edge + 1] - fromY;
            float bx = points[next] - fromX, by = points[next + 1] - fromY;
            float sideA = segmentX * ay - segmentY * ax, sideB = segmentX * by - segmentY * bx;
            if (sideA > 0 == sideB > 0) continue;
            float along = (ax * by - ay * bx) / (sideB - sideA);
            if (along > 0 && along < 1) return true;
        }
        return false;
    }
}
