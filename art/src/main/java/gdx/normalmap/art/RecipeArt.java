package gdx.normalmap.art;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.maps.HeightToNormal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** The textures of the manual's recipes, and the mesh of their terrain. */
final class RecipeArt {
    private static final int TERRAIN_CELLS = 40;

    private RecipeArt() {}

    static void paint(Path folder) {
        HeightToNormal tiling = new HeightToNormal(5);
        tiling.wrap = true;
        DemoArt.paint(RecipeArt::grass, 256, 256, tiling, folder.resolve("grass"));
        DemoArt.paint(RecipeArt::sand, 256, 256, tiling, folder.resolve("sand"));
        DemoArt.paint(RecipeArt::splat, 256, 256, null, folder.resolve("splat"));
        DemoArt.paint(RecipeArt::sky, 1024, 512, null, folder.resolve("sky"));
        DemoArt.paint(RecipeArt::bakedLight, 384, 128, null, folder.resolve("lightmap"));
        Outputs.writePng(folder.resolve("swell_n.png"), tiling.convert(waves(1), 256, 256, null));
        Outputs.writePng(folder.resolve("ripples_n.png"), tiling.convert(waves(2), 256, 256, null));
        Outputs.write(folder.resolve("terrain.obj"), out -> out.write(terrain().getBytes(StandardCharsets.UTF_8)));
    }

    /** Sine waves that tile, of which the longer are the higher. */
    private static float[] waves(int seed) {
        float[] heights = new float[256 * 256];
        for (int wave = 0; wave < 60; wave++) {
            int across = Math.round(24 * Noise.random(wave, 0, seed) - 12),
                    down = 1 + (int) (16 * Noise.random(wave, 1, seed));
            double size = 2 / Math.pow(across * across + down * down + 4, 0.8), phase = Noise.random(wave, 2, seed);
            for (int i = 0; i < heights.length; i++) {
                heights[i] += (float) (size
                        * Math.sin(2 * Math.PI * ((across * (i % 256) + down * (i / 256)) / 256.0 + phase)));
            }
        }
        return heights;
    }

    private static float grass(float u, float v, Color out) {
        float tufts = Noise.clouds(u, v, 24, 3, 50);
        out.set(0.25f, 0.38f, 0.13f, 1).lerp(0.45f, 0.5f, 0.2f, 1, 0.5f + 0.5f * Noise.clouds(u, v, 4, 3, 53));
        Noise.shade(out, 1 + 0.2f * tufts);
        return 0.5f + 0.45f * tufts;
    }

    private static float sand(float u, float v, Color out) {
        float ripple = MathUtils.sin(MathUtils.PI2 * (9 * v + 3 * u + 0.9f * Noise.clouds(u, v, 4, 2, 56)));
        Noise.shade(out.set(0.78f, 0.68f, 0.48f, 1), 1 + 0.03f * ripple + 0.04f * Noise.clouds(u, v, 64, 1, 58));
        return 0.5f + 0.2f * ripple;
    }

    /** Hills on both sides of a valley, on a square that is 2 wide. */
    private static float elevation(float u, float v) {
        return (0.24f + 0.16f * Noise.clouds(u, v, 3, 3, 60))
                * Noise.step(0.06f, 0.42f, Math.abs(fromRoad(u, v) - 0.06f));
    }

    private static float fromRoad(float u, float v) {
        return u - 0.45f - 0.1f * MathUtils.sin(6 * v);
    }

    /** Red is sand beside the road, green stones on the heights, and blue the road. */
    private static float splat(float u, float v, Color out) {
        float ragged = Noise.clouds(u, v, 14, 3, 63);
        float road = Noise.step(0.05f, 0.04f, Math.abs(fromRoad(u, v)) + 0.008f * ragged);
        float sand = Noise.step(0.13f, 0.09f, Math.abs(fromRoad(u, v) - 0.08f) + 0.03f * ragged);
        out.set(sand * (1 - road), Noise.step(0.17f, 0.21f, elevation(u, v) + 0.04f * ragged), road, 1);
        return 0;
    }

    private static String terrain() {
        StringBuilder out = new StringBuilder();
        int side = TERRAIN_CELLS + 1;
        for (int i = 0; i < side * side; i++) {
            float u = i % side / (float) TERRAIN_CELLS, v = i / side / (float) TERRAIN_CELLS;
            out.append(String.format(
                    Locale.ROOT, "v %.2f %.4f %.2f\nvt %.3f %.3f\n", 2 * u - 1, elevation(u, v), 2 * v - 1, u, 1 - v));
        }
        out.append("s 1\n");
        for (int cell = 0; cell < TERRAIN_CELLS * TERRAIN_CELLS; cell++) {
            int first = cell / TERRAIN_CELLS * side + cell % TERRAIN_CELLS + 1;
            out.append('f');
            for (int corner : new int[] {first, first + side, first + side + 1, first + 1}) {
                out.append(" " + corner + "/" + corner);
            }
            out.append('\n');
        }
        return out.toString();
    }

    /** A panorama with clouds on a plane overhead. */
    private static float sky(float u, float v, Color out) {
        float up = MathUtils.cos(MathUtils.PI * v),
                reach = MathUtils.sin(MathUtils.PI * v) / (Math.abs(up) + 0.15f) / 14;
        float x = 0.5f + reach * MathUtils.sin(MathUtils.PI2 * u), y = 0.5f + reach * MathUtils.cos(MathUtils.PI2 * u);
        out.set(0.85f, 0.89f, 0.93f, 1).lerp(0.27f, 0.48f, 0.85f, 1, Noise.step(-0.1f, 0.6f, up));
        out.lerp(Color.WHITE, Noise.step(0, 0.6f, Noise.clouds(x, y, 20, 4, 66)) * Noise.step(0, 0.15f, up));
        out.lerp(0.5f, 0.63f, 0.8f, 1, Noise.step(0, -0.2f, up));
        return 0;
    }

    /** The floor and the two walls of room.g3dj side by side, under the sun through a window of four panes. */
    private static float bakedLight(float u, float v, Color out) {
        float s = (u * 3 % 1 - 0.5f) / 0.48f, t = (v - 0.5f) / 0.48f;
        Vector3 point =
                u * 3 < 1 ? new Vector3(s, 0, t) : u * 3 < 2 ? new Vector3(s, 1 - t, -1) : new Vector3(-1, 1 - t, -s);
        // Where the way to the sun crosses the plane x = 1.
        float y = point.y + 0.8f * (1 - point.x), z = point.z + 0.6f * (1 - point.x);
        float across = Math.abs(z - 0.25f), upward = Math.abs(y - 1.35f);
        float sun =
                Noise.step(0.6f, 0.54f, Math.max(across, upward)) * Noise.step(0.015f, 0.06f, Math.min(across, upward));
        float[] gaps = {point.x + 1, point.y, point.z + 1};
        Arrays.sort(gaps);
        float open = 0.45f + 0.55f * Noise.step(-0.2f, 0.6f, gaps[1]);
        out.set(0.17f * open + 0.8f * sun, 0.19f * open + 0.7f * sun, 0.25f * open + 0.48f * sun, 1);
        return 0;
    }
}
