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
 * Writes one light's 2D shadow map: the row of texels that wall-shadows.glsl reads. The penumbra is filtered here on
 * the CPU, so the shader's cost does not depend on the softness. The terms, besides those of {@link RayFan}:
 *
 * <ul>
 *   <li>Depth: the Manhattan distance from the light, scaled so that rays end at 1.
 *   <li>Wedge: the sector between two adjacent rays. Wedge n lies between the rays n and n + 1.
 *   <li>Penetration: how far light goes into a solid, so that the wall's own face is lit.
 *   <li>End depth: the depth at which a ray's light ends, penetration included.
 *   <li>Shadow edge: the boundary of a shadow, which starts at a corner on an occluder's silhouette.
 *   <li>Across depth: for a wedge in a penumbra, the end depth on the other side of the shadow edge. The shader blends
 *       the depth tests against the end depth and the across depth by a weight.
 * </ul>
 *
 * <p>Each wedge has two RGBA texels:
 *
 * <ol>
 *   <li>the end depths of its first ray (RG) and its second ray (BA), in 16 bits each;
 *   <li>the square root of twice the length over which light fades before it ends (R), the across depth (G), and the
 *       weights of the across depth at the first ray (B) and the second ray (A).
 * </ol>
 */
public final class RowWriter {
    public static final int TEXELS = 2 * RAYS, BYTES = 4 * TEXELS;

    /**
     * The Manhattan distance that the greatest stored depth ({@link RayFan#FAR}) stands for, as a multiple of the
     * light's reach. It exceeds the square root of 2, so every point within the reach has a smaller depth.
     */
    public static final float DEPTH_RANGE = 1.5f;

    /** The cap on a ray's penetration into a wall at a grazing angle, as a multiple of the wall depth. */
    private static final float MAX_SLANT = 8;

    /**
     * The greatest ratio between the penetrations of adjacent rays. A sudden change at a corner would show as a line.
     */
    private static final float SLANT_STEP = 1.1f;

    private final RayFan fan = new RayFan();
    private final Vector2 origin = new Vector2();

    /** For each ray, how far its light may penetrate the first solid that it hits, as a depth. */
    private final float[] penetrations = new float[RAYS];

    /** For each ray, the depth at which its light ends. */
    private final float[] ends = new float[RAYS];

    /**
     * For each ray, the length over which its light fades out: the second half of its penetration, as far as the wall
     * is thick enough to hold it.
     */
    private final float[] fades = new float[RAYS];

    /** For each wedge between two adjacent rays, whether the edge of a shadow runs through it. */
    private final boolean[] hasEdge = new boolean[RAYS];

    /** For each wedge in a penumbra, the depth at which light ends on the other side of the shadow's edge. */
    private final float[] acrossDepths = new float[RAYS];

    /** For each wedge, the blend weights of {@link #acrossDepths} at its first ray and at its second, from 0 to 1. */
    private final float[] weights = new float[2 * RAYS];

    /** The indices of the wedges through which the edge of a shadow runs, in ascending order. */
    private final IntArray edgeWedges = new IntArray();

    /** For each entry of {@link #edgeWedges}, the exact angle of the shadow's edge, in ray spacings. */
    private final FloatArray edgeAngles = new FloatArray();

    /**
     * Writes the shadow row of a light at x, y to {@code out}. Lengths are in world units, and {@code softness} is the
     * penumbra's angle in radians.
     */
    void write(Array<Shape> shapes, float x, float y, float reach, float wallDepth, float softness, byte[] out) {
        float scale = FAR / (DEPTH_RANGE * reach);
        LightNudge.of(shapes, x, y, reach, origin);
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
            hasEdge[ray] =
                    fan.entry[ray] < fan.entry[next] ? fan.hasSilhouette(ray, next) : fan.hasSilhouette(next, ray);
            if (!hasEdge[ray]) continue;
            edgeWedges.add(ray);
            edgeAngles.add(ray + fan.silhouette(ray));
        }
    }

    /**
     * Finds the depth at which each ray's light ends: {@code wallDepth} below the face of the wall that the ray hits,
     * or at the wall's far side if that is nearer.
     */
    private void findEnds(float wallDepth) {
        for (int ray = 0; ray < RAYS; ray++) {
            float slant = fan.slant(ray);
            penetrations[ray] = wallDepth * (slant < MAX_SLANT ? slant : MAX_SLANT);
        }
        // Smooth the penetrations in both directions. The loop goes a little past a full turn, to smooth across ray 0.
        for (int i = 0; i < RAYS + RAYS / 16; i++) {
            int up = i & MASK, down = ~i & MASK;
            if (!hasEdge[up]) limitPenetration(up + 1 & MASK, up);
            if (!hasEdge[down]) limitPenetration(down, down + 1 & MASK);
        }
        for (int ray = 0; ray < RAYS; ray++) {
            float deepest = fan.wallEntry[ray] + penetrations[ray];
            ends[ray] = deepest < fan.exit[ray] ? deepest : fan.exit[ray];
            float fade = ends[ray] - fan.wallEntry[ray] - penetrations[ray] / 2;
            fades[ray] = fade > 0 ? fade : 0;
        }
    }

    private void limitPenetration(int ray, int neighbour) {
        if (penetrations[ray] > SLANT_STEP * penetrations[neighbour]) {
            penetrations[ray] = SLANT_STEP * penetrations[neighbour];
        }
    }

    /**
     * Writes the penumbra on both sides of one shadow edge. A wedge can store only one penumbra, so each side reaches
     * at most half way to the neighbouring shadow edge.
     */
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

    /**
     * Writes the across depth and its weights for the wedges of one half of a penumbra, from the shadow edge outwards.
     *
     * @param before the penumbra's width below the edge's {@code angle}, in ray spacings; {@code after} is that above
     * @param side -1 for the half at smaller angles, which includes the edge's own wedge, and 1 for the other half
     */
    private void blurSide(int ray, float angle, float before, float after, int side) {
        int own = side < 0 ? ray : ray + 1 & MASK, across = side < 0 ? ray + 1 & MASK : ray;
        float acrossDepth = ends[across] - fades[across] / 2, penetration = acrossDepth - fan.entry[across];
        boolean dark = fan.entry[own] < fan.entry[across];
        float corner = dark ? fan.cornerDepth(own, across) : 0;
        for (int i = side < 0 ? ray : ray + 1; i + 1 > angle - before && i < angle + after; i += side) {
            int wedge = i & MASK, outer = side < 0 ? wedge : i + 1 & MASK;
            float first = penumbraFraction(i - angle, before, after),
                    second = penumbraFraction(i + 1 - angle, before, after);
            if (side > 0) {
                first = 1 - first;
                second = 1 - second;
            }
            if (dark) {
                acrossDepth = Math.min(
                        acrossDepth, nextWall(outer, corner, Math.max(first, second), acrossDepth, penetration));
                // The shader takes the wedge's end depth as the depth of the corner that casts the shadow. Along a wall
                // at a grazing angle the end depth is less than the corner's, which would make the penumbra too wide,
                // so the weights are scaled down by the ratio of the two.
                if (side > 0 || i != ray) second *= Math.min(ends[i + 1 & MASK] / corner, 1);
                first *= Math.min(ends[wedge] / corner, 1);
            } else {
                acrossDepth = Math.min(acrossDepth, ends[outer]);
            }
            if (i != ray && (hasEdge[wedge] || first + second <= weights[2 * wedge] + weights[2 * wedge + 1])) continue;
            acrossDepths[wedge] = acrossDepth;
            weights[2 * wedge] = first;
            weights[2 * wedge + 1] = second;
        }
    }

    /**
     * Returns the depth at which a further wall stops the penumbra's light on a ray of the shadowed side. In the
     * shader, that light begins at the depth {@code corner / (2 * weight)}. A wall well before that depth is in the
     * umbra, and is skipped.
     */
    private float nextWall(int ray, float corner, float weight, float far, float penetration) {
        float start = Math.min(corner * (0.5f + 0.25f / MathUtils.clamp(weight, 0.05f, 0.5f)), (corner + far) / 2);
        return fan.nextWall(ray, Math.max(start, RayFan.CORNER_DEPTH_RATIO * corner), penetration);
    }

    /**
     * Returns the position of a direction across a penumbra: 0 at {@code before} ray spacings below the shadow's edge,
     * 0.5 on the edge, and 1 at {@code after} ray spacings above it.
     */
    private static float penumbraFraction(float fromEdge, float before, float after) {
        return MathUtils.clamp(0.5f + 0.5f * fromEdge / (fromEdge < 0 ? before : after), 0, 1);
    }

    private void writeWedge(int ray, byte[] out) {
        int at = 8 * ray, next = hasEdge[ray] ? ray : ray + 1 & MASK;
        putDepth(ends[ray], out, at);
        putDepth(ends[next], out, at + 2);
        float fade = (fades[ray] + fades[next]) / 2;
        out[at + 4] = fade > 0 ? toByte((float) Math.sqrt(2 * fade / FAR)) : 0;
        out[at + 5] = (byte) (int) (255 * acrossDepths[ray] / FAR);
        out[at + 6] = toByte(weights[2 * ray]);
        out[at + 7] = toByte(weights[2 * ray + 1]);
    }

    /**
     * Returns an upper bound on the depth that light reaches in one wedge of a written row, in 255ths of the range of
     * depths.
     */
    static int deepest(byte[] row, int ray) {
        int at = 8 * ray, acrossDepth = (row[at + 6] | row[at + 7]) == 0 ? 0 : row[at + 5] & 0xFF;
        return Math.max(Math.max(row[at] & 0xFF, row[at + 2] & 0xFF), acrossDepth) + 1;
    }

    private static void putDepth(float depth, byte[] out, int at) {
        int level = (int) (depth * (255 * 256 / FAR));
        out[at] = (byte) (level >> 8);
        out[at + 1] = (byte) level;
    }

    private static byte toByte(float fraction) {
        return (byte) (int) (255 * fraction + 0.5f);
    }
}
