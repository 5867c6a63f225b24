package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Space;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The longer surface hook, uv1 and tangentToWorld. */
@ExtendWith(RealGl.class)
@Tag("portable")
class SurfaceHookTest {
    private static final Matrix4 STRETCHED = new Matrix4().rotate(1, 2, 0, 25).scale(-0.9f, 0.6f, 2);

    private static EffectAttribute hook(String body) {
        return new EffectAttribute("mine.glsl", """
                uniform sampler2D u_map;
                void surface(inout vec4 color, inout vec3 emission, inout vec3 normal,
                             inout float roughness, inout float metalness) {
                """ + body + "\n}");
    }

    private static EffectAttribute readingTheDome() {
        return hook("normal = 3.0 * (2.0 * texture2D(u_map, uv).xyz - 1.0);")
                .set("u_map", Dome.map().textureDescription.texture);
    }

    private static Rig lit() {
        Rig rig = new Rig();
        rig.camera = Rig.perspective(0.5f, 0.3f, 3);
        rig.environment.add(new DirectionalLight().set(0.5f, 0.5f, 0.5f, 0.3f, -0.2f, -1));
        rig.environment.add(new PointLight().set(Color.ORANGE, 0.5f, 0, 1, 1));
        rig.environment.set(new HemisphereLightAttribute(Color.DARK_GRAY, Color.BLACK, Vector3.Y));
        return rig;
    }

    private static void assertSame(Picture expected, Picture actual) {
        assertTrue(Pixels.drawn(expected) > 500);
        assertEquals(0, Pixels.shareDiffering(expected, actual, 2));
    }

    private static SurfaceMapAttribute constant(long type, float amount) {
        return new SurfaceMapAttribute(type, null).amount(amount);
    }

    @ParameterizedTest
    @EnumSource
    void normalMapThatAHookReadsIsLitAsIfItWereTheMaterials(Variant variant) {
        Rig rig = lit();
        rig.config.variant = variant;
        Attribute both = IntAttribute.createCullFace(GL20.GL_NONE), gloss = ColorAttribute.createSpecular(Color.GRAY);
        Model mapped = new Sheet().prepared(Dome.map(), both, gloss);
        Model hooked = new Sheet().prepared(readingTheDome(), both, gloss);
        for (Matrix4 world : List.of(new Matrix4().rotate(0.3f, 1, 0, 160), STRETCHED)) {
            assertSame(rig.render(new ModelInstance(mapped, world)), rig.render(new ModelInstance(hooked, world)));
        }
    }

    @Test
    void meshWithoutTangentsNeedsNoPreparation() {
        Rig rig = Rig.normals(Variant.AUTO);
        Picture picture = rig.render(new ModelInstance(new Sheet().build(readingTheDome()), STRETCHED));
        if (GlTap.hasDerivatives()) rig.assertNormals(picture, STRETCHED, Dome::normalAt, 3, "dome");
        assertEquals(GlTap.hasDerivatives(), RealGl.log().isEmpty());
    }

    @EachMappedVariant
    void hookIsGivenTheMaterialsNormalWithGreenUp(Variant variant) {
        Rig rig = new Rig();
        rig.config.variant = variant;
        rig.config.convention = Convention.DIRECTX;
        rig.environment = null;
        EffectAttribute show = hook("color.rgb = normal;");
        Pixels.assertColor(
                0.36, 0.48, 0.8, Pixels.centre(rig.render(new Sheet().prepared(Dome.tilt(0.36f, -0.48f, 0.8f), show))));
        Pixels.assertColor(0, 0, 1, Pixels.centre(rig.render(new Sheet().prepared(show))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tangent", "object", "triplanar", "no UVs"})
    void tangentToWorldLeadsThereAndBackInEveryKindOfFrame(String kind) {
        Rig rig = new Rig();
        Sheet sheet = kind.equals("no UVs") ? new Sheet().without(VertexAttribute.TexCoords(0)) : new Sheet();
        NormalMapAttribute settings =
                new NormalMapAttribute().space(kind.equals("object") ? Space.OBJECT : Space.TANGENT);
        if (kind.equals("triplanar")) settings.triplanar(1);
        Matrix4 turn = new Matrix4().rotate(1, 2, 3, 40);
        ModelInstance model = new ModelInstance(sheet.prepared(Dome.tilt(0.6f, 0, 0.8f), settings), turn);

        model.materials.first().set(hook("emission = 0.5 + 0.5 * (tangentToWorld * normal);"));
        Vector3 mapped = kind.equals("no UVs") ? new Vector3(0, 0, 1) : new Vector3(0.6f, 0, 0.8f);
        assertEquals(0, Pixels.degrees(mapped.rot(turn), Pixels.normal(Pixels.centre(rig.render(model)))), 1);

        rig.config.view = View.NORMALS;
        model.materials.first().set(hook("normal = vec3(0.0, 0.6, 0.8) * tangentToWorld;"));
        assertEquals(0, Pixels.degrees(new Vector3(0, 0.6f, 0.8f), Pixels.normal(Pixels.centre(rig.render(model)))), 1);
    }

    @Test
    void roughnessAndMetalnessOfAHookAreLitAsTheMaterialsWouldBe() {
        Rig rig = lit();
        Attribute gold = ColorAttribute.createDiffuse(Color.GOLD),
                rough = constant(SurfaceMapAttribute.Roughness, 0.3f);
        assertSame(
                rig.render(new Sheet().prepared(Dome.map(), gold, rough)),
                rig.render(new Sheet().prepared(Dome.map(), gold, hook("roughness = 0.3;"))));
        assertSame(
                rig.render(new Sheet().prepared(Dome.map(), gold, rough, constant(SurfaceMapAttribute.Metalness, 1))),
                rig.render(new Sheet().prepared(Dome.map(), gold, hook("roughness = 0.3; metalness = 7.0;"))));
        assertSame(
                rig.render(new Sheet().prepared(Dome.map(), gold)),
                rig.render(new Sheet().prepared(Dome.map(), gold, hook(""))));
    }

    @Test
    void hookStartsFromTheMaterialsRoughnessOrItsShininess() {
        Rig rig = new Rig();
        rig.environment = null;
        EffectAttribute show = hook("color.rgb = vec3(roughness, metalness, 0.0);");
        Model stated = new Sheet()
                .prepared(
                        show,
                        constant(SurfaceMapAttribute.Roughness, 0.3f),
                        constant(SurfaceMapAttribute.Metalness, 0.6f));
        Pixels.assertColor(0.3, 0.6, 0, Pixels.centre(rig.render(stated)));
        Pixels.assertColor(
                0.5, 0, 0, Pixels.centre(rig.render(new Sheet().prepared(show, FloatAttribute.createShininess(30)))));
        Pixels.assertColor(1, 0, 0, Pixels.centre(rig.render(new Sheet().prepared(show))));
    }

    @Test
    void spritesTakeTheNormalThroughTheirTurn() {
        NormalMapBatch batch = Sprites.batch(new DirectionalLight().set(Color.WHITE, 0, -0.6f, -0.8f));
        batch.material.set(hook("normal = vec3(0.6, 0.0, 0.8);"));
        TextureRegion white = new TextureRegion(RealGl.own(Pictures.texture(Pixels.solid(-1))));
        Picture picture = Sprites.render(batch, b -> {
            b.draw(white, 0, 0, 100, 100);
            b.draw(white, 100, 0, 50, 50, 100, 100, 1, 1, 90);
        });
        Sprites.assertGrey(0.64, Sprites.at(picture, 50, 50));
        Sprites.assertGrey(1, Sprites.at(picture, 150, 50));
    }

    @Test
    void everyHookReadsTheSecondUvSetAndTheFrame() {
        EffectAttribute effect = new EffectAttribute("mine.glsl", """
                float halved(vec2 uv1) { return 0.5 * uv1.x; }
                vec3 deform(vec3 p) { return p + vec3(0.0, 0.0, uv1.y * tangentToWorld[0].y); }
                vec4 finish(vec4 color, vec3 normal, vec3 toEye) {
                    return vec4(halved(uv1), worldPosition.z, -tangentToWorld[1].x, 1.0);
                }
                """);
        Matrix4 turn = new Matrix4().rotate(Vector3.Z, 90);
        Model two =
                new Sheet().constant(VertexAttribute.TexCoords(1), 0.8f, 0.3f).prepared(effect);
        Pixels.assertColor(0.4, 0.3, 1, Pixels.centre(new Rig().render(new ModelInstance(two, turn))));
        assertEquals(List.of(), RealGl.log());
        Pixels.assertColor(
                0.25, 0.5, 1, Pixels.centre(new Rig().render(new ModelInstance(new Sheet().prepared(effect), turn))));
        assertEquals(List.of("mine.glsl reads uv1, which is uv on a mesh that has no second UV set."), RealGl.log());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uniform vec2 uv1; float tangentToWorld = .6; float f() { return tangentToWorld + uv1.x; }",
                "float uv1() { return 0.6; }\n#define tangentToWorld uv1()\nfloat f() { return tangentToWorld; }",
                "float f() { float a = 0.2, uv1 = 0.4; mat3 tangentToWorld; return a + uv1; }",
                "struct S { float uv1; };\n#define G(tangentToWorld) tangentToWorld.uv1\nfloat f() {return G(S(.6));}"
            })
    void effectThatHasItsOwnThingsOfThoseNamesKeepsThem(String own) {
        EffectAttribute effect =
                new EffectAttribute("mine.glsl", own + "\nvoid surface(inout vec4 c, inout vec3 e) { e.r = f(); }");
        Rig rig = new Rig();
        rig.config.variant = Variant.VERTEX; // which would ask for tangents, if a frame were wanted
        Pixels.assertColor(0.6, 0, 0, Pixels.centre(rig.render(new Sheet().build(effect))));
        assertEquals(List.of(), RealGl.log());
    }
}
