package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.desktop.fixtures.Run;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.desktop.scene.Scene;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts of glTF that exporters seldom write, on a strip of four vertices from -1 to 1. */
@ExtendWith(RealGl.class)
class GltfTest {
    /** Positions, then UVs, two times, two translations with their tangents, and a sparse position. */
    private static final float[] FLOATS = {
        -1,
        -1,
        0,
        1,
        -1,
        0,
        -1,
        1,
        0,
        1,
        1,
        0,
        0,
        1,
        1,
        1,
        0,
        0,
        1,
        0,
        1,
        3,
        0,
        0,
        0,
        0,
        0,
        0,
        6,
        0,
        0,
        0,
        0,
        0,
        8,
        0,
        0,
        0,
        0,
        0,
        Float.intBitsToFloat(3),
        5,
        1,
        0
    };

    @TempDir
    private Path folder;

    private Path write(String sparse, String more) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(4 * FLOATS.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(FLOATS);
        String json = """
                {'asset': {'version': '2.0'}, 'nodes': [{'mesh': 0}],
                'meshes': [{'primitives': [{'mode': 5, 'material': 0,
                  'attributes': {'POSITION': 0, 'TEXCOORD_0': 1}}]}],
                'buffers': [{'byteLength': 176, 'uri': 'data:;base64,%s'}],
                'bufferViews': [{'buffer': 0, 'byteLength': 176}],
                'accessors': [
                  {'bufferView': 0, 'componentType': 5126, 'type': 'VEC3', 'count': 4 %s},
                  {'bufferView': 0, 'componentType': 5126, 'type': 'VEC2', 'count': 4, 'byteOffset': 48},
                  {'bufferView': 0, 'componentType': 5126, 'type': 'SCALAR', 'count': 2, 'byteOffset': 80},
                  {'bufferView': 0, 'componentType': 5126, 'type': 'VEC3', 'count': 6, 'byteOffset': 88},
                  {'bufferView': 0, 'componentType': 5126, 'type': 'VEC3', 'count': 2, 'byteOffset': 124}],
                %s}""".formatted(Base64.getEncoder().encodeToString(bytes.array()), sparse, more);
        return Files.writeString(folder.resolve("strip.gltf"), json.replace('\'', '"'));
    }

    private static Vector3 centre(Path model, float seconds) {
        Settings settings = Shots.stack(null, "model=" + model).resolve();
        Scene scene = RealGl.own(Shots.load(settings).upload());
        scene.configure(settings);
        scene.pose(seconds);
        return scene.framing().target();
    }

    @ParameterizedTest
    @CsvSource({
        "LINEAR, 4, 0.5, 0",
        "LINEAR, 4, 2, 4",
        "STEP, 4, 2.9, 0",
        "STEP, 4, 3, 8",
        "CUBICSPLINE, 3, 2, 5.5" // half of 8, and an eighth of the outgoing tangent over two seconds
    })
    void keyframesAreHeldAndBlendedAsTheirSamplerSays(String blend, int output, float seconds, float x)
            throws IOException {
        Path model = write(
                "",
                "'materials': [{}], 'animations': [{'samplers': [{'input': 2, 'output': " + output
                        + ", 'interpolation': '" + blend
                        + "'}], 'channels': [{'sampler': 0, 'target': {'node': 0, 'path': 'translation'}}]}]");
        assertEquals(x, centre(model, seconds).x, 0.01);
    }

    @Test
    void sparseAccessorReplacesOneVertex() throws IOException {
        String sparse =
                ", 'sparse': {'count': 1, 'indices': {'bufferView': 0, 'byteOffset': 160, 'componentType': 5125},"
                        + " 'values': {'bufferView': 0, 'byteOffset': 164}}";
        assertEquals(2, centre(write(sparse, "'materials': [{}]"), 0).x, 0.01);
    }

    @Test
    void morphedModelIsFramedWhereItIsDrawn() throws IOException {
        Path model = write("", "'materials': [{}]");
        String morphed = Files.readString(model)
                .replace("\"mode\"", "\"targets\": [{\"POSITION\": 3}], \"mode\"")
                .replace("\"mesh\": 0", "\"mesh\": 0, \"weights\": [0.5]");
        assertEquals(0.5, centre(Files.writeString(model, morphed), 0).x, 0.01); // one corner goes from -1 to 2
    }

    /** Metal shows by its highlight in its own colour, and by its want of diffuse light. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'roughnessFactor': 1                                             | Pm 1;Pr 1
            'metallicFactor': 0.5, 'roughnessFactor': 0.4                    | Pm 0.5;Pr 0.4
            'metallicFactor': 0, 'roughnessFactor': 0.4                      | Pr 0.4
            'metallicFactor': 0.5, 'metallicRoughnessTexture': {'index': 0}  | Pm 0.4;Pr 0.4
            """)
    void metalDrawsAsInAnObjWithOrWithoutDraco(String pbr, String statements) throws IOException {
        Pixels.write(folder.resolve("packed.png"), Pixels.solid(0x0066CCFF));
        Files.writeString(folder.resolve("twin.mtl"), "newmtl m\nKd 1\n" + statements.replace(';', '\n'));
        Path twin = Files.writeString(
                folder.resolve("twin.obj"),
                "mtllib twin.mtl\nusemtl m\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 1 2 3 4");
        Picture expected = Shots.take(null, "model=" + twin, "width=32", "height=32");
        for (String used : List.of("", "'extensionsUsed': ['KHR_draco_mesh_compression'],")) {
            Path model = write(
                    "",
                    used + "'images': [{'uri': 'packed.png'}], 'textures': [{'source': 0}],"
                            + "'scenes': [{'nodes': [0]}], 'materials': [{'pbrMetallicRoughness': {" + pbr + "}}]");
            assertTrue(
                    Pixels.difference(expected, Shots.take(null, "model=" + model, "width=32", "height=32")) <= 1,
                    used);
        }
    }

    /** The half metal's colours come of a base colour of 0.5: 0.27 is mix(0.04, 0.5, 0.5), and 0.329 is 0.24 / 0.73. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0, 0, 0             | 1, 0.7, 0.3      | 1, 0.7, 0.3   | 1
            0.329, 0.329, 0.329 | 0.27, 0.27, 0.27 | 0.5, 0.5, 0.5 | 0.5
            0.8, 0.2, 0.1       | 0.04, 0.04, 0.04 | 0.8, 0.2, 0.1 | 0
            """)
    void specularGlossinessDrawsAsItsMetalnessTwin(String diffuse, String specular, String base, String metalness)
            throws IOException {
        Pixels.write(folder.resolve("white.png"), Pixels.solid(-1));
        String images = "'images': [{'uri': 'white.png'}], 'textures': [{'source': 0}], ";
        Path twin = write(
                "",
                "'materials': [{'pbrMetallicRoughness': {'baseColorFactor': [%s, 1],".formatted(base)
                        + "'metallicFactor': %s, 'roughnessFactor': 0.4}}]".formatted(metalness));
        Picture expected = Shots.take(null, "model=" + twin, "width=32", "height=32");
        for (String map : List.of("", ", 'specularGlossinessTexture': {'index': 0}")) {
            Path model = write(
                    "",
                    images + "'materials': [{'extensions': {'KHR_materials_pbrSpecularGlossiness': {"
                            + "'diffuseFactor': [%s, 1], 'specularFactor': [%s],".formatted(diffuse, specular)
                            + "'glossinessFactor': 0.6" + map + "}}}]");
            Picture drawn = Shots.take(null, "model=" + model, "width=32", "height=32");
            assertTrue(Pixels.difference(expected, drawn) <= 2, map);
        }
    }

    @Test
    void rotatedTextureIsReadWhereTheExtensionPutsIt() throws IOException {
        Pixels.write(folder.resolve("uv.png"), Pixels.paint(256, 256, (x, y) -> x << 24 | y << 16 | 0xFF));
        Path model = write("", """
                'images': [{'uri': 'uv.png'}], 'textures': [{'source': 0}],
                'materials': [{'extensions': {'KHR_materials_unlit': {}}, 'pbrMetallicRoughness': {'baseColorTexture':
                  {'index': 0, 'extensions': {'KHR_texture_transform': {'rotation': 0.5236, 'scale': [1, 0.5]}}}}}]""");
        Picture picture = Shots.take(null, "model=" + model, "width=65", "height=65");
        // (0.5, 0.25), turned by 30 degrees so that u leans towards -v, and repeated.
        Pixels.assertColor(0.558, 1 - 0.0335, 0, Pixels.centre(picture));
    }

    @Test
    void rotationOfANormalMapHoldsForItsReplacementAndInRetarget() throws IOException {
        Path map = Pixels.write(
                folder.resolve("n.png"), Pixels.paint(64, 64, (x, y) -> Pixels.texel(new Vector3(0.6f, 0, 0.8f))));
        Path model = write("", """
                'images': [{'uri': 'n.png'}], 'textures': [{'source': 0}],
                'materials': [{'normalTexture': {'index': 0, 'extensions': {'KHR_texture_transform':
                  {'rotation': 0.5236, 'scale': [0.4, 0.4], 'offset': [0.1, 0.5]}}}}]""");
        String[] flags = {"model=" + model, "view=normals", "width=33", "height=33", "normalMap.file=" + map};
        Vector3 own = Pixels.normal(Pixels.centre(Shots.take(null, Arrays.copyOf(flags, 4))));
        assertEquals(0.6 * 0.5, Math.abs(own.y), 0.02, "the slope is turned by 30 degrees");
        assertTrue(Pixels.degrees(own, Pixels.normal(Pixels.centre(Shots.take(null, flags)))) < 1);

        Path inObjectSpace = folder.resolve("object.png");
        Run.ok("retarget", model, "-o", inObjectSpace, "--to=object");
        // The middle of the quad lies at the UV (0.373, 0.573).
        assertTrue(Pixels.degrees(own, Pixels.normal(Pixels.read(inObjectSpace).pixels[36 * 64 + 23])) < 1);
    }
}
