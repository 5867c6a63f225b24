package gdx.normalmap.art;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import java.util.List;

/** The tiles of the 2D demo's hall, in the order of its tileset. Any of them joins any other, flipped or not. */
final class HallTiles {
    static final List<Painter> ALL = List.of(
            (u, v, out) -> wall(u, v, 1, out),
            (u, v, out) -> wall(u, v, 2, out),
            HallTiles::ledge,
            (u, v, out) -> pillar(u, v, 0, out),
            (u, v, out) -> pillar(u, v, 0.15f * Noise.step(0.55f, 0.15f, v), out),
            (u, v, out) -> niche(u, v, (float) Math.hypot(1 - u, 1 - v), (float) Math.atan2(1 - v, 1 - u) * 2.55f, out),
            (u, v, out) -> niche(u, v, 1 - u, 2 * v, out),
            HallTiles::sconce,
            (u, v, out) -> floor(u, v, 1, out),
            (u, v, out) -> floor(u, v, 2, out));

    private static final Color STONE = Color.valueOf("8f8c8a"), WARM = Color.valueOf("a99880");
    private static final Color MARBLE = Color.valueOf("c4bcae"), IRON = Color.valueOf("4a4a52");

    private HallTiles() {}

    /** Three courses of two blocks. A block that crosses the tile's edge is the same in every variation. */
    private static float wall(float u, float v, int variation, Color out) {
        int course = (int) (3 * v);
        float along = 2 * u + (course == 1 ? 0.5f : 0);
        int block = (int) along % 2, seed = course == 1 && block == 0 ? 0 : variation;
        float inset = Math.min(toJoint(along) / 2, toJoint(3 * v) / 3) + 0.008f * Noise.clouds(u, v, 7, 2, 50);
        float face = Noise.step(0.005f, 0.05f, inset), rough = Noise.clouds(u, v, 6, 3, 51);
        out.set(STONE).lerp(WARM, Noise.random(block, course, 52 + seed));
        Noise.shade(out, (0.6f + 0.4f * face) * (0.8f + 0.2f * Noise.random(block, course, 55 + seed) + 0.06f * rough));
        return 0.3f * face + 0.07f * rough;
    }

    /** A slab, with a quarter of a small dark one at each corner. */
    private static float floor(float u, float v, int variation, Color out) {
        float x = toJoint(u), y = toJoint(v), corner = (x + y - 0.2f) * 0.7071f;
        float inset = corner < 0 ? -corner : Math.min(corner, Math.min(x, y));
        float face = Noise.step(0.004f, 0.04f, inset + 0.006f * Noise.clouds(u, v, 7, 2, 61));
        float rough = Noise.clouds(u, v, 4, 3, 62 + variation);
        out.set(STONE).lerp(corner < 0 ? IRON : WARM, corner < 0 ? 0.6f : 0.3f * variation);
        Noise.shade(out, (0.65f + 0.35f * face) * (0.95f + 0.07f * rough));
        return 0.14f * face + 0.06f * rough;
    }

    private static float ledge(float u, float v, Color out) {
        if (v > 0.68f) {
            Noise.shade(out.set(MARBLE), 0.8f + 0.05f * Noise.clouds(u, v, 5, 3, 58));
            return 0.4f + 0.6f * Noise.dome((v - 0.84f) / 0.17f);
        }
        float rough = Noise.clouds(u, v, 5, 3, 58), teeth = Noise.step(0.1f, 0.2f, toJoint(4 * u));
        Noise.shade(out.set(MARBLE), (v < 0.42f ? 0.9f : 0.5f + 0.3f * teeth) + 0.05f * rough);
        float slab = Noise.dome((v - 0.21f) / 0.22f) * Noise.step(0, 0.04f, toJoint(u));
        return 0.03f * rough + Math.max(0.4f + 1.1f * slab, 0.4f + 0.4f * teeth * Noise.step(0.68f, 0.58f, v));
    }

    private static float pillar(float u, float v, float flare, Color out) {
        float behind = wall(u, v, 1, out), across = (u - 0.5f) / (0.3f + flare), rough = Noise.clouds(u, v, 5, 3, 59);
        if (Math.abs(across) >= 1) {
            Noise.shade(out, 0.55f + 0.45f * Noise.step(1, 1.6f, Math.abs(across)));
            return behind;
        }
        Noise.shade(out.set(MARBLE), 0.88f + 0.07f * rough);
        float flutes = 0.1f * MathUtils.cos(14 * MathUtils.asin(across));
        return 0.3f
                + (2 + flutes + 5 * flare) * Noise.dome(across)
                + 0.08f * Noise.step(0, 0.04f, toJoint(v))
                + 0.03f * rough;
    }

    /** The left half. {@code radius} is measured from its middle, and {@code along} counts the stones of its frame. */
    private static float niche(float u, float v, float radius, float along, Color out) {
        float behind = wall(u, v, 2, out);
        if (radius > 0.95f) return behind;
        if (radius < 0.68f) {
            out.mul(0.42f, 0.45f, 0.55f, 1);
            Noise.shade(out, 0.55f + 0.45f * Noise.step(0.68f, 0.4f, radius));
            return 0.5f * behind - 0.7f * Noise.step(0.68f, 0.55f, radius);
        }
        float face = Noise.step(0, 0.06f, Math.min(0.135f - Math.abs(radius - 0.815f), toJoint(along) / 2.5f));
        Noise.shade(out.set(MARBLE), 0.5f + 0.35f * face + 0.05f * Noise.clouds(u, v, 6, 3, 60));
        return 0.1f + 0.55f * face;
    }

    private static float sconce(float u, float v, Color out) {
        float height = pillar(u, v, 0, out), across = (u - 0.5f) / (0.035f + 0.12f * Noise.step(0.72f, 0.5f, v));
        if (v < 0.5f || v > 0.97f || Math.abs(across) >= 1) return height;
        out.set(IRON);
        return 2.5f + 0.7f * Noise.dome(across);
    }

    private static float toJoint(float along) {
        return Math.abs(along - Math.round(along));
    }
}
