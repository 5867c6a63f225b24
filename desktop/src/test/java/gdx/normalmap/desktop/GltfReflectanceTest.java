package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Blender exports KHR_materials_specular and KHR_materials_ior for most matte materials. */
@ExtendWith(RealGl.class)
class GltfReflectanceTest {
    @TempDir
    Path folder;

    /** The brightest red of the reference's blue plastic ball, which only its highlight has. */
    private int highlight(String extensions) throws IOException {
        Path source = Pixels.TESTDATA.resolve("sunlit");
        for (String name : List.of("ball.bin", "normal.png", "plastic.json")) {
            Files.write(folder.resolve(name), Files.readAllBytes(source.resolve(name)));
        }
        String plastic = Files.readString(source.resolve("plastic.gltf")), next = "\"pbrMetallicRoughness\"";
        String added = ("'extensions': {" + extensions + "}, ").replace('\'', '"');
        Files.writeString(folder.resolve("plastic.gltf"), plastic.replace(next, added + next));
        Picture picture = Shots.take(folder.resolve("plastic.json"));
        return Arrays.stream(picture.pixels).map(Pixels::red).max().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'KHR_materials_specular': {'specularFactor': 0}",
                "'KHR_materials_specular': {'specularColorFactor': [0, 0, 0]}",
                "'KHR_materials_ior': {'ior': 1}"
            })
    void materialThatReflectsNothingHasNoHighlight(String extension) throws IOException {
        int plastic = highlight(""), matte = highlight(extension);
        assertTrue(matte < plastic / 2, matte + " against " + plastic);
    }
}
