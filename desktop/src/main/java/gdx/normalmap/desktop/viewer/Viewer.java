package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.glutils.HdpiUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.kotcrab.vis.ui.VisUI;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.desktop.loading.Screenshot;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.internal.settings.Key;
import gdx.normalmap.sprite.NormalMapBatch;
import java.nio.file.Path;

/** The viewer's window. It redraws only during loading or animation, or on input. */
public final class Viewer extends ApplicationAdapter {
    private static final int GL_MULTISAMPLE = 0x809D;
    /** The largest time step in seconds, so that the animation does not jump after a slow frame. */
    private static final float MAX_TIME_STEP = 0.25f;

    private final SettingsStack stack;
    private final Settings initial;
    // The next three fields are null until create() has run.
    private @Null Session session;
    private @Null Stage stage;
    private @Null ViewerUi ui;

    public Viewer(SettingsStack stack, Settings initial) {
        this.stack = stack;
        this.initial = initial;
    }

    public static String title(Settings.Source source) {
        return name(source) + " - gdx-normalmap";
    }

    /** The name to display: the model's name, plus the name of the replacement normal map if there is one. */
    static String name(Settings.Source source) {
        String model = source.demo() != null
                ? Key.spelling(source.demo())
                : FileKinds.handle(source.model()).name();
        return source.map() == null
                ? model
                : model + " with " + FileKinds.handle(source.map()).name();
    }

    /** Opens the files that were dropped on the window. */
    public void open(String[] files) {
        if (session != null) session.open(files);
        Gdx.graphics.requestRendering();
    }

    @Override
    public void create() {
        Widgets.loadSkin();
        session = new Session(stack, initial, Gdx.app::postRunnable);
        // SpriteBatch's shader lacks the #version line that a core profile on macOS requires, so use NormalMapBatch.
        stage = new Stage(new ScreenViewport(), new NormalMapBatch());
        Actions actions = new Actions(session);
        ui = new ViewerUi(session, actions, stage);
        Gdx.input.setInputProcessor(new InputMultiplexer(stage, new ViewerInput(session, actions, ui)));
    }

    @Override
    public void resize(int width, int height) {
        if (width > 0 && height > 0) stage.getViewport().update(width, height, true);
    }

    @Override
    public void render() {
        if (Gdx.graphics.getBackBufferWidth() == 0 || Gdx.graphics.getBackBufferHeight() == 0) return;
        float delta = Gdx.graphics.isContinuousRendering() ? Gdx.graphics.getDeltaTime() : 0;
        session.view.advance(Math.min(delta, MAX_TIME_STEP));
        ui.update(delta);
        stage.act(Math.min(Gdx.graphics.getDeltaTime(), MAX_TIME_STEP));
        drawScene();
        stage.getViewport().apply();
        stage.draw();
        Gdx.graphics.setContinuousRendering(session.isMoving());
    }

    @Override
    public void dispose() {
        session.dispose();
        stage.getBatch().dispose();
        stage.dispose();
        VisUI.dispose();
    }

    private void drawScene() {
        SceneView view = session.view;
        Rectangle area = ui.view();
        int bottom = HdpiUtils.toBackBufferY((int) area.y);
        int width = HdpiUtils.toBackBufferX((int) area.width), height = HdpiUtils.toBackBufferY((int) area.height);
        if (view.scene == null || width < 1 || height < 1) {
            ScreenUtils.clear(Color.DARK_GRAY);
            return;
        }
        if (initial.gl != LauncherKeys.Gl.GLES20) multisample(view.settings.isLit());
        view.renderer.draw(view.scene, view.settings, view.variant(), bottom, width, height);
        if (!ui.screenshotWanted) return;
        ui.screenshotWanted = false;
        session.status.attempt(Status.Step.ACTION, () -> {
            Path file = Outputs.unusedName(Path.of("").toAbsolutePath(), "screenshot", "png");
            Outputs.writePng(file, Screenshot.read(bottom, width, height, 1));
            session.status.tell("Saved " + file);
        });
        Gdx.graphics.requestRendering();
    }

    private static void multisample(boolean on) {
        if (on) {
            Gdx.gl.glEnable(GL_MULTISAMPLE);
        } else {
            Gdx.gl.glDisable(GL_MULTISAMPLE);
        }
    }
}
