package gdx.normalmap.art;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.GdxNativesLoader;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.desktop.launcher.Launcher;
import gdx.normalmap.desktop.snake.SnakeScene;
import gdx.normalmap.maps.HeightToNormal;
import gdx.normalmap.maps.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Paints every texture of the demo into a folder, and makes their normal maps with {@link HeightToNormal}. */
public final class DemoArt {

    private DemoArt() {}

    /** The one argument is the folder: assets, to replace the textures that are shipped. */
    public static void main(String[] arguments) throws IOException {
        GdxNativesLoader.load();
        Path folder = Path.of(arguments[0]);
        HeightToNormal tiling = new HeightToNormal(9);
        tiling.wrap = true;
        tiling.blur = 0.6f;
        paint(new SnakeSkin(), 4096, 512, tiling, folder.resolve("snake"));
        paint(SnakeSkin::eye, 128, 128, null, folder.resolve("eye"));
        paint(Masonry::bricks, 1024, 1024, tiling, folder.resolve("bricks"));
        tiling.depth = SnakeScene.STONE_DEPTH * 1024;
        float[] heights = paint(Masonry::stones, 1024, 1024, null, folder.resolve("stones"));
        Picture stones = tiling.convert(heights, 1024, 1024, null);
        for (int i = 0; i < heights.length; i++) {
            stones.pixels[i] = stones.pixels[i] & ~0xFF | Math.min(255, Math.round(255 * heights[i]));
        }
        Outputs.writePng(folder.resolve("stones_n.png"), stones);

        float[] grain = new float[128 * 128];
        for (int i = 0; i < grain.length; i++) grain[i] = Noise.clouds(i % 128 / 128f, i / 128 / 128f, 12, 3, 40);
        tiling.depth = 0.9f;
        Outputs.writePng(folder.resolve("grain_n.png"), tiling.convert(grain, 128, 128, null));

        RecipeArt.paint(folder.resolve("recipes"));

        Path loose = Files.createTempDirectory("sprites");
        HeightToNormal bevelled = new HeightToNormal(6);
        bevelled.bevel = 3.5f;
        paint(Trinkets::gear, 128, 128, bevelled, loose.resolve("gear"));
        paint(Trinkets::shield, 128, 128, bevelled, loose.resolve("shield"));
        paint(Trinkets::gem, 128, 128, bevelled, loose.resolve("gem"));
        paint(Figures::column, 80, 240, new HeightToNormal(9), loose.resolve("column"));
        paint(Figures::brazier, 64, 72, new HeightToNormal(9), loose.resolve("brazier"));
        for (int frame = 0; frame < 8; frame++) {
            Painter guard = Figures.guard(MathUtils.sinDeg(45 * frame));
            paint(guard, 80, 128, new HeightToNormal(9), loose.resolve("guard_" + frame));
        }
        paint(Trinkets::flame, 48, 64, null, loose.resolve("flame"));
        paint(Trinkets::banner, 96, 224, new HeightToNormal(8), folder.resolve("sprites/banner"));
        paintTiles(folder.resolve("sprites/hall"));
        int status = Launcher.execute(
                "pack",
                loose.toString(),
                "--name=sprites",
                "--no-trim",
                "--no-rotate",
                "-o",
                folder.resolve("sprites").toString());
        FileKinds.handle(loose).deleteDirectory();
        System.exit(status);
    }

    /** One row of cells, each with a margin of one texel that repeats its edge. */
    private static void paintTiles(Path stem) {
        int side = 80, cell = side + 2, count = HallTiles.ALL.size();
        Painter sheet = (u, v, out) -> HallTiles.ALL
                .get((int) (u * count))
                .paint(
                        MathUtils.clamp((u * count % 1 * cell - 1) / side, 0, 0.999f),
                        MathUtils.clamp((v * cell - 1) / side, 0, 0.999f),
                        out);
        paint(sheet, count * cell, cell, new HeightToNormal(9), stem);
    }

    /** Returns the heights. */
    static float[] paint(Painter painter, int width, int height, @Null HeightToNormal relief, Path stem) {
        Picture colors = new Picture(width, height);
        float[] heights = new float[width * height];
        IntStream.range(0, heights.length).parallel().forEach(i -> {
            Color color = new Color(), sum = new Color();
            for (int sample = 0; sample < 4; sample++) {
                heights[i] += painter.paint(
                                (i % width + 0.25f + sample % 2 * 0.5f) / width,
                                (i / width + 0.25f + sample / 2 * 0.5f) / height,
                                color)
                        / 4;
                sum.add(color.mul(0.25f));
            }
            colors.pixels[i] = Color.rgba8888(sum);
        });
        Outputs.writePng(Path.of(stem + ".png"), colors);
        if (relief != null) Outputs.writePng(Path.of(stem + "_n.png"), relief.convert(heights, width, height, colors));
        return heights;
    }
}
