package gdx.normalmap.internal.shadows;

import static gdx.normalmap.internal.shadows.RayFan.MASK;
import static gdx.normalmap.internal.shadows.RayFan.RAYS;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import java.util.Arrays;

/** One light's shadows, which are worked out anew only when it or a shape within its reach has changed. */
public final class ShadowRow {
    /** The share of its range that a light goes into a wall, unless the game has set a depth. */
    private static final float WALL_DEPTH = 0.2f;

    private static final float MOST_SOFTNESS = 20;

    /** The spans of wedges that {@link #deepest} knows: 1, 2, 4 and so on. Two of the longest cover a cell. */
    private static final int SPANS = 5, MOST_WEDGES = 1 << SPANS;

    /** Each span's entries go on past a full turn. */
    private static final int STRIDE = RAYS + MOST_WEDGES;

    /** As {@link RowWriter} lays them out. */
    public final byte[] texels = new byte[RowWriter.BYTES];

    /** Counts the times that they were written. */
    public int version;

    /** For each span and its first wedge, a depth that no light gets beyond, in 255ths. */
    private final short[] deepest = new short[SPANS * STRIDE];

    // What they were written for.
    private @Null ShapeSet set;
    private float x, y, reach, wallDepth, softness;
    private int revision, shapeCount;

    /** The row of a light that nothing stops. */
    public static ShadowRow open() {
        ShadowRow row = new ShadowRow();
        for (int at = 0; at < RowWriter.BYTES; at += 8) Arrays.fill(row.texels, at, at + 4, (byte) 255);
        return row;
    }

    /** {@code reach} is at most the range, and {@code softness} is in degrees. */
    public void update(ShapeSet shapes, Vector3 light, float range, float reach, float softness, RowWriter writer) {
        float depth = shapes.wallDepth < 0 ? WALL_DEPTH * range : shapes.wallDepth;
        boolean same = shapes == set && light.x == x && light.y == y && reach == this.reach;
        same &= depth == wallDepth && softness == this.softness;
        if (same && shapes.revision == revision) return;

        // A shape that has come or moved is newer than the row. If there is none, one that has gone lowers the count.
        Array<Shape> nearby = shapes.near(light.x, light.y, reach);
        same &= nearby.size == shapeCount;
        for (int i = 0; same && i < nearby.size; i++) same = nearby.get(i).revision - revision <= 0;
        revision = shapes.revision;
        if (same) return;

        set = shapes;
        x = light.x;
        y = light.y;
        this.reach = reach;
        wallDepth = depth;
        this.softness = softness;
        shapeCount = nearby.size;
        float radians = (softness > 0 ? Math.min(softness, MOST_SOFTNESS) : 0) * MathUtils.degreesToRadians;
        writer.write(nearby, x, y, reach, depth, radians, texels);
        findDeepest();
        version++;
    }

    private void findDeepest() {
        for (int at = 0; at < STRIDE; at++) deepest[at] = (short) RowWriter.deepest(texels, at & MASK);
        for (int span = 1; span < SPANS; span++) {
            int half = 1 << span - 1;
            for (int at = (span - 1) * STRIDE; at < span * STRIDE - half; at++) {
                deepest[at + STRIDE] = (short) Math.max(deepest[at], deepest[at + half]);
            }
        }
    }

    /** False only if a square is wholly in shadow. The offset leads from its centre to the light, in world units. */
    public boolean mayReach(float offsetX, float offsetY, float side) {
        float nearest = Math.abs(offsetX) + Math.abs(offsetY) - side;
        if (nearest * (MOST_WEDGES - 3) < RayFan.QUARTER * side) return true; // too near the light to tell

        // No corner's angle differs from the centre's by more than this.
        float angle = RayFan.angle(offsetX, offsetY) + RAYS, spread = RayFan.QUARTER * 0.5f * side / nearest;
        int first = (int) (angle - spread), wedges = (int) (angle + spread) + 1 - first;
        int span = 31 - Integer.numberOfLeadingZeros(wedges), at = span * STRIDE + (first & MASK);
        return 255 * nearest < Math.max(deepest[at], deepest[at + wedges - (1 << span)]) * RowWriter.SPAN * reach;
    }
}
