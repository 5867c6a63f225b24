package gdx.normalmap.internal.shadows;

import static gdx.normalmap.internal.shadows.RayFan.MASK;
import static gdx.normalmap.internal.shadows.RayFan.RAYS;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import java.util.Arrays;

/**
 * One light's 2D shadow map, a row of texels. It is recomputed only when the light, or a shape within the light's
 * reach, has changed.
 */
public final class ShadowRow {
    /** How far light penetrates a wall, as a fraction of the light's range, unless the game has set a wall depth. */
    private static final float WALL_DEPTH = 0.2f;

    private static final float MAX_SOFTNESS = 20;

    /** The number of levels in the table {@link #deepest}. An entry of level n covers 2^n adjacent wedges. */
    private static final int LEVELS = 5;

    /** The most wedges that {@link #mayReach} can look up, with two entries of the table's last level. */
    private static final int MAX_WEDGES = 1 << LEVELS;

    /** The entries in each level of {@link #deepest}. They go on past a full turn, so that a look-up need not wrap. */
    private static final int STRIDE = RAYS + MAX_WEDGES;

    /** The row's RGBA bytes, in the layout that {@link RowWriter} describes. */
    public final byte[] texels = new byte[RowWriter.BYTES];

    /** Incremented each time {@link #texels} is rewritten, so that a texture knows when to upload the row again. */
    public int version;

    /**
     * A sparse table for range-maximum queries. For each level n and each first wedge, it holds an upper bound on the
     * depth that light reaches in 2^n wedges, in 255ths of the range of depths.
     */
    private final short[] deepest = new short[LEVELS * STRIDE];

    // The inputs from which the texels were last computed, kept to detect a change.
    private @Null ShapeSet set;
    private float x, y, reach, wallDepth, softness;
    private int revision, shapeCount;

    /** Returns a row with no shadows, for a light that nothing blocks. */
    public static ShadowRow open() {
        ShadowRow row = new ShadowRow();
        for (int at = 0; at < RowWriter.BYTES; at += 8) Arrays.fill(row.texels, at, at + 4, (byte) 255);
        return row;
    }

    /**
     * Recomputes the row if the light or a shape near it has changed. {@code reach} is the radius within which shadows
     * are needed, at most the light's {@code range}. {@code softness} is the penumbra's angle in degrees.
     */
    public void update(ShapeSet shapes, Vector3 light, float range, float reach, float softness, RowWriter writer) {
        float depth = shapes.wallDepth < 0 ? WALL_DEPTH * range : shapes.wallDepth;
        boolean same = shapes == set && light.x == x && light.y == y && reach == this.reach;
        same &= depth == wallDepth && softness == this.softness;
        if (same && shapes.revision == revision) return;

        // A shape that was added or moved nearby has a newer revision than this row. If no shape has, then a shape that
        // was removed or moved away shows as a lower count.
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
        float radians = (softness > 0 ? Math.min(softness, MAX_SOFTNESS) : 0) * MathUtils.degreesToRadians;
        writer.write(nearby, x, y, reach, depth, radians, texels);
        findDeepest();
        version++;
    }

    private void findDeepest() {
        for (int at = 0; at < RAYS; at++) deepest[at] = (short) RowWriter.deepest(texels, at);
        System.arraycopy(deepest, 0, deepest, RAYS, MAX_WEDGES);
        for (int level = 1; level < LEVELS; level++) {
            int half = 1 << level - 1;
            for (int at = (level - 1) * STRIDE; at < level * STRIDE - half; at++) {
                deepest[at + STRIDE] = (short) Math.max(deepest[at], deepest[at + half]);
            }
        }
    }

    /**
     * Whether the light may reach any part of a square; false only if the square is wholly in shadow. The offset is the
     * light's position minus the square's centre, in world units.
     */
    public boolean mayReach(float offsetX, float offsetY, float side) {
        float nearest = Math.abs(offsetX) + Math.abs(offsetY) - side;
        // A square this near the light spans more wedges than the table can look up, so assume that it is lit.
        if (nearest * (MAX_WEDGES - 3) < RayFan.QUARTER * side) return true;

        // Seen from the light, the angles of the square's corners differ from that of its centre by at most spread.
        float angle = RayFan.angle(offsetX, offsetY) + RAYS, spread = RayFan.QUARTER * 0.5f * side / nearest;
        int first = (int) (angle - spread), wedges = (int) (angle + spread) + 1 - first;
        int level = 31 - Integer.numberOfLeadingZeros(wedges), at = level * STRIDE + (first & MASK);
        return 255 * nearest
                < Math.max(deepest[at], deepest[at + wedges - (1 << level)]) * RowWriter.DEPTH_RANGE * reach;
    }
}
