package gdx.normalmap.internal.shadows;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * Casts {@link #RAYS} rays in 2D from a light, and finds where each ray first enters an occluder and where it leaves
 * again. Occluders that touch or overlap count as one. The terms, which wall-shadows.glsl shares:
 *
 * <ul>
 *   <li>Offset: the light's position minus a point's position, scaled so that rays end at a depth of {@link #FAR}.
 *   <li>Depth: the Manhattan distance from the light, |x| + |y| of the offset. It needs no square root.
 *   <li>Angle: the "diamond angle" of the offset, which needs no arc tangent. It runs anticlockwise from 0 to
 *       {@link #RAYS}, so ray n has the angle n, and "a ray" is also the unit of angles.
 *   <li>Solid, chain: a filled polygon; an open polyline with no thickness.
 *   <li>Outline, wall: a solid traced from a sprite's opaque texels; any other solid or chain.
 *   <li>Crossing: a point where a ray intersects an edge. A ray's first crossing is on its entry edge.
 *   <li>Corner: the vertex on an occluder's silhouette at which the edge of a shadow starts.
 * </ul>
 */
final class RayFan {
    static final int RAYS = 512, MASK = RAYS - 1, QUARTER = RAYS / 4;

    /** The depth (scaled Manhattan distance from the light) at which rays end. */
    static final float FAR = 1;

    /** The most edge crossings stored for a ray. A ray still inside a solid at the last one exits there. */
    private static final int MAX_CROSSINGS = 32;

    /** Solids count as one if the gap between them along a ray is less than this depth. */
    private static final float JOIN_GAP = 1e-3f;

    /** Two depths that differ by no more than this count as equal, to allow for rounding errors. */
    private static final float DEPTH_EPSILON = 1e-6f;

    /** Offset in an edge's record of the vector from its start to its end. */
    private static final int X = 0, Y = 1;

    /** Offset in an edge's record of the 2D cross product of its two ends, taken relative to the light. */
    private static final int CROSS = 2;

    /** Offsets in an edge's record of the angles of its start and its end round the light. */
    private static final int FROM = 3, TO = 4;

    /** Offsets in an edge's record of the depth of its nearer end, and of its length. */
    private static final int DEPTH = 5, LENGTH = 6;

    private static final int EDGE_FLOATS = 7;

    /** How far {@link #widenToARay} extends a narrow shape past the nearest ray, as a fraction of the ray spacing. */
    private static final float OVERHANG = 0.02f;

    /** Geometry no deeper than this factor times the depth of a shadow-casting corner counts as part of that corner. */
    static final float CORNER_DEPTH_RATIO = 1.08f;

    private static final float[] RAY_X = new float[RAYS], RAY_Y = new float[RAYS];

    static {
        for (int ray = 0; ray < RAYS; ray++) {
            RAY_X[ray] = rayX(ray);
            RAY_Y[ray] = rayY(ray);
        }
    }

    /** For each ray, the depth at which it first hits an occluder, or {@link #FAR} if it hits none. */
    final float[] entry = new float[RAYS];

    /** For each ray, the depth at which it leaves the first occluder that it hits, or {@link #FAR}. */
    final float[] exit = new float[RAYS];

    /**
     * For each ray, the depth from which its penetration into a wall is measured. This equals {@link #entry} unless the
     * ray first hits a sprite's outline, which is lit right through to its far side or to a wall that overlaps it.
     */
    final float[] wallEntry = new float[RAYS];

    /** For each ray, the number of its edge crossings. */
    private final int[] counts = new int[RAYS];

    /** For each ray, the index in {@link #edges} of the first edge that it hits. */
    private final int[] entryEdges = new int[RAYS];

    /**
     * The depth of each crossing. A ray's crossings are sorted from the nearest, and its nth is at n * RAYS + ray. Most
     * rays have few crossings, so this layout keeps all that are in use within the processor's cache.
     */
    private final float[] depths = new float[RAYS * MAX_CROSSINGS];

    /** For each crossing: 1 if the ray enters a solid, -1 if it leaves one, and 0 if it crosses an open chain. */
    private final byte[] steps = new byte[RAYS * MAX_CROSSINGS];

    /**
     * For each crossing, 1 + the index in {@link #outlines} of the sprite outline that is crossed, or 0 for a wall. Not
     * written if there are no outlines.
     */
    private final short[] owners = new short[RAYS * MAX_CROSSINGS];

    private final Array<Object> outlines = new Array<>();
    private short owner;

    /** The shapes to add, each as its coarse depth in the bits from 20 up, and its index in the bits below. */
    private final IntArray order = new IntArray();

    private final FloatArray edges = new FloatArray();

    /**
     * The indices in {@link #edges} of the edges that face the light but lie between two rays, so that no ray hits
     * them.
     */
    private final IntArray missedEdges = new IntArray();

    /**
     * The edges that point nearly at the light. Each has four floats: angle and depth of the near end, then of the far
     * end.
     */
    private final FloatArray radialEdges = new FloatArray();

    /** Half of the angular width of the widest penumbra, in ray spacings. */
    private float halfPenumbra;

    /**
     * Casts all rays from a light at x, y. {@code scale} converts world units to depths, and {@code softness} is the
     * penumbra's angle in radians. A shape that contains the light is ignored.
     */
    void cast(Array<Shape> shapes, float x, float y, float scale, float softness) {
        halfPenumbra = Math.max(softness * QUARTER / 2, 1);
        radialEdges.clear();
        Arrays.fill(counts, 0);
        edges.clear();
        missedEdges.clear();
        outlines.clear();
        // Shapes are added from near to far, so that a new crossing is seldom sorted in before a ray's earlier ones.
        order.clear();
        for (int i = 0; i < shapes.size; i++) {
            Shape shape = shapes.get(i);
            if (shape.outline != null && !outlines.contains(shape.outline, true)) outlines.add(shape.outline);
            float distance = Math.abs(shape.bounds.centreX() - x) + Math.abs(shape.bounds.centreY() - y);
            if (!shape.contains(x, y)) order.add((int) Math.min(distance * scale * 255, 255) << 20 | i);
        }
        order.sort();
        for (int i = 0; i < order.size; i++) addShape(shapes.get(order.get(i) & 0xFFFFF), x, y, scale);
        for (int ray = 0; ray < RAYS; ray++) {
            entry[ray] = counts[ray] == 0 ? FAR : depths[ray];
            exit[ray] = counts[ray] == 0 ? FAR : findExit(ray);
            wallEntry[ray] = counts[ray] == 0 || outlines.isEmpty() ? entry[ray] : findWallEntry(ray);
        }
    }

    private void addShape(Shape shape, float x, float y, float scale) {
        float[] points = shape.points;
        owner = (short) (shape.outline == null ? 0 : 1 + outlines.indexOf(shape.outline, true));
        float ax = (x - points[0]) * scale, ay = (y - points[1]) * scale, from = angle(ax, ay);
        int firstEdge = edges.size;
        boolean met = false;
        float farthest = Math.abs(ax) + Math.abs(ay);
        for (int edge = 1; edge <= shape.edges(); edge++) {
            int at = 2 * edge == points.length ? 0 : 2 * edge;
            float bx = (x - points[at]) * scale, by = (y - points[at + 1]) * scale, to = angle(bx, by);
            // The sign of side is the edge's direction round the light. A narrow edge takes it from the angles, since a
            // rounding error in the cross product could let a ray slip between two adjacent edges.
            float cross = ax * by - ay * bx, side = Math.abs(to - from) < QUARTER ? to - from : cross;
            if (side > 0) addEdge(ax, ay, bx, by, from, to, -shape.winding);
            if (side < 0) addEdge(bx, by, ax, ay, to, from, shape.winding);
            met = met || Math.ceil(from) != Math.ceil(to);
            farthest = Math.max(farthest, Math.abs(bx) + Math.abs(by));
            ax = bx;
            ay = by;
            from = to;
        }
        if (!met && edges.size > firstEdge && farthest < FAR) widenToARay(firstEdge, farthest);
    }

    /**
     * Adds a solid of no thickness behind a shape that lies between two rays, reaching just across the nearer ray.
     * Otherwise the shape would cast no shadow, and its shadow would flicker as it moves. The shape's edges are those
     * in {@link #edges} from {@code firstEdge} on.
     */
    private void widenToARay(int firstEdge, float depth) {
        float from = RAYS, to = 0;
        for (int edge = firstEdge; edge < edges.size; edge += EDGE_FLOATS) {
            from = Math.min(from, edges.items[edge + FROM]);
            to = Math.max(to, edges.items[edge + TO]);
        }
        int ray = Math.round((from + to) / 2);
        from = (Math.min(from, ray - OVERHANG) + RAYS) % RAYS;
        to = Math.max(to, ray + OVERHANG) % RAYS;
        float ax = depth * rayX(from), ay = depth * rayY(from), bx = depth * rayX(to), by = depth * rayY(to);
        addEdge(ax, ay, bx, by, from, to, 1);
        addEdge(ax, ay, bx, by, from, to, -1);
    }

    /** Returns the x of the direction that has this diamond angle, scaled so that |x| + |y| = 1. */
    private static float rayX(float angle) {
        return (angle < 2 * QUARTER ? 1 : -1) * (1 - Math.abs(rayY(angle)));
    }

    private static float rayY(float angle) {
        return angle < 2 * QUARTER ? angle / QUARTER - 1 : 3 - angle / QUARTER;
    }

    static float angle(float x, float y) {
        float depth = Math.abs(x) + Math.abs(y), rise = depth > 0 ? y / depth : 0;
        return QUARTER * (x < 0 ? 3 - rise : 1 + rise);
    }

    /**
     * Stores the edge from a to b, and adds a crossing to each ray that hits the edge. The edge must run anticlockwise
     * round the light, from the angle {@code from} to the angle {@code to}.
     */
    private void addEdge(float ax, float ay, float bx, float by, float from, float to, int step) {
        float cross = ax * by - ay * bx, x = bx - ax, y = by - ay;
        float depthA = Math.abs(ax) + Math.abs(ay), depthB = Math.abs(bx) + Math.abs(by);
        float least = Math.min(depthA, depthB), most = Math.max(depthA, depthB);
        int edge = edges.size, first = (int) Math.ceil(from), end = (int) Math.ceil(to) + (to < from ? RAYS : 0);
        edges.add(x, y, cross, from);
        edges.add(to, least, Vector2.len(x, y));
        if ((to < from ? to + RAYS - from : to - from) * most < halfPenumbra * (most - least)) {
            radialEdges.add(depthA < depthB ? from : to, least, depthA < depthB ? to : from, most);
        }
        if (first == end && step >= 0) missedEdges.add(edge);
        // A long edge can be nearer to the light in its middle than at its ends, so its depths get no lower clamp.
        if (end - first > 1) least = 0;
        for (int i = first; i < end; i++) {
            int ray = i & MASK;
            float depth = cross / (RAY_X[ray] * y - RAY_Y[ray] * x);
            if (!(depth > least)) depth = least;
            if (depth > most) depth = most;
            if (depth < FAR) addCrossing(ray, depth, step, edge);
        }
    }

    private void addCrossing(int ray, float depth, int step, int edge) {
        int at = counts[ray] * RAYS + ray;
        // A ray through a vertex hits several edges at the same depth. So that their order does not matter, the edge
        // that is hit at the most grazing angle becomes the ray's entry edge.
        float ahead = counts[ray] == 0 ? FAR : depths[ray] - depth;
        if (ahead >= -DEPTH_EPSILON && (ahead > DEPTH_EPSILON || slant(ray, edge) > slant(ray))) entryEdges[ray] = edge;
        if (counts[ray] < MAX_CROSSINGS) {
            counts[ray]++;
        } else {
            at -= RAYS; // the ray is full, so its farthest crossing is dropped
            if (depth >= depths[at]) return;
        }
        for (; at >= RAYS && depths[at - RAYS] > depth; at -= RAYS) {
            depths[at] = depths[at - RAYS];
            steps[at] = steps[at - RAYS];
            if (outlines.notEmpty()) owners[at] = owners[at - RAYS];
        }
        depths[at] = depth;
        steps[at] = (byte) step;
        if (outlines.notEmpty()) owners[at] = owner;
    }

    private float findWallEntry(int ray) {
        int end = counts[ray] * RAYS;
        for (int at = ray; at < end && depths[at] < exit[ray]; at += RAYS) {
            if (owners[at] == 0) return depths[at];
        }
        return owners[ray] == 0 ? entry[ray] : exit[ray];
    }

    /**
     * Returns the depth at which a ray leaves the first occluder that it hits. A gap between two parts of one sprite's
     * outline counts as solid, so that a sprite's head does not shadow its body.
     */
    private float findExit(int ray) {
        int end = counts[ray] * RAYS, inside = 0;
        for (int at = ray; at < end; at += RAYS) {
            inside += steps[at];
            boolean joined = at + RAYS < end
                    && (depths[at + RAYS] - depths[at] < JOIN_GAP
                            || outlines.notEmpty() && owners[at] != 0 && owners[at + RAYS] == owners[at]);
            if (steps[at] == 0 || inside == 0 && !joined) return depths[at];
        }
        return counts[ray] == MAX_CROSSINGS ? depths[end - RAYS + ray] : FAR;
    }

    /** Returns the number of rays per radian near this ray. It varies, since diamond angles are not evenly spaced. */
    static float raysPerRadian(int ray) {
        return QUARTER * (RAY_X[ray] * RAY_X[ray] + RAY_Y[ray] * RAY_Y[ray]);
    }

    /**
     * Returns how much a ray's depth grows for each unit of perpendicular distance that the ray goes past the first
     * edge it hits. The value is large at a grazing angle.
     */
    float slant(int ray) {
        return counts[ray] == 0 ? Float.MAX_VALUE : slant(ray, entryEdges[ray]);
    }

    private float slant(int ray, int edge) {
        float x = edges.items[edge + X], y = edges.items[edge + Y];
        return edges.items[edge + LENGTH] / (Math.abs(RAY_X[ray] * y - RAY_Y[ray] * x) + 1e-20f);
    }

    /**
     * Returns the depth of the end point of the edge that ray {@code near} hits first, if that point lies before the
     * adjacent ray {@code far}. The result is never less than the depth at which {@code near} hits the edge.
     */
    float cornerDepth(int near, int far) {
        float[] e = edges.items;
        int edge = entryEdges[near];
        float end = e[edge + (far == (near + 1 & MASK) ? TO : FROM)];
        float depth = e[edge + CROSS] / (rayX(end) * e[edge + Y] - rayY(end) * e[edge + X]);
        return Math.abs(angleDelta(near, end)) <= 1 && depth > entry[near] ? Math.min(depth, FAR) : entry[near];
    }

    /**
     * Whether a silhouette lies between two adjacent rays: the occluder that ray {@code near} hits ends there, and ray
     * {@code far} passes it and goes deeper.
     */
    boolean hasSilhouette(int near, int far) {
        if (entry[far] <= exit[near] || entry[far] < 1.04f * entry[near] && counts[far] > 0) return false;
        float[] e = edges.items;
        int edge = entryEdges[near];
        // The two rays hit walls that meet in a concave corner, as in a room, which casts no shadow.
        if (counts[far] > 0 && cornerDepth(near, far) > 0.98f * entry[far]) return false;
        float ifContinued = e[edge + CROSS] / (RAY_X[far] * e[edge + Y] - RAY_Y[far] * e[edge + X]);
        return !(ifContinued > 0 && ifContinued > 0.99f * entry[far] && ifContinued < 1.01f * entry[far])
                && !(counts[far] == 0 && ifContinued > FAR);
    }

    /**
     * Returns where the nearer occluder's silhouette lies between this ray (0) and the next (1). The position comes
     * from the occluder's vertices, so a moving shadow slides smoothly and does not jump from ray to ray.
     */
    float silhouette(int ray) {
        int next = ray + 1 & MASK;
        boolean closing = entry[next] < entry[ray];
        float[] e = edges.items;
        float behind = Math.max(entry[ray], entry[next]);
        float angle = closing ? e[entryEdges[next] + FROM] : e[entryEdges[ray] + TO];
        if (angle < ray || angle > ray + 1) return angle == 0 && next == 0 ? 1 : 0.5f;
        for (int i = 0; i < missedEdges.size; i++) {
            int edge = missedEdges.items[i];
            float from = e[edge + FROM], to = e[edge + TO];
            boolean continues = closing ? from < angle && to >= angle : to > angle && from <= angle;
            if (!continues || e[edge + DEPTH] >= behind) continue;
            angle = closing ? from : to;
            i = -1; // restart the loop: an edge earlier in the list may continue from the new angle
        }
        return MathUtils.clamp(angle - ray, 0, 1);
    }

    /**
     * Returns the greatest angular width, in ray spacings, that the shadowed half of a penumbra can have without
     * leaking light through a wall that points nearly at the light. {@code angle} and {@code corner} are the angle and
     * the depth of the vertex that casts the shadow.
     *
     * @param side 1 if the shadowed side has the greater angles, and else -1
     * @param far the depth at which light ends on the lit side
     */
    float clearance(float angle, int side, float corner, float far) {
        float least = RAYS;
        float[] e = radialEdges.items;
        for (int at = 0; at < radialEdges.size; at += 4) {
            if (e[at + 1] >= far
                    || e[at + 3] <= CORNER_DEPTH_RATIO * corner
                    || side * angleDelta(angle, e[at]) < -0.5f) {
                continue;
            }
            least = Math.min(
                    least, Math.max(side * angleDelta(angle, e[at + 2]), 0) * e[at + 3] / (e[at + 3] - corner));
        }
        return least;
    }

    /** Returns the signed difference {@code to - from} between two angles, the shorter way round the circle. */
    private static float angleDelta(float from, float to) {
        float delta = to - from;
        return delta >= RAYS / 2f ? delta - RAYS : delta < -RAYS / 2f ? delta + RAYS : delta;
    }

    /**
     * Returns the depth at which light ends in the next occluder on a ray, or {@link #FAR} if there is none. The search
     * starts behind both the ray's first occluder and the depth {@code beyond}. Light goes at most {@code penetration}
     * into a solid.
     */
    float nextWall(int ray, float beyond, float penetration) {
        int end = counts[ray] * RAYS;
        for (int at = ray; at < end; at += RAYS) {
            if (steps[at] < 0 || depths[at] <= Math.max(beyond, exit[ray])) continue;
            return steps[at] == 0
                    ? depths[at]
                    : Math.min(depths[at] + penetration, at + RAYS < end ? depths[at + RAYS] : FAR);
        }
        return FAR;
    }
}
