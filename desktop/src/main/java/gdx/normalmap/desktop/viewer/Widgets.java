package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.SelectBox;
import com.badlogic.gdx.scenes.scene2d.ui.Skin;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.ChangeListener;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.utils.Null;
import com.kotcrab.vis.ui.VisUI;
import com.kotcrab.vis.ui.widget.VisCheckBox;
import com.kotcrab.vis.ui.widget.VisScrollPane;
import com.kotcrab.vis.ui.widget.VisTextButton;

/** Loads the UI skin, and creates the basic widgets that the rest of the UI shares. */
final class Widgets {
    static final Color BAR = new Color(0.1f, 0.1f, 0.11f, 1), PANEL = new Color(0.145f, 0.145f, 0.155f, 1);
    static final Color DIM_TEXT = new Color(0.66f, 0.67f, 0.7f, 1);

    private Widgets() {}

    /** Loads the VisUI skin, and selects its small font. {@link VisUI#dispose} frees everything loaded here. */
    static void loadSkin() {
        VisUI.setSkipGdxVersionCheck(true);
        VisUI.load();
        Skin skin = VisUI.getSkin();
        BitmapFont font = skin.getFont("small-font");
        skin.get(Label.LabelStyle.class).font = font;
        skin.get(VisTextButton.VisTextButtonStyle.class).font = font;
        skin.get(VisCheckBox.VisCheckBoxStyle.class).font = font;
        skin.get(SelectBox.SelectBoxStyle.class).font = font;
        skin.get(SelectBox.SelectBoxStyle.class).listStyle.font = font;
        skin.add("default", new FallbackGlyphs(font));
    }

    static String withGlyphs(String text) {
        return VisUI.getSkin().get(FallbackGlyphs.class).withGlyphs(text);
    }

    /** Creates a table with a solid background. The table consumes clicks, so a drag on it does not move the camera. */
    static Table box(Color color) {
        Table box = new Table();
        box.setBackground(VisUI.getSkin().newDrawable("white", color));
        box.setTouchable(Touchable.enabled);
        box.addListener(new ClickListener(-1));
        return box;
    }

    static VisTextButton button(String text, Runnable action) {
        VisTextButton button = new VisTextButton(text);
        button.setFocusBorderEnabled(false);
        onChange(button, action);
        return button;
    }

    /** Creates a vertical scroll pane, which receives mouse wheel events only while the pointer is over the pane. */
    static ScrollPane scrolling(Actor content) {
        VisScrollPane pane = new VisScrollPane(content);
        pane.setScrollingDisabled(true, false);
        pane.setFlickScroll(false);
        pane.setFadeScrollBars(false);
        pane.setSmoothScrolling(false);
        pane.addListener(new InputListener() {
            @Override
            public void enter(InputEvent event, float x, float y, int pointer, @Null Actor from) {
                event.getStage().setScrollFocus(pane);
            }

            @Override
            public void exit(InputEvent event, float x, float y, int pointer, @Null Actor to) {
                boolean left = pointer == -1 && (to == null || !to.isDescendantOf(pane));
                if (left && event.getStage().getScrollFocus() == pane) {
                    event.getStage().setScrollFocus(null);
                }
            }
        });
        return pane;
    }

    static void onChange(Actor control, Runnable action) {
        control.addListener(new ChangeListener() {
            @Override
            public void changed(ChangeEvent event, Actor actor) {
                action.run();
            }
        });
    }
}
