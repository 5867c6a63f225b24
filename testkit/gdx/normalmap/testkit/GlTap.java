package gdx.normalmap.testkit;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import java.lang.reflect.Proxy;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** Stands between libGDX and the real driver for the rest of a test, to watch the calls or to play a lesser device. */
public final class GlTap {
    private GlTap() {}

    /** May change the arguments before it calls the driver, and the result afterwards. */
    public interface Filter {
        Object call(String name, Object[] arguments, Callable<Object> driver) throws Exception;
    }

    public static void install(Filter filter) {
        GL20 real = Gdx.gl20;
        GL30 real30 = Gdx.gl30;
        Class<?>[] api = {real30 != null ? GL30.class : GL20.class};
        Gdx.gl = Gdx.gl20 = (GL20) Proxy.newProxyInstance(
                GL20.class.getClassLoader(),
                api,
                (proxy, method, arguments) ->
                        filter.call(method.getName(), arguments, () -> method.invoke(real, arguments)));
        if (real30 != null) Gdx.gl30 = (GL30) Gdx.gl20;
        RealGl.own(() -> {
            Gdx.gl = Gdx.gl20 = real;
            Gdx.gl30 = real30;
        });
    }

    /** Returns a list that will gather the arguments of each call of one function. */
    public static List<Object[]> record(String function) {
        List<Object[]> calls = new ArrayList<>();
        install((name, arguments, driver) -> {
            if (name.equals(function)) calls.add(arguments);
            return driver.call();
        });
        return calls;
    }

    /** Reports the least that OpenGL ES 2 allows, under the names of both ES and desktop GL. */
    public static void reportMinimalLimits() {
        reportLimits(Map.of(
                GL20.GL_MAX_VERTEX_ATTRIBS, 8,
                GL20.GL_MAX_TEXTURE_IMAGE_UNITS, 8,
                GL20.GL_MAX_VERTEX_UNIFORM_VECTORS, 128,
                GL30.GL_MAX_VERTEX_UNIFORM_COMPONENTS, 4 * 128,
                GL20.GL_MAX_VARYING_VECTORS, 8,
                GL30.GL_MAX_VARYING_COMPONENTS, 4 * 8,
                GL20.GL_MAX_FRAGMENT_UNIFORM_VECTORS, 16,
                GL30.GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, 4 * 16));
    }

    /** Answers glGetIntegerv from a table. */
    public static void reportLimits(Map<Integer, Integer> limits) {
        install((name, arguments, driver) -> {
            Object result = driver.call();
            if (name.equals("glGetIntegerv") && limits.containsKey(arguments[0])) {
                ((IntBuffer) arguments[1]).put(0, limits.get(arguments[0]));
            }
            return result;
        });
    }

    /** Hides the compiler's GL_FRAGMENT_PRECISION_HIGH, as a Mali-400 has none. Only an ES 2 context asks for it. */
    public static void hideFragmentHighp() {
        install((name, arguments, driver) -> {
            if (name.equals("glShaderSource")) {
                arguments[1] = ((String) arguments[1]).replace("GL_FRAGMENT_PRECISION_HIGH", "NO_SUCH_MACRO");
            }
            return driver.call();
        });
    }

    public static boolean isEs2() {
        return Gdx.gl.glGetString(GL20.GL_VERSION).contains("OpenGL ES 2");
    }

    public static boolean hasDerivatives() {
        return !isEs2() || Gdx.graphics.supportsExtension("GL_OES_standard_derivatives");
    }
}
