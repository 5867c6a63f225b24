package gdx.normalmap.desktop.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import gdx.normalmap.BadInputException;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.testkit.Pixels;
import gdx.normalmap.testkit.RealGl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys below effect.uniforms. */
@ExtendWith(RealGl.class)
class UniformValueTest {
    @TempDir
    Path folder;

    private Path config() throws IOException {
        Pixels.write(folder.resolve("blue.png"), Pixels.solid(0x000099FF));
        Files.writeString(folder.resolve("paint.glsl"), """
                uniform sampler2D u_map;
                uniform vec2 u_tint;
                uniform bool u_on;
                vec4 finish(vec4 c, vec3 n, vec3 e) { return u_on ? vec4(u_tint, texture2D(u_map, uv).ba) : c; }
                """);
        return Files.writeString(folder.resolve("config.json"), """
                {"model": "cube", "width": 33, "height": 33,
                 "effect": {"file": "paint.glsl",
                            "uniforms": {"u_map": "blue.png", "u_tint": [0.2, 4e-1], "u_on": true}}}
                """);
    }

    @Test
    void numbersAndImagesReachTheEffectAndAFlagOverridesThem() throws IOException {
        Pixels.assertColor(0.2, 0.4, 0.6, Pixels.centre(Shots.take(config())));
        Pixels.assertColor(1, 0, 0.6, Pixels.centre(Shots.take(config(), "effect.uniforms.u_tint=1,0")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u_tnit=1,0       | declares no uniform u_tnit
            u_tint=1         | does not fit the uniform vec2 u_tint
            u_map=1          | does not fit the uniform sampler2D u_map
            u_tint=red       | needs a number
            u_map=absent.png | absent.png: there is no such file
            """)
    void valueThatDoesNotSuitIsNamed(String flag, String expected) throws IOException {
        Path config = config();
        String message = assertThrows(BadInputException.class, () -> Shots.take(config, "effect.uniforms." + flag))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void savedImageIsRelativeToTheConfigAndAGameSkipsIt() throws IOException {
        Path config = config(), image = folder.resolve("art/red.png");
        Shots.stack(config, "effect.uniforms.u_map=" + image).save();
        assertTrue(Files.readString(config).contains("\"u_map\": \"art/red.png\""));
        assertEquals(
                List.of(folder.resolve("paint.glsl"), image),
                Shots.stack(config).resolve().effectFiles());
        assertEquals(Variant.AUTO, NormalMapConfig.load(new FileHandle(config.toFile())).variant);
    }
}
