package gdx.normalmap.art;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;

/** Seeded noise and a few shaping functions, for painting textures that tile. */
final class Noise {
    private Noise() {}

    /** From 0 to 1, fixed for each cell and seed. */
    static float random(int x, int y, int seed) {
        int hash = x * 0x27D4EB2D + y * 0x165667B1 + seed * 0x3C6EF372;
        hash = (hash ^ hash >>> 15) * 0x2C1B3C6D;
        hash = (hash ^ hash >>> 12) * 0x297A2D39;
        return ((hash ^ hash >>> 15) >>> 8) / (float) (1 << 24);
    }

    /** From about -1 to 1, with {@code cells} bumps across, and finer octaves. Repeats as u or v grows by 1. */
    static float clouds(float u, float v, int cells, int octaves, int seed) {
        float sum = 0;
        for (int octave = 0; octave < octaves; octave++) {
            int period = cells << octave;
            int x = MathUtils.floor(u * period), y = MathUtils.floor(v * period);
            float s = step(0, 1, u * period - x), t = step(0, 1, v * period - y);
            float top = MathUtils.lerp(tiled(x, y, period, seed + octave), tiled(x + 1, y, period, seed + octave), s);
            float bottom = MathUtils.lerp(
                    tiled(x, y + 1, period, seed + octave), tiled(x + 1, y + 1, period, seed + octave), s);
            sum += (2 * MathUtils.lerp(top, bottom, t) - 1) / (1 << octave);
        }
        return sum * 0.7f;
    }

    static float tiled(int x, int y, int period, int seed) {
        return random(Math.floorMod(x, period), Math.floorMod(y, period), seed);
    }

    /** Rises smoothly from 0 at {@code from} to 1 at {@code to}, which may be the smaller. */
    static float step(float from, float to, float x) {
        float t = MathUtils.clamp((x - from) / (to - from), 0, 1);
        return t * t * (3 - 2 * t);
    }

    /** A hemisphere's height at this distance from its centre; 0 beyond 1. */
    static float dome(float distance) {
        return (float) Math.sqrt(Math.max(0, 1 - distance * distance));
    }

    static Color shade(Color color, float brightness) {
        return color.mul(brightness, brightness, brightness, 1);
    }
}
