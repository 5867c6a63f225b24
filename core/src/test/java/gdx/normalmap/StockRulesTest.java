package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.FloatAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.IntAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.graphics.g3d.shaders.DefaultShader;
import com.badlogic.gdx.graphics.g3d.utils.MeshPartBuilder;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Matrix4;
import gdx.normalmap.attributes.NormalMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Shadows;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Tricks that games play on DefaultShader. Each draws differently here, until the config or the material asks. */
@ExtendWith(RealGl.class)
@Tag("portable")
class StockRulesTest {
    private static void assertStockOnRequest(Rig rig, ModelInstance thing) {
        ModelBatch stock = RealGl.own(new ModelBatch());
        Picture expected = Pixels.render(Rig.SIZE, Rig.SIZE, () -> rig.draw(stock, thing));
        assertTrue(Pixels.shareDiffering(expected, rig.render(thing), 30) > 0.1, "the released default has changed");
        rig.config.stockRules = true;
        assertTrue(Pixels.difference(expected, rig.render(thing)) <= 2, "by the config");
        thing.materials.first().set(new NormalMapAttribute().stockRules(false));
        assertTrue(Pixels.shareDiffering(expected, rig.render(thing), 30) > 0.1, "refused by the material");
        rig.config.stockRules = false;
        thing.materials.first().set(new NormalMapAttribute().stockRules(true));
        assertTrue(Pixels.difference(expected, rig.render(thing)) <= 2, "by the material");
    }

    @Test
    void grassCardIsLitFromBehindAsFromTheFront() {
        Rig rig = new Rig();
        rig.camera = Rig.perspective(0, 1, -4);
        rig.environment.add(new DirectionalLight().set(0.8f, 0.8f, 0.8f, -0.4f, -1, -0.5f));
        Sheet card = new Sheet().constant(VertexAttribute.Normal(), 0, 1, 0);
        assertStockOnRequest(rig, new ModelInstance(card.build(IntAttribute.createCullFace(GL20.GL_NONE))));
    }

    @Test
    void negativeScaleTurnsASkyDomeInsideOut() {
        Rig rig = new Rig();
        rig.camera = Rig.perspective(0, 1, 4);
        rig.environment = null;
        Model ball = RealGl.own(new ModelBuilder().createSphere(2, 2, 2, 12, 12, new Material(), Usage.Position));
        assertStockOnRequest(rig, new ModelInstance(ball, new Matrix4().scale(-8, 8, 8)));
    }

    @Test
    void shadowBlocksASecondSun() {
        Rig rig = new Rig();
        DirectionalShadowLight sun = RealGl.own(new DirectionalShadowLight(64, 64, 6, 6, 1, 20));
        rig.environment.add(
                sun.set(0.4f, 0.4f, 0.4f, 0, 0, -1), new DirectionalLight().set(0.5f, 0.5f, 0.5f, 0, 0, -1));
        Shadows.cast(
                sun,
                new ModelInstance(
                        new Sheet().build(),
                        new Matrix4().translate(0.75f, 0, 2).scale(1, 2, 1)));
        rig.environment.shadowMap = sun;
        assertStockOnRequest(rig, new ModelInstance(new Sheet().build()));
    }

    @Test
    void stockAttributeThatHasNoEffectIsNamedOnce() {
        Texture texture = Dome.map().textureDescription.texture;
        Map<String, Attribute> idle = Map.of(
                "ColorAttribute.Ambient", ColorAttribute.createAmbient(Color.RED),
                "TextureAttribute.Ambient", TextureAttribute.createAmbient(texture),
                "AlphaTest", FloatAttribute.createAlphaTest(0.5f),
                "reflection colour", ColorAttribute.createReflection(Color.RED),
                "reflection map", TextureAttribute.createReflection(texture));
        idle.forEach((name, attribute) -> {
            Rig rig = new Rig();
            rig.environment.set(ColorAttribute.createAmbientLight(Color.GRAY));
            RealGl.log().clear();
            Picture plain = rig.render(new Sheet().build());
            for (int frame = 0; frame < 2; frame++) {
                assertEquals(0, Pixels.difference(plain, rig.render(new Sheet().build(attribute))), name);
            }
            assertEquals(1, RealGl.log().size(), name);
            assertTrue(RealGl.log().get(0).contains(name), name);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"VERTEX", "DERIVATIVE"})
    @SuppressWarnings("deprecation") // Voxel games set the static default.
    void clockwiseMeshIsLitByItsNormals(Variant variant) {
        Rig rig = new Rig();
        rig.config.variant = variant;
        rig.config.horizonOcclusion = true;
        rig.environment.add(new DirectionalLight().set(Color.WHITE, 0.3f, 0.5f, -1));
        Model sheet = new Sheet().prepared(Dome.map());
        Picture expected = rig.render(sheet);
        Mesh mesh = sheet.nodes.first().parts.first().meshPart.mesh;
        short[] corners = new short[mesh.getNumIndices()], reversed = corners.clone();
        mesh.getIndices(corners);
        for (int i = 0; i < corners.length; i++) reversed[i] = corners[corners.length - 1 - i];
        mesh.setIndices(reversed);
        DefaultShader.defaultCullFace = GL20.GL_FRONT;
        try {
            assertTrue(Pixels.difference(expected, rig.render(sheet)) <= 1, "by the static default");
        } finally {
            DefaultShader.defaultCullFace = GL20.GL_BACK;
        }
        for (int culled : new int[] {GL20.GL_FRONT, GL20.GL_NONE}) {
            sheet.materials.first().set(IntAttribute.createCullFace(culled));
            assertTrue(Pixels.difference(expected, rig.render(sheet)) <= 1, "culling " + culled);
        }
    }

    @Test
    void clockwiseChunkKeepsItsSunThoughMostOfItsNormalsAreWrong() {
        ModelBuilder builder = new ModelBuilder();
        builder.begin();
        MeshPartBuilder chunk = builder.part(
                "",
                GL20.GL_TRIANGLES,
                Usage.Position | Usage.Normal,
                new Material(IntAttribute.createCullFace(GL20.GL_FRONT)));
        for (int i = 0; i < 4; i++) chunk.rect(-1, -1, -i, -1, 1, -i, 1, 1, -i, 1, -1, -i, 0, 0, i == 0 ? 1 : -1);
        Rig rig = new Rig();
        rig.environment.add(new DirectionalLight().set(Color.WHITE, 0, 0, -1));
        Pixels.assertColor(1, 1, 1, Pixels.centre(rig.render(RealGl.own(builder.end()))));
    }

    @ParameterizedTest
    @CsvSource({"false, true", "true, false", "true, true"})
    void frontIsWhereTheNormalsPointUnderAClockwiseFrontFace(boolean clockwise, boolean mirrored) {
        Rig rig = new Rig();
        rig.environment.add(new DirectionalLight().set(Color.WHITE, 0, 0, -1));
        Model sheet = new Sheet()
                .with(VertexAttribute.Position(), (x, y) -> new float[] {clockwise ? -x : x, y, 0})
                .build(IntAttribute.createCullFace(GL20.GL_NONE));
        Gdx.gl.glFrontFace(GL20.GL_CW);
        RealGl.own(() -> Gdx.gl.glFrontFace(GL20.GL_CCW));
        Picture picture = rig.render(new ModelInstance(sheet, new Matrix4().scale(mirrored ? -1 : 1, 1, 1)));
        Pixels.assertColor(1, 1, 1, Pixels.centre(picture));
    }

    @Test
    void mirroredSkeletonIsLitByItsNormals() {
        Rig rig = new Rig();
        rig.environment.add(new DirectionalLight().set(Color.WHITE, 0, 0, -1));
        Model sheet = new Sheet().weights(1, 1).build(IntAttribute.createCullFace(GL20.GL_NONE));
        Pixels.assertColor(1, 1, 1, Pixels.centre(rig.render(Rig.posed(sheet, new Matrix4().scale(-1, 1, 1)))));
    }
}
