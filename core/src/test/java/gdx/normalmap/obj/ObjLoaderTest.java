package gdx.normalmap.obj;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.assets.loaders.resolvers.AbsoluteFileHandleResolver;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalLight;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.Variant;
import gdx.normalmap.attributes.SurfaceMapAttribute;
import gdx.normalmap.fixtures.Dome;
import gdx.normalmap.fixtures.Finish;
import gdx.normalmap.fixtures.Rig;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.testkit.Damage;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** OBJ and MTL files as exporters and people write them, judged by what they draw. */
@ExtendWith(RealGl.class)
class ObjLoaderTest {
    private static final String QUAD = """
            mtllib model.mtl
            v -1 -1 0
            v 1 -1 0
            v 1 1 0
            v -1 1 0
            vt 0 0
            vt 1 0
            vt 1 1
            vt 0 1
            vn 0 0 1
            usemtl paint
            f 1/1/1 2/2/1 3/3/1 4/4/1
            """;

    @TempDir
    private Path folder;

    private FileHandle write(String obj, String mtl) throws IOException {
        Files.writeString(folder.resolve("model.mtl"), "newmtl paint\n" + mtl + "\n");
        return Gdx.files.absolute(
                Files.writeString(folder.resolve("model.obj"), obj).toString());
    }

    private Model load(String obj, String mtl) throws IOException {
        return RealGl.own(NormalMapObjLoader.load(write(obj, mtl)));
    }

    private static Picture unlit(Model model) {
        Rig rig = new Rig();
        rig.environment = null;
        return rig.render(model);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bump n.png                                  | n.png               | 1
            map_bump n.png                              | n.png               | 1
            map_Bump -bm 0.5 n.png                      | n.png               | 0.5
            bump n.png -bm 0.5                          | n.png               | 0.5
            norm -imfchan l -mm 0 1 -blendu on n.png    | n.png               | 1
            map_Kn n.png # baked                        | n.png               | 1
            norm -s 1 1 my normal map.png               | my normal map.png   | 1
            norm "my normal map.png"                    | my normal map.png   | 1
            norm maps\\n.png                            | maps/n.png          | 1
            norm MAPS/N.PNG                             | Maps/n.png          | 1
            norm C:\\Users\\artist\\Desktop\\n.png      | n.png               | 1
            norm /home/artist/work/maps/n.png           | maps/n.png          | 1
            """)
    void mapIsFoundAndItsStrengthHolds(String statement, String file, float strength) throws IOException {
        Pixels.write(folder.resolve(file), Pixels.solid(Pixels.texel(new Vector3(0.4f, 0.8f, 1))));
        Rig rig = Rig.normals(Variant.VERTEX);
        rig.assertNormals(
                rig.render(load(QUAD, statement)),
                new Matrix4(),
                (x, y) -> new Vector3(0.4f * strength, 0.8f * strength, 1),
                1,
                statement);
        assertEquals(List.of(), RealGl.log());
    }

    private static Picture shiny(Model model) {
        Rig rig = new Rig();
        rig.environment.set(ColorAttribute.createAmbientLight(0.3f, 0.3f, 0.3f, 1));
        rig.environment.add(new DirectionalLight().set(Color.GRAY, 0.1f, 0, -1));
        return rig.render(model);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# Blender 3.4.1 MTL File' | Ns 900;map_Ns r.png                  | 80 | 255
            '# Made by hand'           | map_Pr r.png;Pr 0.9                  | 80 | 255
                                       | Pr 0.4;Pm 0                          | 102 | 255
                                       | Pr 0.9;map_Pr r.png;map_ao a_ao.png  | 80 | 120
                                       | map_Ka a_ao.png;Pr 1                 | 255 | 120
                                       | map_ORM a_orm.png;map_Pm a_orm.png   | 80 | 120
            """)
    void roughnessAndOcclusionDrawAsWhenSetByHand(@Null String comment, String statements, int roughness, int occlusion)
            throws IOException {
        Pixels.write(folder.resolve("r.png"), Pixels.solid(Pixels.grey(80)));
        Pixels.write(folder.resolve("a_ao.png"), Pixels.solid(Pixels.grey(120)));
        Pixels.write(folder.resolve("a_orm.png"), Pixels.solid(120 << 24 | 80 << 16 | 0xFF));
        Model byHand = load(QUAD, "Kd 0.5");
        Texture packed = RealGl.own(Pictures.texture(Pixels.solid(occlusion << 24 | roughness << 16 | 0xFF)));
        byHand.materials
                .first()
                .set(
                        new SurfaceMapAttribute(SurfaceMapAttribute.Roughness, packed),
                        new SurfaceMapAttribute(SurfaceMapAttribute.Occlusion, packed));
        if (statements.contains("Pm")) byHand.materials.first().set(Finish.metalness(0));
        FileHandle file = write(QUAD, "Kd 0.5\nKs 0.5\n" + statements.replace(';', '\n'));
        FileHandle mtl = file.sibling("model.mtl");
        if (comment != null) mtl.writeString(comment + "\n" + mtl.readString(), false);
        assertTrue(Pixels.difference(shiny(byHand), shiny(RealGl.own(NormalMapObjLoader.load(file)))) <= 1);
        assertEquals(List.of(), RealGl.log());
    }

    @ParameterizedTest
    @CsvSource({
        "Pm 1, 255",
        "Pm 0.4;illum 1, 102",
        "map_Pm m.png;Pm 1, 200",
        "map_refl m.png, 200",
        "Pm 1;map_Pm black.png, 0",
        "map_ORM orm.png, 160"
    })
    void metalnessDrawsAsWhenSetByHand(String statements, int metalness) throws IOException {
        Pixels.write(folder.resolve("m.png"), Pixels.solid(Pixels.grey(200)));
        Pixels.write(folder.resolve("black.png"), Pixels.solid(Pixels.grey(0)));
        Pixels.write(folder.resolve("orm.png"), Pixels.solid(0xFF66A0FF));
        Model byHand = load(QUAD, "Kd 0.8 0.5 0.2\nPr 0.4");
        byHand.materials.first().set(Finish.metalness(metalness / 255f));
        FileHandle file = write(QUAD, "Kd 0.8 0.5 0.2\nKs 0.5\nPr 0.4\n" + statements.replace(';', '\n'));
        FileHandle mtl = file.sibling("model.mtl");
        mtl.writeString("# Blender MTL File\n" + mtl.readString(), false);
        assertTrue(Pixels.difference(shiny(byHand), shiny(RealGl.own(NormalMapObjLoader.load(file)))) <= 1);
        assertEquals(List.of(), RealGl.log());
    }

    @ParameterizedTest
    @CsvSource({
        "map_Ns r.png, map_Ns is not used. If it is a roughness map",
        "map_Pc r.png, map_Pc is not used",
        "refl r.png, refl is not used",
        "map_Ka r.png, map_Ka is not used",
        "map_Pr -imfchan b r.png, -imfchan is ignored"
    })
    void mapThatIsNotUsedIsNamedOnce(String statement, String warning) throws IOException {
        Pixels.write(folder.resolve("r.png"), Pixels.solid(Pixels.grey(80)));
        load(QUAD, statement + "\nnewmtl other\n" + statement);
        assertTrue(
                RealGl.log().size() == 1 && RealGl.log().get(0).contains(warning),
                RealGl.log().toString());
    }

    @Test
    void scaleAndOffsetCountFromTheBottomLeft() throws IOException {
        Pixels.write(folder.resolve("d.png"), Pixels.paint(256, 256, (x, y) -> x << 24 | 255 - y << 16 | 0xFF));
        Pixels.assertColor(
                0.1 + 0.25, 0.6 + 0.1, 0, Pixels.centre(unlit(load(QUAD, "map_Kd -s 0.5 0.2 1 -o 0.1 0.6 d.png"))));
    }

    @Test
    void greyBumpIsConvertedAndAGreyColourMapStaysGrey() throws IOException {
        BufferedImage ramp = new BufferedImage(64, 64, BufferedImage.TYPE_BYTE_GRAY);
        for (int i = 0; i < 64 * 64; i++) {
            ramp.getRaster().setSample(i % 64, i / 64, 0, MathUtils.clamp(16 * (40 - i / 64) - 8, 0, 255));
        }
        ImageIO.write(ramp, "png", folder.resolve("h.png").toFile());
        Model model = load(QUAD, "bump -bm 8 h.png\nmap_Kd h.png");
        Vector3 normal = Pixels.normal(Pixels.centre(Rig.normals(Variant.AUTO).render(model)));
        assertTrue(Pixels.degrees(new Vector3(0, -8 * 16 / 255f, 1), normal) < 3, normal.toString());
        Pixels.assertColor(1, 1, 1, Pixels.at(unlit(model), 32, 10));
    }

    static Stream<Named<String>> sameAsTheCleanFile() {
        return Stream.of(
                Named.of("clean", QUAD),
                Named.of("BOM", (char) 0xFEFF + QUAD),
                Named.of("CRLF", QUAD.replace("\n", "\r\n")),
                Named.of("CR, and no last line end", QUAD.trim().replace("\n", "\r")),
                Named.of("indents, blank lines and comments", QUAD.replace("\n", " # note\n \t\n\n  ")),
                Named.of(
                        "negative indices",
                        QUAD.replace("1/1/1 2/2/1 3/3/1 4/4/1", "-4/-4/-1 -3/-3/-1 -2/-2/-1 -1/-1/-1")),
                Named.of("no normals", QUAD.replaceAll("(\\d/\\d)/1", "$1")),
                Named.of("a continued line", QUAD.replace(" 3/3/1", "\\\n 3/3/1")),
                Named.of("exponents and weights", QUAD.replace("v 1 1 0", "v +1.0E0 10e-1 -.0 1")),
                Named.of("a group after its material", QUAD.replace("f 1", "g late\nf 1")));
    }

    @ParameterizedTest
    @MethodSource
    void sameAsTheCleanFile(String obj) throws IOException {
        Pixels.write(folder.resolve("n.png"), Dome.picture());
        Pixels.write(
                folder.resolve("d.png"),
                Pixels.paint(1024, 1024, (x, y) -> y < 512 ? 0xFF0000FF : Pixels.grey((x + y) % 2 * 255)));
        Model model = load(obj, "  norm n.png\r\n\t\r\n  map_Kd d.png\r\nTr 0");
        Rig.normals(Variant.VERTEX).assertDome(model, "loaded");
        Pixels.assertColor(1, 0, 0, Pixels.at(unlit(model), 20, 11));
        Pixels.assertColor(0.5, 0.5, 0.5, Pixels.at(unlit(model), 20, 51));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2 3 4 5 6", "3 4 5 6 1 2", "5 6 1 2 3 4"})
    void concavePolygonLeavesItsNotchEmpty(String corners) throws IOException {
        Picture ell = unlit(load("v -1 -1 0\nv 1 -1 0\nv 1 0 0\nv 0 0 0\nv 0 1 0\nv -1 1 0\nf " + corners, ""));
        assertEquals(0.75, Pixels.drawn(ell) / (double) ell.pixels.length, 0.02);
        Pixels.assertColor(0, 0, 0, Pixels.at(ell, 38, 26));
    }

    @Test
    void alphaMapCutsTheColourMapOut() throws IOException {
        Pixels.write(folder.resolve("leaf.png"), Pixels.paint(64, 64, (x, y) -> x < 32 ? 0x00FF00FF : 0x00FF0000));
        Picture leaf = unlit(load(QUAD, "map_Kd leaf.png\nmap_d leaf.png\nd 1"));
        Pixels.assertColor(0, 1, 0, Pixels.at(leaf, 10, 32));
        Pixels.assertColor(0, 0, 0, Pixels.at(leaf, 50, 32));
    }

    @Test
    void groupKeepsEachOfItsMaterials() throws IOException {
        String obj = QUAD.replace("f 1/1/1 2/2/1 3/3/1 4/4/1", "g one\nf 1 2 3\nusemtl sky blue.001\nf 1 3 4");
        Picture picture = unlit(load(obj, "Kd 1 0 0\nnewmtl sky blue.001\nKd 0 0 1\nKe 0 1 0\nd 0.5"));
        Pixels.assertColor(1, 0, 0, Pixels.at(picture, 50, 50));
        Pixels.assertColor(0, 0.5, 0.5, Pixels.at(picture, 10, 10));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "off, off, 45", "1, 2, 45"})
    void smoothingGroupsDecideTheNormalAtARidge(String left, String right, double degrees) throws IOException {
        String roof = "v -1 -1 0\nv 0 -1 1\nv 0 1 1\nv -1 1 0\nv 1 -1 0\nv 1 1 0\ns " + left + "\nf 1 2 3 4\ns " + right
                + "\nf 2 5 6 3";
        Vector3 normal = Pixels.normal(Pixels.at(Rig.normals(Variant.OFF).render(load(roof, "")), 33, 32));
        assertEquals(degrees, Pixels.degrees(Vector3.Z, normal), 2);
    }

    @Test
    void modelPastTheIndexLimitLoadsWhole() throws IOException {
        Pixels.write(folder.resolve("n.png"), Dome.picture());
        StringBuilder obj = new StringBuilder("mtllib model.mtl\nusemtl paint\n");
        int side = 301;
        for (int i = 0; i < side * side; i++) {
            float u = i % side / 300f, v = i / side / 300f;
            obj.append("v " + (2 * u - 1) + " " + (2 * v - 1) + " 0\nvt " + u + " " + v + "\n");
            if (u > 0 && v > 0) {
                obj.append("f -" + (side + 2) + "/-" + (side + 2) + " -" + (side + 1) + "/-" + (side + 1)
                        + " -1/-1 -2/-2\n");
            }
        }
        Model model = load("s 1\n" + obj, "norm n.png");
        assertEquals(2, model.meshes.size);
        Rig.normals(Variant.VERTEX).assertDome(model, "90,601 vertices");
    }

    @Test
    void missingMtlOrTextureIsAWarningAndTheModelDraws() throws IOException {
        Pixels.assertColor(1, 0, 0, Pixels.centre(unlit(load(QUAD, "Kd 1 0 0\nnorm gone.png"))));
        Pixels.assertColor(0.8, 0.8, 0.8, Pixels.centre(unlit(load(QUAD.replace("model.mtl", "lost file.mtl"), ""))));
        assertEquals(2, RealGl.log().size());
        assertTrue(RealGl.log().get(0).contains("\"gone.png\"")
                && RealGl.log().get(1).contains("\"lost file.mtl\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3/3/1 4/4/1 |             | model.obj:12: a face needs 3 corners
            4/4/1       | 4/          | model.obj:12: the corners of this face differ
            4/4/1       | 5/4/1       | model.obj:12: vertex index 5 is out of range
            4/4/1       | 4/0/1       | model.obj:12: UV index 0 is out of range
            v 1 1 0     | v 1 NaN 0   | model.obj:4: "NaN" is not a finite number
            v 1 1 0     | v 1,0 1 0   | model.obj:4: "1,0" is not a finite number. Write decimals with a point
            v 1 1 0     | v 1 1       | model.obj:4: a number is missing
            f 1         | # 1         | model.obj:13: the file ends without a face
            """)
    void damageIsNamedWithItsLine(String right, @Null String wrong, String expected) {
        String message = assertThrows(
                        BadInputException.class, () -> load(QUAD.replace(right, wrong == null ? "" : wrong), ""))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void pictureThatIsNotOneOrIsTooLargeCostsOnlyItsMapAndAWarning() throws IOException {
        byte[] png = Files.readAllBytes(Pixels.write(folder.resolve("n.png"), Dome.picture()));
        Map<String, byte[]> faults = Map.of(
                "not those of an image", "<html>Not found</html>".getBytes(StandardCharsets.UTF_8),
                "damaged or cut short", Arrays.copyOf(png, 100),
                "60000 x 64, over the limit",
                        ByteBuffer.wrap(png.clone()).putInt(16, 60_000).array());
        for (Map.Entry<String, byte[]> fault : faults.entrySet()) {
            Files.write(folder.resolve("n.png"), fault.getValue());
            assertFalse(load(QUAD, "norm n.png").materials.first().has(TextureAttribute.Normal));
            String message = RealGl.log().get(RealGl.log().size() - 1);
            assertTrue(message.contains("n.png: ") && message.contains(fault.getKey()), message);
        }
    }

    @Test
    void damagedFilesLoadOrGiveALocatedError() throws IOException {
        Pixels.write(folder.resolve("n.png"), Pixels.solid(Picture.FLAT));
        String obj = QUAD + "v 0 0.5 0\ng second\ns 1\nf 1 2 3 5 4\n",
                mtl = "newmtl paint\nKd 1 0.5 0\nNs 20\nd 0.5\nmap_Bump -bm 0.5 -s 2 2 n.png\n";
        FileHandle file = write(obj, mtl);
        Runnable reader = () -> NormalMapObjLoader.load(file).dispose();
        assertTrue(Damage.survive(mtl, 1500, folder.resolve("model.mtl"), reader) > 100);
        write(obj, mtl);
        assertTrue(Damage.survive(obj, 1500, folder.resolve("model.obj"), reader) > 500);
    }

    @Test
    void assetManagerLoadsItAfterAFailure() throws IOException {
        Pixels.write(folder.resolve("n.png"), Dome.picture());
        AssetManager assets = RealGl.own(new AssetManager(new AbsoluteFileHandleResolver()));
        assets.setLoader(Model.class, ".obj", new NormalMapObjLoader(assets.getFileHandleResolver()));
        assets.load(write("v 1 2", "").path(), Model.class);
        assertThrows(GdxRuntimeException.class, assets::finishLoading);
        String path = write(QUAD, "norm n.png").path();
        assets.load(path, Model.class);
        Rig.normals(Variant.VERTEX).assertDome(assets.finishLoadingAsset(path), "through the manager");
    }
}
