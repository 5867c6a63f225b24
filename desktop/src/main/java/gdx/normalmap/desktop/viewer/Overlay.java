package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.ProgressBar;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.kotcrab.vis.ui.VisUI;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisProgressBar;
import gdx.normalmap.View;
import gdx.normalmap.desktop.diagnosis.Finding;
import gdx.normalmap.desktop.scene.IdleSettings;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.internal.Key;

/** The text over the picture: the variant, the frame time and the keys; progress, errors and findings. */
final class Overlay {
    private static final String KEYS =
            "B map   1-7 variant   V view   Space pause   Tab panel   Drag orbit   Wheel zoom\n"
                    + "P parallax   S its shadows   D detail   T triplanar   A anti-aliasing";
    private static final float REFRESH_SECONDS = 0.5f;
    private static final int MAX_MESSAGES = 6;

    private final Session session;
    private final VisLabel title = new VisLabel(), frameTime = new VisLabel("", "small");
    private final VisProgressBar progress = new VisProgressBar(0, 1, 0.001f, false);
    private final VisLabel loading = new VisLabel("", "small");
    private final Table loadingBox = box(), messages = box();
    private final StringBuilder text = new StringBuilder();

    private float elapsed, loadingFor;
    private int frames;

    Overlay(Session session, Stage stage) {
        this.session = session;
        Table heading = box();
        heading.add(title).left().expandX();
        heading.add(frameTime).row();
        heading.add(new VisLabel(KEYS, "small")).colspan(2).padTop(2);
        ProgressBar.ProgressBarStyle filled = new ProgressBar.ProgressBarStyle(progress.getStyle());
        filled.knobBefore = filled.knob;
        progress.setStyle(filled);
        loadingBox.add(loading).padRight(8);
        loadingBox.add(progress).width(200);

        Table root = new Table().pad(10);
        root.setFillParent(true);
        root.setTouchable(Touchable.disabled);
        root.add(heading).left().expandX().row();
        root.add(loadingBox).expand().row();
        root.add(messages).growX();
        stage.addActor(root);
    }

    /** Shows the session's present state. */
    void refresh() {
        Settings settings = session.settings;
        String variant = Key.spelling(session.variant()) + (session.mapHidden ? " (B)" : "");
        String sides = settings.compareWithout != null
                ? "left: no " + Key.spelling(settings.compareWithout) + "    right: with it"
                : "left: " + Key.spelling(settings.compareWith) + "    right: " + variant;
        title.setText(settings.shading.view == View.COMPARE ? sides : "variant: " + variant);

        messages.clearChildren();
        say(session.error, Color.SALMON);
        say(session.notice, Color.WHITE);
        session.warnings.forEach(warning -> say(warning, Color.GOLD));
        if (session.exhibit != null) IdleSettings.of(settings, session.exhibit).forEach(line -> say(line, Color.GOLD));
        for (Finding finding : session.findings) {
            String file = finding.place().replaceFirst(".*[/\\\\]", "");
            say(file + ": " + finding.text(), finding.isProblem() ? Color.GOLD : Color.LIGHT_GRAY);
        }
        messages.setVisible(messages.hasChildren());
    }

    void update(float delta) {
        loadingFor = session.loader.isLoading() ? loadingFor + delta : 0;
        loadingBox.setVisible(loadingFor > 0);
        progress.setValue(session.loader.progress());
        if (loadingFor > 0) {
            loading.setText(
                    restart().append("Loading, ").append((int) loadingFor).append(" s"));
        }

        frames++;
        elapsed += delta;
        if (elapsed < REFRESH_SECONDS) return;
        int tenths = Math.round(10_000 * elapsed / frames);
        frameTime.setText(
                restart().append(tenths / 10).append('.').append(tenths % 10).append(" ms"));
        frames = 0;
        elapsed = 0;
    }

    private StringBuilder restart() {
        text.setLength(0);
        return text;
    }

    private void say(String message, Color color) {
        if (message.isEmpty() || messages.getChildren().size >= MAX_MESSAGES) return;
        VisLabel label = new VisLabel(message, "small");
        label.setColor(color);
        label.setWrap(true);
        messages.add(label).growX().padBottom(2).row();
    }

    private static Table box() {
        Table box = new Table().pad(6, 9, 6, 9);
        box.setBackground(VisUI.getSkin().newDrawable("white", 0.05f, 0.05f, 0.06f, 0.72f));
        return box;
    }
}
