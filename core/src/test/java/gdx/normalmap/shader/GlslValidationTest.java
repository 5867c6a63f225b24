package gdx.normalmap.shader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.environment.SpotLight;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.View;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Space;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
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
    /** Each option, with its number of values. */
    private enum Option {
        VIEW(3),
        TANGENTS(4),
        WEIGHTS(3),
        VERTEX_COLOR(2),
        POINTS(2),
        DIFFUSE_MAP(3),
        SPECULAR(3),
        EMISSION(3),
        SPACE(2),
        CHANNELS(2),
        BLENDING(3),
        DOUBLE_SIDED(2),
        HEMISPHERE(3),
        DIRECTIONAL(3),
        POINT(2),
        SPOT(2),
        SHADOW(2),
        FOG(2),
        STRETCHED(2),
        HIGHP(2);

        private final int values;

        Option(int values) {
            this.values = values;
        }
    }

    /** Greedily takes the random row that covers the most missing pairs of values, until none is missing. */
    private static List<int[]> pairwiseRows() {
        int[] sizes =
                Arrays.stream(Option.values()).mapToInt(option -> option.values).toArray();
        int total = (int) (Math.pow(Arrays.stream(sizes).sum(), 2)
                        - Arrays.stream(sizes).map(size -> size * size).sum())
                / 2;
        Random random = new Random(5);
        Set<Integer> covered = new HashSet<>();
        List<int[]> rows = new ArrayList<>();
        while (covered.size() < total) {
            int[] best = Stream.generate(
                            () -> Arrays.stream(sizes).map(random::nextInt).toArray())
                    .limit(300)
                    .max(Comparator.comparingLong(row ->
                            pairs(row).filter(pair -> !covered.contains(pair)).count()))
                    .orElseThrow();
            pairs(best).forEach(covered::add);
            rows.add(best);
        }
        return rows;
    }

    private static IntStream pairs(int[] row) {
        return IntStream.range(0, row.length)
                .flatMap(a -> IntStream.range(0, a).map(b -> a << 24 | row[a] << 16 | b << 8 | row[b]));
    }

    @ParameterizedTest
    @EnumSource
    void everyVariantAndTheSpriteShaderAreValid(Dialect dialect, @TempDir Path folder) throws Exception {
        Set<List<String>> programs = new LinkedHashSet<>();
        Set<Frame> frames = EnumSet.noneOf(Frame.class);
        for (int[] row : pairwiseRows()) {
            ToIntFunction<Option> value = option -> row[option.ordinal()];
            NormalMapConfig config = new NormalMapConfig();
            config.view = View.values()[value.applyAsInt(Option.VIEW)];
            config.space = Space.values()[value.applyAsInt(Option.SPACE)];
            config.channels = Channels.values()[value.applyAsInt(Option.CHANNELS)];
            Device device = new Device(
                    dialect,
                    dialect != Dialect.ES_100 || value.applyAsInt(Option.HIGHP) == 1,
                    true,
                    new Budget(16, 256, 15, 224));
            Renderable renderable = renderable(value);
            // The other views, and object space, switch most features off; so each row is also tried without them.
            for (int pass = 0; pass < 2; pass++) {
                for (Variant variant : Variant.values()) {
                    config.variant = variant;
                    FeatureSelector selector = new FeatureSelector(config, device);
                    for (FeatureKey key : List.of(
                            selector.select(renderable),
                            selector.selectForSprites(renderable.material, renderable.environment),
                            selector.selectForSprites(renderable.material, null))) {
                        ShaderSource source = new ShaderSource(key, device);
                        programs.add(List.of(source.vertex, source.fragment));
                        frames.add(key.frame());
                    }
                }
                config.view = View.LIT;
                config.space = Space.TANGENT;
                renderable.meshPart.primitiveType = GL20.GL_TRIANGLES;
            }
        }
        assertEquals(EnumSet.allOf(Frame.class), frames);
        programs.parallelStream().forEach(program -> validate(program, folder));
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

    private static Renderable renderable(ToIntFunction<Option> value) {
        Sheet sheet = new Sheet().constant(VertexAttribute.TexCoords(1), 0, 0);
        int tangents = value.applyAsInt(Option.TANGENTS),
                weights = new int[] {0, 1, 8}[value.applyAsInt(Option.WEIGHTS)];
        if (tangents == 0) sheet.constant(Sheet.tangent4(), 1, 0, 0, 1);
        if ((tangents & 1) != 0) sheet.constant(VertexAttribute.Tangent(), 1, 0, 0);
        if ((tangents & 2) != 0) sheet.constant(VertexAttribute.Binormal(), 0, 1, 0);
        if (value.applyAsInt(Option.VERTEX_COLOR) == 1) sheet.constant(VertexAttribute.ColorUnpacked(), 1, 1, 1, 1);
        if (value.applyAsInt(Option.POINTS) == 1) sheet.primitive(GL20.GL_POINTS);
        Renderable renderable =
                new ModelInstance(sheet.weights(weights, 8).build(Dome.map())).getRenderable(new Renderable());
        renderable.bones = new Matrix4[8];
        renderable.worldTransform.scale(1, 1 + value.applyAsInt(Option.STRETCHED), 1);
        dress(renderable.material, value);
        renderable.environment = environment(value);
        return renderable;
    }

    private static void dress(Material material, ToIntFunction<Option> value) {
        TextureDescriptor<Texture> texture =
                ((TextureAttribute) material.get(TextureAttribute.Normal)).textureDescription;
        int diffuse = value.applyAsInt(Option.DIFFUSE_MAP);
        if (diffuse == 1) material.set(ColorAttribute.createDiffuse(Color.RED));
        if (diffuse > 0) material.set(new TextureAttribute(TextureAttribute.Diffuse, texture, 0, 0, 1, 1, diffuse - 1));
        if (value.applyAsInt(Option.SPECULAR) > 0) material.set(ColorAttribute.createSpecular(Color.WHITE));
        if (value.applyAsInt(Option.SPECULAR) > 1) {
            material.set(new TextureAttribute(TextureAttribute.Specular, texture));
        }
        if (value.applyAsInt(Option.EMISSION) > 0) material.set(ColorAttribute.createEmissive(Color.WHITE));
        if (value.applyAsInt(Option.EMISSION) > 1) {
            material.set(new TextureAttribute(TextureAttribute.Emissive, texture));
        }
        if (value.applyAsInt(Option.BLENDING) > 0) material.set(new BlendingAttribute());
        if (value.applyAsInt(Option.BLENDING) > 1) material.set(FloatAttribute.createAlphaTest(0.5f));
        if (value.applyAsInt(Option.DOUBLE_SIDED) > 0) material.set(IntAttribute.createCullFace(GL20.GL_NONE));
    }

    private static Environment environment(ToIntFunction<Option> value) {
        Environment environment = new Environment();
        int hemisphere = value.applyAsInt(Option.HEMISPHERE);
        if (hemisphere > 0) {
            environment.set(new HemisphereLightAttribute(Color.WHITE, Color.BLACK, Vector3.Y)
                    .hardness(hemisphere)
                    .highlight(hemisphere - 1));
        }
        DirectionalShadowLight sun = RealGl.own(new DirectionalShadowLight(4, 4, 1, 1, 1, 2));
        if (value.applyAsInt(Option.DIRECTIONAL) > 0) environment.add(sun);
        if (value.applyAsInt(Option.DIRECTIONAL) > 1) environment.add(new DirectionalLight());
        if (value.applyAsInt(Option.POINT) > 0) environment.add(new PointLight());
        if (value.applyAsInt(Option.SPOT) > 0) environment.add(new SpotLight());
        if (value.applyAsInt(Option.SHADOW) > 0) environment.shadowMap = sun;
        if (value.applyAsInt(Option.FOG) > 0) environment.set(ColorAttribute.createFog(Color.GRAY));
        return environment;
    }

    private static void validate(List<String> program, Path folder) {
        try {
            Path vertex = Files.writeString(Files.createTempFile(folder, "", ".vert"), program.get(0));
            Path fragment = Files.writeString(Files.createTempFile(folder, "", ".frag"), program.get(1));
            Process validator = new ProcessBuilder("glslangValidator", "-l", vertex.toString(), fragment.toString())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(validator.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(
                    0,
                    validator.onExit().join().exitValue(),
                    () -> output + program.get(0).substring(0, 900));
        } catch (IOException e) {
            throw new UncheckedIOException("glslangValidator is needed; ./test.sh installs it.", e);
        }
    }
}
