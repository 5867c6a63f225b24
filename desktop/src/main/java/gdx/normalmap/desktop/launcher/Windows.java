package gdx.normalmap.desktop.launcher;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.ApplicationListener;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3WindowAdapter;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.utils.GdxRuntimeException;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.desktop.viewer.Viewer;
import java.util.stream.Stream;

/** Starts libGDX, either with the viewer's window or with a hidden window that only provides a GL context. */
final class Windows {
    private Windows() {}

    /** Opens the viewer's window, and blocks until the window is closed. */
    static void show(SettingsStack stack, Settings settings) {
        Viewer viewer = new Viewer(stack, settings);
        Lwjgl3ApplicationConfiguration config = configuration(settings.gl);
        config.setTitle(Viewer.title(settings.source()));
        config.setWindowedMode(settings.width, settings.height);
        config.setBackBufferConfig(8, 8, 8, 8, 24, 0, settings.gl == LauncherKeys.Gl.GLES20 ? 0 : 4);
        config.setForegroundFPS(240);
        config.setWindowListener(new Lwjgl3WindowAdapter() {
            @Override
            public void filesDropped(String[] files) {
                viewer.open(files);
            }
        });
        run(viewer, config);
    }

    static void runHidden(LauncherKeys.Gl gl, Runnable work) {
        Lwjgl3ApplicationConfiguration config = configuration(gl);
        config.setInitialVisible(false);
        config.setWindowedMode(64, 64);
        run(
                new ApplicationAdapter() {
                    @Override
                    public void create() {
                        work.run();
                        Gdx.app.exit();
                    }
                },
                config);
    }

    private static Lwjgl3ApplicationConfiguration configuration(LauncherKeys.Gl gl) {
        Lwjgl3ApplicationConfiguration.useGlfwAsync(); // on macOS, makes -XstartOnFirstThread unnecessary
        Lwjgl3ApplicationConfiguration config = new Lwjgl3ApplicationConfiguration();
        config.disableAudio(true);
        switch (gl) {
            case GL30 -> config.setOpenGLEmulation(Lwjgl3ApplicationConfiguration.GLEmulation.GL30, 3, 2);
            case GLES20 -> config.setOpenGLEmulation(Lwjgl3ApplicationConfiguration.GLEmulation.ANGLE_GLES20, 2, 0);
            default -> config.setOpenGLEmulation(Lwjgl3ApplicationConfiguration.GLEmulation.GL20, 2, 0);
        }
        return config;
    }

    private static void run(ApplicationListener listener, Lwjgl3ApplicationConfiguration config) {
        boolean display = Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                .map(System::getenv)
                .anyMatch(name -> name != null && !name.isEmpty());
        if (!display && System.getProperty("os.name").equals("Linux")) {
            throw new GdxRuntimeException(
                    "There is no display, and even a screenshot needs one. Run this under: xvfb-run -a");
        }
        new Lwjgl3Application(listener, config);
    }
}
