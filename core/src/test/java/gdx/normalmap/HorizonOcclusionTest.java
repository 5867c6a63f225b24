package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.attributes.RangedLight;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.EachMappedVariant;
import gdx.normalmap.fixtures.Finish;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Space;
import gdx.normalmap.obj.NormalMapObjLoader;
import gdx.normalmap.testkit.GlTap;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Light from below the mesh's own surface. */
@ExtendWith(RealGl.class)
@Tag("portable")
class HorizonOcclusionTest {
    @EachMappedVariant
    void lightBehindABumpyWallLeavesItDarkAndOneBeforeItLightsIt(Variant variant) {
        Model wall = new Sheet().prepared(Dome.map(), IntAttribute.createCullFace(GL20.GL_NONE));
        for (Matrix4 transform :
                List.of(new Matrix4(), new Matrix4().scale(-1, 1, 2), new Matrix4().rotate(Vector3.Y, 180))) {
            assertDarkOnlyFromBehind(Rig.normals(variant), new ModelInstance(wall, transform));
        }
    }

    @Test
    void soItIsForObjectSpaceAndTriplanarMaps() {
        for (NormalMapAttribute kind :
                List.of(new NormalMapAttribute().space(Space.OBJECT), new NormalMapAttribute().triplanar(2))) {
            assertDarkOnlyFromBehind(new Rig(), new ModelInstance(new Sheet().build(Dome.map(), kind)));
        }
    }

    private static void assertDarkOnlyFromBehind(Rig rig, ModelInstance wall) {
        rig.config.view = View.LIT;
        RangedLight torch = new RangedLight(Color.WHITE, 2, 0, 0, 20);
        rig.environment.add(torch);
        for (float z : new float[] {-0.3f, 0.4f}) {
            torch.position.z = z;
            rig.config.horizonOcclusion = false;
            Picture without = rig.render(wall);
            assertTrue(Pixels.drawn(without) > 200);
            rig.config.horizonOcclusion = true;
            Picture with = rig.render(wall);
            assertTrue(
                    z < 0 ? Pixels.drawn(with) == 0 : Pixels.shareDiffering(without, with, 2) < 0.01, "from z = " + z);
        }
    }

    @Test
    void referenceBoxKeepsItsLightThoughItsVertexNormalsAreFarFromItsFaces() {
        Model box = RealGl.own(NormalMapObjLoader.load(
                new FileHandle(Pixels.TESTDATA.resolve("box/model.obj").toFile())));
        Rig rig = new Rig();
        rig.camera = Rig.perspective(2.5f, 2, 3);
        rig.environment.add(new DirectionalLight().set(Color.WHITE, new Vector3(0.8f, -0.4f, -0.4f).nor()));
        Picture without = rig.render(box);
        rig.config.horizonOcclusion = true;
        double changed = Pixels.shareDiffering(without, rig.render(box), 8);
        assertTrue(Pixels.drawn(without) > 500);
        assertTrue(
                GlTap.hasDerivatives() ? changed < 0.005 : RealGl.log().get(0).contains("coarse mesh"), "" + changed);
    }

    @Test
    void reflectionFromBelowTheSurfaceIsDark() {
        Rig rig = new Rig();
        rig.environment.set(ColorAttribute.createAmbientLight(Color.WHITE));
        for (float slope : new float[] {0.6f, 1.5f}) {
            Model metal = new Sheet()
                    .prepared(
                            Dome.tilt(slope, 0, 1),
                            Finish.metalness(1),
                            Finish.roughness(0.1f),
                            new NormalMapAttribute().horizonOcclusion(true));
            assertEquals(slope < 1 ? 255 : 0, Pixels.red(Pixels.centre(rig.render(metal))), 2);
        }
    }
}
