package gdx.normalmap.internal.shadows;

import static gdx.normalmap.internal.shadows.RayFan.FAR;
import static gdx.normalmap.internal.shadows.RayFan.MASK;
import static gdx.normalmap.internal.shadows.RayFan.RAYS;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * Writes the row of texels that wall-shadows.glsl reads for one light. The wedge between two rays has two texels:
 *
 * <ol>
 *   <li>the depths at which light ends on its two sides, in 16 bits each;
 *   <li>the root of the depth over which it fades before that; the depth at which it ends across a shadow's edge
 *       nearby; and the weight of that other depth on the two sides.
 * </ol>
 *
 * <p>So the penumbra is filtered here, and a pixel pays the same for any softness.
 */
public final class RowWriter {
    public static final int TEXELS = 2 * RAYS, BYTES = 4 * TEXELS;

    /** The depth {@link RayFan#FAR}, in units of the light's reach. No point within that reach is as deep. */
    public static final float SPAN = 1.5f;

    /** A ray that grazes a wall goes at most so many times as far into it as one that meets it head on. */
    private static final float MOST_SLANT = 8;

    /** From one ray to the next, that changes by no more than this factor, or a corner would draw a line. */
    private static final float SLANT_STEP = 1.1f;

    private final RayFan fan = new RayFan();
    private final Vector2 origin = new Vector2();

    // For each ray: how far it may go into its solid, and where its light ends.
    private final float[] allowance = new float[RAYS], ends = new float[RAYS];

    // For each wedge: whether a shadow's edge runs through it; the depth across the nearest such edge; and the weight
    // of that depth on its two sides.
    private final boolean[] hasEdge = new boolean[RAYS];
    private final float[] others = new float[RAYS], weights = new float[2 * RAYS];

    /** The wedges that have an edge, and its angle in each. */
    private final IntArray edgeWedges = new IntArray();

    private final FloatArray edgeAngles = new FloatArray();

    /** Lengths are in world units, and {@code softness} is the penumbra's angle in radians. */
    void write(Array<Shape> shapes, float x, float y, float reach, float wallDepth, float softness, byte[] out) {
        float scale = FAR / (SPAN * reach);
        FreeSide.of(shapes, x, y, reach, origin);
        fan.cast(shapes, origin.x, origin.y, scale, softness);
        findEdges();
        findEnds(Math.min(wallDepth * scale, FAR));
        Arrays.fill(weights, 0);
        for (int edge = 0; edge < edgeWedges.size; edge++) blurEdge(edge, softness);
        for (int ray = 0; ray < RAYS; ray++) writeWedge(ray, out);
    }

    private void findEdges() {
        edgeWedges.clear();
        edgeAngles.clear();
        for (int ray = 0; ray < RAYS; ray++) {
            int next = ray + 1 & MASK;
            hasEdge[ray] = fan.entry[ray] < fan.entry[next] ? fan.passes(ray, next) : fan.passes(next, ray);
            if (!hasEdge[ray]) continue;
            edgeWedges.add(ray);
            edgeAngles.add(ray + fan.silhouette(ray));
        }
    }

    /** Light ends at a solid's far side, or at the wall depth below its face if that is nearer. */
    private void findEnds(float wallDepth) {
        for (int ray = 0; ray < RAYS; ray++) {
            float slant = fan.slant(ray);
            allowance[ray] = wallDepth * (slant < MOST_SLANT ? slant : MOST_SLANT);
        }
        for (int i = 0; i < RAYS + RAYS / 16; i++) { // a little more than once round, in both directions
            int up = i & MASK, down = ~i & MASK;
            if (!hasEdge[up]) limitAllowance(up + 1 & MASK, up);
            if (!hasEdge[down]) limitAllowance(down, down + 1 & MASK);
        }
        for (int ray = 0; ray < RAYS; ray++) {
            float deepest = fan.wallEntry[ray] + allowance[ray];
            ends[ray] = deepest < fan.exit[ray] ? deepest : fan.exit[ray];
        }
    }

    private void limitAllowance(int ray, int neighbour) {
        if (allowance[ray] > SLANT_STEP * allowance[neighbour]) allowance[ray] = SLANT_STEP * allowance[neighbour];
    }

    /** In a thick wall, light fades over the second half of its way. */
    private float fade(int ray) {
        float length = ends[ray] - fan.wallEntry[ray] - allowance[ray] / 2;
        return length > 0 ? length : 0;
    }

    /** A wedge has room for one edge, so a penumbra reaches at most half way to the next edge. */
    private void blurEdge(int edge, float softness) {
        int ray = edgeWedges.get(edge), count = edgeWedges.size, next = ray + 1 & MASK;
        float angle = edgeAngles.get(edge), width = softness * RayFan.raysPerRadian(ray);
        float previous = edge > 0 ? edgeAngles.get(edge - 1) : edgeAngles.peek() - RAYS;
        float following = edge + 1 < count ? edgeAngles.get(edge + 1) : edgeAngles.first() + RAYS;
        float before = Math.max(Math.min(width, angle - previous) / 2, 1);
        float after = Math.max(Math.min(width, following - angle) / 2, 1);
        boolean darkAfter = fan.entry[next] < fan.entry[ray];
        int dark = darkAfter ? next : ray, lit = darkAfter ? ray : next;
        float clearance = fan.clearance(angle, darkAfter ? 1 : -1, fan.cornerDepth(dark, lit), ends[lit]);
        if (darkAfter) after = Math.min(after, Math.max(clearance, ray + 1.001f - angle));
        else before = Math.min(before, Math.max(clearance, angle - ray + 0.001f));
        blurSide(ray, angle, before, after, -1);
        blurSide(ray, angle, before, after, 1);
    }

    /** Writes the wedges of one half of a penumbra, outwards. The lower half includes the wedge of the edge itself. */
    private void blurSide(int ray, float angle, float before, float after, int side) {
        int own = side < 0 ? ray : ray + 1 & MASK, across = side < 0 ? ray + 1 & MASK : ray;
        float other = ends[across] - fade(across) / 2, penetration = other - fan.entry[across];
        boolean dark = fan.entry[own] < fan.entry[across];
        float corner = dark ? fan.cornerDepth(own, across) : 0;
        for (int i = side < 0 ? ray : ray + 1; i + 1 > angle - before && i < angle + after; i += side) {
            int wedge = i & MASK, outer = side < 0 ? wedge : i + 1 & MASK;
            float first = share(i - angle, before, after), second = share(i + 1 - angle, before, after);
            if (side > 0) {
                first = 1 - first;
                second = 1 - second;
            }
            if (dark) {
                other = Math.min(other, nextWall(outer, corner, Math.max(first, second), other, penetration));
                // The shader takes a wedge's own end for the corner. Beside a grazed wall that is nearer, so it gets
                // less.
                if (side > 0 || i != ray) second *= Math.min(ends[i + 1 & MASK] / corner, 1);
                first *= Math.min(ends[wedge] / corner, 1);
            } else {
                other = Math.min(other, ends[outer]);
            }
            if (i != ray && (hasEdge[wedge] || first + second <= weights[2 * wedge] + weights[2 * wedge + 1])) continue;
            others[wedge] = other;
            weights[2 * wedge] = first;
            weights[2 * wedge + 1] = second;
        }
    }

    /**
     * Where a wall stops the light that has bent round a corner. With this weight, the shader's penumbra starts at the
     * corner's depth / (2 * weight), and a wall that lies well before that is in the umbra.
     */
    private float nextWall(int ray, float corner, float weight, float far, float penetration) {
        float start = Math.min(corner * (0.5f + 0.25f / MathUtils.clamp(weight, 0.05f, 0.5f)), (corner + far) / 2);
        return fan.nextWall(ray, Math.max(start, RayFan.CORNER * corner), penetration);
    }

    /** How far, from 0 to 1, a direction is through a penumbra. */
    private static float share(float fromEdge, float before, float after) {
        return MathUtils.clamp(0.5f + 0.5f * fromEdge / (fromEdge < 0 ? before : after), 0, 1);
    }

    private void writeWedge(int ray, byte[] out) {
        int at = 8 * ray, next = hasEdge[ray] ? ray : ray + 1 & MASK;
        putDepth(ends[ray], out, at);
        putDepth(ends[next], out, at + 2);
        float fade = (fade(ray) + fade(next)) / 2;
        out[at + 4] = fade > 0 ? level((float) Math.sqrt(2 * fade / FAR)) : 0;
        out[at + 5] = (byte) (int) (255 * others[ray] / FAR);
        out[at + 6] = level(weights[2 * ray]);
        out[at + 7] = level(weights[2 * ray + 1]);
    }

    /** A depth, in 255ths, that no light gets beyond in a wedge of a written row. */
    static int deepest(byte[] row, int ray) {
        int at = 8 * ray, other = (row[at + 6] | row[at + 7]) == 0 ? 0 : row[at + 5] & 0xFF;
        return Math.max(Math.max(row[at] & 0xFF, row[at + 2] & 0xFF), other) + 1;
    }

    private static void putDepth(float depth, byte[] out, int at) {
        int level = (int) (depth * (255 * 256 / FAR));
        out[at] = (byte) (level >> 8);
        out[at + 1] = (byte) level;
    }

    private static byte level(float share) {
        return (byte) (int) (255 * share + 0.5f);
    }
}
