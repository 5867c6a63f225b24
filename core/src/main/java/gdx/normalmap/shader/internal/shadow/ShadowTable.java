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
    /** Half floats could not tell more apart. The last row is for all the lights that have none. */
    public static final int MAX_ROWS = 1024;

    /** The most rows in one upload. */
    private static final int RUN = 32;

    public final TextureDescriptor<Texture> descriptor = new TextureDescriptor<>();

    private final ByteBuffer run = Browser.newTexelBuffer(RUN * RowWriter.BYTES);

    // What each row of the texture holds.
    private ShadowRow[] rows = {};
    private int[] versions = {};

    /** The context was lost, and the texture is empty until the next update. */
    public boolean lost;

    public ShadowTable() {
        super(0, 0, 0, GL20.GL_RGBA, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE);
    }

    /** Uploads on the active texture unit. */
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
            boolean full = run.position() == RUN * RowWriter.BYTES;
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

    /** Sends the rows that wait, which end before this one. */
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
