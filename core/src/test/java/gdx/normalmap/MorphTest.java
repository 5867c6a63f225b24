package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.GdxGltf;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Morph targets, laid out as gdx-gltf lays them out. */
@ExtendWith(RealGl.class)
@Tag("portable")
class MorphTest {
    private static final Matrix4 TURN = new Matrix4().rotate(1, 2, 0.5f, 35);

    private static float[] turned(float x, float y, float z, float share) {
        Vector3 rest = new Vector3(x, y, z),
                offset = rest.cpy().mul(TURN).sub(rest).scl(share);
        return new float[] {offset.x, offset.y, offset.z};
    }

    /** At weight 2, its second target is the sheet turned. */
    private static Sheet turning() {
        return new Sheet()
                .cells(2)
                .constant(GdxGltf.target("position", 0), 9, 9, 9)
                .with(GdxGltf.target("position", 1), (x, y) -> turned(x, y, 0, 0.5f))
                .constant(GdxGltf.target("normal", 1), turned(0, 0, 1, 0.5f));
    }

    private static ModelInstance weighted(Model model, Object weights) {
        ModelInstance instance = new ModelInstance(model);
        instance.userData = weights;
        return instance;
    }

    @EachMappedVariant
    void positionNormalAndTangentFollowGdxGltfsWeights(Variant variant) {
        Rig rig = Rig.normals(variant);
        Model sheet = turning()
                .constant(Sheet.tangent4(), 1, 0, 0, 1)
                .constant(GdxGltf.target("tangent", 1), turned(1, 0, 0, 0.5f))
                .build(Dome.map());
        GdxGltf.Weights weights = new GdxGltf.Weights();
        rig.assertNormals(
                rig.render(weighted(sheet, weights)), new Matrix4(), Dome::normalAt, Dome.TOLERANCE, "at rest");
        weights.values[1] = 2;
        rig.assertNormals(rig.render(weighted(sheet, weights)), TURN, Dome::normalAt, Dome.TOLERANCE, "morphed");
    }

    @Test
    void targetsSurviveTheVerticesThatPrepareSplits() {
        Rig rig = Rig.normals(Variant.OFF);
        Model sheet = turning().uvs((x, y) -> new float[] {Math.abs(x), y}).prepared();
        assertEquals(12, sheet.meshes.first().getNumVertices());
        rig.assertNormals(rig.render(weighted(sheet, new float[] {0, 2})), TURN, (x, y) -> Vector3.Z, 0.5, "split");
    }

    @Test
    void ofMoreTargetsThanAttributesTheWeightiestAreUsedWithOneMessage() {
        Sheet sheet = new Sheet().with(VertexAttribute.Position(), (x, y) -> new float[] {x / 8, y / 8, 0});
        for (int target = 0; target < 40; target++) {
            sheet.constant(GdxGltf.target("position", target), target / 40f, 0, 0);
        }
        Model model = sheet.build();
        float[] right = new float[40], left = new float[40];
        Arrays.fill(right, 1e-4f);
        right[32] = 1;
        left[39] = -0.4f;
        left[16] = -1;
        Rig rig = new Rig();
        rig.environment = null;
        rig.render(weighted(model, right));
        Picture picture = rig.render(weighted(model, right), weighted(model, left)); // one mesh, twice in one run
        assertEquals(
                List.of(-1, 0xFF, -1),
                Stream.of(6, 32, 58).map(x -> Pixels.at(picture, x, 32)).toList());
        assertEquals(1, RealGl.log().size());
        assertTrue(RealGl.log().get(0).contains("weightiest"));
    }

    @Test
    void meshWithoutWeightsStaysAtRestAndSaysSo() {
        Rig rig = Rig.normals(Variant.OFF);
        rig.assertNormals(rig.render(turning().build()), new Matrix4(), (x, y) -> Vector3.Z, 0.5, "at rest");
        assertTrue(RealGl.log().get(0).contains("userData"));
    }
}
