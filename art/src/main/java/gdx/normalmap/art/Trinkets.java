package gdx.normalmap.art;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;

/** The sprites of the 2D demo. */
final class Trinkets {
    private static final Color BRASS = Color.valueOf("d2a548"), STEEL = Color.valueOf("b4bac4");
    private static final Color ENAMEL = Color.valueOf("2d5fb0"), EMERALD = Color.valueOf("24c08a");

    private static final Color CRIMSON = Color.valueOf("b02a35");

    /** About a pixel, in the units of x and y, which run from -1 to 1. */
    private static final float EDGE = 0.008f;

    private Trinkets() {}

    static float gear(float u, float v, Color out) {
        float x = 2 * u - 1, y = 2 * v - 1, radius = (float) Math.hypot(x, y), angle = (float) Math.atan2(y, x);
        float rim = 0.8f + 0.16f * Noise.step(-0.55f, 0.55f, MathUtils.cos(12 * angle));
        float sector = MathUtils.PI2 / 5, spoke = Math.round(angle / sector) * sector;
        float hole = (float) Math.hypot(x - 0.44f * MathUtils.cos(spoke), y - 0.44f * MathUtils.sin(spoke)) - 0.14f;
        float web = Noise.step(0.68f, 0.63f, radius) * Noise.step(0.2f, 0.25f, radius);
        Noise.shade(out.set(BRASS), 1 - 0.22f * web).a = Noise.step(-EDGE, EDGE, Math.min(rim - radius, hole));
        return 0.6f - 0.4f * web + 0.4f * Noise.dome(radius / 0.13f);
    }

    static float shield(float u, float v, Color out) {
        float x = 2 * u - 1, y = 2 * v - 1, taper = Math.max(0, y + 0.1f);
        float inset = Math.min(
                (0.72f - 0.68f * taper * taper - Math.abs(x)) / (1 + 0.7f * taper),
                y + 0.9f - 0.14f * Math.abs(x) * (2 - Math.abs(x)));
        float border = Noise.step(0.13f, 0.11f, inset), radius = (float) Math.hypot(x, y + 0.12f);
        float cross = Noise.step(0.075f, 0.055f, Math.min(Math.abs(x), Math.abs(y + 0.12f)));
        out.set(ENAMEL).lerp(BRASS, cross).lerp(STEEL, Math.max(border, Noise.step(0.23f, 0.21f, radius)));
        out.a = Noise.step(-EDGE, EDGE, inset);
        return 2.2f * (0.5f - x * x) + 0.3f * Math.max(border, 0.6f * cross) + 1.7f * Noise.dome(radius / 0.22f);
    }

    static float gem(float u, float v, Color out) {
        float x = Math.abs(2 * u - 1), y = Math.abs(2 * v - 1);
        float inset = Math.min(Math.min(0.52f - x, 0.78f - y), (1.05f - x - y) * 0.7071f);
        out.set(EMERALD).lerp(BRASS, Noise.step(0.085f, 0.075f, inset)).a = Noise.step(-EDGE, EDGE, inset);
        float facets = MathUtils.clamp(inset - 0.08f, 0, 0.13f) + 0.45f * MathUtils.clamp(inset - 0.21f, 0, 0.14f);
        return 12 * facets;
    }

    static float flame(float u, float v, Color out) {
        float x = 2 * u - 1, width = 0.62f * Noise.dome((v * v - 0.5f) / 0.42f) * (0.25f + 0.75f * v) + 1e-3f;
        float heat = MathUtils.clamp(1 - x * x / (width * width), 0, 1);
        out.set(1, 0.35f + 0.6f * heat * v, 0.05f + 0.75f * heat * heat * v * v * v, Noise.step(0, 0.7f, heat));
        return 0;
    }

    /** Cloth in folds, with a swallow's tail. */
    static float banner(float u, float v, Color out) {
        float x = Math.abs(2 * u - 1), inset = Math.min(0.96f - x, 2 * (0.84f + 0.16f * x - v));
        float emblem = Noise.step(0.07f, 0.05f, Math.abs(x + 3 * Math.abs(v - 0.36f) - 0.45f));
        float gold = Math.max(emblem, Math.max(Noise.step(0.14f, 0.11f, inset), Noise.step(0.045f, 0.035f, v)));
        out.set(CRIMSON).lerp(BRASS, gold).a = Noise.step(0, 0.03f, inset);
        return 0.15f * gold + (0.1f + 0.5f * v) * MathUtils.sin(17 * u + 2 * v);
    }
}
