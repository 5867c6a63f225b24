package gdx.normalmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import gdx.normalmap.attributes.EffectAttribute;
import gdx.normalmap.testkit.Damage;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes in an effect that need no driver to find. */
class EffectSourceTest {
    private static final String SOUND = """
            #define SPEED 2.0
            uniform float u_time; // seconds
            uniform vec3 u_winds[2];
            vec3 deform(vec3 position) {
                return position + u_winds[0] * sin(SPEED * u_time);
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            deform       | defrom           | :1: it has no hook. Define one at least: vec3 deform(vec3 position);
            vec3 deform  | vec4 deform      | :4: this hook must be declared as: vec3 deform(vec3 position)
            define SPEED | version          | :1: an effect has no #version line.
            uniform vec3 | varying vec3     | :3: an effect can declare uniforms, constants and functions
            float u_time | mat2 u_time      | :2: an effect's uniform is a float,
            u_time;      | u_time = 1.0;    | :2: OpenGL ES gives a uniform no value here.
            winds[2]     | winds[N]         | :3: an array must be
            }            | ''               | :4: what starts here never ends.
            // seconds   | /* seconds       | :2: this comment is never closed.
            """)
    void mistakeIsNamedWithItsLine(String right, String wrong, String expected) {
        String message = assertThrows(
                        BadInputException.class, () -> new EffectAttribute("e", SOUND.replace(right, wrong)))
                .getMessage();
        assertTrue(message.startsWith("e" + expected), message);
    }

    @Test
    void valueThatFitsNoUniformIsRefused() {
        EffectAttribute effect = new EffectAttribute("e", SOUND);
        assertTrue(effect.hasUniform("u_time"));
        assertEquals(
                "e declares no uniform time.",
                assertThrows(IllegalArgumentException.class, () -> effect.set("time", 1))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> effect.set("u_winds", 1, 2, 3));
        assertEquals(effect.set("u_winds", new float[6]), effect.copy());
    }

    @Test
    void damagedFileLoadsOrGivesALocatedError(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("effect.glsl");
        assertTrue(Damage.survive(SOUND, 1000, file, () -> new EffectAttribute(new FileHandle(file.toFile()))) > 100);
    }
}
