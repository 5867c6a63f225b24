package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.IntBuffer;

/** What the live GL context can do. */
public final class Device {
    private static final int GL_MAX_FRAGMENT_UNIFORM_COMPONENTS = 0x8B49;
    private static final int GL_MAX_VERTEX_UNIFORM_COMPONENTS = 0x8B4A;
    private static final int GL_MAX_VARYING_FLOATS = 0x8B4B;

    /** What GL 3.2 guarantees. A core profile does not answer GL_MAX_VARYING_FLOATS. */
    private static final int CORE_VARYINGS = 15;

    public final Dialect dialect;
    public final boolean fragmentHighp;

    /** Whether dFdx exists, at a precision at which the difference of two neighbouring pixels means something. */
    public final boolean derivatives;

    /** libGDX can draw instances only through its GL 3 bindings, and on the desktop they need GL 3.3. */
    public boolean instancing = true;

    public boolean vertexTextures = true;
    /** Whether a texture whose sides are not powers of two can repeat. */
    public boolean repeatsAnySize = true;

    /** Whether a fragment shader can set its own depth. */
    public boolean fragmentDepth = true;
    /** Desktop GL filters across the edges of a cubemap only when it is told to. */
    public boolean switchesSeamlessCubemaps;

    public int textureSide = 2048;

    /** Whether a texture can hold floats, unfiltered. */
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
        device.textureSide = integer(GL20.GL_MAX_TEXTURE_SIZE);
        device.explicitGradients =
                device.derivatives && (dialect.gradientExtension == null || hasExtension(dialect.gradientExtension));
        return device;
    }

    /** In a browser, asking for an extension is also what enables it, and its name has no prefix. */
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

    /** Asks the compiler, because several back ends do not implement glGetShaderPrecisionFormat. */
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
