package gdx.normalmap.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import gdx.normalmap.BadInputException;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.internal.settings.Option;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Space;
import gdx.normalmap.testkit.Damage;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Config files as people save them. */
class ConfigTest {
    private static final String CLEAN = """
            {
              "variant": "gram-schmidt",
              "normalMap": {"strength": 0.5, "convention": "directx", "file": "maps/new.png"},
              "camera": {"position": [0, 1.5, 4]},
              "maxLights": {"point": 3}
            }
            """;

    @TempDir
    private Path folder;

    private NormalMapConfig load(byte[] bytes) throws IOException {
        return NormalMapConfig.load(
                new FileHandle(Files.write(folder.resolve("config.json"), bytes).toFile()));
    }

    private String errorOf(String text) {
        return assertThrows(BadInputException.class, () -> load(utf8(text)))
                .getMessage()
                .replace(folder + "/", "");
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static Stream<Named<byte[]>> sameAsClean() {
        String marked = (char) 0xFEFF + CLEAN;
        return Stream.of(
                Named.of("clean", utf8(CLEAN)),
                Named.of("BOM", utf8(marked)),
                Named.of("UTF-16 LE", marked.getBytes(StandardCharsets.UTF_16LE)),
                Named.of("UTF-16 BE", marked.getBytes(StandardCharsets.UTF_16BE)),
                Named.of("UTF-16 without a mark", CLEAN.getBytes(StandardCharsets.UTF_16LE)),
                Named.of(
                        "a Latin-1 comment",
                        ("// caf" + (char) 0xE9 + "\n" + CLEAN).getBytes(StandardCharsets.ISO_8859_1)),
                Named.of("CRLF", utf8(CLEAN.replace("\n", "\r\n"))),
                Named.of("comments", utf8(CLEAN.replace(",\n", ", // why\n /* and\n how */"))),
                Named.of("trailing commas", utf8(CLEAN.replace("3}", "3,},").replace("4]", "4,]"))),
                Named.of(
                        "letter case",
                        utf8(CLEAN.replace("gram-schmidt", "Gram_Schmidt").replace("directx", "DirectX"))),
                Named.of("a number in quotes", utf8(CLEAN.replace("0.5", "\"0.5\""))),
                Named.of("a Windows path", utf8(CLEAN.replace("maps/", "C:\\users\\textures\\"))),
                Named.of("libGDX's minimal JSON", utf8(CLEAN.replace("\"", "").replace(",\n", "\n"))));
    }

    @ParameterizedTest
    @MethodSource
    void sameAsClean(byte[] file) throws IOException {
        NormalMapConfig config = load(file);
        assertEquals(
                List.of(Variant.GRAM_SCHMIDT, 0.5f, Convention.DIRECTX, 3, Space.TANGENT),
                List.of(config.variant, config.strength, config.convention, config.maxPointLights, config.space));
    }

    @Test
    void windowsPathKeepsItsBackslashes() {
        assertEquals(
                "C:\\new\\textures\\a.png",
                new ConfigFile("c", "{model: \"C:\\new\\textures\\\\a.png\"}")
                        .settings()
                        .first()
                        .asText());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gram-schmidt | derivitive | 2: unknown variant "derivitive". Did you mean "derivative"? Choices: auto,
            "strength"   | "strenght" | 3: unknown key "normalMap.strenght". Did you mean "normalMap.strength"?
            "variant"    | "strength" | 2: unknown key "strength". Did you mean "normalMap.strength"?
            "camera"     | "camrea"   | 4: unknown key "camrea.position". Did you mean "camera.position"?
            "maxLights"  | "variant"  | 5: duplicate key "variant", first set on line 2.
            0.5          | 0,5        | 3: a decimal comma stands before "5". Write decimals with a point
            0.5          | "0,5"      | 3: normalMap.strength needs one number, but is "0,5". Write decimals with
            0.5          | NaN        | 3: normalMap.strength needs a number
            3}           | 300}       | 5: maxLights.point is 300, but must be from 0 to 32.
            {"point": 3} | 3          | 5: "maxLights" is a group of settings.
            3}           | 3          | 7: expected a key or }, but the file ends.
            """)
    void mistakeIsNamedWithItsLineAndCure(String right, String wrong, String expected) {
        String message = errorOf(CLEAN.replace(right, wrong));
        assertTrue(message.startsWith("config.json:" + expected), message);
    }

    @Test
    void sizeAndNestingAreLimited() {
        assertTrue(errorOf("{a:".repeat(10_000)).contains("deeper than the limit of 16"));
        assertTrue(errorOf("{a:" + "[".repeat(10_000)).startsWith("config.json:1:"));
        assertTrue(errorOf(" ".repeat(1 << 20) + "{}").contains("limit of 1 MiB"));
    }

    @Test
    void damagedFileLoadsOrGivesALocatedError() throws IOException {
        Path file = folder.resolve("config.json");
        assertTrue(Damage.survive(CLEAN, 3000, file, () -> NormalMapConfig.load(new FileHandle(file.toFile()))) > 1000);
    }

    @Test
    void editKeepsEveryOtherCharacter() {
        ConfigFile file =
                new ConfigFile("c", "// top\n{\n  \"view\": \"lit\", // why\n  \"normalMap\": {}, \"mine\": 1\n}");
        String edited = file.with("view", "\"normals\"")
                .with("normalMap.strength", "2")
                .with("hemisphere.up", "[0, 1, 0]")
                .text();
        assertEquals("""
                // top
                {
                  "hemisphere": {"up": [0, 1, 0]},
                  "view": "normals", // why
                  "normalMap": {"strength": 2}, "mine": 1
                }""", edited);
    }

    @Test
    void editKeepsTheCommentsInsideAnArrayAndBesideABrace() {
        ConfigFile file = new ConfigFile("c", "{ // mine\n  up: [1, /* y, */ 2, // z]\n 3], view: lit}");
        assertEquals(
                "{ // mine\n  \"time\": 2,\n  up: [4, /* y, */ 5, // z]\n 6], view: lit}",
                file.with("up", "[4,5,6]").with("time", "2").text());
        assertEquals(
                "{ // mine\n  up: \"#fff\" /* y, */  // z]\n , view: lit}",
                file.with("up", "\"#fff\"").text());
    }

    @Test
    void keyThatIsTakenOutStaysAsAComment() {
        ConfigFile file =
                new ConfigFile("c", "{a: 'x*/y', b: 2}").with("a", null).with("absent", null);
        assertEquals("{/* a: 'x* /y', */ b: 2}", file.text());
        assertEquals(1, file.settings().size);
    }

    @Test
    void eachPublicFieldHasOneOptionThatReadsAndCopiesIt() throws IllegalAccessException {
        List<Field> fields = Stream.of(NormalMapConfig.class.getFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .toList();
        Set<Field> reached = new HashSet<>();
        for (Option<?> option : Option.ALL) {
            String[] words = option.key.values.split(", | to ");
            String other = words[words[words.length - 1].equals(option.key.defaultText) ? 0 : words.length - 1];
            NormalMapConfig read = new NormalMapConfig();
            read.apply(new Setting(option.key.name, other, ""));
            NormalMapConfig copy = new NormalMapConfig().set(read);
            for (Field field : fields) {
                assertEquals(field.get(read), field.get(copy));
                if (!Objects.equals(field.get(read), field.get(new NormalMapConfig()))) assertTrue(reached.add(field));
            }
        }
        assertEquals(Set.copyOf(fields), reached);
    }
}
