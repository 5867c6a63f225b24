package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Assembles the GLSL for one feature key: the dialect's header, the key's features as macros, each stage's file, and
 * then the main function.
 */
public final class ShaderSource {
    private static final String FOLDER = "gdx/normalmap/glsl/";
    private static final String INCLUDE = "#include \"";

    public final String vertex;
    public final String fragment;

    /** Matches an error in a driver's log. Depending on the driver, line 12 is written as 0:12(5), 0:12 or 0(12). */
    private static final Pattern ERROR = Pattern.compile("\\b0[:(](\\d+)(\\(\\d+\\)|\\))? ?: ?(error:? ?)?(.*)");

    private final String description;
    private final @Null UserCode effect;

    /** The number of lines before the custom effect's code. Both shaders are padded to this same number. */
    private final int effectOffset;

    public ShaderSource(FeatureKey key) {
        Device device = key.device;
        Macros macros = new Macros();
        macros.define("FRAGMENT_HIGHP", device.fragmentHighp);
        Cost cost = Cost.of(key);
        boolean derivatives = device.derivatives && cost.derivatives,
                gradients = device.explicitGradients && cost.gradients;
        macros.define("DERIVATIVES", derivatives);
        macros.define("EXPLICIT_GRADIENTS", gradients);
        for (Feature feature : Feature.DECLARED) macros.define(feature.name, key.get(feature));
        StringBuilder stages = new StringBuilder(read("program/precision.glsl"));
        for (Stage stage : key.pipeline.stages) {
            stage.define(key, macros);
            stages.append(read(stage.file(key) + ".glsl"));
        }
        String body = macros.text.toString() + stages;
        effect = key.effect;
        String first = device.dialect.vertexHeader() + body + read(key.pipeline.vertexMain + ".glsl");
        String second = device.dialect.fragmentHeader(derivatives, gradients, cost.fragmentDepth, device.fragmentHighp)
                + body
                + read(key.pipeline.fragmentMain + ".glsl");
        effectOffset = Math.max(lines(first), lines(second));
        vertex = effect == null ? first : padded(first) + effect.text(key, true);
        fragment = effect == null ? second : padded(second) + effect.text(key, false);
        description = "The shader did not compile as " + device.dialect;
    }

    /**
     * Returns the exception to throw when this source has failed to compile. An error inside a custom effect is
     * reported with the effect's own name and line number.
     */
    public GdxRuntimeException failure(String log) {
        if (effect == null) return new GdxRuntimeException(description + ":\n" + log);
        String plain = log.replace(UserCode.PREFIX, "");
        for (String line : plain.split("\n")) {
            Matcher error = ERROR.matcher(line);
            if (!error.find() || line.toLowerCase(Locale.ROOT).contains("warning")) continue;
            int inEffect = Integer.parseInt(error.group(1)) - effectOffset;
            if (inEffect > 0) {
                return new BadInputException(
                        effect.name + ":" + inEffect, error.group(4).trim());
            }
        }
        return new BadInputException(
                effect.name, description + ": " + plain.trim().replace('\n', ' '));
    }

    /**
     * Pads the source with blank lines, so that the effect starts at a known line. A #line directive is not used,
     * because GLSL versions disagree on which line it numbers.
     */
    private String padded(String source) {
        StringBuilder out = new StringBuilder(source);
        for (int line = lines(source); line < effectOffset; line++) out.append('\n');
        return out.toString();
    }

    private static int lines(String source) {
        int lines = 0;
        for (int at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1)) lines++;
        return lines;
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

    /** Collects the #define lines of a program. */
    public static final class Macros {
        final StringBuilder text = new StringBuilder();

        public void define(String name, boolean on) {
            define(name, on ? 1 : 0);
        }

        public void define(String name, Object value) {
            text.append("#define ").append(name).append(' ').append(value).append('\n');
        }

        /**
         * Defines the macro {@code name(F)} as {@code count} calls of {@code F(arguments)}, in which each # is replaced
         * by the call's index, from 0. This stands in for a loop, since GLSL ES has neither arrays of attributes nor
         * token pasting.
         */
        public void forEach(String name, int count, String arguments) {
            StringBuilder calls = new StringBuilder();
            for (int i = 0; i < count; i++) {
                calls.append("F(").append(arguments.replace("#", "" + i)).append(") ");
            }
            define(name + "(F)", calls);
        }
    }
}
