package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.desktop.fixtures.Run;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Models of other formats than OBJ. */
@ExtendWith(RealGl.class)
class ImporterTest {
    private static final String[] FLAT_VIEW = {
        "view=normals", "width=65", "height=65", "camera.position=0,0,3", "camera.target=0,0,0"
    };

    @TempDir
    private Path folder;

    /** A glTF sheet of so many vertices a side, with a flat tilted map. Its tangents point up, against its UVs. */
    private Path gltf(int side, boolean tangents, String material, float z) throws IOException {
        int count = side * side, corners = 6 * (side - 1) * (side - 1);
        ByteBuffer data = ByteBuffer.allocate(48 * count + 4 * corners).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < count; i++) {
            float u = i % side / (side - 1f), v = i / side / (side - 1f);
            for (float value : new float[] {2 * u - 1, 2 * v - 1, z, 0, 0, 1, u, 1 - v, 0, 1, 0, -1}) {
                data.putFloat(value);
            }
        }
        for (int i = 0; i < count - side; i++) {
            if (i % side < side - 1) {
                IntStream.of(i, i + 1, i + side + 1, i, i + side + 1, i + side).forEach(data::putInt);
            }
        }
        Files.write(folder.resolve("sheet.bin"), data.array());
        Pixels.write(folder.resolve("my map.png"), Pixels.solid(Pixels.texel(new Vector3(0.8f, 0.4f, 1))));
        return Files.writeString(folder.resolve("sheet.gltf"), """
                {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                 "extensionsUsed": ["KHR_texture_transform"],
                 "meshes": [{"name": "sheet", "primitives": [{"indices": 4, "material": 0,
                   "attributes": {"POSITION": 0, "NORMAL": 1, "TEXCOORD_0": 2 %s}}]}],
                 "materials": [{%s}], "textures": [{"source": 0}], "images": [{"uri": "my%%20map.png"}],
                 "buffers": [{"uri": "sheet.bin", "byteLength": %d}],
                 "bufferViews": [{"buffer": 0, "byteLength": %4$d, "byteStride": 48},
                   {"buffer": 0, "byteOffset": %4$d, "byteLength": %5$d}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": %6$d, "type": "VEC3"},
                   {"bufferView": 0, "byteOffset": 12, "componentType": 5126, "count": %6$d, "type": "VEC3"},
                   {"bufferView": 0, "byteOffset": 24, "componentType": 5126, "count": %6$d, "type": "VEC2"},
                   {"bufferView": 0, "byteOffset": 32, "componentType": 5126, "count": %6$d, "type": "VEC4"},
                   {"bufferView": 1, "componentType": 5125, "count": %7$d, "type": "SCALAR"}]}
                """.formatted(
                        tangents ? ", \"TANGENT\": 3" : "",
                        material,
                        data.capacity(),
                        48 * count,
                        4 * corners,
                        count,
                        corners));
    }

    private static Picture shot(Path model, String... more) {
        return Shots.take(
                null,
                Stream.of(FLAT_VIEW, new String[] {"model=" + model}, more)
                        .flatMap(Arrays::stream)
                        .toArray(String[]::new));
    }

    private static void assertNormal(float x, float y, float z, int pixel) {
        assertTrue(
                Pixels.degrees(new Vector3(x, y, z), Pixels.normal(pixel)) < 1,
                Pixels.normal(pixel).toString());
    }

    private Run screenshot(Path model) {
        return Run.of(model, "--screenshot=" + folder.resolve("out.png"));
    }

    @Test
    void suppliedTangentsScaleAndDoubleSidednessAreKept() throws IOException {
        Path model = gltf(2, true, "\"doubleSided\": true, \"normalTexture\": {\"index\": 0, \"scale\": 0.5}", 0);
        assertNormal(0.2f, 0.4f, 1, Pixels.centre(shot(model)));
        assertNormal(-0.2f, -0.4f, -1, Pixels.centre(shot(model, "camera.position=0,0,-3")));
        assertNormal(0.4f, 0.8f, 1, Pixels.centre(shot(model, "normalMap.strength=1")));
        assertEquals(0, Pixels.drawn(shot(model, "camera.position=0,0,-3", "doubleSided=false")));
    }

    @Test
    void meshPastTheIndexLimitIsSplitAndGivenTangents() throws IOException {
        Picture picture =
                shot(gltf(300, false, "\"normalTexture\": {\"index\": 0}", 0), "variant=vertex", "camera.fov=30");
        for (int pixel : picture.pixels) assertNormal(0.8f, 0.4f, 1, pixel);
        assertEquals(List.of(), RealGl.log());
    }

    @Test
    void textureTransformAndColourFactorHold() throws IOException {
        Path model = gltf(2, false, """
                "emissiveFactor": [1, 0.2176, 1], "pbrMetallicRoughness": {"baseColorFactor": [0, 0, 0, 1]},
                "emissiveTexture": {"index": 0,
                  "extensions": {"KHR_texture_transform": {"offset": [0.1, 0.6], "scale": [0.5, 0.2]}}}""", 0);
        Pixels.write(folder.resolve("my map.png"), Pixels.paint(256, 256, (x, y) -> x << 24 | y << 16 | 0xFF));
        Pixels.assertColor(0.35, 0.35, 0, Pixels.centre(shot(model, "view=lit")));
    }

    @Test
    void skinnedAnimatedFbxWithAnEmbeddedMapMatchesBlender() {
        String fbx = "model=" + Pixels.TESTDATA.resolve("tube/model.fbx"), metres = "transform.scale=0.01,0.01,0.01";
        Shots.grade("tube/rest", fbx, metres, "time=0").assertWithin(1, 2.5);
        Shots.grade("tube/bent", fbx, metres).assertWithin(3.5, 10);
    }

    @Test
    void g3djOpensWithAGreyBumpConverted() throws IOException {
        Pixels.write(
                folder.resolve("Bump.png"),
                Pixels.paint(64, 64, (x, y) -> Pixels.grey(MathUtils.clamp(16 * (x - 24), 0, 255))));
        String g3dj = """
                {version: [0, 1], meshes: [{attributes: [POSITION, NORMAL, TEXCOORD0],
                   vertices: [-1,-1,0, 0,0,1, 0,1,  1,-1,0, 0,0,1, 1,1,  1,1,0, 0,0,1, 1,0,  -1,1,0, 0,0,1, 0,0],
                   parts: [{id: quad, type: TRIANGLES, indices: [0, 1, 2, 0, 2, 3]}]}],
                 materials: [{id: paint, textures: [{id: b, filename: "C:/art/bump.png", type: BUMP}]}],
                 nodes: [{id: quad, parts: [{meshpartid: quad, materialid: paint}]}]}""";
        Path model = Files.writeString(folder.resolve("quad.g3dj"), (char) 0xFEFF + g3dj);
        assertNormal(-16 / 255f, 0, 1, Pixels.centre(shot(model)));
        screenshot(Files.writeString(model, g3dj.replace("2, 3]", "2, 9]")))
                .assertRefused("in part \"quad\", index 9 is out of range");
        screenshot(Files.writeString(model, g3dj.substring(0, 150))).assertRefused("quad.g3dj: libGDX cannot read it");
    }

    @Test
    void damagedModelsAreRefusedByName() throws IOException {
        byte[] glb = Files.readAllBytes(Pixels.TESTDATA.resolve("tube/model.glb"));
        for (String name : List.of("cut.glb", "cut.fbx", "cut.g3db", "cut.gltf")) {
            screenshot(Files.write(folder.resolve(name), Arrays.copyOf(glb, glb.length / 2)))
                    .assertRefused(name + ": ");
        }
        screenshot(gltf(2, false, "", Float.NaN)).assertRefused("sheet.gltf: vertex 0 of mesh \"sheet\" holds NaN");
        screenshot(Files.writeString(folder.resolve("scene.blend"), "x")).assertRefused("Export it as glTF");
        try (RandomAccessFile huge =
                new RandomAccessFile(folder.resolve("huge.glb").toFile(), "rw")) {
            huge.setLength(513L << 20);
        }
        screenshot(folder.resolve("huge.glb")).assertRefused("limit of 512 MiB");
    }

    @Test
    void missingTextureIsAWarning() throws IOException {
        Path model = gltf(2, false, "\"normalTexture\": {\"index\": 0}", 0);
        Files.delete(folder.resolve("my map.png"));
        assertNormal(0, 0, 1, Pixels.centre(shot(model)));
        assertTrue(Run.ok("check", model).contains("cannot find \"my map.png\""));
    }
}
