package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.Texture.TextureFilter;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.HeightMapAttribute;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Sprites;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.tangents.MeshTangents;
import gdx.normalmap.tangents.TangentMethod;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A second normal map, whose slopes are added. */
@ExtendWith(RealGl.class)
@Tag("portable")
class DetailMapTest {
    private static final Matrix4 IDENTITY = new Matrix4();

    private static SurfaceMapAttribute detail(TextureAttribute map) {
        return new SurfaceMapAttribute(SurfaceMapAttribute.Detail, map.textureDescription.texture);
    }

    @EachMappedVariant
    void slopesAddUpWithTheirStrengthsUnderEitherConvention(Variant variant) {
        Rig rig = Rig.normals(variant);
        rig.config.strength = 2;
        Model sheet = new Sheet()
                .prepared(
                        Dome.tilt(0.4f, 0.1f, 1), detail(Dome.tilt(-0.2f, 1, 1)).amount(0.5f));
        rig.assertNormals(rig.render(sheet), IDENTITY, (x, y) -> new Vector3(0.7f, 0.7f, 1), 1, "OpenGL");
        rig.config.convention = Convention.DIRECTX;
        rig.assertNormals(rig.render(sheet), IDENTITY, (x, y) -> new Vector3(0.7f, -0.7f, 1), 1, "DirectX");
    }

    @Test
    void flatDetailLeavesTheBaseAndAFlatOrAbsentBaseLeavesTheDetail() {
        Rig rig = Rig.normals(Variant.AUTO);
        rig.assertDome(new Sheet().prepared(Dome.map(), detail(Dome.tilt(0, 0, 1))), "flat detail");
        Rig.Relief four = (x, y) -> Dome.normalAt((x + 1) % 1 * 2 - 1, (y + 1) % 1 * 2 - 1);
        for (Attribute base : List.of(Dome.tilt(0, 0, 1), ColorAttribute.createDiffuse(Color.RED))) {
            rig.assertNormals(
                    rig.render(new Sheet().prepared(base, detail(Dome.map()).tiling(2))),
                    IDENTITY,
                    four,
                    2.5,
                    "detail alone");
        }
    }

    @EachMappedVariant
    void domeStaysRaisedHoweverTheTwoAreFlippedOrLaidOut(Variant variant) {
        Rig rig = Rig.normals(variant);
        for (int signs = 0; signs < 4; signs++) {
            TextureAttribute base = Dome.tilt(0, 0, 1);
            SurfaceMapAttribute detail = detail(Dome.map());
            base.scaleV = (signs & 1) != 0 ? -3 : 1;
            detail.scaleU = (signs & 2) != 0 ? -1 : 1;
            Sheet sheet =
                    new Sheet().with(VertexAttribute.TexCoords(1), (x, y) -> new float[] {(1 + y) / 2, (1 + x) / 2});
            rig.assertDome(sheet.prepared(base, detail), "signs " + signs);
            detail.uvIndex = 1;
            Picture apart = rig.render(sheet.prepared(base, detail));
            rig.assertNormals(
                    apart,
                    IDENTITY,
                    GlTap.hasDerivatives() ? Dome::normalAt : (x, y) -> Vector3.Z,
                    2,
                    "own set, " + signs);
        }
        assertEquals(!GlTap.hasDerivatives(), RealGl.log().toString().contains("detail map"));
    }

    @Test
    void movesWithTheParallax() {
        Rig rig = Rig.normals(Variant.AUTO);
        rig.camera = Rig.aim(new OrthographicCamera(2, 2), new Vector3(3, 0, 3), Vector3.Zero);
        HeightMapAttribute sunk = new HeightMapAttribute(RealGl.own(Pictures.texture(Pixels.solid(0xFF))), 0.2f);
        int centre = Pixels.centre(rig.render(
                new Sheet().prepared(Dome.tilt(0, 0, 1), detail(Dome.map()).tiling(-1), sunk)));
        assertTrue(Pixels.degrees(Dome.normalAt(-0.4f, 0), Pixels.normal(centre)) < Dome.TOLERANCE);
    }

    @Test
    void tiledDetailRepeatsOnATextureAsLibGdxMakesIt() {
        Rig rig = Rig.normals(Variant.AUTO);
        Texture clamped = RealGl.own(new Texture(Sprites.data(Dome.picture())));
        clamped.setFilter(TextureFilter.Linear, TextureFilter.Linear);
        Model sheet = new Sheet().build(new SurfaceMapAttribute(SurfaceMapAttribute.Detail, clamped).tiling(2));
        MeshTangents.generate(sheet, TangentMethod.MIKKTSPACE);
        Rig.Relief four = (x, y) -> Dome.normalAt((x + 1) % 1 * 2 - 1, (y + 1) % 1 * 2 - 1);
        rig.assertNormals(rig.render(sheet), IDENTITY, four, 2.5, "clamped");
        assertEquals(List.of(), RealGl.log());
    }
}
