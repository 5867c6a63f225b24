package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.DepthTestAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.utils.TextureDescriptor;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Shadows;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Without a normal map, each attribute must draw as libGDX's own shader does, on a mesh dense enough for both. */
@ExtendWith(RealGl.class)
class DefaultShaderParityTest {
    private static final int TOLERANCE = 2;

    /** Changes a plain lit scene in one way. */
    private interface Change {
        void apply(Scene scene);
    }

    /** A sheet in front of a backdrop, so that blending and depth have something to act on. */
    private static final class Scene {
        private final Rig rig = new Rig();
        private final Sheet sheet = new Sheet().cells(96);
        private final Material material = new Material();
        private final Matrix4 transform = new Matrix4();
        private @Null Matrix4[] bones;

        Scene() {
            rig.camera = Rig.perspective(0.7f, 0.4f, 3);
            rig.environment.add(new DirectionalLight().set(0.7f, 0.6f, 0.5f, 0.3f, -0.2f, -1));
        }

        Picture render(ModelBatch batch) {
            ModelInstance front = Rig.posed(sheet.build(), bones);
            front.materials.first().set(material);
            front.transform.set(transform);
            ModelInstance back = new ModelInstance(
                    new Sheet().cells(48).build(ColorAttribute.createDiffuse(Color.TEAL)), 0.4f, 0.3f, -0.5f);
            return Pixels.render(Rig.SIZE, Rig.SIZE, () -> rig.draw(batch, front, back));
        }
    }

    private static TextureAttribute map(long type, float scale) {
        Texture texture = RealGl.own(
                Pictures.texture(Pixels.paint(32, 32, (x, y) -> x * 8 << 24 | y * 8 << 16 | 0x8000 | x * 4 + y * 4)));
        return new TextureAttribute(type, new TextureDescriptor<>(texture), 0.1f, 0.2f, scale, 0.7f * scale);
    }

    private static Named<Change> change(String name, Change change) {
        return Named.of(name, change);
    }

    static Stream<Named<Change>> materials() {
        return Stream.of(
                change("diffuse colour", s -> s.material.set(ColorAttribute.createDiffuse(Color.CORAL))),
                change(
                        "diffuse map",
                        s -> s.material.set(
                                map(TextureAttribute.Diffuse, 0.8f), ColorAttribute.createDiffuse(Color.GOLD))),
                change("specular colour", s -> s.material.set(ColorAttribute.createSpecular(Color.SKY))),
                change("specular map", s -> s.material.set(map(TextureAttribute.Specular, 0.5f))),
                change(
                        "shininess",
                        s -> s.material.set(
                                ColorAttribute.createSpecular(Color.GRAY), FloatAttribute.createShininess(60))),
                change("emissive colour", s -> s.material.set(ColorAttribute.createEmissive(Color.NAVY))),
                change("emissive map", s -> s.material.set(map(TextureAttribute.Emissive, 0.4f))),
                change(
                        "three maps, each with its transform and colour",
                        s -> s.material.set(
                                map(TextureAttribute.Diffuse, 0.8f),
                                map(TextureAttribute.Specular, 0.5f),
                                map(TextureAttribute.Emissive, 0.3f),
                                ColorAttribute.createSpecular(Color.PINK),
                                ColorAttribute.createEmissive(Color.OLIVE))),
                change(
                        "blending",
                        s -> s.material.set(new BlendingAttribute(0.6f), ColorAttribute.createDiffuse(1, 0, 0, 0.8f))),
                change("additive blending", s -> s.material.set(new BlendingAttribute(GL20.GL_ONE, GL20.GL_ONE))),
                change(
                        "alpha test",
                        s -> s.material.set(
                                map(TextureAttribute.Diffuse, 0.8f),
                                new BlendingAttribute(),
                                FloatAttribute.createAlphaTest(0.503f))),
                change(
                        "alpha test without blending",
                        s -> s.material.set(
                                ColorAttribute.createDiffuse(1, 0, 0, 0), FloatAttribute.createAlphaTest(0.5f))),
                change("front culling", s -> s.material.set(IntAttribute.createCullFace(GL20.GL_FRONT))),
                change("depth function", s -> s.material.set(new DepthTestAttribute(GL20.GL_GREATER))),
                change("depth mask", s -> s.material.set(new DepthTestAttribute(false))),
                change("depth range", s -> s.material.set(new DepthTestAttribute(GL20.GL_LEQUAL, 0.99f, 1))));
    }

    static Stream<Named<Change>> environments() {
        return Stream.of(
                change(
                        "ambient light",
                        s -> s.rig.environment.set(ColorAttribute.createAmbientLight(0.2f, 0.1f, 0.3f, 1))),
                change(
                        "two directional lights",
                        s -> s.rig.environment.add(new DirectionalLight().set(Color.NAVY, -1, 0, -1))),
                change("a direction that is not of unit length", s -> {
                    DirectionalLight light = new DirectionalLight().setColor(Color.NAVY);
                    light.direction.set(0, -1, -2);
                    s.rig.environment.add(light);
                }),
                change("point light", s -> s.rig.environment.add(new PointLight().set(Color.GREEN, 0.5f, 0, 1, 0.7f))),
                change("fog", s -> s.rig.environment.set(ColorAttribute.createFog(Color.PURPLE))),
                change(
                        "a colour in the environment",
                        s -> s.rig.environment.set(ColorAttribute.createDiffuse(Color.LIME))),
                change("a light in the material", s -> s.material.set(ColorAttribute.createAmbientLight(Color.MAROON))),
                change("no environment", s -> s.rig.environment = null),
                change("shadow", s -> {
                    DirectionalShadowLight sun = RealGl.own(new DirectionalShadowLight(64, 64, 6, 6, 1, 20));
                    s.rig.environment.clear();
                    s.rig.environment
                            .add(sun.set(Color.WHITE, 0.4f, 0.3f, -1))
                            .set(ColorAttribute.createAmbientLight(Color.DARK_GRAY));
                    Shadows.cast(sun, new ModelInstance(new Sheet().build(), 0.5f, 0.2f, 1));
                    s.rig.environment.shadowMap = sun;
                }));
    }

    static Stream<Named<Change>> meshes() {
        return Stream.of(
                change(
                        "packed colours",
                        s -> s.sheet.with(VertexAttribute.ColorPacked(), (x, y) ->
                                new float[] {Color.toFloatBits(x * x, y * y, 1f, 1f)})),
                change(
                        "unpacked colours",
                        s -> s.sheet.with(VertexAttribute.ColorUnpacked(), (x, y) -> new float[] {1, x * x, 0.5f, 1})),
                change("no normals, and so no fog", s -> {
                    s.sheet.without(VertexAttribute.Normal());
                    s.rig.environment.set(ColorAttribute.createFog(Color.PURPLE));
                }),
                change("lines", s -> s.sheet.cells(4).primitive(GL20.GL_LINES)),
                change("points", s -> s.sheet.cells(8).primitive(GL20.GL_POINTS)),
                change("uneven scale", s -> {
                    s.sheet.constant(VertexAttribute.Normal(), 0.6f, 0, 0.8f);
                    s.transform.scale(0.4f, 1, 2);
                }),
                change("a transform that projects", s -> s.transform.val[Matrix4.M30] = 0.4f),
                change("bones", s -> {
                    s.sheet.weights(2, 2);
                    s.bones =
                            new Matrix4[] {new Matrix4().rotate(Vector3.Y, 50), new Matrix4().translate(0, 0.3f, 0.6f)};
                }));
    }

    @ParameterizedTest
    @MethodSource({"materials", "environments", "meshes"})
    void drawsAsTheDefaultShaderDoes(Change change) {
        ModelBatch stock = RealGl.own(new ModelBatch());
        Scene scene = new Scene();
        Picture unchanged = scene.render(stock);
        change.apply(scene);
        Picture expected = scene.render(RealGl.own(new ModelBatch()));
        assertTrue(
                Pixels.difference(unchanged, expected) > 2 * TOLERANCE,
                "the change does not show, so it proves nothing");
        int difference = Pixels.difference(expected, scene.render(scene.rig.batch));
        assertTrue(difference <= TOLERANCE, "differs by " + difference);
    }

    @Test
    void eachMapReadsItsOwnUvSetWhichTheDefaultShaderDoesNot() {
        Rig rig = new Rig();
        rig.environment.add(new DirectionalLight().set(Color.WHITE, 0, 0, -1));
        Texture stripes = RealGl.own(Pictures.texture(
                Pixels.paint(64, 1, (x, y) -> x < 21 ? 0xFF0000FF : x < 42 ? 0x00FF00FF : 0x0000FFFF)));
        Sheet sheet = new Sheet();
        long[] types = {TextureAttribute.Emissive, TextureAttribute.Specular, TextureAttribute.Diffuse};
        Attribute[] maps = new Attribute[types.length];
        for (int set = 0; set < types.length; set++) {
            sheet.constant(VertexAttribute.TexCoords(set), (set + 0.5f) / 3, 0.5f);
            maps[set] = new TextureAttribute(types[set], new TextureDescriptor<>(stripes), 0, 0, 1, 1, set);
        }
        Pixels.assertColor(1, 1, 1, Pixels.centre(rig.render(sheet.build(maps))));
    }
}
