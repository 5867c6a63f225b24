package gdx.normalmap.shader.internal.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Khronos's reference compiler is stricter than Mesa, and stands in for the drivers that are not at hand. */
@ExtendWith(RealGl.class)
@Tag("glslang")
class GlslValidationTest {
    /** A short run shares the programs out among the dialects, and links a few: that takes a process for each. */
    private static final int COMPILE_EVERY = Boolean.getBoolean("thorough") ? 1 : Dialect.values().length;

    private static final int LINK_EVERY = Boolean.getBoolean("thorough") ? 1 : 16;

    @ParameterizedTest
    @EnumSource
    void everyVariantAndTheSpriteShaderAreValid(Dialect dialect, @TempDir Path folder) {
        List<List<String>> programs = new ArrayList<>();
        int[] turn = {dialect.ordinal()};
        Combinations.forEachKey(dialect, key -> {
            if (turn[0]++ % COMPILE_EVERY != 0) return;
            ShaderSource source = new ShaderSource(key);
            String name = folder.resolve("" + programs.size()).toString(), note = "// " + Combinations.describe(key);
            // GLSL 1.20 gives a vertex shader texture2DLod, but glslang wants the extension for it.
            String vertex = source.vertex.replace(
                    "120\n#define V", "120\n#extension GL_ARB_shader_texture_lod : enable\n#define V");
            new FileHandle(name + ".vert").writeString(vertex + note, false);
            new FileHandle(name + ".frag").writeString(source.fragment + note, false);
            programs.add(List.of(name + ".vert", name + ".frag"));
        });
        List<List<String>> runs = new ArrayList<>();
        for (int stage : new int[] {0, 1}) {
            runs.add(programs.stream().map(files -> files.get(stage)).toList());
        }
        for (int i = 0; i < programs.size(); i += LINK_EVERY) {
            runs.add(List.of("-l", programs.get(i).get(0), programs.get(i).get(1)));
        }
        runs.parallelStream().forEach(GlslValidationTest::validate);
    }

    /** Adreno drivers keep a struct's members at half precision, which puts the derivative frames 70 degrees off. */
    @Test
    void noShaderHasAStruct() throws IOException {
        try (Stream<Path> tree = Files.walk(Path.of("src/main/resources"))) {
            List<Path> shaders =
                    tree.filter(file -> file.toString().endsWith(".glsl")).toList();
            assertTrue(shaders.size() > 20);
            for (Path file : shaders) {
                String code = Files.readString(file).replaceAll("//.*", "");
                assertFalse(Pattern.compile("\\bstruct\\b").matcher(code).find(), file::toString);
            }
        }
    }

    @Test
    void samplersOfAVertexShaderAreHighpOnEs() {
        for (Dialect dialect : List.of(Dialect.ES_100, Dialect.ES_300)) {
            assertTrue(dialect.vertexHeader().contains("precision highp sampler2D;"));
        }
    }

    @Test
    void dialectFollowsTheVersionString() {
        assertEquals(Dialect.GLSL_120, Dialect.of("2.1 Metal - 88", false));
        assertEquals(Dialect.GLSL_120, Dialect.of("4.6.0 NVIDIA 551.23", false));
        assertEquals(Dialect.GLSL_150, Dialect.of("4.1 Metal - 88", true));
        assertEquals(Dialect.ES_100, Dialect.of("OpenGL ES 2.0.0 (ANGLE 2.1)", false));
        assertEquals(Dialect.ES_300, Dialect.of("OpenGL ES 3.2 V@0502.0", false));
        assertEquals(Dialect.ES_100, Dialect.of("WebGL 1.0", false));
        assertEquals(Dialect.ES_300, Dialect.of("WebGL 2.0 (OpenGL ES 3.0 Chromium)", true));
    }

    private static void validate(List<String> arguments) {
        try {
            Process validator = new ProcessBuilder(Stream.concat(Stream.of("glslangValidator"), arguments.stream())
                            .toList())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(validator.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (validator.onExit().join().exitValue() == 0) return;
            Matcher error =
                    Pattern.compile("(?m)^(.*\\.(vert|frag))\n(ERROR.*)").matcher(output);
            String source = error.find() ? Files.readString(Path.of(error.group(1))) : null;
            throw new AssertionError(
                    source == null ? output : error.group(3) + source.substring(source.lastIndexOf("//")));
        } catch (IOException e) {
            throw new UncheckedIOException("glslangValidator is needed; ./test.sh installs it.", e);
        }
    }
}
