package gdx.normalmap.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationLogger;
import com.badlogic.gdx.graphics.Cubemap;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.TextureArray;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Runs a test class's methods on a real GL context, and fails them on a GL error. Without a display they fail too.
 * The system property "gl" asks for gl20, gl30 or gles; the property "gl.expect" is what GL_VERSION must then contain.
 */
public final class RealGl implements InvocationInterceptor {
    private static final BlockingQueue<Runnable> TASKS = new LinkedBlockingQueue<>();
    private static final CompletableFuture<Void> STARTED = new CompletableFuture<>();
    private static final Deque<Disposable> OWNED = new ArrayDeque<>();
    private static final List<String> LOG = new ArrayList<>();

    static {
        Thread thread = new Thread(RealGl::serve, "GL");
        thread.setDaemon(true);
        thread.start();
    }

    /** Disposes the resource when the test ends. */
    public static <T extends Disposable> T own(T resource) {
        OWNED.push(resource);
        return resource;
    }

    /** What has been logged through libGDX during this test. */
    public static List<String> log() {
        return LOG;
    }

    /** Moves to a new, empty context, and tells libGDX as Android's back end does. */
    public static void loseContext() {
        org.lwjgl.glfw.GLFW.glfwMakeContextCurrent(org.lwjgl.glfw.GLFW.glfwCreateWindow(256, 256, "restored", 0, 0));
        Mesh.invalidateAllMeshes(Gdx.app);
        Texture.invalidateAllTextures(Gdx.app);
        Cubemap.invalidateAllCubemaps(Gdx.app);
        TextureArray.invalidateAllTextureArrays(Gdx.app);
        ShaderProgram.invalidateAllShaderPrograms(Gdx.app);
        assertFalse(
                FrameBuffer.getManagedStatus().matches(".*[1-9].*"),
                "libGDX would never finish restoring a FrameBuffer");
        FrameBuffer.invalidateAllFrameBuffers(Gdx.app);
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        run(test);
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        run(test);
    }

    private static void run(Invocation<Void> test) throws Throwable {
        STARTED.get(60, TimeUnit.SECONDS);
        CompletableFuture<Throwable> outcome = new CompletableFuture<>();
        TASKS.add(() -> outcome.complete(attempt(test)));
        Throwable failure = outcome.get(5, TimeUnit.MINUTES);
        if (failure != null) throw failure;
    }

    private static @Null Throwable attempt(Invocation<Void> test) {
        LOG.clear();
        FrameBuffer.clearAllFrameBuffers(Gdx.app); // any that an earlier test has left
        Gdx.gl.glGetError();
        try {
            try {
                String version = Gdx.gl.glGetString(GL20.GL_VERSION);
                assertTrue(version.contains(System.getProperty("gl.expect", "")), "wrong context: " + version);
                test.proceed();
                assertEquals(GL20.GL_NO_ERROR, Gdx.gl.glGetError(), "GL error");
            } finally {
                while (!OWNED.isEmpty()) OWNED.pop().dispose();
            }
            return null;
        } catch (Throwable failure) {
            return failure;
        }
    }

    private static void serve() {
        Lwjgl3ApplicationConfiguration config = new Lwjgl3ApplicationConfiguration();
        config.setInitialVisible(false);
        config.setWindowedMode(256, 256);
        config.disableAudio(true);
        String gl = System.getProperty("gl", "gl20");
        if (gl.equals("gl30")) config.setOpenGLEmulation(Lwjgl3ApplicationConfiguration.GLEmulation.GL30, 3, 2);
        if (gl.equals("gles")) config.setOpenGLEmulation(Lwjgl3ApplicationConfiguration.GLEmulation.ANGLE_GLES20, 2, 0);
        try {
            Lwjgl3ApplicationConfiguration.useGlfwAsync();
            new Lwjgl3Application(new Server(), config);
        } catch (RuntimeException | LinkageError e) {
            STARTED.completeExceptionally(
                    new IllegalStateException("No GL context. Run ./test.sh, which brings one.", e));
        }
    }

    /** Never returns to libGDX's main loop, so that a test may replace the context. */
    private static final class Server extends ApplicationAdapter {
        @Override
        public void create() {
            Gdx.app.setApplicationLogger(new Lwjgl3ApplicationLogger() {
                @Override
                public void log(String tag, String message) {
                    LOG.add(message);
                }

                @Override
                public void error(String tag, String message) {
                    LOG.add(message);
                }
            });
            STARTED.complete(null);
            try {
                while (true) TASKS.take().run();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
