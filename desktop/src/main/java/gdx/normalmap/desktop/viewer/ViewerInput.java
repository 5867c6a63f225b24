package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.Variant;
import gdx.normalmap.View;
import gdx.normalmap.desktop.scene.OrbitCamera;
import gdx.normalmap.desktop.settings.LauncherKeys.Relief;
import gdx.normalmap.internal.settings.Key;

/** Handles the viewer's keyboard shortcuts and mouse input. */
final class ViewerInput extends InputAdapter {
    /** The rows of the panel's help: a key or mouse gesture, and its action. */
    static final String[][] HELP = {
        {"Drag", "Orbit"},
        {"Middle, Shift", "Drag to pan"},
        {"Right-drag", "Move the light"},
        {"Wheel, F", "Zoom, frame"},
        {"B, 1 to 7", "Map off, variant"},
        {"V, I", "View, inspect"},
        {"P, S", "Parallax, its shadows"},
        {"D, T", "Detail, triplanar"},
        {"A", "Steady highlights"},
        {"Space", "Pause"},
        {"C, F12", "Screenshot"},
        {"Ctrl-O, Ctrl-S", "Open, save"},
        {"Tab, Esc", "Hide all this, quit"}
    };

    private static final float DEGREES_PER_PIXEL = 0.35f;
    private static final float ZOOM_PER_NOTCH = 1.15f;

    private final Session session;
    private final Actions actions;
    private final ViewerUi ui;
    private final OrbitCamera orbit;
    private int lastX, lastY, heldButton;
    private boolean shift, control, panning;
    /**
     * The world-space point under the pointer that the wheel zooms towards. Cached between wheel steps, and picked
     * again after the pointer moves, a key is pressed or the settings change.
     */
    private @Null Vector3 pivot;

    private int pivotRevision;

    ViewerInput(Session session, Actions actions, ViewerUi ui) {
        this.session = session;
        this.actions = actions;
        this.ui = ui;
        orbit = session.view.renderer.orbit;
    }

    @Override
    public boolean keyDown(int key) {
        pivot = null;
        if (trackModifier(key, true)) return true;
        int number = key - (key >= Input.Keys.NUMPAD_1 ? Input.Keys.NUMPAD_1 : Input.Keys.NUM_1);
        if (control) {
            if (key == Input.Keys.O) ui.dialog.show();
            if (key == Input.Keys.S) actions.save();
        } else if (number >= 0 && number < Variant.values().length) {
            session.change("variant", Key.spelling(Variant.values()[number]));
        } else {
            press(key);
        }
        return true;
    }

    @Override
    public boolean keyUp(int key) {
        return trackModifier(key, false);
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
        heldButton = button;
        panning = button == Input.Buttons.MIDDLE || button == Input.Buttons.LEFT && shift;
        return mouseMoved(x, y);
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
        if (session.view.scene == null) return false;
        float right = x - lastX, down = y - lastY;
        if (panning) {
            orbit.pan(new Vector2(2 * right / viewWidth(), -2 * down / viewHeight()));
        } else if (heldButton == Input.Buttons.RIGHT) {
            Vector3 axis = session.view.settings.source().surroundings() != null ? Vector3.Y : orbit.up();
            actions.turnLight(new Quaternion(axis, right * DEGREES_PER_PIXEL)
                    .mul(new Quaternion(orbit.right(), down * DEGREES_PER_PIXEL)));
        } else {
            orbit.orbit(-right * DEGREES_PER_PIXEL, down * DEGREES_PER_PIXEL);
        }
        return mouseMoved(x, y);
    }

    @Override
    public boolean mouseMoved(int x, int y) {
        if (x != lastX || y != lastY) pivot = null;
        lastX = x;
        lastY = y;
        float aboveBottom = Gdx.graphics.getHeight() - y - ui.view().y;
        if (isOverView()) {
            session.view.renderer.pointer.set(
                    2 * (x % viewWidth()) / viewWidth() - 1, 2 * aboveBottom / viewHeight() - 1);
        }
        return true;
    }

    @Override
    public boolean scrolled(float amountX, float amountY) {
        if (session.view.scene == null || !isOverView()) return false;
        if (pivot == null || pivotRevision != session.status.revision) {
            pivot = orbit.pick(session.view.renderer.pointer, session.view.scene);
            pivotRevision = session.status.revision;
        }
        orbit.zoom((float) Math.pow(ZOOM_PER_NOTCH, amountY), pivot);
        return true;
    }

    private void press(int key) {
        switch (key) {
            case Input.Keys.B -> actions.toggleMap();
            case Input.Keys.P -> actions.toggleFeature(Relief.PARALLAX);
            case Input.Keys.S -> actions.toggleFeature(Relief.RELIEF_SHADOWS);
            case Input.Keys.D -> actions.toggleFeature(Relief.DETAIL);
            case Input.Keys.T -> actions.toggleFeature(Relief.TRIPLANAR);
            case Input.Keys.A -> actions.toggleFeature(Relief.ANTIALIASING);
            case Input.Keys.V -> session.change("view", next(session.view.settings.shading.view));
            case Input.Keys.I -> actions.inspect(next(session.view.settings.inspect));
            case Input.Keys.F -> actions.frame();
            case Input.Keys.C, Input.Keys.F12 -> ui.screenshotWanted = true;
            case Input.Keys.SPACE -> session.view.paused ^= true;
            case Input.Keys.TAB -> ui.toggle();
            case Input.Keys.ESCAPE -> Gdx.app.exit();
            default -> {}
        }
    }

    /**
     * Tracks Shift and Ctrl from key events, and returns whether {@code key} is one of them. Polling would miss a
     * modifier that was pressed and released within one slow frame.
     */
    private boolean trackModifier(int key, boolean down) {
        switch (key) {
            case Input.Keys.SHIFT_LEFT, Input.Keys.SHIFT_RIGHT -> shift = down;
            case Input.Keys.CONTROL_LEFT, Input.Keys.CONTROL_RIGHT, Input.Keys.SYM -> control = down;
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean isOverView() {
        return ui.view().contains(lastX, Gdx.graphics.getHeight() - lastY);
    }

    private float viewWidth() {
        return Math.max(1, ui.view().width / (session.view.settings.shading.view == View.COMPARE ? 2 : 1));
    }

    private float viewHeight() {
        return Math.max(1, ui.view().height);
    }

    private static String next(Enum<?> choice) {
        Enum<?>[] all = choice.getDeclaringClass().getEnumConstants();
        return Key.spelling(all[(choice.ordinal() + 1) % all.length]);
    }
}
