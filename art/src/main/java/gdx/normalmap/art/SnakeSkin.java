package gdx.normalmap.art;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.desktop.snake.SnakeShape;
import java.util.ArrayList;
import java.util.List;

/** Overlapping scales in a diamond pattern, broad plates under the belly, and a mosaic of shields on the head. */
final class SnakeSkin implements Painter {
    /** Scales round the body. Even, so that the back has a middle row and the texture closes. */
    private static final int AROUND = 26;

    /** The distance between rings of scales, in scale widths. */
    private static final float PITCH = 0.72f;

    private static final float RINGS = SnakeShape.LENGTH_IN_CIRCUMFERENCES * AROUND / PITCH;
    private static final int RINGS_PER_DIAMOND = 20;

    /** How far from the back's middle the belly begins, where 1 is underneath. */
    private static final float BELLY = 0.6f;

    private static final Color GREEN = Color.valueOf("2f8a3c"),
            LIME = Color.valueOf("9dbb3e"),
            INK = Color.valueOf("10241c");
    private static final Color GOLD = Color.valueOf("e9b53a"),
            RUST = Color.valueOf("b5591f"),
            CREAM = Color.valueOf("f6ecc0");

    private final List<Vector3> shields = new ArrayList<>();
    private final Vector3 eye = SnakeShape.point(SnakeShape.EYE_ALONG, SnakeShape.EYE_AROUND, new Vector3());
    private final Vector3 nostril = SnakeShape.point(0.05f, 0.35f, new Vector3());

    /** Scatters the shields' centres over one half of the head; the other half mirrors it. */
    SnakeSkin() {
        for (int i = 0; i < 20_000; i++) {
            float along = 0.8f * Noise.random(i, 0, 1), around = i < 60 ? 0.5f : 0.5f * Noise.random(i, 0, 2);
            Vector3 centre = SnakeShape.point(along, around, new Vector3());
            float spacing = 0.04f + 0.042f * Noise.step(0.33f, 0.42f, around) * Noise.step(0.5f, 0.3f, along);
            boolean free = shields.stream().allMatch(other -> other.dst(centre) > spacing);
            if (free && (around == 0.5f || centre.z > spacing / 2)) shields.add(centre);
        }
    }

    @Override
    public float paint(float u, float v, Color out) {
        float side = Math.abs(2 * v - 1), ring = u * RINGS, across = (v - 0.5f) * AROUND;
        for (int i = MathUtils.floor(ring) - 2; i <= ring + 2; i++) {
            // The first scale that covers the point lies on top, since each overlaps those behind it.
            float stagger = (i & 1) * 0.5f, column = Math.round(across - stagger) + stagger;
            float back = (ring - i) / 1.45f, aside = Math.abs(across - column) / 0.56f;
            float distance = (float) Math.sqrt(back * back + aside * aside) + 0.16f * aside * Math.max(0, back);
            if (distance >= 1) continue;
            float scaleSide = Math.abs(column) * 2 / AROUND;
            if (SnakeShape.alongAt(i / RINGS) < SnakeShape.HEAD_LENGTH - 0.1f) {
                return head(SnakeShape.alongAt(u), side, out);
            }
            if (scaleSide > BELLY) break;
            pattern(i, Math.abs(column), out).lerp(CREAM, 0.8f * Noise.step(0.43f, BELLY, scaleSide));
            float lit = (0.58f + 0.5f * Noise.step(-0.35f, 0.55f, back)) * (1 - 0.3f * Noise.step(0.82f, 1, distance));
            Noise.shade(out, lit * (0.9f + 0.2f * Noise.random(i, (int) (2 * column), 3)));
            return 0.25f + 0.3f * back + 0.42f * Noise.dome(distance) + 0.05f * Noise.step(0.3f, 0, aside);
        }
        return belly(ring, out);
    }

    /** Each scale has one colour, as on a real snake. */
    private static Color pattern(int ring, float column, Color out) {
        float alongDiamond = Math.abs(Math.floorMod(ring, RINGS_PER_DIAMOND) - RINGS_PER_DIAMOND / 2f);
        float fromCentre = alongDiamond / 2 + column;
        if (fromCentre < 1.5f) return out.set(RUST);
        if (fromCentre < 3.5f) return out.set(GOLD);
        if (fromCentre < 4.5f) return out.set(INK);
        float fromSpot = (RINGS_PER_DIAMOND / 2f - alongDiamond) / 2 + Math.abs(column - 5);
        if (fromSpot < 0.5f) return out.set(CREAM);
        if (fromSpot < 1.5f) return out.set(INK);
        return out.set(GREEN).lerp(LIME, Noise.step(3, 8, column));
    }

    private static float belly(float ring, Color out) {
        float plate = ring / 2 - MathUtils.floor(ring / 2);
        Noise.shade(out.set(CREAM), 0.78f + 0.22f * Noise.step(0, 0.35f, plate));
        return 0.15f + 0.3f * plate * Noise.step(1, 0.88f, plate);
    }

    private float head(float along, float side, Color out) {
        Vector3 point = SnakeShape.point(along, 0.5f - side / 2, new Vector3());
        Vector3 nearest = shields.get(0);
        for (Vector3 shield : shields) nearest = shield.dst2(point) < nearest.dst2(point) ? shield : nearest;
        float toEdge = nearest.z > 0.001f ? point.z : 1;
        for (Vector3 other : shields) {
            if (other != nearest) {
                toEdge = Math.min(toEdge, (other.dst2(point) - nearest.dst2(point)) / (2 * other.dst(nearest)));
            }
        }
        float lip = side - (0.57f - 0.07f * Noise.step(0.3f, 0.52f, along)),
                lipDistance = Math.abs(lip) * (0.1f + along);
        float mouth = Noise.step(0.009f, 0.002f, lipDistance) * Noise.step(0.52f, 0.46f, along);
        float hollow = Math.max(
                mouth,
                Math.max(Noise.step(0.017f, 0.008f, point.dst(nostril)), Noise.step(0.053f, 0.044f, point.dst(eye))));

        out.set(GREEN).lerp(LIME, Noise.step(0.25f, 0.55f, side));
        float crown = Math.abs(nearest.z - 0.42f * (-nearest.x - 0.24f));
        if (side < 0.3f && crown < 0.026f) out.set(GOLD);
        out.lerp(
                INK,
                0.9f
                        * Noise.step(0.07f, 0.04f, Math.abs(side - 0.33f - 0.3f * (along - 0.24f)))
                        * Noise.step(0.2f, 0.26f, along));
        out.lerp(CREAM, Noise.step(-0.07f, 0, lip));
        Noise.shade(
                out,
                (0.62f + 0.38f * Noise.step(0, 0.005f, toEdge))
                        * (0.92f + 0.16f * Noise.random((int) (nearest.x * 999), 0, 4)));
        out.lerp(INK, hollow);
        return (0.3f + 0.22f * Noise.step(-0.004f, 0.009f, toEdge) + 4 * Math.min(toEdge, 0.03f)) * (1 - 0.8f * hollow);
    }

    /** The texture of an eye, whose u is the angle from its gaze, and whose v runs round from straight up. */
    static float eye(float u, float v, Color out) {
        float radius = MathUtils.sin(Math.min(u, 0.5f) * MathUtils.PI);
        float x = radius * MathUtils.sin(MathUtils.PI2 * v), y = radius * MathUtils.cos(MathUtils.PI2 * v);
        out.set(1, 0.8f, 0.2f, 1).lerp(RUST, Noise.step(0.35f, 1, radius + 0.2f * Noise.clouds(u / 8, v, 24, 2, 5)));
        float slit = Math.abs(x) - 0.21f * (1 - y * y / 0.56f);
        out.lerp(Color.BLACK, Math.max(Noise.step(0.03f, -0.02f, slit), Noise.step(0.84f, 0.93f, radius)));
        return 0;
    }
}
