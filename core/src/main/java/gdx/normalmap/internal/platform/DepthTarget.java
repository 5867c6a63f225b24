package gdx.normalmap.internal.platform;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.graphics.glutils.GLOnlyTextureData;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.ScreenUtils;
import java.nio.IntBuffer;

/**
 * The render target of a shadow map: a square RGBA texture of packed depths, and its frame buffer. libGDX's FrameBuffer
 * is not used, because that class hangs when Android restores a lost context, and its end() binds the window and not
 * the previous frame buffer. As a managed texture, this one is recreated, empty, after a lost context.
 */
public final class DepthTarget extends Texture {
    public final TextureDescriptor<Texture> descriptor = new TextureDescriptor<>(
            this, TextureFilter.Nearest, TextureFilter.Nearest, TextureWrap.ClampToEdge, TextureWrap.ClampToEdge);

    private final IntBuffer outerBuffer = BufferUtils.newIntBuffer(16), outerViewport = BufferUtils.newIntBuffer(16);
    private int frameBuffer, depthBuffer;
    private boolean outerScissor;

    public DepthTarget(int size) {
        super(new GLOnlyTextureData(size, size, 0, GL20.GL_RGBA, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE) {
            @Override
            public boolean isManaged() {
                return true;
            }
        });
        createBuffers();
    }

    /** Binds the frame buffer, disables the scissor test, and clears the buffer to the greatest depth. */
    public void begin() {
        bindBuffer();
        ScreenUtils.clear(Color.WHITE, true);
    }

    /** Restores the frame buffer, the viewport and the scissor test that were current before {@link #begin}. */
    public void end() {
        Gdx.gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, outerBuffer.get(0));
        Gdx.gl.glViewport(outerViewport.get(0), outerViewport.get(1), outerViewport.get(2), outerViewport.get(3));
        if (outerScissor) Gdx.gl.glEnable(GL20.GL_SCISSOR_TEST);
    }

    private void bindBuffer() {
        outerBuffer.clear(); // GWT's glGetIntegerv leaves the buffer flipped
        outerViewport.clear();
        Gdx.gl.glGetIntegerv(GL20.GL_FRAMEBUFFER_BINDING, outerBuffer);
        Gdx.gl.glGetIntegerv(GL20.GL_VIEWPORT, outerViewport);
        Gdx.gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, frameBuffer);
        Gdx.gl.glViewport(0, 0, getWidth(), getHeight());
        outerScissor = Gdx.gl.glIsEnabled(GL20.GL_SCISSOR_TEST);
        Gdx.gl.glDisable(GL20.GL_SCISSOR_TEST);
    }

    private void createBuffers() {
        GL20 gl = Gdx.gl;
        frameBuffer = gl.glGenFramebuffer();
        depthBuffer = gl.glGenRenderbuffer();
        gl.glBindRenderbuffer(GL20.GL_RENDERBUFFER, depthBuffer);
        gl.glRenderbufferStorage(GL20.GL_RENDERBUFFER, GL20.GL_DEPTH_COMPONENT16, getWidth(), getHeight());
        gl.glBindRenderbuffer(GL20.GL_RENDERBUFFER, 0);
        bindBuffer();
        gl.glFramebufferTexture2D(GL20.GL_FRAMEBUFFER, GL20.GL_COLOR_ATTACHMENT0, GL20.GL_TEXTURE_2D, glHandle, 0);
        gl.glFramebufferRenderbuffer(GL20.GL_FRAMEBUFFER, GL20.GL_DEPTH_ATTACHMENT, GL20.GL_RENDERBUFFER, depthBuffer);
        boolean complete = gl.glCheckFramebufferStatus(GL20.GL_FRAMEBUFFER) == GL20.GL_FRAMEBUFFER_COMPLETE;
        if (complete) ScreenUtils.clear(Color.WHITE, true);
        end();
        if (complete) return;
        dispose();
        throw new GdxRuntimeException("This device cannot make a shadow map of " + getWidth() + " texels a side.");
    }

    @Override
    protected void reload() {
        super.reload();
        createBuffers();
    }

    @Override
    public void dispose() {
        if (glHandle == 0) return;
        Gdx.gl.glDeleteFramebuffer(frameBuffer);
        Gdx.gl.glDeleteRenderbuffer(depthBuffer);
        super.dispose();
    }
}
