package gdx.normalmap.sprite;

import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.Disposable;
import gdx.normalmap.shader.SpriteShader;

/** Collects quads for one draw call, and gives each the directions in which its texture runs. */
final class QuadBuffer implements Disposable {
    /** Four vertices each, within 16-bit indices. */
    private static final int MAX_QUADS = 16_383;

    private static final int VERTEX_IN = 5;
    private static final int VERTEX_OUT = 9;

    private final Mesh mesh;
    private final float[] vertices;
    private int used;

    QuadBuffer(int quads) {
        if (quads < 1 || quads > MAX_QUADS) {
            throw new IllegalArgumentException("A batch holds from 1 to " + MAX_QUADS + " sprites, not " + quads + ".");
        }
        vertices = new float[4 * VERTEX_OUT * quads];
        int[] corners = {0, 1, 2, 2, 3, 0};
        short[] indices = new short[6 * quads];
        for (int i = 0; i < indices.length; i++) indices[i] = (short) (i / 6 * 4 + corners[i % 6]);
        mesh = new Mesh(false, true, 4 * quads, indices.length, SpriteShader.attributes()).setIndices(indices);
    }

    boolean isEmpty() {
        return used == 0;
    }

    boolean isFull() {
        return used == vertices.length;
    }

    /**
     * Adds one quad in SpriteBatch's layout. Each of its two edges counts towards the texture's right as far as u
     * grows along it, and towards its up as far as v shrinks. That one rule covers every turn, flip and packed
     * rotation.
     */
    void add(float[] in, int at) {
        float x1 = in[at + Batch.X2] - in[at + Batch.X1], y1 = in[at + Batch.Y2] - in[at + Batch.Y1];
        float x2 = in[at + Batch.X4] - in[at + Batch.X1], y2 = in[at + Batch.Y4] - in[at + Batch.Y1];
        float u1 = in[at + Batch.U2] - in[at + Batch.U1], v1 = in[at + Batch.V1] - in[at + Batch.V2];
        float u2 = in[at + Batch.U4] - in[at + Batch.U1], v2 = in[at + Batch.V1] - in[at + Batch.V4];
        float rightX = x1 * u1 + x2 * u2, rightY = y1 * u1 + y2 * u2;
        float upX = x1 * v1 + x2 * v2, upY = y1 * v1 + y2 * v2;

        float[] out = vertices;
        for (int corner = 0; corner < 4; corner++) {
            int from = at + corner * VERTEX_IN, to = used + corner * VERTEX_OUT;
            for (int i = 0; i < VERTEX_IN; i++) out[to + i] = in[from + i];
            out[to + 5] = rightX;
            out[to + 6] = rightY;
            out[to + 7] = upX;
            out[to + 8] = upY;
        }
        used += 4 * VERTEX_OUT;
    }

    void render(ShaderProgram program) {
        mesh.setVertices(vertices, 0, used);
        SpriteShader.render(mesh, program, used / (4 * VERTEX_OUT) * 6);
        used = 0;
    }

    @Override
    public void dispose() {
        mesh.dispose();
    }
}
