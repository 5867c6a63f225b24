package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.PolygonBatch;
import com.badlogic.gdx.math.Vector2;

/** A cloth banner for the 2D demo: a polygon sprite that hangs from its top edge and sways. */
final class Banner {
    private static final int ROWS = 12;
    private static final float WIDTH = 100, LENGTH = 250;

    private final float[] vertices = new float[2 * 5 * (ROWS + 1)];
    private final short[] triangles = new short[6 * ROWS];
    private final Vector2 top, middle = new Vector2(), right = new Vector2();

    Banner(float x, float y) {
        top = new Vector2(x, y);
        int[] corners = {0, 1, 2, 2, 1, 3};
        for (int i = 0; i < triangles.length; i++) triangles[i] = (short) (i / 6 * 2 + corners[i % 6]);
    }

    void pose(double seconds) {
        middle.set(top);
        for (int row = 0, at = 0; row <= ROWS; row++) {
            float down = row / (float) ROWS;
            right.set(1, 0).rotateRad(0.4f * down * (float) Math.sin(1.6 * seconds - 3.5 * down + 0.01 * top.x));
            for (int u = 0; u < 2; u++) {
                vertices[at++] = middle.x + (u - 0.5f) * WIDTH * right.x;
                vertices[at++] = middle.y + (u - 0.5f) * WIDTH * right.y;
                vertices[at++] = Color.WHITE_FLOAT_BITS;
                vertices[at++] = u;
                vertices[at++] = down;
            }
            middle.add(right.y * LENGTH / ROWS, -right.x * LENGTH / ROWS);
        }
    }

    void draw(PolygonBatch batch, Texture cloth) {
        batch.draw(cloth, vertices, 0, vertices.length, triangles, 0, triangles.length);
    }
}
