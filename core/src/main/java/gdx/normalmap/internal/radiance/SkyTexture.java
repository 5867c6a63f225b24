package gdx.normalmap.internal.radiance;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.glutils.GLOnlyTextureData;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.internal.platform.Browser;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;

/**
 * The texture data of a sky: an environment map's unblurred panorama, or its six faces in two rows of three. The image
 * is read from its source and uploaded row by row, also after a lost context, so no copy stays on the heap.
 */
public final class SkyTexture extends GLOnlyTextureData {
    /**
     * The greatest width of a panorama, and the greatest side of a cube face, in texels. Larger images are downsampled.
     */
    static final int PANORAMA_SIDE = 4096, FACE_SIDE = 2048;

    public final HdrEncoding code;
    private final LinearSource[] images;

    /** The size of the panorama, or of one cube face, in texels. It is known only after the upload. */
    public int cellWidth, cellHeight;

    public SkyTexture(RadianceAtlas atlas) {
        super(1, 1, 0, GL20.GL_RGBA, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE);
        images = atlas.skyImages;
        code = atlas.skyCode;
    }

    /**
     * Returns the sky's texel encoding, given the {@code scale} of the atlas's encoding. The sky's scale is raised
     * towards 1, so that the values that a display can show are stored with an alpha (exponent) of 0.
     */
    static HdrEncoding codeFor(float scale) {
        return new HdrEncoding(Math.max(scale, Math.min(8 * scale, 1)), 8);
    }

    public boolean isCube() {
        return images.length > 1;
    }

    @Override
    public void consumeCustomData(int target) {
        IntBuffer limit = BufferUtils.newIntBuffer(16);
        Gdx.gl.glGetIntegerv(GL20.GL_MAX_TEXTURE_SIZE, limit);
        int side = isCube() ? Math.min(FACE_SIDE, limit.get(0) / 3) : Math.min(PANORAMA_SIDE, limit.get(0));
        cellWidth = 0;
        for (int i = 0; i < images.length; i++) images[i].read(new Cell(i, side));
    }

    @Override
    public int getWidth() {
        return isCube() ? 3 * cellWidth : cellWidth;
    }

    @Override
    public int getHeight() {
        return isCube() ? 2 * cellHeight : cellHeight;
    }

    @Override
    public boolean isManaged() {
        return true;
    }

    /**
     * Uploads the panorama or one cube face. The first face sets the size of all, and a face of another size is
     * stretched to fit.
     */
    private final class Cell extends Downsampler {
        private final int index;
        private byte[] texels = {};
        private @Null ByteBuffer buffer;

        Cell(int index, int maxSide) {
            super(maxSide, maxSide);
            this.index = index;
        }

        @Override
        protected void putRow(int y, float[] rgb) {
            if (cellWidth == 0) {
                cellWidth = width;
                cellHeight = height;
                Gdx.gl.glTexImage2D(
                        GL20.GL_TEXTURE_2D,
                        0,
                        GL20.GL_RGBA,
                        getWidth(),
                        getHeight(),
                        0,
                        GL20.GL_RGBA,
                        GL20.GL_UNSIGNED_BYTE,
                        null);
            }
            if (buffer == null) {
                texels = new byte[4 * cellWidth];
                buffer = Browser.newTexelBuffer(texels.length);
            }
            for (int x = 0; x < cellWidth; x++) code.encode(rgb, 3 * (x * width / cellWidth), texels, 4 * x);
            buffer.clear();
            buffer.put(texels);
            buffer.flip();
            for (int row = y * cellHeight / height; row < (y + 1) * cellHeight / height; row++) {
                int left = index % 3 * cellWidth, top = index / 3 * cellHeight;
                Gdx.gl.glTexSubImage2D(
                        GL20.GL_TEXTURE_2D,
                        0,
                        left,
                        top + row,
                        cellWidth,
                        1,
                        GL20.GL_RGBA,
                        GL20.GL_UNSIGNED_BYTE,
                        buffer);
            }
        }
    }
}
