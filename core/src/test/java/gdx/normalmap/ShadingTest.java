package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.HemisphereLightAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Space;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The faults that other engines have shipped in their normals, each in every variant. */
@ExtendWith(RealGl.class)
@Tag("portable")
class ShadingTest {
    private static final Matrix4 IDENTITY = new Matrix4();

    /** The dome is round, so each of these must leave it as it is. */
    private static Map<String, Sheet.Values> uvLayouts() {
        float cos = MathUtils.cosDeg(35), sin = MathUtils.sinDeg(35);
        return Map.of(
                "upright", (x, y) -> uv(x, y),
                "mirrored in U", (x, y) -> uv(-x, y),
                "mirrored in V", (x, y) -> uv(x, -y),
                "turned a quarter", (x, y) -> uv(-y, x),
                "turned and mirrored", (x, y) -> uv(sin * y - cos * x, sin * x + cos * y),
                "mirrored across shared vertices", (x, y) -> uv(Math.abs(x), Math.abs(y)));
    }

    private static float[] uv(float right, float up) {
        return new float[] {(1 + right) / 2, (1 - up) / 2};
    }

    @EachMappedVariant
    void domeStaysRaisedUnderEveryCombinationOfSigns(Variant variant) {
        Rig rig = Rig.normals(variant);
        TextureAttribute map = Dome.map();
        map.textureDescription.uWrap = map.textureDescription.vWrap = TextureWrap.ClampToEdge;
        List<Matrix4> transforms = List.of(
                IDENTITY,
                new Matrix4().scale(-1, 1, 1),
                new Matrix4().scale(-1, -1, -1),
                new Matrix4().scale(1, 5, 1),
                new Matrix4().scl(0.001f),
                new Matrix4().scl(1000),
                new Matrix4().translate(100_000, 0, 0).rotate(1, 2, 3, 20));
        uvLayouts().forEach((layout, uvs) -> {
            ModelInstance sheet = new ModelInstance(
                    new Sheet().cells(2).uvs(uvs).prepared(map, IntAttribute.createCullFace(GL20.GL_NONE)));
            for (Matrix4 transform : transforms) {
                sheet.transform.set(transform);
                for (int view = 0; view < 8; view++) {
                    rig.camera = camera(transform, (view & 1) != 0, (view & 2) != 0, (view & 4) != 0);
                    rig.assertNormals(
                            rig.render(sheet),
                            transform,
                            Dome::normalAt,
                            Dome.TOLERANCE,
                            layout + ", view " + view + ", transform\n" + transform);
                }
            }
        });
    }

    private static Camera camera(Matrix4 transform, boolean behind, boolean orthographic, boolean flipY) {
        float size = transform.getScaleX();
        Vector3 target = transform.getTranslation(new Vector3());
        Camera camera = orthographic
                ? new OrthographicCamera(3 * size, 3 * size)
                : new PerspectiveCamera(45, Rig.SIZE, Rig.SIZE);
        Rig.aim(camera, new Vector3(1, 0.5f, behind ? -3 : 3).scl(size).add(target), target);
        if (flipY) camera.combined.mulLeft(new Matrix4().scale(1, -1, 1));
        return camera;
    }

    @EachMappedVariant
    void mirrorsKeepTheFrontFaceAndCullTheBack(Variant variant) {
        Rig rig = Rig.normals(variant);
        ModelInstance sheet = new ModelInstance(new Sheet().prepared(Dome.map()));
        for (int signs = 0; signs < 4; signs++) {
            sheet.transform.setToScaling((signs & 1) != 0 ? -1 : 1, 1, 1);
            rig.camera = camera(IDENTITY, false, false, signs > 1);
            rig.assertNormals(rig.render(sheet), sheet.transform, Dome::normalAt, Dome.TOLERANCE, "signs " + signs);
            rig.camera = camera(IDENTITY, true, false, signs > 1);
            assertEquals(0, Pixels.drawn(rig.render(sheet)));
        }
    }

    @Test
    void gameThatCorrectsItsFlippedProjectionIsNotCorrectedTwice() {
        Rig rig = Rig.normals(Variant.AUTO);
        rig.camera = camera(IDENTITY, false, false, true);
        Gdx.gl.glFrontFace(GL20.GL_CW);
        RealGl.own(() -> Gdx.gl.glFrontFace(GL20.GL_CCW));
        rig.assertDome(new Sheet().prepared(Dome.map()), "glFrontFace");

        rig.camera = Rig.flatCamera();
        ModelInstance reflection = new ModelInstance(new Sheet().prepared(Dome.map()), new Matrix4().scale(1, -1, 1));
        rig.assertNormals(rig.render(reflection), reflection.transform, Dome::normalAt, Dome.TOLERANCE, "reflection");
    }

    @EachMappedVariant
    void screenAndFrameBufferAgree(Variant variant) {
        Rig rig = Rig.normals(variant);
        ModelInstance sheet = new ModelInstance(new Sheet().prepared(Dome.map()));
        Picture screen = Pixels.capture(Rig.SIZE, Rig.SIZE, () -> rig.draw(rig.batch, sheet));
        rig.assertNormals(screen, IDENTITY, Dome::normalAt, Dome.TOLERANCE, "screen");
        assertTrue(Pixels.difference(screen, rig.render(sheet)) <= 1);
    }

    @EachMappedVariant
    void eachMapFollowsItsOwnTransform(Variant variant) {
        Rig rig = Rig.normals(variant);
        TextureAttribute colors = TextureAttribute.createDiffuse(
                RealGl.own(Pictures.texture(Pixels.paint(64, 64, (x, y) -> x < 32 ? 0xFF0000FF : 0x00FF00FF))));
        colors.offsetU = 0.6f;
        colors.scaleU = 0.3f;
        TextureAttribute map = Dome.map();
        map.offsetU = 2;
        map.scaleU = -2;
        map.offsetV = 1;
        map.scaleV = -2;
        Model sheet = new Sheet().prepared(colors, map);
        rig.assertNormals(
                rig.render(sheet),
                IDENTITY,
                (x, y) -> Dome.normalAt((x + 1) % 1 * 2 - 1, (y + 1) % 1 * 2 - 1),
                Dome.TOLERANCE,
                "tiled and flipped");

        rig.config.view = View.LIT;
        rig.environment.set(ColorAttribute.createAmbientLight(Color.WHITE));
        Pixels.assertColor(0, 1, 0, Pixels.at(rig.render(sheet), 2, 2));
    }

    @EachMappedVariant
    void mapThatHasScrolledFarKeepsItsRelief(Variant variant) {
        TextureAttribute map = Dome.map();
        map.offsetU = map.offsetV = 100_001;
        Rig.normals(variant).assertDome(new Sheet().prepared(map), "scrolled");
    }

    @EachMappedVariant
    void regionOfAnAtlasIsTheWholeDome(Variant variant) {
        Picture dome = Dome.picture();
        TextureAttribute map =
                Dome.map(Pixels.paint(128, 128, (x, y) -> x >= 64 && y < 64 ? Pixels.at(dome, x - 64, y) : 0xFF8080FF));
        map.set(new TextureRegion(map.textureDescription.texture, 64, 0, 64, 64));
        Rig.normals(variant).assertDome(new Sheet().prepared(map), "region");
    }

    @EachMappedVariant
    void secondUvSetHasItsOwnFrame(Variant variant) {
        TextureAttribute map = Dome.map();
        map.uvIndex = 1;
        Sheet sheet = new Sheet().uvs((x, y) -> uv(3 * y, x)).with(VertexAttribute.TexCoords(1), (x, y) -> uv(-x, y));
        Rig.normals(variant).assertDome(sheet.prepared(map), "UV set 1");
    }

    @EachMappedVariant
    void meshWithoutUvAreaShowsThePlainNormal(Variant variant) {
        Rig rig = Rig.normals(variant);
        TextureAttribute map = Dome.tilt(1, 1, 1);
        Map<String, Sheet> sheets = Map.of(
                "equal UVs", new Sheet().uvs((x, y) -> new float[] {0.37f, 0.61f}),
                "equal UVs on small triangles", new Sheet().cells(9).uvs((x, y) -> new float[] {0.37f, 0.61f}),
                "equal large UVs", new Sheet().uvs((x, y) -> new float[] {37.3f, -610.7f}),
                "collinear UVs", new Sheet().uvs((x, y) -> new float[] {0.3f * (x + y), 0.7f * (x + y)}),
                "constant V", new Sheet().cells(3).uvs((x, y) -> new float[] {x, 0.61f}),
                "no UVs", new Sheet().without(VertexAttribute.TexCoords(0)));
        sheets.forEach((what, sheet) -> {
            for (Model model : List.of(sheet.build(map), sheet.prepared(map))) {
                for (Camera camera :
                        List.of(Rig.flatCamera(), Rig.perspective(1, 2, 3), Rig.perspective(0.3f, -1.6f, 0.5f))) {
                    rig.camera = camera;
                    rig.assertNormals(rig.render(model), IDENTITY, (x, y) -> Vector3.Z, 0.5, what);
                }
            }
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"VERTEX", "GRAM_SCHMIDT", "TANGENT_LIGHT"})
    void zeroTangentsAmongGoodOnesShowThePlainNormal(Variant variant) {
        Rig rig = Rig.normals(variant);
        Picture picture = rig.render(new Sheet()
                .cells(4)
                .with(Sheet.tangent4(), (x, y) -> new float[] {x < -0.75f ? 1 : 0, 0, 0, 1})
                .build(Dome.tilt(1, 1, 1)));
        for (int x = Rig.SIZE / 3; x < Rig.SIZE; x++) {
            assertTrue(Pixels.degrees(Vector3.Z, Pixels.normal(Pixels.at(picture, x, 20))) < 0.5);
        }
    }

    @EachMappedVariant
    void trianglesWithoutAreaDoNotDisturbTheirNeighbours(Variant variant) {
        // The middle two of four columns collapse onto x = 0.
        Sheet sheet = new Sheet()
                .cells(4)
                .with(VertexAttribute.Position(), (x, y) -> new float[] {Math.abs(x) < 1 ? 0 : x, y, 0})
                .uvs((x, y) -> uv(Math.abs(x) < 1 ? 0 : x, y));
        Rig.normals(variant).assertDome(sheet.prepared(Dome.map()), "collapsed columns");
    }

    @EachMappedVariant
    void twoChannelMapRebuildsZEvenOutsideTheUnitCircle(Variant variant) {
        Rig rig = Rig.normals(variant);
        rig.config.channels = Channels.RG;
        Picture dome = Dome.picture();
        rig.assertDome(
                new Sheet().prepared(Dome.map(Pixels.paint(64, 64, (x, y) -> Pixels.at(dome, x, y) & 0xFFFF00FF))),
                "no blue");
        Picture outside = rig.render(new Sheet().prepared(Dome.map(Pixels.solid(0xFFFF00FF))));
        rig.assertNormals(outside, IDENTITY, (x, y) -> new Vector3(1, 1, 0), 1, "outside the circle");
    }

    @EachMappedVariant
    void materialOverridesTheConfigsConventionAndStrength(Variant variant) {
        Rig rig = Rig.normals(variant);
        rig.config.convention = Convention.DIRECTX;
        rig.config.strength = 2;
        TextureAttribute map = Dome.tilt(0.3f, 0.4f, 1);
        rig.assertNormals(
                rig.render(new Sheet().prepared(map)), IDENTITY, (x, y) -> new Vector3(0.6f, -0.8f, 1), 1, "config");
        Model own = new Sheet()
                .prepared(
                        map,
                        new NormalMapAttribute().convention(Convention.OPENGL).strength(0.5f));
        rig.assertNormals(rig.render(own), IDENTITY, (x, y) -> new Vector3(0.15f, 0.2f, 1), 1, "material");
    }

    @EachMappedVariant
    void boneInsideATurnedInstanceIsLikeAStaticMeshInThatPose(Variant variant) {
        Rig rig = Rig.normals(variant);
        rig.camera = Rig.perspective(1, -3, 0.5f);
        Matrix4 bone = new Matrix4().rotate(Vector3.X, 90), turn = new Matrix4().rotate(Vector3.Y, 90);
        for (Space space : Space.values()) {
            rig.config.space = space; // on this sheet, the two spaces have the same map
            ModelInstance sheet = Rig.posed(new Sheet().weights(1, 1).prepared(Dome.map()), bone);
            sheet.transform.set(turn);
            rig.assertNormals(rig.render(sheet), turn.cpy().mul(bone), Dome::normalAt, Dome.TOLERANCE, space.name());
        }
    }

    @EachMappedVariant
    void hemisphereReliefStaysFixedWhileTheCameraOrbits(Variant variant) {
        Rig rig = new Rig();
        rig.config.variant = variant;
        rig.environment.set(new HemisphereLightAttribute(Color.WHITE, Color.BLACK, Vector3.Y));
        Model up = new Sheet().prepared(Dome.tilt(0, 0.6f, 0.8f)),
                down = new Sheet().prepared(Dome.tilt(0, -0.6f, 0.8f));
        for (int degrees = -60; degrees <= 60; degrees += 30) {
            rig.camera = Rig.perspective(4 * MathUtils.sinDeg(degrees), degrees / 40f, 4 * MathUtils.cosDeg(degrees));
            Pixels.assertColor(0.8, 0.8, 0.8, Pixels.centre(rig.render(up)));
            Pixels.assertColor(0.2, 0.2, 0.2, Pixels.centre(rig.render(down)));
        }
    }

    @EachMappedVariant
    void everyKindOfStoredTangentGivesTheDome(Variant variant) {
        Rig rig = Rig.normals(variant);
        Sheet.Values mirrored = (x, y) -> uv(-x, y);
        rig.assertDome(
                new Sheet()
                        .uvs(mirrored)
                        .constant(Sheet.tangent4(), -1, 0, 0, -1)
                        .build(Dome.map()),
                "vec4");
        rig.assertDome(new Sheet().constant(VertexAttribute.Tangent(), 1, 0, 0).build(Dome.map()), "vec3");
        rig.assertDome(new Sheet().constant(VertexAttribute.Binormal(), 0, 1, 0).build(Dome.map()), "binormal");
        Sheet both = new Sheet()
                .uvs(mirrored)
                .constant(VertexAttribute.Tangent(), -1, 0, 0)
                .constant(VertexAttribute.Binormal(), 0, 1, 0);
        rig.assertDome(both.build(Dome.map()), "vec3 and binormal");
    }
}
