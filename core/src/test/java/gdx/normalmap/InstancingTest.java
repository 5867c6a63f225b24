package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.PointLight;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.fixtures.Copies;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.fixtures.Silhouette;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Space;
import gdx.normalmap.shader.NormalMapDepthShaderProvider;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The copies of an instanced mesh, against as many ModelInstances. */
@ExtendWith(RealGl.class)
@Tag("gl3")
class InstancingTest {
    private static final Matrix4 GROUP = new Matrix4().rotate(Vector3.Z, 20).scale(0.9f, 0.8f, 1);
    private static final Matrix4[] COPIES = {
        new Matrix4().translate(-1, 1, 0).scl(0.7f),
        new Matrix4().translate(1, 1, 0).rotate(1, 2, 0, 40).scale(0.3f, 0.8f, 2),
        new Matrix4().translate(-1, -1, 0).scale(-0.7f, 0.7f, 0.7f),
        new Matrix4().translate(1, -1, 0).rotate(Vector3.Y, 160).scale(0.7f, -0.5f, 0.2f)
    };

    private static Rig rig() {
        Rig rig = new Rig();
        rig.camera = Rig.perspective(0.5f, 0, 5);
        rig.environment
                .add(new DirectionalLight().set(0.6f, 0.5f, 0.4f, -0.5f, -0.4f, -1))
                .add(new PointLight().set(Color.SKY, 0, 0, 1, 1));
        return rig;
    }

    private static Picture apart(Rig rig, Model model, Matrix4... copies) {
        return rig.render(Stream.of(copies)
                .map(copy -> new ModelInstance(model, GROUP.cpy().mul(copy)))
                .toArray(ModelInstance[]::new));
    }

    @Test
    void transposedMatricesDrawAsColumnsDoAlsoAtTheOrigin() {
        Rig rig = rig();
        Matrix4[] copies = {new Matrix4().rotate(1, 2, 0, 50).scl(0.5f), COPIES[0], COPIES[1]};
        Matrix4[] transposed = Stream.of(copies).map(copy -> copy.cpy().tra()).toArray(Matrix4[]::new);
        Picture expected = apart(rig, new Sheet().prepared(Dome.map()), copies);
        Model many = Copies.of(new Sheet().prepared(Dome.map()), null, transposed);
        assertTrue(Pixels.drawn(expected) > 500);
        assertTrue(Pixels.shareDiffering(expected, rig.render(new ModelInstance(many, GROUP)), 3) < 0.002);
    }

    @ParameterizedTest
    @EnumSource
    void mirroredAndStretchedCopiesAreLitAsModelInstancesAre(Variant variant) {
        Rig rig = rig();
        rig.config.variant = variant;
        Attribute[] material = {
            Dome.map(), ColorAttribute.createSpecular(Color.GRAY), IntAttribute.createCullFace(GL20.GL_NONE)
        };
        Model tinted = new Sheet()
                .constant(VertexAttribute.ColorUnpacked(), 1, 0.6f, 0.8f, 1)
                .prepared(material);
        Model many = Copies.of(new Sheet().prepared(material), new Color(1, 0.6f, 0.8f, 1), COPIES);
        for (Space space : Space.values()) {
            rig.config.space = space;
            Picture expected = apart(rig, tinted, COPIES);
            assertTrue(Pixels.drawn(expected) > 800);
            assertTrue(
                    Pixels.shareDiffering(expected, rig.render(new ModelInstance(many, GROUP)), 3) < 0.002,
                    space.name());
        }
        assertEquals(List.of(), RealGl.log());
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "-1, 0", "-1, 1029"})
    void matricesThatFollowTheModelTurnEachCopyInPlace(float mirror, int culled) {
        Rig rig = rig();
        rig.config.instancesAfterModel = true;
        Attribute[] material = {Dome.map(), IntAttribute.createCullFace(culled)};
        Model one = new Sheet().prepared(material),
                many = Copies.of(new Sheet().prepared(material), null, COPIES[0], COPIES[1]);
        Matrix4 turn = new Matrix4().translate(0.2f, 0, 0).rotate(1, 0, 2, 40).scale(mirror, 0.7f, 1);
        ModelInstance[] apart = {
            new ModelInstance(one, COPIES[0].cpy().mul(turn)),
            new ModelInstance(one, COPIES[1].cpy().mul(turn))
        };
        ModelInstance flock = new ModelInstance(many, turn);
        assertTrue(Pixels.drawn(rig.render(apart)) > 300);
        assertTrue(Pixels.shareDiffering(rig.render(apart), rig.render(flock), 3) < 0.002);
        ModelBatch depth = RealGl.own(new ModelBatch(new NormalMapDepthShaderProvider(rig.config, null)));
        long shadow = Pixels.drawn(Pixels.render(Rig.SIZE, Rig.SIZE, () -> rig.draw(depth, flock)));
        assertEquals(Pixels.drawn(Pixels.render(Rig.SIZE, Rig.SIZE, () -> rig.draw(depth, apart))), shadow, 3);
    }

    @Test
    void cullingGoesByTheRenderableAndSoHidesTheFrontOfAMirroredCopy() {
        Rig rig = rig();
        Picture culled =
                rig.render(new ModelInstance(Copies.of(new Sheet().build(), null, COPIES[0], COPIES[2]), GROUP));
        assertTrue(Pixels.shareDiffering(apart(rig, new Sheet().build(), COPIES[0]), culled, 3) < 0.002);
    }

    @Test
    void meshThatAnotherProgramDrewInBetweenDrawsTheSame() {
        Rig rig = rig();
        Model many = Copies.of(new Sheet().prepared(Dome.map()), null, COPIES[0], COPIES[1]);
        Picture before = rig.render(many);
        Environment lights = rig.environment;
        rig.environment = null; // fewer attributes, and so other locations
        rig.render(many);
        rig.environment = lights;
        assertEquals(0, Pixels.difference(before, rig.render(many)));
    }

    @Test
    void copiesWithoutTheColumnsAreNamedOnce() {
        Model many = new Sheet().build();
        many.meshes
                .first()
                .enableInstancedRendering(true, 1, new VertexAttribute(Usage.Generic, 2, "i_offset"))
                .setInstanceData(new float[2]);
        Rig rig = rig();
        rig.render(many);
        assertTrue(Pixels.drawn(rig.render(many)) > 0);
        assertEquals(1, RealGl.log().size());
        assertTrue(RealGl.log().get(0).contains("i_worldTrans"));
    }

    @Test
    void copiesCastTheShadowThatIsSeen() {
        Model many =
                Copies.of(new Sheet().prepared(Dome.map(), IntAttribute.createCullFace(GL20.GL_NONE)), null, COPIES);
        Silhouette.assertShadowHasTheShapeThatIsSeen(new ModelInstance(many, new Matrix4().scl(0.55f)));
    }
}
