package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.graphics.Color;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the viewer draws glTF's vertex colours and materials, on triangles that cover the middle of the view. */
@ExtendWith(RealGl.class)
class GltfMaterialTest {
    private static final String UNLIT = "'extensions': {'KHR_materials_unlit': {}}";

    /** Position, UV and colour. */
    private static final int FLOATS = 9;

    @TempDir
    Path folder;

    /** A triangle at this depth, of one colour at its base and another at its tip. The view's middle is half way. */
    private static float[] card(float z, Color base, Color tip) {
        return new float[] {
            -1, -1, z, 0, 0, base.r, base.g, base.b, base.a, //
            1, -1, z, 1, 0, base.r, base.g, base.b, base.a, //
            0, 1, z, 0, 1, tip.r, tip.g, tip.b, tip.a
        };
    }

    /** Writes one mesh of these cards. Its textures are 0.png and 1.png. */
    private Path write(String material, float[]... cards) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(12 * FLOATS * cards.length).order(ByteOrder.LITTLE_ENDIAN);
        for (float[] card : cards) {
            for (float value : card) bytes.putFloat(value);
        }
        String json = """
                {'asset': {'version': '2.0'}, 'nodes': [{'mesh': 0}], 'materials': [{%s}],
                 'meshes': [{'primitives': [{'material': 0,
                     'attributes': {'POSITION': 0, 'TEXCOORD_0': 1, 'TEXCOORD_1': 1, 'COLOR_0': 2}}]}],
                 'images': [{'uri': '0.png'}, {'uri': '1.png'}], 'textures': [{'source': 0}, {'source': 1}],
                 'buffers': [{'byteLength': %2$d, 'uri': 'data:application/octet-stream;base64,%3$s'}],
                 'bufferViews': [{'buffer': 0, 'byteLength': %2$d, 'byteStride': 36}],
                 'accessors': [
                     {'bufferView': 0, 'componentType': 5126, 'count': %4$d, 'type': 'VEC3'},
                     {'bufferView': 0, 'byteOffset': 12, 'componentType': 5126, 'count': %4$d, 'type': 'VEC2'},
                     {'bufferView': 0, 'byteOffset': 20, 'componentType': 5126, 'count': %4$d, 'type': 'VEC4'}]}
                """.formatted(
                material, bytes.capacity(), Base64.getEncoder().encodeToString(bytes.array()), 3 * cards.length);
        return Files.writeString(folder.resolve("cards.gltf"), json.replace('\'', '"'));
    }

    private static int middle(Path model, int cameraZ) {
        return Pixels.centre(Shots.take(
                null,
                "model=" + model,
                "camera.position=0,0," + cameraZ,
                "camera.target=0,0,0",
                "backdrop=0,0,0",
                "width=65",
                "height=65"));
    }

    @Test
    void vertexColoursAreInterpolatedInLinearLight() throws IOException {
        assertEquals(188, Pixels.red(middle(write(UNLIT, card(0, Color.BLACK, Color.WHITE)), 4)), 2);
    }

    @Test
    void aLitVertexColourIsTheSameAsThatBaseColour() throws IOException {
        String pbr = "'pbrMetallicRoughness': {'metallicFactor': 0, 'baseColorFactor': [%1$s, %1$s, %1$s, 1]}";
        int expected = middle(write(pbr.formatted("0.5"), card(0, Color.WHITE, Color.WHITE)), 4);
        assertTrue(Pixels.difference(expected, middle(write(pbr.formatted("1"), card(0, Color.BLACK, Color.WHITE)), 4))
                <= 3);
    }

    @Test
    void aClearCardHidesNothingOfItsOwnMesh() throws IOException {
        Color clear = new Color(1, 1, 1, 0);
        Path model = write(
                "'alphaMode': 'BLEND', " + UNLIT, card(0.5f, clear, clear), card(-0.5f, Color.WHITE, Color.WHITE));
        Pixels.assertColor(1, 1, 1, middle(model, 4));
    }

    @Test
    void theCardsOfOneMeshAreBlendedFromFarToNear() throws IOException {
        Color red = new Color(1, 0, 0, 0.5f), blue = new Color(0, 0, 1, 0.5f);
        Path model = write(
                "'alphaMode': 'BLEND', 'doubleSided': true, " + UNLIT, card(0.5f, red, red), card(-0.5f, blue, blue));
        Pixels.assertColor(0.5, 0, 0.25, middle(model, 4) | 0xFF);
        Pixels.assertColor(0.25, 0, 0.5, middle(model, -4) | 0xFF);
    }

    /** The two factors are linear greys. Each is given as a number, or as a texture of the same value. */
    private int specularGlossiness(float diffuse, float specular, String textures) throws IOException {
        Pixels.write(folder.resolve("0.png"), Pixels.solid(Pixels.grey((int)
                Math.round(255 * Math.pow(diffuse, 1 / 2.2)))));
        Pixels.write(folder.resolve("1.png"), Pixels.solid(Pixels.grey((int)
                Math.round(255 * Math.pow(specular, 1 / 2.2)))));
        String members = (textures.contains("diffuse")
                        ? "'diffuseTexture': {'index': 0}"
                        : "'diffuseFactor': [%1$s, %1$s, %1$s, 1]".formatted(diffuse))
                + (textures.contains("specular")
                        ? ", 'specularGlossinessTexture': {'index': 1, 'texCoord': %d}"
                                .formatted(textures.contains("apart") ? 1 : 0)
                        : ", 'specularFactor': [%1$s, %1$s, %1$s]".formatted(specular));
        String material =
                "'extensions': {'KHR_materials_pbrSpecularGlossiness': {'glossinessFactor': 0.6, " + members + "}}";
        return middle(write(material, card(0, Color.WHITE, Color.WHITE)), 4);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0", "0.3, 0.04", "0.1, 0.5", "0, 0.9"})
    void specularGlossinessIsTheSameInEveryMixOfFactorsAndTextures(float diffuse, float specular) throws IOException {
        int expected = specularGlossiness(diffuse, specular, "");
        for (String textures : List.of("diffuse", "specular", "diffuse specular", "diffuse specular apart")) {
            int actual = specularGlossiness(diffuse, specular, textures);
            assertTrue(
                    Pixels.difference(expected, actual) <= 3,
                    "%s: %08x, not %08x".formatted(textures, actual, expected));
        }
    }

    @Test
    void aBlackSpecularColourReflectsNothing() throws IOException {
        Pixels.assertColor(0, 0, 0, specularGlossiness(0, 0, "diffuse specular"));
        assertTrue(Pixels.red(specularGlossiness(0, 0.04f, "")) > 2);
    }
}
