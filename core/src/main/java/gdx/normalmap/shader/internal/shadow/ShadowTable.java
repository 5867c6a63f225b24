package gdx.normalmap.shader.internal.shadow;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.graphics.glutils.GLOnlyTextureData;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import gdx.normalmap.internal.platform.Browser;
import gdx.normalmap.internal.shadows.RowWriter;
import gdx.normalmap.internal.shadows.ShadowRow;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** A texture with a {@link ShadowRow} for each light of a grid. Only the rows that have changed are uploaded. */
public final class ShadowTable extends GLOnlyTextureData implements Disposable {
    /** The most rows that a half float can address. The last row is unshadowed, and is shared by all surplus lights. */
    public static final int MAX_ROWS = 1024;

    /** The most rows in one call of glTexSubImage2D. */
    private static final int ROWS_PER_UPLOAD = 32;

    public final TextureDescriptor<Texture> descriptor = new TextureDescriptor<>();

    private final ByteBuffer run = Browser.newTexelBuffer(ROWS_PER_UPLOAD * RowWriter.BYTES);

    // The ShadowRow, and its version, that was last uploaded to each row of the texture.
    private ShadowRow[] rows = {};
    private int[] versions = {};

    /** The texture was just allocated, as after a lost GL context, and is empty until the next {@link #update}. */
    public boolean lost;

    public ShadowTable() {
        super(0, 0, 0, GL20.GL_RGBA, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE);
    }

    /** Uploads those of the rows that have changed. This binds the texture to the active texture unit. */
    public void update(Array<ShadowRow> wanted) {
        if (rows.length < Math.max(wanted.size, 1)) grow(MathUtils.nextPowerOfTwo(wanted.size));
        descriptor.texture.bind();
        lost = false;
        for (int row = 0; row < wanted.size; row++) {
            ShadowRow next = wanted.get(row);
            boolean changed = rows[row] != next || versions[row] != next.version;
            if (changed) run.put(next.texels);
            rows[row] = next;
            versions[row] = next.version;
            boolean full = run.position() == ROWS_PER_UPLOAD * RowWriter.BYTES;
            if (!changed || full || row == wanted.size - 1) upload(changed ? row + 1 : row);
        }
    }

    private void grow(int height) {
        rows = new ShadowRow[height];
        versions = new int[height];
        dispose();
        descriptor.texture = new Texture(this);
        descriptor.texture.setWrap(TextureWrap.Repeat, TextureWrap.Repeat);
    }

    /** Uploads the buffered consecutive rows, the last of which is texture row {@code end - 1}. */
    private void upload(int end) {
        int count = run.position() / RowWriter.BYTES;
        if (count == 0) return;

        run.flip();
        Gdx.gl.glTexSubImage2D(
                GL20.GL_TEXTURE_2D, 0, 0, end - count, getWidth(), count, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE, run);
        run.clear();
    }

    @Override
    public void consumeCustomData(int target) {
        Gdx.gl.glTexImage2D(
                target, 0, GL20.GL_RGBA, getWidth(), getHeight(), 0, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE, null);
        Arrays.fill(rows, null);
        lost = true;
    }

    @Override
    public int getWidth() {
        return RowWriter.TEXELS;
    }

    @Override
    public int getHeight() {
        return rows.length;
    }

    @Override
    public boolean isManaged() {
        return true;
    }

    @Override
    public void dispose() {
        if (descriptor.texture != null) descriptor.texture.dispose();
    }
}
