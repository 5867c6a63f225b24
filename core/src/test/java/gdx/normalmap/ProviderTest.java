package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelCache;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.g3d.utils.DefaultShaderProvider;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.GdxRuntimeException;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Shadows;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Space;
import gdx.normalmap.obj.NormalMapObjLoader;
import gdx.normalmap.shader.NormalMapProgram;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The provider among the things that a game really draws. */
@ExtendWith(RealGl.class)
class ProviderTest {
    private static final Matrix4 TURN = new Matrix4().rotate(Vector3.Y, 30);

    /** Only the bones that the sheet is bound to are turned, so that a wrong index shows. */
    private static ModelInstance skinned(Sheet sheet, int bones, int weights) {
        Matrix4[] pose = new Matrix4[bones];
        Arrays.setAll(pose, i -> i >= bones - weights ? TURN : new Matrix4().scl(0));
        return Rig.posed(sheet.weights(weights, bones).build(Dome.map()), pose);
    }

    @Test
    void modelsOfAnyBonesAndWeightsDrawInAnyOrder() {
        Rig rig = Rig.normals(Variant.AUTO);
        List<int[]> models = new ArrayList<>();
        for (int weights = 1; weights <= 8; weights++) {
            for (int bones : new int[] {12, 36, 70}) models.add(new int[] {bones, weights});
        }
        Collections.shuffle(models, new Random(1));
        for (int[] model : models) {
            rig.assertNormals(
                    rig.render(skinned(new Sheet(), model[0], model[1])),
                    TURN,
                    Dome::normalAt,
                    Dome.TOLERANCE,
                    Arrays.toString(model));
        }
    }

    @Test
    void bonesPastTheDevicesLimitGiveTheCounts() {
        GlTap.reportMinimalLimits();
        GdxRuntimeException error = assertThrows(
                GdxRuntimeException.class,
                () -> new Rig().provider.precompile(skinned(new Sheet(), 70, 2), new Environment()));
        assertTrue(error.getMessage().contains("70 bones, but this device has room for 39"), error.getMessage());
    }

    @Test
    void mixedTangentsBonesAndLateShadowsEachGetTheRightProgram() {
        Rig rig = new Rig();
        rig.camera = Rig.aim(new OrthographicCamera(13, 13), new Vector3(0, 0, 4), Vector3.Zero);
        DirectionalShadowLight sun = RealGl.own(new DirectionalShadowLight(64, 64, 30, 30, 1, 20));
        rig.environment.add(sun.set(Color.WHITE, 0, -0.6f, -0.8f));
        TextureAttribute map = Dome.tilt(0, 0.6f, 0.8f);
        Model vec3 = new Sheet()
                .weights(1, 1)
                .constant(VertexAttribute.Tangent(), 1, 0, 0)
                .build(map);
        Model vec4 = new Sheet()
                .weights(1, 1)
                .constant(Sheet.tangent4(), 1, 0, 0, -1)
                .build(map);
        Matrix4 upsideDown = new Matrix4().rotate(Vector3.Z, 180);
        ModelInstance[] row = {
            new ModelInstance(vec3), new ModelInstance(vec4), Rig.posed(vec3, upsideDown), Rig.posed(vec4, upsideDown)
        };
        double[] expected = {1, 0.28, 0.28, 1};
        for (int i = 0; i < row.length; i++) row[i].transform.translate(3 * i - 4, 0, 0);
        Picture lit = rig.render(row);

        ModelInstance roof = new ModelInstance(
                new Sheet().build(), new Matrix4().translate(0, 0, 2).scl(12));
        Shadows.cast(sun, roof);
        rig.environment.shadowMap = sun;
        Picture shadowed = rig.render(row);
        for (int i = 0; i < row.length; i++) {
            Pixels.assertColor(expected[i], expected[i], expected[i], Pixels.at(lit, 12 + 15 * i, 32));
            Pixels.assertColor(0, 0, 0, Pixels.at(shadowed, 12 + 15 * i, 32));
        }
    }

    @Test
    void modelCacheKeepsMaterialsThatDifferOnlyInTheirSettings() {
        Rig rig = Rig.normals(Variant.VERTEX);
        TextureAttribute map = Dome.tilt(1, 0, 1);
        ModelCache cache = RealGl.own(new ModelCache());
        cache.begin();
        cache.add(new ModelInstance(new Sheet().prepared(map, new NormalMapAttribute().strength(1)), -1, 0, 0));
        cache.add(new ModelInstance(
                new Sheet().prepared(map, new NormalMapAttribute().strength(-1)),
                new Matrix4().translate(1, 0, 0).rotate(Vector3.Z, 90)));
        cache.end();
        Picture picture = rig.render(cache);
        Pixels.assertColor(0.854, 0.5, 0.854, Pixels.at(picture, 10, 32));
        Pixels.assertColor(0.5, 0.146, 0.854, Pixels.at(picture, 55, 32));
    }

    @Test
    void attributesCompareAndCopyByValue() {
        NormalMapAttribute settings = new NormalMapAttribute()
                .variant(Variant.OFF)
                .strength(2)
                .convention(Convention.DIRECTX)
                .space(Space.OBJECT)
                .channels(Channels.RG);
        HemisphereLightAttribute light = new HemisphereLightAttribute(Color.RED, Color.BLUE, Vector3.X)
                .hardness(3)
                .highlight(2);
        assertTrue(new Material(settings, light).same(new Material(settings, light).copy(), true));
        assertEquals(settings.hashCode(), settings.copy().hashCode());
        for (Attribute other : List.of(
                settings.copy().variant(null),
                settings.copy().strength(1),
                settings.copy().convention(null),
                settings.copy().space(null),
                settings.copy().channels(null))) {
            assertNotEquals(settings, other);
            assertEquals(Integer.signum(settings.compareTo(other)), -Integer.signum(other.compareTo(settings)));
        }
        assertNotEquals(light, light.copy().hardness(4));
    }

    @Test
    void specialRenderablesGoToTheFallbackThoughOursIsCached() {
        Rig rig = new Rig();
        rig.environment.set(new HemisphereLightAttribute(Color.WHITE, Color.WHITE, Vector3.Y));
        ModelBatch batch = RealGl.own(new ModelBatch(new NormalMapShaderProvider(
                rig.config, new DefaultShaderProvider(), renderable -> renderable.userData != null)));
        ModelInstance sheet = new ModelInstance(new Sheet().build());
        Pixels.assertColor(1, 1, 1, Pixels.centre(Pixels.render(9, 9, () -> rig.draw(batch, sheet))));
        sheet.userData = "special"; // the default shader knows no hemisphere
        Pixels.assertColor(0, 0, 0, Pixels.centre(Pixels.render(9, 9, () -> rig.draw(batch, sheet))));
    }

    @Test
    void afterPrecompilingWithFixedLightsNoFrameCompiles() {
        Rig rig = new Rig();
        rig.config.fixedLights = true;
        ModelInstance sheet =
                new ModelInstance(new Sheet().prepared(Dome.map(), ColorAttribute.createEmissive(Color.BLUE)));
        assertEquals(0, Pixels.drawn(Pixels.render(9, 9, () -> rig.provider.precompile(sheet, rig.environment))));
        List<Object[]> links = GlTap.record("glLinkProgram");
        Pixels.assertColor(0, 0, 1, Pixels.centre(rig.render(sheet)));
        rig.environment.add(new PointLight().set(Color.RED, 0, 0, 1, 1));
        Pixels.assertColor(0.5, 0, 1, Pixels.centre(rig.render(sheet)));
        sheet.transform.scale(1, 3, 1);
        rig.render(sheet);
        assertEquals(0, links.size());
    }

    @Test
    void precompilingLeavesAModelCacheAsItWas() {
        Rig rig = Rig.normals(Variant.AUTO);
        ModelCache cache = RealGl.own(new ModelCache());
        cache.begin();
        cache.add(new ModelInstance(new Sheet().prepared(Dome.map())));
        cache.end();
        rig.provider.precompile(cache, rig.environment);
        rig.assertNormals(rig.render(cache), new Matrix4(), Dome::normalAt, Dome.TOLERANCE, "cached");
    }

    @Test
    void bareProgramFollowsEveryLaterChangeOfAValue() {
        Rig rig = new Rig();
        rig.config.variant = Variant.TANGENT_LIGHT;
        HemisphereLightAttribute sky = new HemisphereLightAttribute(Color.WHITE, Color.NAVY, new Vector3(1, 1, 1));
        rig.environment.set(sky);
        TextureAttribute colors = TextureAttribute.createDiffuse(Dome.map().textureDescription.texture);
        ModelInstance sheet = new ModelInstance(new Sheet()
                .prepared(
                        Dome.map(),
                        colors,
                        ColorAttribute.createSpecular(Color.WHITE),
                        IntAttribute.createCullFace(GL20.GL_NONE)));
        Renderable renderable = sheet.getRenderable(new Renderable());
        renderable.environment = rig.environment;
        NormalMapProgram program = RealGl.own(new NormalMapProgram(renderable, rig.config));
        List<Runnable> changes = List.of(
                () -> {},
                () -> sky.hardness(8).highlight(1),
                () -> ((TextureAttribute) renderable.material.get(TextureAttribute.Diffuse)).offsetU = 0.4f,
                () -> sheet.transform.scale(0.4f, 1, 1),
                () -> sheet.transform.rotate(Vector3.Y, 180),
                () -> sheet.transform.scl(0));
        for (Runnable change : changes) {
            change.run();
            Picture bare = Pixels.render(Rig.SIZE, Rig.SIZE, () -> {
                program.bind(rig.camera, sheet.transform);
                renderable.meshPart.render(program);
            });
            assertTrue(Pixels.difference(rig.render(sheet), bare) <= 2, "change " + changes.indexOf(change));
        }
    }

    @Test
    void disposalFreesEveryGlObject(@TempDir Path folder) {
        Map<String, Integer> alive = new TreeMap<>();
        GlTap.install((name, arguments, driver) -> {
            Matcher call = Pattern.compile("gl(Gen|Create|Delete)(Program|Shader|Buffer|Texture)")
                    .matcher(name);
            if (call.matches() && (arguments == null || !arguments[0].equals(0))) {
                alive.merge(call.group(2), name.contains("Delete") ? -1 : 1, Integer::sum);
            }
            return driver.call();
        });
        Rig rig = new Rig();
        ModelBatch batch = new ModelBatch(new NormalMapShaderProvider(
                rig.config, new DefaultShaderProvider(), renderable -> renderable.userData != null));
        Model box = NormalMapObjLoader.load(
                new FileHandle(Pixels.TESTDATA.resolve("box/model.obj").toFile()));
        Texture bump = new Texture(new FileHandle(Pixels.write(folder.resolve("bump.png"), Pixels.solid(Pixels.grey(9)))
                .toFile()));
        Model ball = NormalMapping.prepare(new ModelBuilder()
                .createSphere(
                        1,
                        1,
                        1,
                        4,
                        4,
                        new Material(TextureAttribute.createBump(bump)),
                        Usage.Position | Usage.Normal | Usage.TextureCoordinates));
        ModelInstance special = new ModelInstance(box);
        special.userData = "special";
        rig.draw(batch, new ModelInstance(box), new ModelInstance(ball), special);
        NormalMapBatch sprites = new NormalMapBatch();
        sprites.getShader();

        List.of(batch, box, ball, bump, sprites).forEach(Disposable::dispose);
        assertEquals(Map.of("Program", 0, "Shader", 0, "Buffer", 0, "Texture", 0), alive);
    }
}
