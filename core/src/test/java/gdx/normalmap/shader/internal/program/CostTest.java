package gdx.normalmap.shader.internal.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Matrix4;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.shader.internal.Stages;
import gdx.normalmap.shader.internal.geometry.SkinStage;
import gdx.normalmap.shader.internal.program.Cost.Resource;
import gdx.normalmap.testkit.RealGl;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.opengl.GL43;

/** What each stage says that it costs, against what the driver reports of the linked program. Needs GL 4.3. */
@ExtendWith(RealGl.class)
class CostTest {
    private static final int TRY_EVERY = Boolean.getBoolean("thorough") ? 1 : 4;

    /** The floats in each type of variable. */
    private static final Map<Integer, Integer> FLOATS = Map.of(
            GL20.GL_FLOAT,
            1,
            GL20.GL_FLOAT_VEC2,
            2,
            GL20.GL_FLOAT_VEC3,
            3,
            GL20.GL_FLOAT_VEC4,
            4,
            GL20.GL_FLOAT_MAT3,
            9,
            GL20.GL_FLOAT_MAT4,
            16,
            GL20.GL_SAMPLER_2D,
            4,
            GL20.GL_SAMPLER_CUBE,
            4);

    /** One active variable. */
    private record Variable(String name, Resource resource, int floats) {}

    @Test
    void eachStageStatesWhatTheDriverCountsForIt() {
        Set<String> charged = new TreeSet<>(), exact = new TreeSet<>();
        int[] count = {0};
        Combinations.forEachKey(Dialect.GLSL_150, key -> {
            if (count[0]++ % TRY_EVERY != 0) return;
            Map<Stage, List<Variable>> reported = report(new ShaderSource(key)).stream()
                    .collect(Collectors.groupingBy(variable -> owner(variable, key)));
            for (Stage stage : key.pipeline.stages) {
                Cost cost = new Cost();
                stage.cost(key, cost);
                for (Resource resource : Resource.values()) {
                    List<Variable> variables = reported.getOrDefault(stage, List.of()).stream()
                            .filter(variable -> variable.resource == resource)
                            .toList();
                    int stated = cost.of(resource).components();
                    int real = variables.stream().mapToInt(Variable::floats).sum();
                    String what = stage.name + " " + resource;
                    // A compiler drops what a view or a dark scene leaves unused, so a stage may state too much.
                    assertTrue(
                            stated >= real,
                            () -> what + ": " + stated + " for " + variables + Combinations.describe(key));
                    if (stated > 0) charged.add(what);
                    if (stated > 0 && stated == real) exact.add(what);
                }
            }
        });
        assertEquals(charged, exact, "some costs are always too high");
        assertTrue(exact.size() > 20, exact::toString);
    }

    @Test
    void variablesArePackedAsGlslEsGuarantees() {
        assertEquals(4, new Cost.Rows().vec4(1).vec3(1).vec2(3).floats(3).vectors());
        assertEquals(5, new Cost.Rows().vec4(1).vec3(1).vec2(3).floats(4).vectors());
    }

    @ParameterizedTest
    @CsvSource({"60, 60, 0", "73, 78, 0", "78, 78, 0", "80, 80, 1"})
    void spareRoomForBonesLeavesTheDriverTwelveVectors(int bones, int room, int notices) {
        Device device = new Device(Dialect.ES_300, true, true, new Budget(16, 15, 16, 224, 256));
        Renderable part = Rig.posed(new Sheet().weights(1, 1).prepared(Dome.map()), new Matrix4[bones])
                .getRenderable(new Renderable());
        part.environment = new Environment();
        assertEquals(
                room,
                Stages.forModels(new NormalMapConfig(), false, device)
                        .select(part)
                        .get(SkinStage.BONES));
        assertEquals(notices, RealGl.log().size());
    }

    @Test
    void mapsPastTheTextureUnitsAreGivenUpByName() {
        Device device = new Device(Dialect.ES_300, true, true, new Budget(16, 15, 3, 224, 256));
        Texture texture = Dome.map().textureDescription.texture;
        Renderable part = new ModelInstance(new Sheet()
                        .prepared(
                                Dome.map(),
                                TextureAttribute.createDiffuse(texture),
                                TextureAttribute.createSpecular(texture)))
                .getRenderable(new Renderable());
        part.environment = new Environment();
        assertEquals(
                2,
                Cost.of(Stages.forModels(new NormalMapConfig(), false, device).select(part))
                        .samplers
                        .vectors());
        assertEquals(
                List.of("This device has 3 texture units, less 1 in reserve, and an object needs 3; drawing it without"
                        + " its specular map."),
                RealGl.log());
    }

    /** A uniform belongs to the last stage that binds it, and anything else to the first whose GLSL names it. */
    private static Stage owner(Variable variable, FeatureKey key) {
        Stage owner = null;
        String name = variable.name.replace("[0]", "");
        for (Stage stage : key.pipeline.stages) {
            if (variable.resource == Resource.ATTRIBUTES || variable.resource == Resource.VARYINGS) {
                ShaderSource.Macros macros = new ShaderSource.Macros();
                stage.define(key, macros);
                String code = (macros.text + ShaderSource.read(stage.file(key) + ".glsl"))
                        .replaceAll("//.*|#define \\w+_AT .*", "");
                if (Pattern.compile("\\b" + name + "\\b").matcher(code).find()) return stage;
            } else {
                Uniforms uniforms = new Uniforms(key.device);
                stage.binder(key, uniforms);
                for (Uniform uniform : uniforms.all) owner = uniform.name.equals(variable.name) ? stage : owner;
            }
        }
        assertNotNull(owner, "no stage has " + variable);
        return owner;
    }

    /** GL does not list the varyings between two linked shaders, so the fragment shader is also linked alone. */
    private static List<Variable> report(ShaderSource source) {
        ShaderProgram linked = new ShaderProgram(source.vertex, source.fragment);
        assertTrue(linked.isCompiled(), linked.getLog());
        int both = linked.getHandle(), alone = GL43.glCreateShaderProgramv(GL20.GL_FRAGMENT_SHADER, source.fragment);
        List<Variable> variables = new ArrayList<>();
        list(both, GL43.GL_PROGRAM_INPUT, GL43.GL_REFERENCED_BY_VERTEX_SHADER, Resource.ATTRIBUTES, variables);
        list(alone, GL43.GL_PROGRAM_INPUT, GL43.GL_REFERENCED_BY_FRAGMENT_SHADER, Resource.VARYINGS, variables);
        list(both, GL43.GL_UNIFORM, GL43.GL_REFERENCED_BY_VERTEX_SHADER, Resource.VERTEX_UNIFORMS, variables);
        list(both, GL43.GL_UNIFORM, GL43.GL_REFERENCED_BY_FRAGMENT_SHADER, Resource.FRAGMENT_UNIFORMS, variables);
        linked.dispose();
        GL43.glDeleteProgram(alone);
        return variables;
    }

    private static void list(int program, int kind, int referenced, Resource resource, List<Variable> out) {
        for (int i = 0; i < GL43.glGetProgramInterfacei(program, kind, GL43.GL_ACTIVE_RESOURCES); i++) {
            int[] facts = new int[3];
            GL43.glGetProgramResourceiv(
                    program, kind, i, new int[] {referenced, GL43.GL_TYPE, GL43.GL_ARRAY_SIZE}, null, facts);
            String name = GL43.glGetProgramResourceName(program, kind, i);
            if (facts[0] == 0 || name.startsWith("gl_")) continue;
            int floats = FLOATS.get(facts[1]) * Math.max(1, facts[2]);
            out.add(new Variable(
                    name,
                    facts[1] == GL20.GL_SAMPLER_2D || facts[1] == GL20.GL_SAMPLER_CUBE ? Resource.SAMPLERS : resource,
                    resource == Resource.ATTRIBUTES ? Math.max(4, floats) : floats));
        }
    }
}
