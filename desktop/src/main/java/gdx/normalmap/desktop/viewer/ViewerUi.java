package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import com.kotcrab.vis.ui.widget.VisLabel;
import gdx.normalmap.View;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.internal.settings.Key;

/**
 * Lays out the UI around the rendered image, without covering it: a title bar, a timeline, a status bar and a panel.
 */
final class ViewerUi {
    private static final String HINT =
            "Drop a model, a map, a folder or an HDR.   Drag orbits, Shift-drag pans, right-drag lights, F frames.";
    private static final float PANEL_WIDTH = 232, BAR_HEIGHT = 26, MESSAGE_GAP = 6;
    /** The fraction of the window's height that messages may always use, even if the controls must then scroll. */
    private static final float MESSAGE_SHARE = 0.15f;

    private static final float REFRESH_SECONDS = 0.5f;

    final FileDialog dialog;
    boolean screenshotWanted;

    private final Session session;
    private final SettingsPanel panel;
    private final MessageList messages;
    private final Timeline timeline;
    private final Table root = new Table(), picture = new Table();
    private final Container<Table> timelineSlot = new Container<Table>().fill();
    private final VisLabel title = new VisLabel(), status = new VisLabel(), speed = new VisLabel("", Widgets.DIM_TEXT);
    private final Rectangle view = new Rectangle();
    private final Vector2 corner = new Vector2();
    private final StringBuilder text = new StringBuilder();
    private int shownRevision = -1, frames;
    private float elapsed;

    ViewerUi(Session session, Actions actions, Stage stage) {
        this.session = session;
        dialog = new FileDialog(session);
        panel = new SettingsPanel(session, actions);
        messages = new MessageList(session);
        timeline = new Timeline(session.view);
        title.setEllipsis(true);
        status.setEllipsis(true);

        Table top = Widgets.box(Widgets.BAR).pad(0, 8, 0, 8),
                bottom = Widgets.box(Widgets.BAR).pad(0, 8, 0, 8);
        top.add(title).growX().minWidth(0);
        top.add(speed);
        bottom.add(timelineSlot).growX().row();
        bottom.add(status).growX().minWidth(0).height(BAR_HEIGHT - 4);
        timeline.row.padTop(4);
        Table left = new Table();
        left.add(top).growX().height(BAR_HEIGHT).row();
        left.add(picture).grow().row();
        left.add(bottom).growX();
        root.setFillParent(true);
        root.add(left).grow().minSize(0);
        root.add(side(actions)).growY().minHeight(0).width(PANEL_WIDTH);
        stage.addActor(root);
    }

    /** The area in which the scene is drawn, in window coordinates with the origin at the lower left. */
    Rectangle view() {
        if (!root.isVisible()) {
            return view.set(0, 0, root.getStage().getWidth(), root.getStage().getHeight());
        }
        root.validate();
        picture.localToStageCoordinates(corner.setZero());
        return view.set(0, corner.y, picture.getWidth(), picture.getHeight());
    }

    void toggle() {
        root.setVisible(!root.isVisible());
        root.getStage().unfocusAll();
    }

    /** Updates the widgets from the session, and the readout of loading progress or frame time. Call every frame. */
    void update(float delta) {
        if (shownRevision != session.status.revision) {
            shownRevision = session.status.revision;
            refresh();
        }
        timeline.update();
        frames++;
        elapsed += delta;
        text.setLength(0);
        if (session.loader.isLoading()) {
            speed.setText(text.append("Loading, ")
                    .append((int) (100 * session.loader.progress()))
                    .append('%'));
        } else if (!session.isMoving()) {
            speed.setText("");
        } else if (elapsed >= REFRESH_SECONDS) {
            speed.setText(Timeline.appendTenths(text, 1000 * elapsed / frames).append(" ms"));
        } else {
            return;
        }
        frames = 0;
        elapsed = 0;
    }

    private Table side(Actions actions) {
        Table side = Widgets.box(Widgets.PANEL), buttons = new Table().pad(3);
        buttons.defaults().growX().uniformX().height(BAR_HEIGHT - 6).space(3);
        buttons.add(Widgets.button("Open...", dialog::show));
        buttons.add(Widgets.button("Save settings", actions::save));
        side.add(buttons).growX().row();
        side.add(Widgets.scrolling(panel.root))
                .grow()
                .prefHeight(0)
                .minHeight(0)
                .row();
        side.add(Widgets.scrolling(messages.cards))
                .growX()
                .minHeight(0)
                .padTop(MESSAGE_GAP)
                .maxHeight(new Value() {
                    @Override
                    public float get(Actor context) {
                        float left = root.getHeight() - BAR_HEIGHT - MESSAGE_GAP - panel.root.getPrefHeight();
                        return Math.max(left, MESSAGE_SHARE * root.getHeight());
                    }
                });
        return side;
    }

    private void refresh() {
        Settings settings = session.view.settings;
        String variant = Key.spelling(session.view.variant()) + (session.view.mapHidden ? " (B)" : "");
        String sides = settings.compareWithout != null
                ? "left: no " + Key.spelling(settings.compareWithout) + "    right: with it"
                : "left: " + Key.spelling(settings.compareWith) + "    right: " + variant;
        Settings.Source shown = session.view.loaded != null ? session.view.loaded.source : settings.source();
        title.setText(Widgets.withGlyphs(Viewer.name(shown)) + "      "
                + (settings.shading.view == View.COMPARE ? sides : "variant: " + variant));
        Gdx.graphics.setTitle(Viewer.title(shown));

        boolean failed =
                session.status.notice.isEmpty() && !session.status.errors().isEmpty();
        String line = failed ? MessageList.withoutFolder(session.status.errors().get(0)) : session.status.notice;
        status.setText(line.isEmpty() ? HINT : Widgets.withGlyphs(line.replace('\n', ' ')));
        status.setColor(failed ? Color.SALMON : line.isEmpty() ? Widgets.DIM_TEXT : Color.WHITE);
        timelineSlot.setActor(session.view.duration() > 0 ? timeline.row : null);
        panel.refresh();
        messages.refresh();
    }
}
