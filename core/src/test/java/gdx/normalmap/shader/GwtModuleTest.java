package gdx.normalmap.shader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A browser can read only the class path files that the module declares. */
class GwtModuleTest {
    @Test
    void everyShaderFileIsDeclared() throws IOException {
        Path resources = Path.of("src/main/resources");
        List<String> declared = Pattern.compile("classpath' value='(.*)'")
                .matcher(Files.readString(Path.of("target/classes/gdx/normalmap.gwt.xml")))
                .results()
                .map(match -> match.group(1))
                .sorted()
                .toList();
        try (Stream<Path> files = Files.walk(resources.resolve("gdx/normalmap/glsl"))) {
            assertEquals(
                    files.filter(Files::isRegularFile)
                            .map(file -> resources.relativize(file).toString().replace('\\', '/'))
                            .sorted()
                            .toList(),
                    declared);
        }
    }
}
