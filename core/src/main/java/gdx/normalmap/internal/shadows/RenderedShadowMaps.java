package gdx.normalmap.internal.shadows;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.g3d.environment.ShadowMap;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Array;

/**
 * Records which shadow maps have been rendered in the current frame. A map is identified by the identity of its
 * camera's combined matrix.
 */
public final class RenderedShadowMaps {
    private static final Array<Matrix4> DRAWN = new Array<>();
    private static long frame;

    private RenderedShadowMaps() {}

    public static void add(Camera camera) {
        forgetEarlierFrames();
        if (!DRAWN.contains(camera.combined, true)) DRAWN.add(camera.combined);
    }

    public static boolean contains(ShadowMap map) {
        forgetEarlierFrames();
        return DRAWN.contains(map.getProjViewTrans(), true);
    }

    private static void forgetEarlierFrames() {
        if (frame != Gdx.graphics.getFrameId()) DRAWN.clear();
        frame = Gdx.graphics.getFrameId();
    }
}
