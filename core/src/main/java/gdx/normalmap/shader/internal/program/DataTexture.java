package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.graphics.glutils.GLOnlyTextureData;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.Browser;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;

/**
 * An RGBA texture that passes an array of numbers to a shader. Its size may change in each frame, and it is restored
 * after a lost GL context.
 *
 * <p>Each group of four numbers is one float texel. On a device without {@link Device#floatTextures}, a group is packed
 * into two RGBA8 texels. Each number must then be from -1 to 1, and is stored as the 16-bit integer 32768 * (1 +
 * number), low byte first.
 */
public final class DataTexture extends GLOnlyTextureData implements Disposable {
    public final TextureDescriptor<Texture> descriptor = new TextureDescriptor<>();
    public final boolean packed;

    private float[] numbers = {};
    private byte[] bytes = {};
    private @Null FloatBuffer floatBuffer;
    private @Null ByteBuffer byteBuffer;
    private int width, height, size;

    public DataTexture(Device device) {
        super(0, 0, 0, GL20.GL_RGBA, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE);
        packed = !device.floatTextures;
    }

    /**
     * Sets the size, in groups of four numbers, and returns the array to fill row by row. The array never shrinks, and
     * keeps its contents.
     */
    public float[] resize(int groupsInRow, int rows) {
        width = groupsInRow * (packed ? 2 : 1);
        height = rows;
        size = 4 * groupsInRow * rows;
        if (numbers.length < size) numbers = Arrays.copyOf(numbers, MathUtils.nextPowerOfTwo(size));
        return numbers;
    }

    /** Uploads the numbers, binding the texture to the active unit. Call {@link Uniforms#activateUploadUnit} first. */
    public void upload() {
        if (descriptor.texture == null) {
            descriptor.texture = new Texture(this);
        } else {
            descriptor.texture.bind();
            consumeCustomData(GL20.GL_TEXTURE_2D);
        }
    }

    @Override
    public void consumeCustomData(int target) {
        if (packed) {
            Gdx.gl.glTexImage2D(target, 0, GL20.GL_RGBA, width, height, 0, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE, pack());
            return;
        }
        if (floatBuffer == null || floatBuffer.capacity() < size) {
            floatBuffer = BufferUtils.newFloatBuffer(numbers.length);
        }
        floatBuffer.clear();
        floatBuffer.put(numbers, 0, size);
        floatBuffer.flip();
        Gdx.gl.glTexImage2D(target, 0, GL30.GL_RGBA32F, width, height, 0, GL20.GL_RGBA, GL20.GL_FLOAT, floatBuffer);
    }

    private ByteBuffer pack() {
        if (bytes.length < 2 * size) {
            bytes = new byte[2 * numbers.length];
            byteBuffer = Browser.newTexelBuffer(bytes.length);
        }
        for (int i = 0; i < size; i++) {
            int level = MathUtils.clamp((int) (numbers[i] * 32768 + 32768.5f), 0, 65535);
            bytes[2 * i] = (byte) level;
            bytes[2 * i + 1] = (byte) (level >> 8);
        }
        byteBuffer.clear();
        byteBuffer.put(bytes, 0, 2 * size);
        byteBuffer.flip();
        return byteBuffer;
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
