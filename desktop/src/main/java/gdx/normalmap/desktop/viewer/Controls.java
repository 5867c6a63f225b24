package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import gdx.normalmap.Variant;
import gdx.normalmap.View;
import gdx.normalmap.internal.Key;
import gdx.normalmap.internal.LauncherKeys;

/** The keys and the mouse. */
final class Controls extends InputAdapter {
    private static final float DEGREES_PER_PIXEL = 0.35f;
    private static final float ZOOM_PER_NOTCH = 1.12f;

    private final Session session;
    private final Panel panel;
    private int lastX, lastY;

    Controls(Session session, Panel panel) {
        this.session = session;
        this.panel = panel;
    }

    @Override
    public boolean keyDown(int key) {
        int number = key - (key >= Input.Keys.NUMPAD_1 ? Input.Keys.NUMPAD_1 : Input.Keys.NUM_1);
        if (number >= 0 && number < Variant.values().length) {
            session.change("variant", Key.spelling(Variant.values()[number]));
            return true;
        }
        switch (key) {
            case Input.Keys.B -> session.toggleMap();
            case Input.Keys.P -> session.flip(LauncherKeys.Relief.PARALLAX);
            case Input.Keys.S -> session.flip(LauncherKeys.Relief.RELIEF_SHADOWS);
            case Input.Keys.D -> session.flip(LauncherKeys.Relief.DETAIL);
            case Input.Keys.T -> session.flip(LauncherKeys.Relief.TRIPLANAR);
            case Input.Keys.A -> session.flip(LauncherKeys.Relief.ANTIALIASING);
            case Input.Keys.V ->
                session.change(
                        "view",
                        Key.spelling(
                                View.values()[(session.settings.shading.view.ordinal() + 1) % View.values().length]));
            case Input.Keys.SPACE -> session.paused = !session.paused;
            case Input.Keys.TAB -> panel.toggle();
            case Input.Keys.ESCAPE -> Gdx.app.exit();
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
        return mouseMoved(x, y);
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
        if (session.exhibit != null) {
            session.studio.orbit.orbit((lastX - x) * DEGREES_PER_PIXEL, (y - lastY) * DEGREES_PER_PIXEL);
        }
        return mouseMoved(x, y);
    }

    @Override
    public boolean mouseMoved(int x, int y) {
        lastX = x;
        lastY = y;
        float viewWidth =
                Math.max(1, Gdx.graphics.getWidth() / (session.settings.shading.view == View.COMPARE ? 2f : 1));
        session.studio.pointer.set(
                2 * (x % viewWidth) / viewWidth - 1, 1 - 2f * y / Math.max(1, Gdx.graphics.getHeight()));
        return true;
    }

    @Override
    public boolean scrolled(float amountX, float amountY) {
        session.studio.orbit.zoom((float) Math.pow(ZOOM_PER_NOTCH, amountY));
        return true;
    }
}
