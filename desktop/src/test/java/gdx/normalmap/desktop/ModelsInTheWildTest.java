package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.Progress;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.fixtures.Run;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.desktop.importer.ModelFiles;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.model.ModelDraft;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One small file for each way in which real models are odd, from testdata/models. */
@ExtendWith(RealGl.class)
class ModelsInTheWildTest {
    private static final Path MODELS = Pixels.TESTDATA.resolve("models");

    @TempDir
    private Path folder;

    private static Picture shot(Object model, String... flags) {
        return Shots.take(
                null,
                Stream.concat(
                                Stream.of("model=" + MODELS.resolve(model.toString()), "width=96", "height=96"),
                                Arrays.stream(flags))
                        .toArray(String[]::new));
    }

    private static ModelDraft read(Object model) {
        return RealGl.own(ModelFiles.read(MODELS.resolve(model.toString()), Progress.NONE));
    }

    @ParameterizedTest
    @CsvSource({
        "fbx-z-up/wall.fbx,",
        "fbx-misc/fbm.fbx,",
        "sketchfab-layout/source/quad.fbx,",
        "mtl-sponza-style/disp.obj,",
        "webp-normal/quad.gltf,",
        "gltf-quantized/quantized.gltf,",
        "gltf-quantized/gltfpack-cc.glb,",
        "draco/no-tangents.glb,",
        "draco/uint32-indices.glb,",
        "g3dj-opacity0/quad.g3dj, opacity of 0",
        "mtl-sponza-style/d0.obj, opacity of 0",
        "unreadable-picture/dds.obj, colour.dds"
    })
    void showsTheDome(String model, @Null String warning) {
        Pixels.compareNormals(shot("control/quad.gltf", "view=normals"), shot(model, "view=normals"))
                .assertWithin(1, 3);
        Array<String> warnings = read(model).warnings;
        assertTrue(warning == null ? warnings.isEmpty() : warnings.toString().contains(warning), warnings.toString());
        assertTrue(Pixels.red(Pixels.centre(shot(model))) > 55, "it is not seen");
    }

    @ParameterizedTest
    @CsvSource({
        "fbx-pbr-slots/stingray.fbx, control/quad.fbx",
        "fbx-pbr-slots/max-physical.fbx, control/quad.fbx",
        "fbx-misc/black-vcol.fbx, control/quad.fbx",
        "gltf-transform-texcoord/override.gltf, gltf-transform-texcoord/plain-texcoord1.gltf",
        "gltf-spec/rgb-colours-masked.gltf, gltf-spec/plain.gltf",
        "gltf-spec/cutoff-1.gltf, gltf-spec/plain.gltf",
        "gltf-spec/escaped-uri.gltf, gltf-spec/plain.gltf",
        "gltf-spec/no-bind-matrices.gltf, gltf-spec/plain.gltf",
        "gltf-spec/vertex-colour.gltf, gltf-spec/factor.gltf",
        "gltf-spec/bone-named-as-mesh.gltf, gltf-spec/bone-named-apart.gltf"
    })
    void drawsAsItsPlainTwin(String model, String twin) {
        assertTrue(Pixels.shareDiffering(shot(twin, "time=0.6"), shot(model, "time=0.6"), 4) < 0.005);
    }

    @ParameterizedTest
    @CsvSource({
        "fbx-misc/black-vcol.fbx, all black", "mtl-map-d/alpha-in-colour.obj, alpha of cut.png",
                "colour-in-bump/rock.obj, taken as height",
        "no-usemtl/m.obj, no usemtl", "nan-normal/m.obj, m.obj:9: normals",
                "draco/short-count.glb, triangles are missing",
        "gltf-misc/glass.gltf, KHR_materials_transmission", "gltf-misc/instancing.gltf, EXT_mesh_gpu_instancing"
    })
    void whatIsNotHonouredIsNamedOnce(String model, String warning) {
        Array<String> warnings = read(model).warnings;
        assertTrue(warnings.size == 1 && warnings.first().contains(warning), warnings.toString());
    }

    @Test
    void objOdditiesAreRead() {
        long square = Pixels.drawn(shot("control/quad.obj", "view=normals"));
        assertEquals(0.5, (double) Pixels.drawn(shot("mtl-map-d/leaf.obj", "view=normals")) / square, 0.15);
        assertTrue(
                Pixels.degrees(Vector3.Z, Pixels.normal(Pixels.centre(shot("colour-in-bump/rock.obj", "view=normals"))))
                        < 20);
        Array<Material> hashed = read("material-hash/m.obj").model.materials;
        assertEquals(Color.RED, ((ColorAttribute) hashed.get(0).get(ColorAttribute.Diffuse)).color);
        assertEquals(Color.BLUE, ((ColorAttribute) hashed.get(1).get(ColorAttribute.Diffuse)).color);
        for (String model : List.of("continued-mtllib/m.obj", "quoted-late-bm/m.obj")) {
            assertTrue(read(model).model.materials.first().has(TextureAttribute.Normal), model);
        }
    }

    @Test
    void illumWithoutAHighlightHasNoneAndAnIndefiniteIsNeverOne() throws IOException {
        Files.writeString(folder.resolve("m.mtl"), "newmtl a\nKs 1 1 1\nillum 1\n");
        String triangle = "mtllib m.mtl\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvn 1.#IND 0 0\nf 1//1 2//1 3//1\n";
        Path model = Files.writeString(folder.resolve("m.obj"), triangle);
        assertFalse(read(model).model.materials.first().has(ColorAttribute.Specular));
        assertTrue(Pixels.degrees(Vector3.Z, Pixels.normal(Pixels.at(shot(model, "view=normals"), 42, 52))) < 1);
        Files.writeString(model, triangle.replace("v 1 0 0", "v 1.#IND 0 0"));
        Run.of("check", model).assertRefused("m.obj:4: \"1.#IND\" is not a finite number");
    }

    @Test
    void pictureIsFoundUnderAnySpellingOfItsNameAndAtAnAbsolutePath(@TempDir Path elsewhere) throws IOException {
        Path model = Files.copy(MODELS.resolve("nan-normal/m.obj"), folder.resolve("m.obj")),
                dome = MODELS.resolve("control/dome.png");
        String accented = "bébé.png", chinese = "法线.png";
        Files.copy(dome, folder.resolve(Normalizer.normalize(accented, Normalizer.Form.NFD)));
        Files.copy(dome, folder.resolve(chinese));
        Path far = Files.copy(dome, elsewhere.resolve("far.png"));
        for (Map.Entry<String, String> name : Map.of(accented, "UTF-8", chinese, "GBK", far.toString(), "UTF-8")
                .entrySet()) {
            Files.writeString(
                    folder.resolve("m.mtl"), "newmtl a\nnorm " + name.getKey(), Charset.forName(name.getValue()));
            assertTrue(read(model).model.materials.first().has(TextureAttribute.Normal), name.getKey());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wheels.gltf", "two-rigs.gltf", "blender-two-rigs.glb"})
    void nodesOfOneNameAreTwoObjects(String model) {
        Picture picture = shot(MODELS.resolve("duplicate-names").resolve(model), "view=normals", "width=200");
        int objects = 0;
        boolean inside = false;
        for (int x = 0; x < picture.width; x++) {
            int column = x;
            boolean drawn = IntStream.range(0, picture.height).anyMatch(y -> Pixels.at(picture, column, y) != 0xFF);
            if (drawn && !inside) objects++;
            inside = drawn;
        }
        assertEquals(2, objects);
    }

    @Test
    void fbxNodesOfOneNameKeepTheirOwnPlaces() throws IOException {
        String twin = """
                Model: 201, "Model::quad", "Mesh" {
                  Version: 232
                  Properties70: {
                    P: "Lcl Translation", "Lcl Translation", "", "A",3,0,0
                  }
                }
                """;
        String fbx = Files.readString(MODELS.resolve("control/quad.fbx"))
                .replace("Material: 300", twin + "Material: 300")
                .replace("C: \"OO\",200,0", "C: \"OO\",200,0\nC: \"OO\",201,0\nC: \"OO\",100,201\nC: \"OO\",300,201");
        nodesOfOneNameAreTwoObjects(
                Files.writeString(folder.resolve("twins.fbx"), fbx).toString());
    }

    @Test
    void gltfIsDrawnAsItsSpecificationSays() {
        String[] front = {"camera.position=0,0,4", "camera.target=0,0,0"};
        Picture turned = shot("skin/ubyte-weights.gltf", front),
                square = shot("control/quad.gltf", "transform.rotation=0,0,45", front[0], front[1]);
        int backdrop = turned.pixels[0];
        assertTrue(IntStream.range(0, turned.pixels.length)
                        .filter(i -> turned.pixels[i] == backdrop != (square.pixels[i] == backdrop))
                        .count()
                < 20);
        assertTrue(Pixels.shareDiffering(
                        shot("gltf-spec/animated-twin.gltf", front),
                        shot("gltf-spec/animated-twin.gltf", front[0], front[1], "time=0.6"),
                        20)
                > 0.05);
        assertEquals(
                0,
                Pixels.difference(shot("gltf-spec/unlit.gltf"), shot("gltf-spec/unlit.gltf", "hemisphere.sky=0,0,0")));
        Pixels.assertColor(
                1, 0, 0, Pixels.centre(shot("gltf-spec/emissive-strength.gltf", "environmentMap.file=none")));
        assertEquals(
                3,
                Arrays.stream(shot("gltf-spec/no-normals.gltf", "view=normals").pixels)
                        .distinct()
                        .count());
        TextureAttribute blocky = (TextureAttribute)
                read("gltf-spec/nearest.gltf").model.materials.first().get(TextureAttribute.Diffuse);
        assertEquals(Texture.TextureFilter.Nearest, blocky.textureDescription.magFilter);
    }

    @ParameterizedTest
    @CsvSource({
        "required-extension.glb, it requires the extension KHR_meshopt_compression",
        "zero-tail.glb, the file is damaged",
        "lfs-buffer.gltf, lfs.bin: this is only Git LFS's pointer"
    })
    void gltfThatCannotBeDrawnIsRefusedForTheRightCause(String model, String cause) {
        Run.of("check", MODELS.resolve("gltf-misc").resolve(model)).assertRefused(cause);
    }

    @Test
    void unknownChunkOfAGlbIsIgnored() {
        ModelDraft draft = read("gltf-misc/unknown-chunk.glb");
        assertEquals(3, draft.meshes.first().parts().first().indices.length);
        assertEquals(0, draft.warnings.size);
    }

    @Test
    void pointersAndDeepNestingAreRefused() throws IOException {
        Run.of("check", MODELS.resolve("gltf-misc/lfs-pointer.glb")).assertRefused("git lfs pull");
        String nodes = IntStream.range(1, 20_000)
                .mapToObj(i -> "{\"children\":[" + i + "]},")
                .collect(Collectors.joining());
        Path deep = Files.writeString(
                folder.resolve("deep.gltf"), "{\"asset\":{\"version\":\"2.0\"},\"nodes\":[" + nodes + "{}]}");
        Run.of("check", deep).assertRefused("deeper than the limit");
    }

    @ParameterizedTest
    @CsvSource({
        "check-cannot-tell/grainy_dx.png, looks like a DirectX map",
        "check-false-gamma/short.png, No problems found",
        "check-one-sliver/grid.gltf, No problems found",
        "check-dx-with-flipped-tangents/quad.gltf, No problems found",
        "check-dx-with-flipped-tangents, No problems found"
    })
    void checkGivesAVerdictAndNoFalseAlarm(String file, String verdict) {
        String said = Run.of("check", MODELS.resolve(file)).out();
        assertTrue(said.contains(verdict), said);
    }

    @Test
    void damageThatCrashesAssimpOrHangsThePngDecoderIsNamed() throws IOException {
        byte[] fbx = Files.readAllBytes(MODELS.resolve("control/quad.fbx"));
        fbx[489] = '4';
        fbx[1264] = '6';
        fbx[1688] = '2';
        Run.of("check", Files.write(folder.resolve("a.fbx"), fbx)).assertRefused("a.fbx: Assimp ");

        byte[] glb = Files.readAllBytes(MODELS.resolve("draco/no-tangents.glb"));
        glb[6514] = 0x65;
        String warnings =
                read(Files.write(folder.resolve("a.glb"), glb)).warnings.toString();
        assertTrue(warnings.contains("damaged or cut short"), warnings);
    }

    @Test
    void dracoMeshOfMoreThan65536VerticesIsWhole() {
        String[] flags = {"view=normals", "camera.position=0,0,1", "camera.fov=88"};
        for (int pixel : shot("draco/large.glb", flags).pixels) Pixels.assertColor(0.5, 0.5, 1, pixel);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "control/quad.gltf",
                "control/quad.obj",
                "control/quad.fbx",
                "g3dj-opacity0/control.g3dj",
                "gltf-quantized/gltfpack-cc.glb",
                "draco/no-tangents.glb",
                "g3dj-opacity0/control.g3db",
                "skin/ubyte-weights.gltf",
                "duplicate-names/blender-two-rigs.glb"
            })
    void damagedFileGivesAPictureOrALocatedError(String name) throws IOException {
        Path whole = MODELS.resolve(name), damaged = folder.resolve(whole.getFileName());
        for (FileHandle file : FileKinds.handle(whole.getParent()).list()) file.copyTo(FileKinds.handle(folder));
        Random random = new Random(name.hashCode());
        int refused = 0, rounds = Integer.getInteger("damage", 20);
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = Files.readAllBytes(whole);
            if (round % 5 == 0) bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length));
            for (int i = 0; i < round % 5; i++) {
                int at = random.nextInt(bytes.length);
                // Another digit keeps a text file well formed, and so gets past its parser.
                for (int k = 0; round % 2 == 1 && k < 200 && !Character.isDigit(bytes[at]); k++) {
                    at = random.nextInt(bytes.length);
                }
                bytes[at] = (byte) (round % 2 == 1 ? '0' + random.nextInt(10) : random.nextInt());
            }
            Files.write(damaged, bytes);
            try {
                assertEquals(96, shot(damaged, "view=normals").width);
            } catch (BadInputException e) {
                assertTrue(e.getMessage().startsWith(folder.toString()), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0);
    }
}
