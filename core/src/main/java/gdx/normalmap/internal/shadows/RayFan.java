package gdx.normalmap.internal.shadows;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * Finds where each of {@link #RAYS} rays from a light first enters a shape, and where it comes out again. Shapes that
 * touch or overlap count as one.
 *
 * <p>As in wall-shadows.glsl, a point is given by its offset to the light. Its depth is |x| + |y|, and its angle is how
 * far round the diamond of that depth it lies, counted in rays. Neither takes a root or an arc tangent.
 */
final class RayFan {
    static final int RAYS = 512, MASK = RAYS - 1, QUARTER = RAYS / 4;

    /** The depth at which rays end. */
    static final float FAR = 1;

    /** A ray is taken to leave a solid at the last crossing that it has room for. */
    private static final int CROSSINGS = 32;

    /** Solids that are nearer to each other than this are joined. */
    private static final float JOINT = 1e-3f;

    /** Depths that differ by no more than this are the same but for rounding. */
    private static final float TIE = 1e-6f;

    /** Of an edge: its vector, the cross product of its ends, its angles, and its least depth. */
    private static final int X = 0, Y = 1, CROSS = 2, FROM = 3, TO = 4, DEPTH = 5, EDGE_FLOATS = 6;

    /** How far, in rays, a shape that is widened reaches across its ray. */
    private static final float OVERHANG = 0.02f;

    /** What lies within this factor of the depth of a corner is taken to be part of that corner. */
    static final float CORNER = 1.08f;

    private static final float[] RAY_X = new float[RAYS], RAY_Y = new float[RAYS];

    static {
        for (int ray = 0; ray < RAYS; ray++) {
            RAY_X[ray] = rayX(ray);
            RAY_Y[ray] = rayY(ray);
        }
    }

    /** For each ray; {@link #FAR} if it meets nothing. */
    final float[] entry = new float[RAYS], exit = new float[RAYS];

    /**
     * For each ray, where it enters a wall: that is its entry, or the far side of a sprite's outline that it meets
     * first.
     */
    final float[] wallEntry = new float[RAYS];

    // For each ray, its crossings from the nearest on. A step is 1 into a solid, -1 out of it, and 0 at a chain.
    private final int[] counts = new int[RAYS], entryEdges = new int[RAYS];
    private final float[] depths = new float[RAYS * CROSSINGS];
    private final byte[] steps = new byte[RAYS * CROSSINGS];

    /** For each crossing, the number of its sprite's outline, from 1; or 0 for a wall. */
    private final short[] owners = new short[RAYS * CROSSINGS];

    private final Array<Object> outlines = new Array<>();
    private short owner;

    private final FloatArray edges = new FloatArray();

    /** The edges that no ray meets. */
    private final IntArray slivers = new IntArray();

    /** The edges that point nearly at the light: the angle and the depth of the near end, and then of the far end. */
    private final FloatArray radialEdges = new FloatArray();

    /** Half of the widest penumbra, in rays. */
    private float halfPenumbra;

    /**
     * {@code softness} is in radians, and {@code scale} turns world units into depths. A shape that holds the light is
     * left out.
     */
    void cast(Array<Shape> shapes, float x, float y, float scale, float softness) {
        halfPenumbra = Math.max(softness * QUARTER / 2, 1);
        radialEdges.clear();
        Arrays.fill(counts, 0);
        edges.clear();
        slivers.clear();
        outlines.clear();
        for (int i = 0; i < shapes.size; i++) {
            if (!shapes.get(i).contains(x, y)) addShape(shapes.get(i), x, y, scale);
        }
        for (int ray = 0; ray < RAYS; ray++) {
            entry[ray] = counts[ray] == 0 ? FAR : depths[ray * CROSSINGS];
            exit[ray] = counts[ray] == 0 ? FAR : findExit(ray);
            wallEntry[ray] = counts[ray] == 0 ? FAR : findWallEntry(ray);
        }
    }

    private void addShape(Shape shape, float x, float y, float scale) {
        float[] points = shape.points;
        if (shape.outline != null && !outlines.contains(shape.outline, true)) outlines.add(shape.outline);
        owner = (short) (shape.outline == null ? 0 : 1 + outlines.indexOf(shape.outline, true));
        float ax = (x - points[0]) * scale, ay = (y - points[1]) * scale, from = angle(ax, ay);
        int firstEdge = edges.size;
        boolean met = false;
        float farthest = Math.abs(ax) + Math.abs(ay);
        for (int edge = 1; edge <= shape.edges(); edge++) {
            int at = 2 * edge == points.length ? 0 : 2 * edge;
            float bx = (x - points[at]) * scale, by = (y - points[at + 1]) * scale, to = angle(bx, by);
            // Of a narrow edge the angles tell the side, so that rounding cannot leave a ray between two edges.
            float cross = ax * by - ay * bx, side = Math.abs(to - from) < QUARTER ? to - from : cross;
            if (side > 0) addEdge(ax, ay, bx, by, from, to, -shape.winding);
            if (side < 0) addEdge(bx, by, ax, ay, to, from, shape.winding);
            met |= Math.ceil(from) != Math.ceil(to);
            farthest = Math.max(farthest, Math.abs(bx) + Math.abs(by));
            ax = bx;
            ay = by;
            from = to;
        }
        if (!met && edges.size > firstEdge && farthest < FAR) widenToARay(firstEdge, farthest);
    }

    /**
     * A shape that lies between two rays would cast no shadow, and would blink as it moves. So it gets a thin solid
     * behind it, which reaches just across the nearer ray. Its edges are those from {@code firstEdge} on.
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

    /** The point at a depth of 1 that has this angle. */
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

    /** From a to b is anticlockwise round the light. */
    private void addEdge(float ax, float ay, float bx, float by, float from, float to, int step) {
        float cross = ax * by - ay * bx, x = bx - ax, y = by - ay;
        float depthA = Math.abs(ax) + Math.abs(ay), depthB = Math.abs(bx) + Math.abs(by);
        float least = Math.min(depthA, depthB), most = Math.max(depthA, depthB);
        int edge = edges.size, first = (int) Math.ceil(from), end = (int) Math.ceil(to) + (to < from ? RAYS : 0);
        edges.add(x, y, cross, from);
        edges.add(to, least);
        if ((to < from ? to + RAYS - from : to - from) * most < halfPenumbra * (most - least)) {
            radialEdges.add(depthA < depthB ? from : to, least, depthA < depthB ? to : from, most);
        }
        if (first == end && step >= 0) slivers.add(edge);
        if (end - first > 1) least = 0; // its middle may be nearer than its ends
        for (int i = first; i < end; i++) {
            int ray = i & MASK;
            float depth = cross / (RAY_X[ray] * y - RAY_Y[ray] * x);
            if (!(depth > least)) depth = least;
            if (depth > most) depth = most;
            if (depth < FAR) addCrossing(ray, depth, step, edge);
        }
    }

    private void addCrossing(int ray, float depth, int step, int edge) {
        int first = ray * CROSSINGS, at = first + counts[ray];
        // A ray through a corner meets several edges at once, which come in any order. The most slanted one counts.
        float ahead = counts[ray] == 0 ? FAR : depths[first] - depth;
        if (ahead > TIE || ahead >= -TIE && slant(ray, edge) > slant(ray)) entryEdges[ray] = edge;
        if (counts[ray] < CROSSINGS) {
            counts[ray]++;
        } else if (depth >= depths[--at]) {
            return;
        }
        for (; at > first && depths[at - 1] > depth; at--) {
            depths[at] = depths[at - 1];
            steps[at] = steps[at - 1];
            owners[at] = owners[at - 1];
        }
        depths[at] = depth;
        steps[at] = (byte) step;
        owners[at] = owner;
    }

    private float findWallEntry(int ray) {
        int end = ray * CROSSINGS + counts[ray];
        for (int at = ray * CROSSINGS; at < end && depths[at] < exit[ray]; at++) {
            if (owners[at] == 0) return depths[at];
        }
        return owners[ray * CROSSINGS] == 0 ? entry[ray] : exit[ray];
    }

    /** The gap between two parts of one outline counts as solid, so that a sprite's head does not shade its body. */
    private float findExit(int ray) {
        int end = ray * CROSSINGS + counts[ray], inside = 0;
        for (int at = ray * CROSSINGS; at < end; at++) {
            inside += steps[at];
            boolean joined = at + 1 < end
                    && (depths[at + 1] - depths[at] < JOINT || owners[at] != 0 && owners[at + 1] == owners[at]);
            if (steps[at] == 0 || inside == 0 && !joined) return depths[at];
        }
        return counts[ray] == CROSSINGS ? depths[end - 1] : FAR;
    }

    /** The rays in one radian, at this ray. */
    static float raysPerRadian(int ray) {
        return QUARTER * (RAY_X[ray] * RAY_X[ray] + RAY_Y[ray] * RAY_Y[ray]);
    }

    /** The depth that a ray gains while it goes one unit of length further below the edge by which it entered. */
    float slant(int ray) {
        return counts[ray] == 0 ? Float.MAX_VALUE : slant(ray, entryEdges[ray]);
    }

    private float slant(int ray, int edge) {
        float x = edges.items[edge + X], y = edges.items[edge + Y];
        return Vector2.len(x, y) / (Math.abs(RAY_X[ray] * y - RAY_Y[ray] * x) + 1e-20f);
    }

    /**
     * The depth at which the edge that stops the ray {@code near} ends, if it does so before the next ray {@code far}.
     */
    float cornerDepth(int near, int far) {
        float[] e = edges.items;
        int edge = entryEdges[near];
        float end = e[edge + (far == (near + 1 & MASK) ? TO : FROM)];
        float depth = e[edge + CROSS] / (rayX(end) * e[edge + Y] - rayY(end) * e[edge + X]);
        return Math.abs(turn(near, end)) <= 1 && depth > entry[near] ? Math.min(depth, FAR) : entry[near];
    }

    /** Whether what stops the ray {@code near} ends before its neighbour {@code far}, which passes on behind it. */
    boolean passes(int near, int far) {
        if (entry[far] <= exit[near] || entry[far] < 1.04f * entry[near] && counts[far] > 0) return false;
        float[] e = edges.items;
        int edge = entryEdges[near];
        if (counts[far] > 0 && cornerDepth(near, far) > 0.98f * entry[far]) return false; // the corner of a room
        float ifContinued = e[edge + CROSS] / (RAY_X[far] * e[edge + Y] - RAY_Y[far] * e[edge + X]);
        return !(ifContinued > 0 && ifContinued > 0.99f * entry[far] && ifContinued < 1.01f * entry[far])
                && !(counts[far] == 0 && ifContinued > FAR);
    }

    /**
     * Where, from 0 to 1 between this ray and the next, the nearer one's shape ends. That is exact, so that a shadow
     * glides where rays alone would make it step.
     */
    float silhouette(int ray) {
        int next = ray + 1 & MASK;
        boolean closing = entry[next] < entry[ray];
        float[] e = edges.items;
        float behind = Math.max(entry[ray], entry[next]);
        float angle = closing ? e[entryEdges[next] + FROM] : e[entryEdges[ray] + TO];
        if (angle < ray || angle > ray + 1) return angle == 0 && next == 0 ? 1 : 0.5f;
        for (int i = 0; i < slivers.size; i++) {
            int edge = slivers.items[i];
            float from = e[edge + FROM], to = e[edge + TO];
            boolean goesOn = closing ? from < angle && to >= angle : to > angle && from <= angle;
            if (!goesOn || e[edge + DEPTH] >= behind) continue;
            angle = closing ? from : to;
            i = -1; // an earlier one may go on from there
        }
        return MathUtils.clamp(angle - ray, 0, 1);
    }

    /**
     * How many rays wide a penumbra can be on the dark side of a corner, before it crosses a wall that runs off from
     * there.
     *
     * @param side 1 if the dark side has the greater angles, and else -1
     * @param far the depth at which light ends on the lit side
     */
    float clearance(float angle, int side, float corner, float far) {
        float least = RAYS;
        float[] e = radialEdges.items;
        for (int at = 0; at < radialEdges.size; at += 4) {
            if (e[at + 1] >= far || e[at + 3] <= CORNER * corner || side * turn(angle, e[at]) < -0.5f) continue;
            least = Math.min(least, Math.max(side * turn(angle, e[at + 2]), 0) * e[at + 3] / (e[at + 3] - corner));
        }
        return least;
    }

    /** From one angle to another, the shorter way round. */
    private static float turn(float from, float to) {
        return (to - from + 1.5f * RAYS) % RAYS - RAYS / 2f;
    }

    /**
     * Where light ends in the first wall that a ray meets beyond a depth and behind its first solid, if it may go so
     * far in.
     */
    float nextWall(int ray, float beyond, float penetration) {
        int end = ray * CROSSINGS + counts[ray];
        for (int at = ray * CROSSINGS; at < end; at++) {
            if (steps[at] < 0 || depths[at] <= Math.max(beyond, exit[ray])) continue;
            return steps[at] == 0
                    ? depths[at]
                    : Math.min(depths[at] + penetration, at + 1 < end ? depths[at + 1] : FAR);
        }
        return FAR;
    }
}
