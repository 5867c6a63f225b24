package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Space;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A sheet whose weights run from bone 0 at its left edge to bone 1 at its right. Lifting bone 1 makes it a ramp. */
@ExtendWith(RealGl.class)
@Tag("portable")
class ExactSkinningTest {
    private static final Matrix4 REST = new Matrix4(), LIFTED = new Matrix4().translate(0, 0, 1);

    /** The plane that the lifted sheet lies in, as a turn that leaves its relief alone. */
    private static final Matrix4 RAMP = new Matrix4().rotateRad(Vector3.Y, -(float) Math.atan(0.5));

    private static Model exact(Model model) {
        NormalMapping.Options options = new NormalMapping.Options();
        options.exactSkinning = true;
        return NormalMapping.prepare(model, options);
    }

    /** As exporters write them: a slot without a weight names bone 0. */
    private static Sheet ramp() {
        return new Sheet()
                .cells(2)
                .with(VertexAttribute.BoneWeight(0), (x, y) ->
                        new float[] {x > 0 ? 1 : 0, x > 0 ? (1 + x) / 2 : (1 - x) / 2})
                .with(VertexAttribute.BoneWeight(1), (x, y) -> new float[] {x == 0 ? 1 : 0, x == 0 ? 0.5f : 0});
    }

    @EachMappedVariant
    void bonesThatOnlyMoveStillTiltTheSurface(Variant variant) {
        Rig rig = Rig.normals(variant);
        Vector3 tilt = new Vector3(0.3f, 0.4f, 1), expected = tilt.cpy().mul(RAMP);
        Model sheet = exact(ramp().build(Dome.tilt(tilt.x, tilt.y, tilt.z)));
        for (Space space : Space.values()) {
            rig.config.space = space;
            Matrix4 mirror = new Matrix4().scale(1, -1, 1);
            rig.assertNormals(rig.render(Rig.posed(sheet, REST, LIFTED)), REST, (x, y) -> expected, 1, space.name());
            sheet.materials
                    .first()
                    .set(IntAttribute.createCullFace(GL20.GL_NONE), new NormalMapAttribute().stockRules(true));
            rig.assertNormals(
                    rig.render(Rig.posed(sheet, mirror, mirror.cpy().mul(LIFTED))),
                    mirror,
                    (x, y) -> expected,
                    1,
                    "mirrored");
        }
    }

    @Test
    void restPoseHasTheAuthoredNormalsAllRoundTheSphere() {
        Sheet curved = ramp().cells(8).with(VertexAttribute.Normal(), (x, y) -> new float[] {x, y, 1 - x * x - y * y});
        Rig rig = Rig.normals(Variant.VERTEX);
        Picture plain = rig.render(Rig.posed(curved.prepared(Dome.map()), REST, REST));
        Pixels.compareNormals(plain, rig.render(Rig.posed(exact(curved.build(Dome.map())), REST, REST)))
                .assertWithin(0.1, 0.7);
    }

    @Test
    void uvSeamLeavesNoSeamInTheNormals() {
        // The weight's slope changes at x = 0, where the mirrored UVs split the vertices.
        Sheet bent = new Sheet()
                .cells(2)
                .with(VertexAttribute.BoneWeight(0), (x, y) -> new float[] {x > 0 ? 1 : 0, 1})
                .constant(VertexAttribute.BoneWeight(1), 0, 0)
                .uvs((x, y) -> new float[] {Math.abs(x), y});
        Model sheet = exact(bent.build());
        assertEquals(12, sheet.meshes.first().getNumVertices());
        Picture picture = Rig.normals(Variant.OFF).render(Rig.posed(sheet, REST, LIFTED));
        for (int x : new int[] {31, 33}) {
            assertTrue(Pixels.degrees(new Vector3(-0.5f, 0, 1), Pixels.normal(Pixels.at(picture, x, 20))) < 2);
        }
    }

    @Test
    void fourWeightsInUseAreAllKeptAndDefaultShaderStillReadsThem() {
        Sheet sheet = new Sheet().cells(2);
        for (int slot = 0; slot < 4; slot++) {
            int bone = slot;
            sheet.with(VertexAttribute.BoneWeight(slot), (x, y) -> new float[] {bone + 1 + x, (bone + 1) / 10f});
        }
        Matrix4[] bones = new Matrix4[6];
        Arrays.setAll(bones, i -> new Matrix4().rotate(Vector3.Z, 9 * i).scl(0.7f));
        Model plain = sheet.prepared(), exact = exact(sheet.build());
        assertEquals(
                plain.meshes.first().getVertexAttributes().size(),
                exact.meshes.first().getVertexAttributes().size());
        Mesh once = exact.meshes.first();
        assertSame(once, exact(exact).meshes.first());

        Rig rig = new Rig();
        rig.environment = null;
        ModelBatch stock = RealGl.own(new ModelBatch());
        Picture expected = rig.render(Rig.posed(plain, bones));
        assertEquals(0, Pixels.difference(expected, rig.render(Rig.posed(exact, bones))));
        assertTrue(Pixels.shareDiffering(
                        expected, Pixels.render(Rig.SIZE, Rig.SIZE, () -> rig.draw(stock, Rig.posed(exact, bones))), 0)
                < 0.002);
    }
}
