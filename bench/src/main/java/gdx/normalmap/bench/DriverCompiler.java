package gdx.normalmap.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL12;
import org.lwjgl.egl.EGL13;
import org.lwjgl.egl.EGL15;
import org.lwjgl.opengles.GLDebugMessageKHRCallback;
import org.lwjgl.opengles.GLES;
import org.lwjgl.opengles.GLES20;
import org.lwjgl.opengles.KHRDebug;

/**
 * Gives each recorded program to the driver that the environment has chosen, and prints its name with each of the
 * compiler's reports. It needs no window and no libGDX, since it runs under an emulator.
 */
public final class DriverCompiler {
    private static String program = "";

    private DriverCompiler() {}

    public static void main(String[] arguments) throws IOException {
        makeContext();
        GLES20.glEnable(KHRDebug.GL_DEBUG_OUTPUT_KHR);
        GLES20.glEnable(KHRDebug.GL_DEBUG_OUTPUT_SYNCHRONOUS_KHR);
        KHRDebug.glDebugMessageControlKHR(
                GLES20.GL_DONT_CARE, GLES20.GL_DONT_CARE, GLES20.GL_DONT_CARE, (int[]) null, true);
        KHRDebug.glDebugMessageCallbackKHR(
                (source, type, id, severity, length, text, user) -> System.out.println(program + "\t"
                        + GLDebugMessageKHRCallback.getMessage(length, text)
                                .trim()
                                .replace('\n', ' ')),
                0);
        Path folder = Path.of(arguments[0]);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path fragment : files.filter(file -> file.toString().endsWith(".frag"))
                    .sorted()
                    .toList()) {
                program = fragment.getFileName().toString().replace(".frag", "");
                draw(Files.readString(folder.resolve(program + ".vert")), Files.readString(fragment));
            }
        }
        System.out.flush();
        Runtime.getRuntime().halt(0); // a driver would wait for a GPU that is not there
    }

    private static void makeContext() {
        long display = EGL10.eglGetDisplay(0);
        if (!EGL10.eglInitialize(display, new int[1], new int[1])) throw new IllegalStateException("No EGL display.");
        EGL12.eglBindAPI(EGL12.EGL_OPENGL_ES_API);
        PointerBuffer config = BufferUtils.createPointerBuffer(1);
        int[] wanted = {
            EGL10.EGL_SURFACE_TYPE,
            EGL10.EGL_PBUFFER_BIT,
            EGL10.EGL_RED_SIZE,
            8,
            EGL10.EGL_DEPTH_SIZE,
            16,
            EGL10.EGL_NONE
        };
        EGL10.eglChooseConfig(display, wanted, config, new int[1]);
        int[] size = {EGL10.EGL_WIDTH, 16, EGL10.EGL_HEIGHT, 16, EGL10.EGL_NONE};
        int[] kind = {EGL13.EGL_CONTEXT_CLIENT_VERSION, 3, EGL15.EGL_CONTEXT_OPENGL_DEBUG, 1, EGL10.EGL_NONE};
        long surface = EGL10.eglCreatePbufferSurface(display, config.get(0), size);
        long context = EGL10.eglCreateContext(display, config.get(0), 0, kind);
        if (!EGL10.eglMakeCurrent(display, surface, surface, context)) throw new IllegalStateException("No context.");
        GLES.createCapabilities();
    }

    /** Some drivers compile only at a draw. */
    private static void draw(String vertex, String fragment) {
        int linked = GLES20.glCreateProgram();
        attach(linked, GLES20.GL_VERTEX_SHADER, vertex);
        attach(linked, GLES20.GL_FRAGMENT_SHADER, fragment);
        GLES20.glLinkProgram(linked);
        if (GLES20.glGetProgrami(linked, GLES20.GL_LINK_STATUS) == 0) {
            throw new IllegalStateException(program + " does not link: " + GLES20.glGetProgramInfoLog(linked));
        }
        GLES20.glUseProgram(linked);
        GLES20.glDrawArrays(GLES20.GL_TRIANGLES, 0, 3);
        GLES20.glFlush();
    }

    private static void attach(int linked, int kind, String source) {
        int shader = GLES20.glCreateShader(kind);
        GLES20.glShaderSource(shader, source);
        GLES20.glCompileShader(shader);
        GLES20.glAttachShader(linked, shader);
    }
}
