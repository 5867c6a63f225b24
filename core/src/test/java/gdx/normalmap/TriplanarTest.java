package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Texture.TextureWrap;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps that are projected along the axes. */
@ExtendWith(RealGl.class)
@Tag("portable")
class TriplanarTest {
    private static final Matrix4 IDENTITY = new Matrix4();

    /** Each turns +x and +y to a face's right and up. */
    private static final List<Matrix4> FACES = Stream.of(
                    new Matrix4(),
                    new Matrix4().rotate(Vector3.Y, 90),
                    new Matrix4().rotate(Vector3.Y, 180),
                    new Matrix4().rotate(Vector3.Y, -90),
                    new Matrix4().rotate(Vector3.X, -90),
                    new Matrix4().rotate(Vector3.X, 90))
            .toList();

    private static TextureAttribute ruler() {
        return TextureAttribute.createDiffuse(
                RealGl.own(Pictures.texture(Pixels.paint(256, 256, (x, y) -> x << 24 | y << 16 | 0xFF))));
    }

    /** A sheet without UVs, from 0 to 2 along the face's right and up. */
    private static Sheet face(Matrix4 turn) {
        Vector3 normal = new Vector3(Vector3.Z).rot(turn);
        return new Sheet()
                .without(VertexAttribute.TexCoords(0))
                .constant(VertexAttribute.Normal(), normal.x, normal.y, normal.z)
                .with(VertexAttribute.Position(), (x, y) -> {
                    Vector3 point = new Vector3(x + 1, y + 1, 0).mul(turn);
                    return new float[] {point.x, point.y, point.z};
                });
    }

    @Test
    void eachOfSixFacesIsAsASheetWithUvs() {
        Rig rig = new Rig();
        rig.environment.add(new DirectionalLight().set(Color.WHITE, -1, -2, -2));
        Attribute[] maps = {
            Dome.map(),
            ruler(),
            new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, ruler().textureDescription.texture)
        };
        Picture expected = rig.render(new Sheet().prepared(maps));
        for (Matrix4 turn : FACES) {
            Model model = face(turn).build(maps);
            model.materials.first().set(new NormalMapAttribute().triplanar(2));
            Matrix4 back = new Matrix4().translate(-1, -1, 0).mul(turn.cpy().inv());
            assertTrue(
                    Pixels.shareDiffering(expected, rig.render(new ModelInstance(model, back)), 3) < 0.01,
                    turn.toString());
        }
        assertEquals(List.of(), RealGl.log());
    }

    @Test
    void sphereHasNoSeamAndAFlatMapLeavesItRound() {
        Rig rig = Rig.normals(Variant.AUTO);
        rig.camera = Rig.perspective(-2, 1.5f, -2);
        Model ball = RealGl.own(
                new ModelBuilder().createSphere(2, 2, 2, 48, 48, new Material(), Usage.Position | Usage.Normal));
        Picture plain = rig.render(ball);
        ball.materials.first().set(Dome.tilt(0, 0, 1), new NormalMapAttribute().triplanar(1, 4, false, -1));
        Pixels.compareNormals(plain, rig.render(ball)).assertWithin(0.5, 1);
        ball.materials.first().set(Dome.tilt(0.3f, 0.2f, 1));
        Picture tilted = rig.render(ball);
        assertTrue(Pixels.compareNormals(plain, tilted).mean() > 10);
        for (int y = 18; y < 47; y++) {
            for (int x = 18; x < 47; x++) {
                assertTrue(Pixels.degrees(
                                Pixels.normal(Pixels.at(tilted, x, y)), Pixels.normal(Pixels.at(tilted, x + 1, y + 1)))
                        < 9);
            }
        }
    }

    @Test
    void projectionSticksToAModelThatIsMirroredStretchedOrPosed() {
        Rig rig = Rig.normals(Variant.AUTO);
        Model model = face(IDENTITY).weights(1, 1).build(Dome.map(), new NormalMapAttribute().triplanar(2));
        Matrix4 bone = new Matrix4().rotate(Vector3.Z, 70), world = new Matrix4().scale(-1, 0.6f, 0.9f);
        ModelInstance instance = Rig.posed(model, bone.cpy().translate(-1, -1, 0));
        instance.transform.set(world);
        rig.assertNormals(rig.render(instance), world.cpy().mul(bone), Dome::normalAt, Dome.TOLERANCE, "posed");
    }

    @Test
    void inWorldSpaceSeparateBlocksJoinFarFromTheOrigin() {
        Rig rig = Rig.normals(Variant.AUTO);
        Vector3 centre = new Vector3(40_001, 1, 0);
        rig.camera = Rig.aim(new OrthographicCamera(2, 2), centre.cpy().add(0, 0, 4), centre);
        Model block = new Sheet()
                .without(VertexAttribute.TexCoords(0))
                .build(Dome.map(), new NormalMapAttribute().triplanar(2, 8, true, -1));
        Picture picture = rig.render(
                new ModelInstance(
                        block,
                        new Matrix4().translate(centre).translate(-1, 0, 0).scale(-1, 1, 1)),
                new ModelInstance(
                        block,
                        new Matrix4().translate(centre).translate(1, 0, 0).rotate(Vector3.Z, 90)));
        rig.assertNormals(picture, new Matrix4().translate(centre), Dome::normalAt, Dome.TOLERANCE, "joined");
    }

    @EachMappedVariant
    void projectedAndUvMapsEachKeepTheirOwnFrame(Variant variant) {
        Rig rig = new Rig();
        rig.config.variant = variant;
        rig.environment.add(new DirectionalLight().set(Color.WHITE, -1, 0, 0));
        Sheet mirrored = new Sheet().uvs((x, y) -> new float[] {0.2f - x / 10, (1 - y) / 2});
        // At the pixel, x = y = 0.49: projected, that is (0.25, 0.75); on the UVs, (0.15, 0.25).
        Model colors = mirrored.prepared(
                Dome.tilt(-0.6f, 0, 0.8f),
                ruler(),
                new NormalMapAttribute().triplanar(2, 8, false, TextureAttribute.Diffuse));
        Pixels.assertColor(0.6 * 0.246, 0.6 * 0.754, 0, Pixels.at(rig.render(colors), 48, 16));
        Model normals = mirrored.prepared(
                Dome.tilt(0.6f, 0, 0.8f),
                ruler(),
                new NormalMapAttribute().triplanar(2, 8, false, TextureAttribute.Normal));
        Pixels.assertColor(0.6 * 0.151, 0.6 * 0.254, 0, Pixels.at(rig.render(normals), 48, 16));
    }

    @Test
    void detailIsProjectedWithTheNormalMap() {
        Rig rig = Rig.normals(Variant.AUTO);
        SurfaceMapAttribute detail =
                new SurfaceMapAttribute(SurfaceMapAttribute.Detail, Dome.map().textureDescription.texture).tiling(2);
        Model model = face(IDENTITY).build(Dome.tilt(0, 0, 1), detail, new NormalMapAttribute().triplanar(4));
        rig.assertNormals(
                rig.render(new ModelInstance(model, -1, -1, 0)), IDENTITY, Dome::normalAt, Dome.TOLERANCE, "detail");
    }

    @Test
    void offsetAndScaleOfEachMapCountAsOnUvsOnADefaultTexture() {
        Rig rig = new Rig();
        rig.environment.add(new DirectionalLight().set(Color.WHITE, -1, -2, -2));
        TextureAttribute colors = ruler(), normals = Dome.map();
        colors.offsetU = 0.3f;
        colors.offsetV = -0.15f;
        colors.scaleU = 0.5f;
        normals.offsetV = 0.25f;
        normals.scaleU = -2;
        Picture expected = rig.render(new Sheet().prepared(colors, normals));
        for (Matrix4 turn : FACES) {
            normals.textureDescription.texture.setWrap(TextureWrap.ClampToEdge, TextureWrap.ClampToEdge);
            Model model = face(turn).build(colors, normals, new NormalMapAttribute().triplanar(2));
            Matrix4 back = new Matrix4().translate(-1, -1, 0).mul(turn.cpy().inv());
            assertTrue(
                    Pixels.shareDiffering(expected, rig.render(new ModelInstance(model, back)), 4) < 0.03, "" + turn);
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {4, -8, 4000})
    void worldSpaceDetailOfAnyTilingStaysWhereItIsAsTheCameraMoves(float x) {
        Rig rig = Rig.normals(Variant.AUTO);
        SurfaceMapAttribute detail =
                new SurfaceMapAttribute(SurfaceMapAttribute.Detail, Dome.map().textureDescription.texture).tiling(1.3f);
        Model wall = new Sheet().build(Dome.tilt(0, 0, 1), detail, new NormalMapAttribute().triplanar(2, 8, true, -1));
        for (float eye : new float[] {x - 0.01f, x + 0.01f}) {
            Vector3 centre = new Vector3(eye, eye, 0);
            rig.camera = Rig.aim(new OrthographicCamera(2, 2), centre.cpy().add(0, 0, 4), centre);
            Matrix4 place = new Matrix4().translate(centre);
            Rig.Relief tiled = (u, v) -> Dome.normalAt(inTile(1.3 * (eye + u) / 2), inTile(1.3 * (eye + v) / 2));
            rig.assertNormals(rig.render(new ModelInstance(wall, place)), place, tiled, 3, "from " + eye);
        }
    }

    private static float inTile(double tiles) {
        return (float) (2 * (tiles - Math.floor(tiles)) - 1);
    }

    @Test
    void whatCannotBeProjectedIsNamed() {
        Rig rig = Rig.normals(Variant.AUTO);
        TextureAttribute clamped = Dome.map();
        clamped.textureDescription.uWrap = TextureWrap.ClampToEdge;
        rig.render(face(IDENTITY).build(clamped));
        rig.render(face(IDENTITY)
                .build(clamped, new HeightMapAttribute(null, 0.1f), new NormalMapAttribute().triplanar(2)));
        assertEquals(3, RealGl.log().size());
        for (String word : List.of("no UVs", "Parallax", "clamped")) {
            assertTrue(RealGl.log().toString().contains(word), word);
        }
    }
}
