package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.tangents.MeshTangents;
import gdx.normalmap.tangents.TangentMethod;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parallax on a sheet 2 wide, mostly under a slanted orthographic camera, where each shift can be worked out. */
@ExtendWith(RealGl.class)
@Tag("portable")
class ParallaxTest {
    private static final int SIZE = 128;

    /** 0.1 of the map's width is 0.2 in the world. */
    private static final float DEPTH = 0.1f;

    private static Texture texture(int width, int height, IntBinaryOperator pixelAt) {
        return RealGl.own(Pictures.texture(Pixels.paint(width, height, pixelAt)));
    }

    private static HeightMapAttribute level(int grey, float depth) {
        return new HeightMapAttribute(texture(4, 4, (x, y) -> Pixels.grey(grey)), depth);
    }

    /** Red is u, and green is v. */
    private static TextureAttribute ruler() {
        return TextureAttribute.createDiffuse(texture(256, 256, (x, y) -> x << 24 | y << 16 | 0xFF));
    }

    private static Rig seenFrom(float x, float y, float z) {
        Rig rig = new Rig();
        rig.camera = Rig.aim(new OrthographicCamera(2, 2), new Vector3(x, y, z).scl(4), Vector3.Zero);
        rig.environment.set(ColorAttribute.createAmbientLight(Color.WHITE));
        return rig;
    }

    private static Picture large(Rig rig, Model model) {
        return Pixels.render(SIZE, SIZE, () -> rig.draw(rig.batch, new ModelInstance(model)));
    }

    @EachMappedVariant
    void floorOfTheReliefIsSeenWhereGeometryPutsItUnderEverySign(Variant variant) {
        Rig rig = seenFrom(1, 0.5f, 1);
        rig.config.variant = variant;
        for (float mirror : new float[] {1, -1}) {
            Model sheet = new Sheet()
                    .uvs((x, y) -> new float[] {(1 + mirror * x) / 2, (1 - y) / 2})
                    .prepared(Dome.tilt(0, 0, 1), ruler(), level(0, DEPTH));
            Pixels.assertColor(0.5 - mirror * 0.1, 0.55, 0, Pixels.centre(rig.render(sheet)));
            // Twice as deep, and mirrored: the ray lands at x = -0.4 and y = -0.2, which is (0.2, -0.2) on the model.
            ModelInstance stretched = new ModelInstance(sheet, new Matrix4().scale(-2, 1, 2));
            Pixels.assertColor(0.5 + mirror * 0.1, 0.6, 0, Pixels.centre(rig.render(stretched)));
            ModelInstance turned = Rig.posed(
                    new Sheet().weights(1, 1).prepared(Dome.tilt(0, 0, 1), ruler(), level(0, DEPTH)),
                    new Matrix4().rotate(Vector3.Z, 90));
            Pixels.assertColor(0.45, 0.4, 0, Pixels.centre(rig.render(turned)));
        }
    }

    @Test
    void heightsMayLieInTheNormalMapsAlphaOrBeDepths() {
        Rig rig = seenFrom(1, 0, 1);
        TextureAttribute withAlpha = Dome.map(Pixels.solid(0x8080FF40));
        Pixels.assertColor(
                0.425,
                0.5,
                0,
                Pixels.centre(
                        rig.render(new Sheet().prepared(withAlpha, ruler(), new HeightMapAttribute(null, DEPTH)))));
        Pixels.assertColor(
                0.475,
                0.5,
                0,
                Pixels.centre(rig.render(new Sheet().prepared(withAlpha, ruler(), level(0x40, -DEPTH)))));
    }

    @Test
    void mapThatIsNotSquareHasTheSameRelief() {
        Model wide = new Sheet()
                .with(VertexAttribute.Position(), (x, y) -> new float[] {x, y / 2, 0})
                .prepared(
                        TextureAttribute.createNormal(texture(8, 4, (x, y) -> Picture.FLAT)), ruler(), level(0, DEPTH));
        Pixels.assertColor(0.4, 0.7, 0, Pixels.centre(seenFrom(1, 1, 1).render(wide)));
    }

    @Test
    void mapsThatArePlacedOtherwiseMoveWithTheRelief() {
        TextureAttribute colors = ruler();
        colors.scaleU = -2;
        colors.offsetU = 1.5f;
        SurfaceMapAttribute occlusion =
                new SurfaceMapAttribute(SurfaceMapAttribute.Occlusion, ruler().textureDescription.texture);
        Model sheet = new Sheet().prepared(Dome.tilt(0, 0, 1), colors, occlusion, level(0, DEPTH));
        Pixels.assertColor(
                0.7 * 0.4, 0.5 * 0.4, 0, Pixels.centre(seenFrom(1, 0, 1).render(sheet)));
    }

    @Test
    void regionOfAnAtlasShowsNoNeighbour() {
        TextureAttribute colors = TextureAttribute.createDiffuse(texture(
                256, 256, (x, y) -> x < 128 || y >= 128 ? 0x0000FFFF : 2 * (x - 128) << 24 | 0xFF));
        TextureAttribute normals = TextureAttribute.createNormal(texture(256, 256, (x, y) -> Picture.FLAT));
        for (TextureAttribute map : List.of(colors, normals)) {
            map.set(new TextureRegion(map.textureDescription.texture, 128, 0, 128, 128));
        }
        Picture picture = seenFrom(1, 1, 1).render(new Sheet().prepared(normals, colors, level(0, DEPTH)));
        Pixels.assertColor(0.4, 0, 0, Pixels.centre(picture));
        Picture flat =
                seenFrom(1, 1, 1).render(new Sheet().prepared(normals, colors)); // whose edge bleeds a little too
        for (int i = 0; i < flat.pixels.length; i++) {
            int blue = picture.pixels[i] >> 8 & 0xFF, bleed = flat.pixels[i] >> 8 & 0xFF;
            assertTrue(blue <= bleed + 4, blue + " against " + bleed + " at " + i % Rig.SIZE + ", " + i / Rig.SIZE);
        }
    }

    @Test
    void edgeOfASteepWallHasNoLineOfACoarseMipmap() {
        // Only a coarse mipmap mixes the blue border into the red that is seen here.
        TextureAttribute colors = TextureAttribute.createDiffuse(
                texture(128, 128, (x, y) -> y < 52 || y >= 76 ? 0x0000FFFF : 0xFF0000FF));
        HeightMapAttribute cliff =
                new HeightMapAttribute(texture(128, 128, (x, y) -> Pixels.grey(x > 64 ? 255 : 0)), 0.25f);
        Picture picture = large(seenFrom(1, 0, 1), new Sheet().prepared(Dome.tilt(0, 0, 1), colors, cliff));
        long stray = IntStream.range(24, 104)
                .filter(x -> (Pixels.at(picture, x, 58) >> 8 & 0xFF) > 8)
                .count();
        assertTrue(stray <= (GlTap.hasDerivatives() ? 0 : 4), stray + " stray pixels");
    }

    @Test
    void fadesEdgeOnAndInTheDistance() {
        Model flat = new Sheet().prepared(Dome.tilt(0, 0, 1), ruler());
        Model deep = new Sheet().prepared(Dome.tilt(0, 0, 1), ruler(), level(0, DEPTH));
        Rig edgeOn = seenFrom(1, 0, 0.001f);
        edgeOn.camera.viewportWidth = 0.004f;
        edgeOn.camera.update();
        assertTrue(Pixels.drawn(edgeOn.render(deep)) > 1000);
        assertTrue(Pixels.difference(edgeOn.render(flat), edgeOn.render(deep)) <= 2);

        Rig far = seenFrom(1, 0, 1);
        far.camera.viewportWidth = far.camera.viewportHeight = 20;
        far.camera.update();
        assertEquals(GlTap.hasDerivatives(), Pixels.difference(far.render(flat), far.render(deep)) <= 1);
    }

    @ParameterizedTest
    @CsvSource({"VERTEX, 45", "DERIVATIVE, 20", "TANGENT_LIGHT, 30"})
    void stepCastsAShadowOfItsHeightOverTheTangentOfTheSun(Variant variant, double elevation) {
        Rig rig = new Rig();
        rig.config.variant = variant;
        double angle = Math.toRadians(elevation), expected = 2 * DEPTH / Math.tan(angle) * SIZE / 2;
        rig.environment.add(
                new DirectionalLight().set(Color.WHITE, (float) Math.cos(angle), 0, (float) -Math.sin(angle)));
        HeightMapAttribute step =
                new HeightMapAttribute(texture(128, 128, (x, y) -> Pixels.grey(x < 64 ? 255 : 0)), DEPTH);
        Picture picture = large(rig, new Sheet().prepared(Dome.tilt(0, 0, 1), step.shadows(true)));
        assertEquals(
                expected,
                IntStream.range(32, SIZE)
                        .filter(x -> Pixels.red(Pixels.at(picture, x, 64)) < 40)
                        .count(),
                1.5);
    }

    @Test
    void heightsWithoutANormalMapAreNamedUntilPrepareMakesOneOfTheirDepth(@TempDir Path folder) {
        Path ramp = Pixels.write(folder.resolve("ramp.png"), Pixels.paint(64, 64, (x, y) -> Pixels.grey(4 * x)));
        Model sheet =
                new Sheet().build(new HeightMapAttribute(RealGl.own(new Texture(new FileHandle(ramp.toFile()))), 0.3f));
        Rig rig = Rig.normals(Variant.AUTO);
        rig.render(sheet);
        assertTrue(RealGl.log().get(0).contains("NormalMapping.prepare"));
        Vector3 normal = Pixels.normal(Pixels.centre(rig.render(NormalMapping.prepare(sheet))));
        assertTrue(Pixels.degrees(new Vector3(-0.3f, 0, 1), normal) < 1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void heightsOnATextureAsLibGdxMakesItAreInterpolated(boolean inAlpha) {
        // From white at u = 1/4 to black at 3/4. The ray meets that slope at u = 0.4583; it would meet a step at 0.5.
        Picture slope = Pixels.paint(2, 2, (x, y) -> inAlpha ? 0x8080FF00 | 255 * (1 - x) : Pixels.grey(255 * (1 - x)));
        Texture nearest = RealGl.own(new Texture(Sprites.data(slope)));
        Model sheet = new Sheet().prepared(ruler());
        sheet.materials
                .first()
                .set(
                        inAlpha ? TextureAttribute.createNormal(nearest) : Dome.tilt(0, 0, 1),
                        new HeightMapAttribute(inAlpha ? null : nearest, DEPTH));
        MeshTangents.generate(sheet, TangentMethod.MIKKTSPACE);
        Pixels.assertColor(0.4583, 0.5, 0, Pixels.centre(seenFrom(1, 0, 1).render(sheet)));
    }

    @EachMappedVariant
    void backFaceShowsTheReliefInsideOut(Variant variant) {
        Rig rig = seenFrom(1, 0.5f, -1);
        rig.config.variant = variant;
        // A quarter of the way down from the front is three quarters from behind.
        Model sheet = new Sheet()
                .prepared(Dome.tilt(0, 0, 1), ruler(), level(191, DEPTH), IntAttribute.createCullFace(GL20.GL_NONE));
        Pixels.assertColor(0.425, 0.5375, 0, Pixels.centre(rig.render(sheet)));
        Pixels.assertColor(
                0.575, 0.5375, 0, Pixels.centre(rig.render(new ModelInstance(sheet, new Matrix4().scale(-1, 1, 1)))));
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0, 4", "0.25, 0.3, 4", "0.5, 0, 1", "3, 0.1, 1"})
    void repeatingMapThatIsScaledHasTheReliefOfUvsThatAreScaled(float scale, float offset, float tiles) {
        TextureAttribute colors = ruler(), normals = Dome.tilt(0, 0, 1);
        Model scaledUvs = new Sheet()
                .uvs((x, y) -> new float[] {offset + scale * tiles * (1 + x) / 2, offset + scale * tiles * (1 - y) / 2})
                .prepared(normals.copy(), colors.copy(), level(0, DEPTH));
        for (TextureAttribute map : List.of(colors, normals)) {
            map.scaleU = map.scaleV = scale;
            map.offsetU = map.offsetV = offset;
        }
        Model scaledMaps = new Sheet()
                .uvs((x, y) -> new float[] {tiles * (1 + x) / 2, tiles * (1 - y) / 2})
                .prepared(normals, colors, level(0, DEPTH));
        Rig rig = seenFrom(1, 0.5f, 1);
        assertEquals(0, Pixels.shareDiffering(large(rig, scaledUvs), large(rig, scaledMaps), 3), 0.002);
    }

    @Test
    void rayWrapsRoundInTheTileThatAVoxelsUvsPick() {
        // Of four by two tiles, the second of the lower row is a red ruler, and the rest are blue.
        TextureAttribute colors = TextureAttribute.createDiffuse(RealGl.own(new Texture(Sprites.data(Pixels.paint(
                256, 128, (x, y) -> x / 64 == 1 && y >= 64 ? 4 * (x - 64) + 2 << 24 | 0xFF : 0x0000FFFF)))));
        TextureAttribute normals = TextureAttribute.createNormal(texture(256, 128, (x, y) -> Picture.FLAT));
        Model face = new Sheet()
                .uvs((x, y) -> new float[] {0.375f + x / 8.01f, 0.75f - y / 4.01f})
                .build(normals, colors, level(0, 0.3f).tiles(4, 2));
        MeshTangents.generate(face, TangentMethod.MIKKTSPACE);
        Picture picture = large(seenFrom(1, 0, 1), face);
        // A column shows x = (column + 0.5 - 64) / 64 * sqrt(2), and the ray moves 0.3 of the tile to the left.
        assertEquals(255 * 0.2055, Pixels.red(Pixels.at(picture, 64, 64)), 4);
        assertEquals(255 * 0.8298, Pixels.red(Pixels.at(picture, 30, 64)), 4);
        assertTrue(IntStream.of(large(seenFrom(1, 1, 1), face).pixels).allMatch(pixel -> (pixel >> 8 & 0xFF) == 0));
        assertThrows(IllegalArgumentException.class, () -> level(0, DEPTH).tiles(0, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"uv", "vec2(0.5, -0.5) * worldPosition.xy + 0.5"})
    void textureThatAHookReadsMovesWithTheRelief(String place) {
        TextureAttribute checks =
                TextureAttribute.createDiffuse(texture(128, 128, (x, y) -> Pixels.grey((x / 8 + y / 8) % 2 * 255)));
        EffectAttribute hook = new EffectAttribute(
                "hook",
                "uniform sampler2D u_paint;\n" + "void surface(inout vec4 c, inout vec3 e) { c *= texture2D(u_paint, "
                        + place + "); }");
        hook.set("u_paint", checks.textureDescription.texture);
        TextureAttribute normals = Dome.tilt(0, 0, 1);
        normals.scaleU = -2;
        normals.scaleV = 2;
        HeightMapAttribute ridges =
                new HeightMapAttribute(texture(64, 64, (x, y) -> Pixels.grey(x < 32 ? 255 : 0)), 0.3f);
        Rig rig = seenFrom(1, 0.5f, 1);
        double differing = Pixels.shareDiffering(
                large(rig, new Sheet().prepared(normals, ridges, checks)),
                large(rig, new Sheet().prepared(normals, ridges, hook)),
                40);
        assertEquals(
                GlTap.hasDerivatives() || place.equals("uv"), differing < 0.005, differing + " of the pixels differ");
    }

    @Test
    void heightsRepeatWithTheNormalMapAndAnOffsetOfTheirOwnIsNamed() {
        // Clamped, the right half's white would reach over the second tile, whose left half is at the centre.
        Texture clamped =
                RealGl.own(new Texture(Sprites.data(Pixels.paint(64, 64, (x, y) -> Pixels.grey(x < 32 ? 0 : 255)))));
        HeightMapAttribute heights = new HeightMapAttribute(clamped, DEPTH);
        Model sheet = new Sheet()
                .uvs((x, y) -> new float[] {1.3f + x / 2, (1 - y) / 2})
                .build(Dome.tilt(0, 0, 1), ruler(), heights);
        MeshTangents.generate(sheet, TangentMethod.MIKKTSPACE);
        Rig rig = seenFrom(1, 0, 1);
        Pixels.assertColor(0.2, 0.5, 0, Pixels.centre(rig.render(sheet)));
        assertEquals(List.of(), RealGl.log());
        heights.offsetU = 0.5f;
        rig.render(sheet);
        assertEquals(1, RealGl.log().size());
    }
}
