package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.GdxRuntimeException;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.fixtures.Copies;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.HeightToNormal;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.sprite.NormalMapBatch;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What phones, browsers and macOS demand. test.sh runs this in each kind of context. */
@ExtendWith(RealGl.class)
@Tag("portable")
class PlatformTest {
    private static List<String> sources(List<Object[]> calls) {
        return calls.stream()
                .map(call -> (String) call[1])
                .filter(source -> source.contains("_STAGE"))
                .toList();
    }

    @Test
    void ownVersionLineComesFirstAndTheGamesPrefixesAreLeftAlone() {
        String prefix = "#version 330\nuniform float u_game;\n";
        ShaderProgram.prependVertexCode = ShaderProgram.prependFragmentCode = prefix;
        RealGl.own(() -> ShaderProgram.prependVertexCode = ShaderProgram.prependFragmentCode = "");
        List<Object[]> calls = GlTap.record("glShaderSource");
        Rig.normals(Variant.DERIVATIVE).assertDome(new Sheet().prepared(Dome.map()), "with prefixes");
        RealGl.own(new NormalMapBatch()).getShader();

        assertEquals(4, sources(calls).size());
        for (String source : sources(calls)) {
            assertTrue(
                    source.startsWith("#version " + System.getProperty("glsl.expect", "120") + "\n")
                            || source.startsWith("#version " + System.getProperty("glsl.expect") + " "),
                    source.substring(0, 20));
            assertEquals(0, source.lastIndexOf("#version"));
        }
        assertSame(prefix, ShaderProgram.prependVertexCode);
        assertSame(prefix, ShaderProgram.prependFragmentCode);
    }

    @EachMappedVariant
    void meshWithoutTangentsNeedsDerivativesOrElseIsPlainWithOneMessage(Variant variant) {
        assertEquals(System.getenv("MESA_EXTENSION_OVERRIDE") == null, GlTap.hasDerivatives());
        Rig rig = Rig.normals(variant);
        Model sheet = new Sheet().build(Dome.map());
        rig.render(sheet);
        rig.assertNormals(
                rig.render(sheet),
                new Matrix4(),
                GlTap.hasDerivatives() ? Dome::normalAt : (x, y) -> Vector3.Z,
                Dome.TOLERANCE,
                "no tangents");
        assertEquals(
                GlTap.hasDerivatives() ? 0 : 1,
                RealGl.log().stream()
                        .filter(line -> line.contains("is ignored"))
                        .count());
    }

    @Test
    @Tag("es2")
    void withoutHighpAutoAvoidsDerivatives() {
        GlTap.hideFragmentHighp();
        List<Object[]> calls = GlTap.record("glShaderSource");
        Rig rig = Rig.normals(Variant.AUTO);
        rig.assertNormals(
                rig.render(new Sheet().build(Dome.map())), new Matrix4(), (x, y) -> Vector3.Z, 0.5, "no tangents");
        rig.assertDome(new Sheet().prepared(Dome.map()), "tangents");
        assertTrue(sources(calls).stream()
                .noneMatch(source ->
                        source.contains("#define DERIVATIVES 1") || source.contains("precision highp float")));
        assertTrue(sources(calls).get(1).contains("precision mediump float;"));
    }

    @ParameterizedTest
    @Tag("es2")
    @ValueSource(floats = {0.001f, 1, 1000})
    void withoutHighpNoVectorOverflowsOrVanishes(float size) {
        GlTap.hideFragmentHighp();
        for (Variant variant : List.of(Variant.VERTEX, Variant.GRAM_SCHMIDT, Variant.TANGENT_LIGHT)) {
            Rig rig = new Rig();
            rig.config.variant = variant;
            rig.camera = Rig.perspective(0, 0, 4 * size);
            rig.environment.add(
                    new PointLight().set(Color.WHITE, 0, 4 * size, 3 * size, 0.5f * (1 + 25 * size * size)));
            Model sheet = new Sheet()
                    .cells(2)
                    .prepared(
                            Dome.tilt(0, 0.6f, 0.8f),
                            ColorAttribute.createSpecular(Color.RED),
                            FloatAttribute.createShininess(4));
            // N.L = 0.96 at half strength. H = (0, 1, 2) / sqrt 5, so N.H^4 = 0.937.
            Pixels.assertColor(
                    0.48 * 1.937,
                    0.48,
                    0.48,
                    Pixels.centre(rig.render(new ModelInstance(sheet, new Matrix4().scl(size)))));
        }
    }

    @Test
    void frontFacingIsReadInMainOnly() {
        List<Object[]> calls = GlTap.record("glShaderSource");
        Rig.normals(Variant.AUTO).render(new Sheet().prepared(Dome.map(), IntAttribute.createCullFace(GL20.GL_NONE)));
        String fragment = sources(calls).get(1);
        assertTrue(fragment.indexOf("gl_FrontFacing") > fragment.indexOf("void main()"));
        assertFalse(
                fragment.substring(fragment.indexOf("void main()")).contains("\n}\n\n"),
                "main is not the last function");
    }

    @Test
    void lesserDeviceKeepsItsBestLightAndSaysSoOnce() {
        GlTap.reportMinimalLimits();
        Rig rig = new Rig();
        rig.config.lightGrid = false;
        for (int i = 0; i < 7; i++) rig.environment.add(new PointLight().set(Color.RED, 90, i, 1, 1));
        rig.environment.add(new PointLight().set(Color.GREEN, 0, 0, 1, 1));
        Model sheet = new Sheet().prepared(Dome.map());
        rig.render(sheet);
        Pixels.assertColor(0, 0.5, 0, Pixels.centre(rig.render(sheet)));
        assertEquals(
                List.of("This device has 16 fragment uniform vectors, less 1 in reserve, and an object needs 18; using"
                        + " 0 directional, 6 point and 0 spot lights."),
                RealGl.log());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void materialWithEverythingOnDrawsAtTheLeastLimitsAndSaysWhatItGaveUp(boolean projectedColor) {
        GlTap.reportMinimalLimits();
        Rig rig = new Rig();
        rig.config.specularAntialiasing = true;
        rig.environment.set(
                new HemisphereLightAttribute(Color.GRAY, Color.BLACK, Vector3.Z),
                ColorAttribute.createFog(Color.GREEN));
        rig.environment.add(new DirectionalLight().set(Color.GRAY, 0, 0, -1), new DirectionalLight());
        rig.environment.add(new PointLight().set(Color.RED, 9, 0, 1, 1), new PointLight().set(Color.RED, 0, 9, 1, 1));
        IntFunction<Texture> solid = rgba -> RealGl.own(Pictures.texture(Pixels.solid(rgba)));
        Model sheet = new Sheet()
                .prepared(
                        Dome.map(),
                        TextureAttribute.createDiffuse(solid.apply(0x00FF00FF)),
                        TextureAttribute.createSpecular(solid.apply(0xFF)),
                        TextureAttribute.createEmissive(solid.apply(0xFF)),
                        new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, solid.apply(-1)),
                        new SurfaceMapAttribute(SurfaceMapAttribute.Occlusion, solid.apply(-1)),
                        new SurfaceMapAttribute(SurfaceMapAttribute.Detail, solid.apply(Picture.FLAT)).tiling(4),
                        new HeightMapAttribute(solid.apply(-1), 0.05f).shadows(true),
                        new NormalMapAttribute().triplanar(1, 8, false, projectedColor ? TextureAttribute.Diffuse : 0));
        rig.render(sheet);
        Pixels.assertColor(0, 1, 0, Pixels.centre(rig.render(sheet)));
        List<String> lost = List.of(
                ".*no precise shader derivatives.*relief.*",
                ".*8 texture units.*without its detail map.",
                ".*16 fragment uniform vectors.*1 point.*");
        assertLinesMatch(lost.subList(GlTap.hasDerivatives() ? 1 : 0, 3), RealGl.log());
    }

    @Test
    void lesserDeviceDrawsAMeshOfTooManyAttributes() {
        GlTap.reportMinimalLimits();
        Matrix4[] bones = new Matrix4[8];
        Arrays.fill(bones, new Matrix4().rotate(Vector3.Y, 30));
        Rig rig = Rig.normals(Variant.VERTEX);
        rig.assertNormals(
                rig.render(Rig.posed(new Sheet().weights(8, 8).prepared(Dome.map()), bones)),
                bones[0],
                Dome::normalAt,
                Dome.TOLERANCE,
                "12 attributes");
        assertTrue(
                RealGl.log().stream()
                        .anyMatch(line -> line.contains("8 vertex attributes") && line.contains("bone weights")),
                RealGl.log().toString());
    }

    @Test
    void restoredContextDrawsTheSamePicture(@TempDir Path folder) {
        int[] shift = {0};
        GlTap.install((name, arguments, driver) -> {
            // Mesa would hand out the same locations again. Other drivers need not.
            if (name.startsWith("glUniform")) arguments[0] = (int) arguments[0] - shift[0];
            Object result = driver.call();
            return name.equals("glGetUniformLocation") && (int) result >= 0
                    ? (Object) ((int) result + shift[0])
                    : result;
        });
        FileHandle heights = new FileHandle(Pixels.write(
                        folder.resolve("h.png"), Pixels.paint(512, 512, (x, y) -> Pixels.grey(x * y % 256)))
                .toFile());
        Texture generated = RealGl.own(Pictures.texture(new HeightToNormal(9).convert(Pictures.read(heights))));
        Texture file = RealGl.own(new Texture(heights));
        ModelInstance left = new ModelInstance(
                new Sheet().prepared(TextureAttribute.createBump(file), TextureAttribute.createDiffuse(file)),
                -1,
                0,
                0);
        ModelInstance right =
                new ModelInstance(new Sheet().prepared(TextureAttribute.createNormal(generated)), 1, 0, 0);
        Rig rig = new Rig();
        rig.environment
                .add(new PointLight().set(Color.GOLD, 0, 0, 1, 1))
                .set(new HemisphereLightAttribute(Color.SKY, Color.BROWN, Vector3.X));
        for (int i = 0; i < 3; i++) rig.environment.add(new RangedLight(Color.NAVY, i - 1, 0.5f, 0.3f, 1));
        NormalMapBatch sprites = RealGl.own(new NormalMapBatch());
        sprites.setEnvironment(new Environment());
        for (int i = 0; i < 9; i++) sprites.getEnvironment().add(new RangedLight(Color.GOLD, 8 * i, 9, 9, 20));
        Runnable frame = () -> {
            rig.draw(rig.batch, left, right);
            sprites.begin();
            sprites.draw(generated, 0, 0, 60, 60);
            sprites.end();
        };
        Picture before = Pixels.render(Rig.SIZE, Rig.SIZE, frame);
        assertTrue(Pixels.drawn(before) > 0.9 * before.pixels.length);

        shift[0] = 1000;
        RealGl.loseContext();
        assertEquals(0, Pixels.difference(before, Pixels.render(Rig.SIZE, Rig.SIZE, frame)));
    }

    @Test
    @Tag("es2")
    void textureIsResizedWhereOnlyPowersOfTwoHaveMipmaps() {
        Graphics real = Gdx.graphics;
        Gdx.graphics = (Graphics) Proxy.newProxyInstance(
                Graphics.class.getClassLoader(),
                new Class<?>[] {Graphics.class},
                (proxy, method, arguments) ->
                        method.getName().equals("supportsExtension") ? (Object) false : method.invoke(real, arguments));
        RealGl.own(() -> Gdx.graphics = real);
        List<Object[]> uploads = GlTap.record("glTexImage2D");
        Rig rig = new Rig();
        rig.environment = null;
        Texture odd = RealGl.own(Pictures.texture(Pixels.paint(300, 70, (x, y) -> 0x4080C0FF)));
        assertEquals(List.of(512, 128), List.of(uploads.get(0)[3], uploads.get(0)[4]));
        Pixels.assertColor(
                0.25, 0.5, 0.75, Pixels.centre(rig.render(new Sheet().build(TextureAttribute.createDiffuse(odd)))));
    }

    @Test
    void instancedMeshIsLeftOutWithOneMessageWhereItCannotBeDrawn() {
        Rig rig = Rig.normals(Variant.AUTO);
        if (Gdx.gl30 == null) {
            assertThrows(
                    GdxRuntimeException.class,
                    () -> Copies.of(new Sheet().build(), null, new Matrix4()),
                    "libGDX refuses");
            return;
        }
        Model many = Copies.of(new Sheet().build(), null, new Matrix4()); // GL 3.2 has no divisors
        rig.render(many);
        assertEquals(0, Pixels.drawn(rig.render(many)));
        assertEquals(1, RealGl.log().size());
    }
}
