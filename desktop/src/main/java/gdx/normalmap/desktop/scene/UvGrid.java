package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;

/**
 * A test texture for UVs. The squares reveal stretching, their colours show the position in the texture, and a letter F
 * in each square reveals mirroring.
 */
final class UvGrid {
    private static final int CELLS = 8, CELL = 64;

    private UvGrid() {}

    static Texture texture() {
        Picture picture = new Picture(CELLS * CELL, CELLS * CELL);
        for (int i = 0; i < picture.pixels.length; i++) {
            int x = i % picture.width, y = i / picture.width, column = x / CELL, row = y / CELL;
            float shade =
                    isLetter(x % CELL * 16 / CELL, y % CELL * 16 / CELL) ? 0.2f : (column + row) % 2 * 0.3f + 0.7f;
            float u = column / (CELLS - 1f), v = 1 - row / (CELLS - 1f);
            picture.pixels[i] = Color.rgba8888(
                    shade * (0.4f + 0.6f * u), shade * (0.4f + 0.6f * v), shade * (1 - 0.35f * (u + v)), 1);
        }
        return Pictures.texture(picture);
    }

    /** Whether a point lies in the letter F. The coordinates are in sixteenths of a cell, from the top left. */
    private static boolean isLetter(int x, int y) {
        return x >= 5 && y >= 3 && y < 13 && (x < 7 || y < 5 && x < 12 || y >= 7 && y < 9 && x < 10);
    }
}
