package gdx.normalmap.desktop.scene;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import org.lwjgl.opengl.GL11;

/** Draws the edges of triangles over their faces with glPolygonMode, which OpenGL ES does not have. */
final class Wireframe {
    private Wireframe() {}

    static boolean isAvailable() {
        return !Gdx.gl.glGetString(GL20.GL_VERSION).contains("OpenGL ES");
    }

    static void draw(Runnable faces, Runnable edges) {
        Gdx.gl.glEnable(GL20.GL_POLYGON_OFFSET_FILL);
        Gdx.gl.glPolygonOffset(1, 1);
        faces.run();
        Gdx.gl.glDisable(GL20.GL_POLYGON_OFFSET_FILL);
        GL11.glPolygonMode(GL11.GL_FRONT_AND_BACK, GL11.GL_LINE);
        edges.run();
        GL11.glPolygonMode(GL11.GL_FRONT_AND_BACK, GL11.GL_FILL);
    }
}
