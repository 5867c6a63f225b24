package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.utils.Null;

/** A GLSL version, and the header lines that make source written in GLSL ES 1.00 compile in that version. */
public enum Dialect {
    GLSL_120("120", false, "ARB"),
    GLSL_150("150 core", false, null),
    ES_100("100", true, "EXT"),
    ES_300("300 es", true, null);

    /** Macros that map the texture functions of GLSL ES 1.00 to their names in later versions. */
    private static final String TEXTURE_FUNCTIONS = "#define texture2D texture\n#define texture2DLod textureLod\n"
            + "#define texture2DProj textureProj\n#define texture2DProjLod textureProjLod\n"
            + "#define textureCube texture\n#define textureCubeLod textureLod\n";

    public final boolean es;

    /** The extension that provides textureGrad and textureLod in fragment shaders, or null if they are built in. */
    final @Null String gradientExtension;

    private final String version;
    private final boolean modern;

    Dialect(String version, boolean es, @Null String gradientVendor) {
        this.version = version;
        this.es = es;
        modern = gradientVendor == null;
        gradientExtension = modern ? null : gradientVendor + "_shader_texture_lod";
    }

    /**
     * Chooses the dialect from the GL_VERSION string, since libGDX's GLVersion mistakes ANGLE's ES context for desktop
     * GL.
     *
     * @param hasGl30 whether the game asked for GL 3, which on macOS brings a core profile
     */
    static Dialect of(String glVersion, boolean hasGl30) {
        if (glVersion.startsWith("WebGL")) return glVersion.startsWith("WebGL 1") ? ES_100 : ES_300;
        if (glVersion.contains("OpenGL ES")) return glVersion.contains("OpenGL ES 2") ? ES_100 : ES_300;
        return hasGl30 && glVersion.compareTo("3.2") >= 0 ? GLSL_150 : GLSL_120;
    }

    String vertexHeader() {
        // Samplers default to lowp, which would quantise the heights that an effect's deform hook reads into steps.
        return "#version " + version + "\n" + (es ? "precision highp sampler2D;\n" : "") + "#define VERTEX_STAGE\n"
                + (modern ? "#define attribute in\n#define varying out\n" + TEXTURE_FUNCTIONS : "");
    }

    String fragmentHeader(boolean derivatives, boolean gradients, boolean depth, boolean highp) {
        StringBuilder header = new StringBuilder("#version ").append(version).append('\n');
        if (derivatives && this == ES_100) header.append("#extension GL_OES_standard_derivatives : enable\n");
        if (depth && this == ES_100) header.append("#extension GL_EXT_frag_depth : enable\n");
        if (depth) header.append("#define fragDepth gl_FragDepth" + (this == ES_100 ? "EXT" : "") + "\n");
        if (gradients && !modern) {
            header.append("#extension GL_" + gradientExtension + " : enable\n");
            if (es) header.append("#define textureCubeLod textureCubeLodEXT\n");
            header.append("#define textureGrad texture2DGrad" + gradientExtension.substring(0, 3) + "\n");
            header.append("#define textureLod texture2DLod" + (es ? "EXT" : "") + "\n");
        }
        if (es) header.append(highp ? "precision highp float;\n" : "precision mediump float;\n");
        // Samplers default to lowp, which is too imprecise to unpack a depth that is stored in RGBA bytes.
        if (es) header.append(highp ? "precision highp sampler2D;\n" : "precision mediump sampler2D;\n");
        header.append("#define FRAGMENT_STAGE\n");
        header.append(
                modern
                        ? "#define varying in\n" + TEXTURE_FUNCTIONS + "out vec4 fragColor;\n"
                        : "#define fragColor gl_FragColor\n");
        return header.toString();
    }
}
