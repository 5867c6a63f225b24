package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.graphics.glutils.GLOnlyTextureData;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import java.nio.ByteBuffer;

/** An RGBA texture of numbers, which may change size each frame, and is restored after a lost context. */
public final class DataTexture extends GLOnlyTextureData implements Disposable {
    private static final int GL_RGBA16 = 0x805B;

    public final TextureDescriptor<Texture> descriptor = new TextureDescriptor<>();
    private byte[] bytes = {};
    private @Null ByteBuffer buffer;
    private int width, height, size;
    private boolean wide;

    public DataTexture() {
        super(0, 0, 0, GL20.GL_RGBA, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE);
    }

    /**
     * Returns the array to fill, row by row. Its memory only ever grows.
     *
     * @param wideTexels whether a channel has two bytes, the low one first; OpenGL ES has no such format
     */
    public byte[] resize(int rowBytes, int rows, boolean wideTexels) {
        wide = wideTexels;
        width = rowBytes / (wide ? 8 : 4);
        height = rows;
        size = rowBytes * rows;
        if (bytes.length < size) {
            bytes = new byte[MathUtils.nextPowerOfTwo(size)];
            buffer = BufferUtils.newByteBuffer(bytes.length);
        }
        return bytes;
    }

    /** On the first unit that no batch binds by itself. */
    public void upload() {
        Gdx.gl.glActiveTexture(GL20.GL_TEXTURE0 + ProgramBinder.CALLERS_UNITS);
        if (descriptor.texture == null) {
            descriptor.texture = new Texture(this);
        } else {
            descriptor.texture.bind();
            consumeCustomData(GL20.GL_TEXTURE_2D);
        }
    }

    @Override
    public void consumeCustomData(int target) {
        buffer.clear();
        buffer.put(bytes, 0, size);
        buffer.flip();
        int format = wide ? GL_RGBA16 : GL20.GL_RGBA, type = wide ? GL20.GL_UNSIGNED_SHORT : GL20.GL_UNSIGNED_BYTE;
        Gdx.gl.glTexImage2D(target, 0, format, width, height, 0, GL20.GL_RGBA, type, buffer);
    }

    @Override
    public void dispose() {
        if (descriptor.texture != null) descriptor.texture.dispose();
    }

    @Override
    public int getWidth() {
        return width;
    }

    @Override
    public int getHeight() {
        return height;
    }

    @Override
    public boolean isManaged() {
        return true;
    }
}
