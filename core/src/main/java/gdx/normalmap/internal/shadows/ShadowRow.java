package gdx.normalmap.internal.shadows;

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

    /** The rays in a sector, and the spans of sectors that {@link #deepest} knows: 1, 2, 4 and so on. */
    private static final int SECTOR = 4, SECTORS = RayFan.RAYS / SECTOR, SPANS = 6;

    /** As {@link RowWriter} lays them out. */
    public final byte[] texels = new byte[RowWriter.BYTES];

    /** Counts the times that they were written. */
    public int version;

    /** For each span and its first sector, a depth that no light gets beyond, in 255ths. */
    private final short[] deepest = new short[SPANS * SECTORS];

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
        for (int sector = 0; sector < SECTORS; sector++) {
            int most = 0;
            for (int ray = sector * SECTOR; ray < (sector + 1) * SECTOR; ray++) {
                most = Math.max(most, RowWriter.deepest(texels, ray));
            }
            deepest[sector] = (short) most;
        }
        for (int at = SECTORS; at < deepest.length; at++) {
            int below = at / SECTORS - 1, next = below * SECTORS + (at + (1 << below)) % SECTORS;
            deepest[at] = (short) Math.max(deepest[at - SECTORS], deepest[next]);
        }
    }

    /** False only if a square is wholly in shadow. The offset leads from its centre to the light, in world units. */
    public boolean mayReach(float offsetX, float offsetY, float side) {
        float nearest = Math.abs(offsetX) + Math.abs(offsetY) - side;
        if (nearest < side) return true;

        // No corner's angle differs from the centre's by more than this.
        float angle = RayFan.angle(offsetX, offsetY) + RayFan.RAYS, spread = RayFan.QUARTER * 0.5f * side / nearest + 1;
        int first = (int) (angle - spread) / SECTOR, last = (int) (angle + spread) / SECTOR;
        int span = 31 - Integer.numberOfLeadingZeros(last - first + 1), start = span * SECTORS;
        int most = Math.max(deepest[start + first % SECTORS], deepest[start + (last + 1 - (1 << span)) % SECTORS]);
        return 255 * nearest < most * RowWriter.SPAN * reach;
    }
}
