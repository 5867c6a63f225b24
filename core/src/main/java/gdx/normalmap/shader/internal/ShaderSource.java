package gdx.normalmap.shader.internal;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.GdxRuntimeException;

/** The GLSL of one key on one device: the dialect's header, the key as macros, each stage's file, then main. */
public final class ShaderSource {
    private static final String FOLDER = "gdx/normalmap/glsl/";
    private static final String INCLUDE = "#include \"";

    public final String vertex;
    public final String fragment;

    private final String description;

    public ShaderSource(FeatureKey key, Selector selector) {
        Device device = selector.draw.device;
        Macros macros = new Macros();
        macros.define("FRAGMENT_HIGHP", device.fragmentHighp ? 1 : 0);
        for (Feature feature : Stages.features()) macros.define(feature.name, key.get(feature));
        StringBuilder stages = new StringBuilder(read("precision.glsl"));
        for (Stage stage : Stages.of(key)) {
            stage.define(key, macros);
            stages.append(read(stage.file(key) + ".glsl"));
        }
        String body = macros.text.toString() + stages;
        boolean derivatives = FrameStage.frame(key).source == Frame.Source.DERIVATIVES;
        vertex = device.dialect.vertexHeader() + body + (key.has(SpriteStage.SPRITE) ? "" : read("main.vert.glsl"));
        fragment = device.dialect.fragmentHeader(derivatives, device.fragmentHighp) + body + read("main.frag.glsl");
        description = "The " + FrameStage.frame(key).file + " shader did not compile as " + device.dialect;
    }

    /** What to throw when the driver has refused this source. */
    public GdxRuntimeException failure(String log) {
        return new GdxRuntimeException(description + ":\n" + log);
    }

    static String read(String file) {
        StringBuilder out = new StringBuilder();
        for (String line :
                Gdx.files.classpath(FOLDER + file).readString("UTF-8").split("\r?\n")) {
            out.append(
                    line.startsWith(INCLUDE)
                            ? read(line.substring(INCLUDE.length(), line.lastIndexOf('"')))
                            : line + '\n');
        }
        return out.toString();
    }

    /** The #define lines. */
    static final class Macros {
        final StringBuilder text = new StringBuilder();

        void define(String name, Object value) {
            text.append("#define ").append(name).append(' ').append(value).append('\n');
        }

        /**
         * Defines {@code name(F)} as {@code F(a) F(b)}, with each # in the arguments counting up from 0. GLSL ES has
         * neither arrays of attributes nor token pasting.
         */
        void forEach(String name, int count, String arguments) {
            StringBuilder calls = new StringBuilder();
            for (int i = 0; i < count; i++) {
                calls.append("F(").append(arguments.replace("#", "" + i)).append(") ");
            }
            define(name + "(F)", calls);
        }
    }
}
