package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.kotcrab.vis.ui.VisUI;
import gdx.normalmap.View;
import gdx.normalmap.desktop.scene.Studio;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.internal.LauncherKeys;
import gdx.normalmap.sprite.NormalMapBatch;
import java.nio.file.Path;
import java.util.Arrays;

/** The window. */
public final class Viewer extends ApplicationAdapter {
    private static final int GL_MULTISAMPLE = 0x809D;

    /** After a longer frame, the motion carries on rather than jumps. */
    private static final float LONGEST_STEP = 0.25f;

    private final SettingsStack stack;
    private final Settings initial;

    // From create on.
    private @Null Session session;
    private @Null Stage stage;
    private @Null Overlay overlay;
    private @Null Panel panel;
    private int shownRevision = -1;

    public Viewer(SettingsStack stack, Settings initial) {
        this.stack = stack;
        this.initial = initial;
    }

    /** Takes the files that were dropped on the window. */
    public void open(String[] files) {
        if (session != null) session.open(Arrays.stream(files).map(Path::of).toList());
    }

    @Override
    public void create() {
        VisUI.setSkipGdxVersionCheck(true);
        VisUI.load();
        // The skin has few accented letters, and would leave the others out of a file's name unseen.
        for (BitmapFont font : VisUI.getSkin().getAll(BitmapFont.class).values()) {
            font.getData().missingGlyph = font.getData().getGlyph('?');
        }
        session = new Session(stack, initial, Gdx.app::postRunnable);
        // Unlike SpriteBatch's shader, this batch's has the #version line that a core profile on macOS demands.
        stage = new Stage(new ScreenViewport(), new NormalMapBatch());
        overlay = new Overlay(session, stage);
        panel = new Panel(session, stage);
        Gdx.input.setInputProcessor(new InputMultiplexer(stage, new Controls(session, panel)));
    }

    @Override
    public void resize(int width, int height) {
        if (width > 0 && height > 0) stage.getViewport().update(width, height, true);
    }

    @Override
    public void render() {
        int width = Gdx.graphics.getBackBufferWidth(), height = Gdx.graphics.getBackBufferHeight();
        if (width == 0 || height == 0) return;
        float delta = Gdx.graphics.getDeltaTime();
        session.advance(Math.min(delta, LONGEST_STEP));
        if (session.exhibit == null) {
            ScreenUtils.clear(Color.DARK_GRAY);
        } else {
            if (initial.gl != LauncherKeys.Gl.GLES20) multisample(session.settings.shading.view);
            session.studio.draw(session.exhibit, session.settings, session.variant(), width, height);
        }

        if (shownRevision != session.revision) {
            shownRevision = session.revision;
            overlay.refresh();
            panel.refresh();
        }
        overlay.update(delta);
        stage.getViewport().apply();
        stage.act(delta);
        stage.draw();
    }

    @Override
    public void dispose() {
        session.dispose();
        stage.getBatch().dispose();
        stage.dispose();
        VisUI.dispose();
    }

    private static void multisample(View view) {
        if (Studio.isLit(view)) {
            Gdx.gl.glEnable(GL_MULTISAMPLE);
        } else {
            Gdx.gl.glDisable(GL_MULTISAMPLE);
        }
    }
}
