package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Space;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A game's own GLSL. */
@ExtendWith(RealGl.class)
@Tag("portable")
class EffectTest {
    private static final Matrix4 IDENTITY = new Matrix4();
    private static final String MOVE =
            "uniform mat4 u_move;\nvec3 deform(vec3 p) { return (u_move * vec4(p, 1.0)).xyz; }";
    private static final String TINT = "uniform vec3 u_tint;\nvoid surface(inout vec4 c, inout vec3 e) { e = u_tint; }";

    private static EffectAttribute effect(String source) {
        return new EffectAttribute("mine.glsl", source);
    }

    @ParameterizedTest
    @EnumSource
    void normalAndTangentFollowADeformationThatComesBeforeTheBones(Variant variant) {
        Rig rig = Rig.normals(variant);
        Matrix4 turn = new Matrix4().rotate(1, 2, 3, 40), bone = new Matrix4().rotate(Vector3.X, -30);
        Rig.Relief relief = variant == Variant.OFF ? (x, y) -> Vector3.Z : Dome::normalAt;
        EffectAttribute move = effect(MOVE).set("u_move", turn.val);
        rig.assertNormals(rig.render(new Sheet().prepared(Dome.map(), move)), turn, relief, Dome.TOLERANCE, "alone");
        for (Space space : Space.values()) {
            rig.config.space = space;
            ModelInstance skinned = Rig.posed(new Sheet().weights(1, 1).prepared(Dome.map(), move), bone);
            rig.assertNormals(rig.render(skinned), bone.cpy().mul(turn), relief, Dome.TOLERANCE, space.name());
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0.001f, 1000})
    void stepSuitsTheSizeOfTheMesh(float size) {
        Rig rig = Rig.normals(Variant.OFF);
        EffectAttribute wave = effect(
                "uniform float k;\nvec3 deform(vec3 p) { return p + vec3(0.0, 0.0, 0.3 * sin(3.0 * k * p.x) / k); }");
        Model sheet = new Sheet()
                .cells(32)
                .with(VertexAttribute.Position(), (x, y) -> new float[] {size * x, size * y, 0})
                .build(wave.set("k", 1 / size));
        Picture picture = rig.render(new ModelInstance(sheet, new Matrix4().scl(1 / size)));
        rig.assertNormals(picture, IDENTITY, (x, y) -> new Vector3(-0.9f * (float) Math.cos(3 * x), 0, 1), 1, "wave");
    }

    @Test
    void hooksReadTheUvTheVertexColourAndTheWorldPosition() {
        Rig rig = new Rig();
        rig.camera = Rig.aim(new OrthographicCamera(2, 2), new Vector3(50, 0, 4), new Vector3(50, 0, 0));
        Model sheet = new Sheet()
                .constant(VertexAttribute.ColorUnpacked(), 0, 0.2f, 0, 1)
                .build(effect("""
                vec3 deform(vec3 p) { return p + vec3(0.0, 0.0, uv.y + vertexColor.g + worldPosition.x / 100.0); }
                void surface(inout vec4 color, inout vec3 emission) {
                    emission = vec3(uv.x, vertexColor.g, worldPosition.z - 0.5);
                }
                """));
        Pixels.assertColor(0.5, 0.2, 0.7, Pixels.centre(rig.render(new ModelInstance(sheet, 50, 0, 0))));
    }

    @EachMappedVariant
    void surfaceIsLitAndFinishGetsTheMappedNormalAndTheEyeInWorldSpace(Variant variant) {
        Rig rig = new Rig();
        rig.config.variant = variant;
        rig.camera = Rig.perspective(2.4f, 0, 3.2f);
        rig.environment.add(new DirectionalLight().set(Color.WHITE, 0, 0, -1));
        ModelInstance sheet = new ModelInstance(
                new Sheet().prepared(Dome.tilt(0.6f, 0, 0.8f), effect("""
                void surface(inout vec4 color, inout vec3 emission) { color.r *= 0.5; }
                vec4 finish(vec4 color, vec3 normal, vec3 toEye) { return vec4(color.r, normal.y, toEye.x, 1.0); }
                """)), new Matrix4().rotate(Vector3.Z, 90));
        Pixels.assertColor(0.4, 0.6, 0.6, Pixels.centre(rig.render(sheet)));
        rig.environment = null;
        Pixels.assertColor(0.5, 0.6, 0.6, Pixels.centre(rig.render(sheet)));
    }

    @Test
    void eachMaterialDrawsItsOwnEffectAndValuesAndEqualSourcesShareAProgram() {
        Rig rig = new Rig();
        rig.camera = Rig.aim(new OrthographicCamera(13, 13), new Vector3(0, 0, 4), Vector3.Zero);
        Model shared = new Sheet().build(effect(TINT).set("u_tint", 1, 0, 0));
        ModelInstance[] row = {
            new ModelInstance(shared, -4, 0, 0),
            new ModelInstance(shared, -1, 0, 0),
            new ModelInstance(
                    new Sheet().build(effect(new StringBuilder(TINT).toString()).set("u_tint", 0, 0, 1)), 2, 0, 0),
            new ModelInstance(new Sheet().build(effect(TINT.replace("= u_tint", "= 1.0 - u_tint"))), 5, 0, 0)
        };
        ((EffectAttribute) row[1].materials.first().get(EffectAttribute.Type)).set("u_tint", 0, 1, 0);
        List<Object[]> links = GlTap.record("glLinkProgram");
        Picture picture = rig.render(row);
        assertEquals(
                List.of(0xFF0000FF, 0x00FF00FF, 0x0000FFFF, 0xFFFFFFFF),
                Stream.of(12, 27, 42, 57).map(x -> Pixels.at(picture, x, 32)).toList());
        assertEquals(2, links.size());
        assertNotEquals(
                row[0].materials.first().get(EffectAttribute.Type),
                row[1].materials.first().get(EffectAttribute.Type));
    }

    @ParameterizedTest
    @EnumSource(names = {"DERIVATIVE", "COTANGENT"})
    void discardLeavesNoOutline(Variant variant) {
        Rig rig = Rig.normals(variant);
        Picture whole = rig.render(new Sheet().prepared(Dome.map()));
        Picture holed = rig.render(new Sheet().prepared(Dome.map(), effect("""
                void surface(inout vec4 color, inout vec3 emission) {
                    if (sin(70.0 * uv.x) < cos(53.0 * uv.y)) discard;
                }
                """)));
        assertEquals(0.5, Pixels.drawn(holed) / (double) holed.pixels.length, 0.1);
        for (int i = 0; i < whole.pixels.length; i++) {
            assertTrue(holed.pixels[i] == 0xFF || Pixels.difference(holed.pixels[i], whole.pixels[i]) <= 1);
        }
    }

    /** Names that the module or a newer GLSL has too, another dialect's habits, and uniforms that both shaders read. */
    @Test
    void oneSourceServesEveryDialectWhateverItCallsItsOwnThings() {
        if (GlTap.isEs2()) GlTap.hideFragmentHighp();
        Texture blue = RealGl.own(Pictures.texture(Pixels.solid(0x000099FF)));
        EffectAttribute effect = effect("""
                precision mediump float; /* ü */
                #define FOG 0.5
                uniform highp float u_ambient, _shift[2];
                uniform int u_count; uniform bool u_on;
                uniform sampler2D u_diffuseMap;
                const float TINY = FOG;
                struct Light { float sample; vec2 uv; };
                float safeNormalize(float x) { float step = x * TINY; return step; }
                vec3 deform(in vec3 position) {
                    return position * step(0.1, u_ambient * float(u_count) * texture2D(u_diffuseMap, uv).b);
                }
                vec4 finish(vec4 albedo, vec3 normal, vec3 eye) {
                    Light LIT = Light(safeNormalize(u_ambient), uv.st);
                    float green = u_on ? _shift[1] * float(u_count) : 0.0;
                    return vec4(LIT.sample, green, texture(u_diffuseMap, LIT.uv).b, 1.0);
                }
                """);
        effect.set("u_ambient", 0.8f)
                .set("_shift", new float[] {0, 0.1f})
                .set("u_count", 2)
                .set("u_on", 1)
                .set("u_diffuseMap", blue);
        Pixels.assertColor(0.4, 0.2, 0.6, Pixels.centre(new Rig().render(new Sheet().build(effect))));
        assertEquals(List.of(), RealGl.log());
    }

    @Test
    void derivativesWorkOrAreNamedAsMissing() {
        Model sheet =
                new Sheet().build(effect("void surface(inout vec4 c, inout vec3 e) { e.r = 32.5 * dFdx(uv.x); }"));
        Pixels.assertColor(GlTap.hasDerivatives() ? 0.5 : 0, 0, 0, Pixels.centre(new Rig().render(sheet)));
        assertEquals(GlTap.hasDerivatives() ? 0 : 1, RealGl.log().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"vec3 deform(vec3 p) {", "vec4 finish(vec4 p, vec3 n, vec3 e) {"})
    void compileErrorNamesTheEffectsOwnFileAndLine(String hook) {
        Model sheet =
                new Sheet().build(effect("// one\r\n/* two\r\nthree */ " + hook + "\r\n  return p * u_absent;\r\n}"));
        String message = assertThrows(
                        BadInputException.class, () -> new Rig().provider.precompile(new ModelInstance(sheet), null))
                .getMessage();
        assertTrue(
                message.startsWith("mine.glsl:4: ") && message.contains("u_absent") && !message.contains("\n"),
                message);
    }

    @Test
    void spritesTakeThePixelHooksAndTheirTextures() {
        NormalMapBatch batch = RealGl.own(new NormalMapBatch());
        batch.setEnvironment(new Environment().add(new DirectionalLight().set(0.5f, 0.5f, 0.5f, 0, 0, -1)));
        batch.material.set(effect("""
                uniform sampler2D u_palette;
                vec3 deform(vec3 p) { return p; }
                void surface(inout vec4 color, inout vec3 emission) { color = texture2D(u_palette, uv); }
                """).set("u_palette", RealGl.own(Pictures.texture(Pixels.solid(0xCC6600FF)))));
        Texture white = RealGl.own(Pictures.texture(Pixels.solid(-1)));
        Picture picture = Pixels.render(9, 9, () -> {
            batch.begin();
            batch.draw(white, 0, 0, 256, 256);
            batch.end();
        });
        Pixels.assertColor(0.4, 0.2, 0, Pixels.centre(picture));
        assertEquals(List.of("mine.glsl: deform is not called for sprites."), RealGl.log());
    }
}
