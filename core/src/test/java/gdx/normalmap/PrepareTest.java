package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.loader.G3dModelLoader;
import com.badlogic.gdx.graphics.g3d.utils.AnimationController;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.graphics.g3d.utils.shapebuilders.BoxShapeBuilder;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.JsonReader;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.fixtures.Sheet;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.tangents.TangentMethod;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@link NormalMapping#prepare}, seen through the variant that needs its tangents. */
@ExtendWith(RealGl.class)
class PrepareTest {
    private static final int BOX = Usage.Position | Usage.Normal | Usage.TextureCoordinates;

    private static void assertTangentsDrawTheDome(Model model) {
        Rig.normals(Variant.VERTEX).assertDome(model, "prepared");
        assertEquals(List.of(), RealGl.log(), "it fell back to derivatives");
        for (Mesh mesh : model.meshes) assertTrue(mesh.getNumVertices() <= 65_535);
    }

    @ParameterizedTest
    @EnumSource
    void fortyThousandVerticesKeepTheirIndices(TangentMethod method) {
        Model sheet = NormalMapping.prepare(new Sheet().cells(199).build(Dome.map()), method);
        assertEquals(40_000, sheet.meshes.first().getNumVertices());
        assertTangentsDrawTheDome(sheet);
    }

    @ParameterizedTest
    @EnumSource
    void seamsThatSplitPastTheIndexLimitCutTheMesh(TangentMethod method) {
        // 65,025 vertices, and a mirror seam along each axis and near two edges, which add about 1,000.
        Sheet folded = new Sheet().cells(254).weights(1, 1).uvs((x, y) ->
                new float[] {(1 + Math.abs(x)) / 2, (1.96f - Math.abs(0.96f - Math.abs(y))) / 2});
        Model sheet = NormalMapping.prepare(folded.build(Dome.map()), method);
        assertEquals(2, sheet.meshes.size);
        assertTangentsDrawTheDome(sheet);
        Rig rig = Rig.normals(Variant.VERTEX);
        Matrix4 bone = new Matrix4().rotate(Vector3.X, 20);
        rig.assertNormals(rig.render(Rig.posed(sheet, bone)), bone, Dome::normalAt, Dome.TOLERANCE, "skinned");
    }

    @Test
    void meshWithoutIndicesDrawsWhole() {
        assertTangentsDrawTheDome(new Sheet().cells(120).unindexed().prepared(Dome.map()));
    }

    @Test
    void stripBecomesTriangles() {
        Model sheet = new Sheet().build(Dome.map());
        sheet.meshes.first().setIndices(new short[] {0, 1, 2, 3});
        sheet.meshParts.first().set("strip", sheet.meshes.first(), 0, 4, GL20.GL_TRIANGLE_STRIP);
        assertTangentsDrawTheDome(NormalMapping.prepare(sheet));
    }

    @Test
    void partsAndMaterialsOfASharedMeshAreKept() {
        ModelBuilder builder = new ModelBuilder();
        VertexAttributes zeroTangents = new VertexAttributes(
                VertexAttribute.Position(),
                VertexAttribute.Normal(),
                VertexAttribute.TexCoords(0),
                VertexAttribute.Tangent());
        builder.begin();
        BoxShapeBuilder.build(
                builder.part(
                        "box", GL20.GL_TRIANGLES, zeroTangents, new Material(ColorAttribute.createDiffuse(Color.RED))),
                1,
                1,
                1);
        builder.node().translation.set(0, 0.7f, 0);
        builder.part("line", GL20.GL_LINES, zeroTangents, new Material(ColorAttribute.createDiffuse(Color.GREEN)))
                .line(-1, 0, 0, 1, 0, 0);
        Model model = RealGl.own(builder.end());
        Rig rig = new Rig();
        rig.environment = null;
        ModelInstance early = new ModelInstance(model);
        Picture before = rig.render(early);

        Mesh mesh = NormalMapping.prepare(model).meshes.first();
        assertEquals(4, mesh.getVertexAttribute(Usage.Tangent).numComponents);
        assertEquals(0, Pixels.difference(before, rig.render(model)));
        assertEquals(0, Pixels.difference(before, rig.render(early)));
        assertSame(mesh, NormalMapping.prepare(model).meshes.first());
    }

    @Test
    void texturesGetMipmaps(@TempDir Path folder) {
        Picture checks = Pixels.paint(1024, 1024, (x, y) -> Pixels.grey((x + y) % 2 * 255));
        Texture fromFile = RealGl.own(new Texture(new FileHandle(
                Pixels.write(folder.resolve("checks.png"), checks).toFile())));
        Texture fromPixmap = RealGl.own(new Texture(RealGl.own(checks.toPixmap())));
        Rig rig = new Rig();
        rig.environment = null;
        for (Texture texture : List.of(fromFile, fromPixmap)) {
            Model box = RealGl.own(
                    new ModelBuilder().createBox(2, 2, 2, new Material(TextureAttribute.createDiffuse(texture)), BOX));
            Pixels.assertColor(0.5, 0.5, 0.5, Pixels.at(rig.render(NormalMapping.prepare(box)), 20, 11));
        }
    }

    @Test
    void g3djBumpSlotIsConvertedIfGreyAndKeptIfANormalMap(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("quad.g3dj"), """
                {version: [0, 1],
                 meshes: [{attributes: [POSITION, NORMAL, TANGENT, BINORMAL, TEXCOORD0],
                           vertices: [-1,-1,0, 0,0,1, 1,0,0, 0,1,0, 0,1,  1,-1,0, 0,0,1, 1,0,0, 0,1,0, 1,1,
                                      1,1,0, 0,0,1, 1,0,0, 0,1,0, 1,0,  -1,1,0, 0,0,1, 1,0,0, 0,1,0, 0,0],
                           parts: [{id: quad, type: TRIANGLES, indices: [0, 1, 2, 0, 2, 3]}]}],
                 materials: [{id: paint, textures: [{id: bump, filename: bump.png, type: BUMP}]}],
                 nodes: [{id: quad, parts: [{meshpartid: quad, materialid: paint}]}],
                 animations: [{id: spin, bones: [{boneId: quad, keyframes: [
                     {keytime: 0, rotation: [0, 0, 0, 1]}, {keytime: 2000, rotation: [0, 0, 0.7071068, 0.7071068]}]}]}]}
                """);
        Supplier<Model> load = () -> RealGl.own(NormalMapping.prepare(
                new G3dModelLoader(new JsonReader()).loadModel(Gdx.files.absolute(model.toString()))));
        Rig rig = Rig.normals(Variant.VERTEX);
        Pixels.write(
                folder.resolve("bump.png"),
                Pixels.paint(64, 64, (x, y) -> Pixels.grey(MathUtils.clamp(16 * (x - 24), 0, 255))));
        Vector3 slope = new Vector3(-16 / 255f, 0, 1); // white is 1/64 of the picture high
        assertTrue(Pixels.degrees(slope, Pixels.normal(Pixels.centre(rig.render(load.get())))) < 0.7);

        Pixels.write(folder.resolve("bump.png"), Pixels.solid(Pixels.texel(new Vector3(1, 0, 1))));
        ModelInstance quad = new ModelInstance(load.get());
        AnimationController player = new AnimationController(quad);
        player.setAnimation("spin");
        player.update(1);
        assertTrue(
                Pixels.degrees(new Vector3(0.7071f, 0.7071f, 1), Pixels.normal(Pixels.centre(rig.render(quad)))) < 1);
    }
}
