package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.IntBuffer;

/** The bound frame buffer and its viewport. libGDX goes back to the window's after it has made or used another. */
public final class SavedTarget {
    private final IntBuffer frameBuffer = BufferUtils.newIntBuffer(16), viewport = BufferUtils.newIntBuffer(16);

    public void save() {
        Gdx.gl.glGetIntegerv(GL20.GL_FRAMEBUFFER_BINDING, frameBuffer);
        Gdx.gl.glGetIntegerv(GL20.GL_VIEWPORT, viewport);
    }

    public void restore() {
        Gdx.gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, frameBuffer.get(0));
        Gdx.gl.glViewport(viewport.get(0), viewport.get(1), viewport.get(2), viewport.get(3));
    }
}
