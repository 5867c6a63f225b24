package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.IntBuffer;

/** The capabilities and limits of the current GL context. */
public final class Device {
    private static final int GL_MAX_FRAGMENT_UNIFORM_COMPONENTS = 0x8B49;
    private static final int GL_MAX_VERTEX_UNIFORM_COMPONENTS = 0x8B4A;
    private static final int GL_MAX_VARYING_FLOATS = 0x8B4B;

    /** The number of varying vectors that GL 3.2 guarantees. A core profile rejects the query GL_MAX_VARYING_FLOATS. */
    private static final int CORE_VARYINGS = 15;

    public final Dialect dialect;
    public final boolean fragmentHighp;

    /** Whether dFdx is available and fragment shaders have highp, without which derivatives are too imprecise. */
    public final boolean derivatives;

    /** Whether instanced drawing is available. libGDX needs its GL 3 bindings for that, and on the desktop GL 3.3. */
    public boolean instancing = true;

    public boolean vertexTextures = true;
    /** Whether a texture whose sides are not powers of two can repeat. */
    public boolean repeatsAnySize = true;

    /** Whether a fragment shader can set its own depth. */
    public boolean fragmentDepth = true;
    /** Whether GL_TEXTURE_CUBE_MAP_SEAMLESS exists. Desktop GL needs it enabled to filter across cubemap edges. */
    public boolean switchesSeamlessCubemaps;

    public int maxTextureSize = 2048;

    /** Whether float textures are supported, at least without filtering. */
    public boolean floatTextures;

    /** Whether a texture can be sampled with gradients that the shader gives. */
    public boolean explicitGradients = true;

    final Budget budget;

    Device(Dialect dialect, boolean fragmentHighp, boolean hasDerivatives, Budget budget) {
        this.dialect = dialect;
        this.fragmentHighp = fragmentHighp;
        this.derivatives = hasDerivatives && fragmentHighp;
        this.budget = budget;
        floatTextures = dialect != Dialect.ES_100;
    }

    public static Device detect() {
        String version = Gdx.gl.glGetString(GL20.GL_VERSION);
        Dialect dialect = Dialect.of(version, Gdx.gl30 != null);
        boolean full = dialect != Dialect.ES_100;
        boolean derivatives = full || hasExtension("OES_standard_derivatives");
        Device device = new Device(dialect, full || hasFragmentHighp(), derivatives, budget(dialect));
        device.instancing = Gdx.gl30 != null && (dialect.es || version.compareTo("3.3") >= 0);
        device.vertexTextures = integer(GL20.GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS) > 0;
        device.repeatsAnySize = full || hasExtension("OES_texture_npot");
        device.fragmentDepth = full || hasExtension("EXT_frag_depth");
        device.switchesSeamlessCubemaps = !dialect.es && version.compareTo("3.2") >= 0;
        if (dialect == Dialect.GLSL_120) device.floatTextures = hasExtension("ARB_texture_float");
        device.maxTextureSize = integer(GL20.GL_MAX_TEXTURE_SIZE);
        device.explicitGradients =
                device.derivatives && (dialect.gradientExtension == null || hasExtension(dialect.gradientExtension));
        return device;
    }

    /** Also tries the name without "GL_", as WebGL spells it. In a browser, this query also enables the extension. */
    private static boolean hasExtension(String name) {
        return Gdx.graphics.supportsExtension("GL_" + name) || Gdx.graphics.supportsExtension(name);
    }

    private static Budget budget(Dialect dialect) {
        int attributes = integer(GL20.GL_MAX_VERTEX_ATTRIBS);
        int samplers = integer(GL20.GL_MAX_TEXTURE_IMAGE_UNITS);
        int varyings = dialect == Dialect.GLSL_150
                ? CORE_VARYINGS
                : vectors(dialect, GL20.GL_MAX_VARYING_VECTORS, GL_MAX_VARYING_FLOATS);
        int fragment = vectors(dialect, GL20.GL_MAX_FRAGMENT_UNIFORM_VECTORS, GL_MAX_FRAGMENT_UNIFORM_COMPONENTS);
        int vertex = vectors(dialect, GL20.GL_MAX_VERTEX_UNIFORM_VECTORS, GL_MAX_VERTEX_UNIFORM_COMPONENTS);
        return new Budget(attributes, varyings, samplers, fragment, vertex);
    }

    private static int vectors(Dialect dialect, int onEs, int componentsOnDesktop) {
        return dialect.es ? integer(onEs) : integer(componentsOnDesktop) / 4;
    }

    /** Tests for highp by compiling a small shader, because several back ends lack glGetShaderPrecisionFormat. */
    private static boolean hasFragmentHighp() {
        int shader = Gdx.gl.glCreateShader(GL20.GL_FRAGMENT_SHADER);
        Gdx.gl.glShaderSource(
                shader, "#version 100\n#ifndef GL_FRAGMENT_PRECISION_HIGH\n#error no highp\n#endif\nvoid main() {}\n");
        Gdx.gl.glCompileShader(shader);
        IntBuffer compiled = BufferUtils.newIntBuffer(1);
        Gdx.gl.glGetShaderiv(shader, GL20.GL_COMPILE_STATUS, compiled);
        Gdx.gl.glDeleteShader(shader);
        return compiled.get(0) != 0;
    }

    static int integer(int name) {
        IntBuffer value = BufferUtils.newIntBuffer(16);
        Gdx.gl.glGetIntegerv(name, value);
        return value.get(0);
    }
}
