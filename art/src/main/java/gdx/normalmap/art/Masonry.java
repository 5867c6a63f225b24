package gdx.normalmap.art;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;

/** The stony ground and the brick wall. Both tile. */
final class Masonry {
    private static final Color EARTH = Color.valueOf("7d6b55"),
            SLATE = Color.valueOf("85878a"),
            SAND = Color.valueOf("b3a38a");
    private static final Color MORTAR = Color.valueOf("b0a896"),
            RED = Color.valueOf("a8503a"),
            OCHRE = Color.valueOf("c98152");
    private static final int COURSES = 8, BRICKS = 3;

    private Masonry() {}

    /** Pebbles of four sizes, half sunk in earth. Whichever is highest at a point is seen there. */
    static float stones(float u, float v, Color out) {
        float grit = Noise.clouds(u, v, 128, 2, 11);
        float height = 0.05f + 0.05f * Noise.clouds(u, v, 8, 3, 10) + 0.012f * grit, shelter = 1;
        Noise.shade(out.set(EARTH), 1 + 0.12f * Noise.clouds(u, v, 6, 4, 12) + 0.12f * grit);
        float warpU = u + 0.006f * Noise.clouds(u, v, 20, 2, 13), warpV = v + 0.006f * Noise.clouds(u, v, 20, 2, 15);
        float mottle = Noise.clouds(u, v, 48, 3, 17);
        for (int cells : new int[] {9, 17, 34, 70}) {
            for (int k = 0; k < 9; k++) {
                int x = MathUtils.floor(warpU * cells) + k % 3 - 1, y = MathUtils.floor(warpV * cells) + k / 3 - 1;
                float radius = 0.2f + 0.27f * Noise.tiled(x, y, cells, 20);
                float distance = pebbleDistance(warpU * cells, warpV * cells, x, y, cells) / radius;
                float top =
                        0.04f + 14 * radius / cells * Noise.dome(distance * (0.5f + 0.5f * distance)) + 0.012f * mottle;
                if (distance < 1 && top > height) {
                    height = top;
                    shelter = 0.72f + 0.28f * Noise.step(1, 0.7f, distance);
                    out.set(SLATE).lerp(SAND, Noise.tiled(x, y, cells, 21));
                    Noise.shade(out, 0.74f + 0.32f * Noise.tiled(x, y, cells, 22) + 0.09f * mottle);
                } else if (distance >= 1 && height < 8 * radius / cells) {
                    shelter *= 0.68f + 0.32f * Noise.step(0.95f, 1.3f, distance);
                }
            }
        }
        Noise.shade(out, shelter);
        return height / 0.78f; // the tallest pebbles reach 1
    }

    /** From the centre of a cell's pebble, which is a turned oval. */
    private static float pebbleDistance(float px, float py, int x, int y, int cells) {
        float dx = px - x - 0.2f - 0.6f * Noise.tiled(x, y, cells, 23),
                dy = py - y - 0.2f - 0.6f * Noise.tiled(x, y, cells, 24);
        float turn = MathUtils.PI * Noise.tiled(x, y, cells, 25), cos = MathUtils.cos(turn), sin = MathUtils.sin(turn);
        return (float) Math.hypot(0.85f * (cos * dx + sin * dy), 1.2f * (cos * dy - sin * dx));
    }

    static float bricks(float u, float v, Color out) {
        int course = MathUtils.floor(v * COURSES);
        float along = u * BRICKS + course % 2 * 0.5f;
        int brick = Math.floorMod(MathUtils.floor(along), BRICKS);
        float toEnd = (0.5f - Math.abs(along % 1 - 0.5f)) / BRICKS,
                toBed = (0.5f - Math.abs(v * COURSES % 1 - 0.5f)) / COURSES;
        float inset = 0.03f
                - (float) Math.hypot(Math.max(0, 0.03f - toEnd), Math.max(0, 0.03f - toBed))
                + 0.003f * Noise.clouds(u, v, 24, 3, 30);
        inset = Math.max(inset, Math.min(toEnd, toBed) - 0.005f);
        float face = Noise.step(0.005f, 0.019f, inset), rough = Noise.clouds(u, v, 32, 4, 31);
        float pits = Noise.step(0.55f, 0.9f, Noise.clouds(u, v, 56, 2, 36));

        Color clay = new Color(RED)
                .lerp(OCHRE, Noise.random(brick, course, 32) * 0.8f + 0.2f * Noise.clouds(u, v, 10, 2, 33));
        Noise.shade(clay, 0.85f + 0.25f * Noise.random(brick, course, 34) + 0.08f * rough - 0.15f * pits);
        Noise.shade(out.set(MORTAR), 0.85f + 0.1f * Noise.clouds(u, v, 128, 1, 35))
                .lerp(clay, Noise.step(0.006f, 0.009f, inset));
        return face * (0.7f + 0.2f * Noise.random(brick, course, 37) - 0.1f * pits) + 0.07f * rough;
    }
}
