package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisSlider;
import com.kotcrab.vis.ui.widget.VisTextButton;
import gdx.normalmap.desktop.scene.Scene;

/** The pause button, and a slider that scrubs through the animation. Hidden if the scene has no animation. */
final class Timeline {
    private static final float STEP = 0.0005f;

    final Table row = new Table();

    private final SceneView view;
    private final VisTextButton play;
    private final VisSlider slider = new VisSlider(0, 1, STEP, false);
    private final VisLabel clock = new VisLabel("", Widgets.DIM_TEXT);
    private final StringBuilder text = new StringBuilder();

    Timeline(SceneView view) {
        this.view = view;
        play = Widgets.button("Pause", () -> view.paused ^= true);
        slider.setProgrammaticChangeEvents(false);
        Widgets.onChange(slider, () -> view.scrub(slider.getValue() * view.duration()));
        row.add(play).size(52, 20);
        row.add(slider).growX().minWidth(0).pad(0, 8, 0, 8);
        row.add(clock).width(84);
    }

    void update() {
        float duration = view.duration();
        if (duration == 0) return;
        float now = Scene.loopTime(view.seconds, duration);
        play.setText(view.paused ? "Play" : "Pause");
        if (!slider.isDragging()) slider.setValue(now / duration);
        text.setLength(0);
        appendTenths(text, now).append(" / ");
        clock.setText(appendTenths(text, duration).append(" s"));
    }

    /** Appends a number with one decimal place. Unlike {@code String.format}, this allocates nothing per frame. */
    static StringBuilder appendTenths(StringBuilder text, float number) {
        int tenths = Math.round(10 * number);
        return text.append(tenths / 10).append('.').append(tenths % 10);
    }
}
