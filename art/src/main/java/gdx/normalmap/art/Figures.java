package gdx.normalmap.art;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;

/** The sprites that stand upright in the 2D demo. Each has its feet near its bottom edge. */
final class Figures {
    private static final Color MARBLE = Color.valueOf("c4bcae"), IRON = Color.valueOf("5c5a60");
    private static final Color STEEL = Color.valueOf("b4bac4"), TUNIC = Color.valueOf("b02a35");

    private Figures() {}

    /** A fluted shaft on a round base, seen a little from above, so that its rings sag in the middle. */
    static float column(float u, float v, Color out) {
        float x = 2 * u - 1, along = v - 0.05f * Noise.dome(x);
        float rings = Math.max(Noise.step(0.13f, 0.09f, along), Noise.step(0.84f, 0.88f, along));
        float across = x / (0.7f + 0.26f * rings), top = (float) Math.hypot(x / 0.96f, (v - 0.055f) / 0.05f);
        boolean shaft = Math.abs(across) < 1 && along > 0.055f && along < 0.945f;
        float rough = Noise.clouds(u, v, 6, 3, 70);
        Noise.shade(out.set(MARBLE), 0.9f + 0.07f * rough).a = shaft || top < 1 ? 1 : 0;
        if (top < 1) return 2.6f * Noise.dome(x) + 60 * (v - 0.055f - 0.05f * Noise.dome(x / 0.96f)) / 4;
        float flutes = 0.12f * (1 - rings) * MathUtils.cos(14 * MathUtils.asin(MathUtils.clamp(across, -1, 1)));
        return (2.6f + flutes) * Noise.dome(across) + 0.4f * rings + 0.04f * rough;
    }

    /** A bowl on a stem. */
    static float brazier(float u, float v, Color out) {
        float bowl = 0.92f * Noise.dome((v - 0.08f) / 0.36f), foot = 0.55f * Noise.step(0.7f, 0.95f, v);
        float across = (2 * u - 1) / Math.max(Math.max(bowl, foot), 0.14f);
        out.set(IRON).a = Math.abs(across) < 1 && v > 0.08f && v < 0.97f ? 1 : 0;
        return 2 * Noise.dome(across) * Math.max(bowl, 0.3f);
    }

    /** {@code stride}, from -1 to 1, lifts one foot or the other, and swings the arms. */
    static Painter guard(float stride) {
        return (u, v, out) -> {
            float x = 2 * u - 1, y = 3.2f * v, side = Math.signum(x), lift = Math.max(0, side * stride);
            float leg = blob(Math.abs(x) - 0.24f, y - 2.55f + 0.22f * lift, 0.21f, 0.58f);
            float arm = blob(Math.abs(x) - 0.66f, y - 1.6f - 0.14f * side * stride, 0.18f, 0.52f);
            float body = blob(x, y - 1.68f, 0.58f, 0.82f), helmet = blob(x, y - 0.62f, 0.42f, 0.47f);
            float plume = blob(x, y - 0.2f, 0.1f, 0.18f),
                    highest = Math.max(Math.max(leg, arm), Math.max(body, helmet));
            boolean visor = Math.abs(y - 0.66f) < 0.05f && Math.abs(x) < 0.28f, belt = Math.abs(y - 1.9f) < 0.07f;
            out.set(highest == 0 || highest == body && !belt ? TUNIC : visor || highest == body ? IRON : STEEL);
            out.a = highest + plume > 0 ? 1 : 0;
            return 3.5f * Math.max(highest, plume) - (visor ? 0.3f : 0);
        };
    }

    /** The height of half an ellipsoid. */
    private static float blob(float x, float y, float width, float height) {
        return width * Noise.dome((float) Math.hypot(x / width, y / height));
    }
}
