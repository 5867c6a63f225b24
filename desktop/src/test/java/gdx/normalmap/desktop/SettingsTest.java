package gdx.normalmap.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.BadInputException;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.config.Setting;
import gdx.normalmap.desktop.fixtures.Run;
import gdx.normalmap.desktop.fixtures.Shots;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.internal.settings.Key;
import gdx.normalmap.internal.settings.LauncherNames;
import gdx.normalmap.internal.settings.Option;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.testkit.Pixels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layers of settings, and the command line's refusals. */
class SettingsTest {
    @TempDir
    private Path folder;

    @Test
    void flagsOverrideTheFileKeyByKeyAndEachHasItsOwnFolder() throws IOException {
        Path config = Files.writeString(
                folder.resolve("c.json"), "{model: \"art\\\\a.obj\", normalMap: {strength: 2, convention: directx}}");
        Settings settings = Shots.stack(config, "normalMap.strength=0.5", "normalMap.file=n.png")
                .resolve();
        assertEquals(0.5f, settings.shading.strength);
        assertEquals(Convention.DIRECTX, settings.shading.convention);
        assertEquals(folder.resolve("art/a.obj"), settings.source().model());
        assertEquals(Path.of("n.png").toAbsolutePath(), settings.source().map());
    }

    @Test
    void rotationTurnsAboutXThenYThenZ() {
        Matrix4 transform = Shots.stack(
                        null, "transform.rotation=90,90,0", "transform.scale=1,2,1", "transform.position=0,0,5")
                .resolve()
                .transform();
        assertTrue(new Vector3(Vector3.Y).mul(transform).epsilonEquals(2, 0, 5, 1e-5f));
    }

    @Test
    void manualHasEachKeyWithItsDefaultAndItsValues() throws IOException {
        List<MatchResult> rows = Pattern.compile("(?m)^\\| `([\\w.]+)` \\|(.*?)\\|(.*)")
                .matcher(Files.readString(Path.of("../docs/settings.md")))
                .results()
                .toList();
        List<Key<?>> keys = new ArrayList<>();
        Option.ALL.forEach(option -> keys.add(option.key));
        keys.addAll(LauncherKeys.ALL);
        assertEquals(
                keys.stream().map(key -> key.name).toList(),
                rows.stream().map(row -> row.group(1)).toList());
        for (int i = 0; i < keys.size(); i++) {
            Key<?> key = keys.get(i);
            String defaultText =
                    rows.get(i).group(2).replaceAll("[`\\[\\]]", "").trim();
            String values = rows.get(i).group(3).replace("`", "").replace('−', '-');
            if (key.defaultText != null) assertEquals(key.defaultText, defaultText, key.name);
            assertTrue(values.contains(key.values), key.name + " takes " + key.values);
            assertTrue(Run.ok("--help").contains("--" + key.name + " "));
        }
    }

    @Test
    void gameSkipsEveryKeyOfTheLauncher() {
        NormalMapConfig game = new NormalMapConfig();
        for (Key<?> key : LauncherKeys.ALL) game.apply(new Setting(key.name, "not even checked", ""));
        assertEquals(Variant.AUTO, game.variant);
        assertEquals(LauncherKeys.ALL.stream().map(key -> key.name).toList(), List.of(LauncherNames.ALL.split(" ")));
    }

    @Test
    void savingKeepsCommentsAndOtherKeysAndAGameReadsTheResult() throws IOException {
        String original = Files.readString(Path.of("../assets/config.json"));
        Path config = Files.writeString(folder.resolve("config.json"), original);
        SettingsStack stack = Shots.stack(config, "camera.position=1,2,3");
        stack.change("variant", "cotangent");
        stack.change("normalMap.strength", "0.25");
        stack.change("model", folder.resolve("art/a.obj").toString());
        stack.save();

        List<String> lost = original.lines()
                .filter(line -> Files.exists(config) && !read(config).contains(line))
                .toList();
        assertEquals(List.of("  \"variant\": \"auto\",", "  \"model\": \"snake\","), lost);
        NormalMapConfig game = NormalMapConfig.load(new FileHandle(config.toFile()));
        assertEquals(List.of(Variant.COTANGENT, 0.25f), List.of(game.variant, game.strength));
        Settings launcher = Shots.stack(config).resolve();
        assertEquals(folder.resolve("art/a.obj"), launcher.source().model());
        assertEquals(new Vector3(1, 2, 3), launcher.lens().position());

        Files.writeString(config, "{ // half typed");
        assertThrows(BadInputException.class, stack::save);
        assertEquals("{ // half typed", read(config));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --variant=derivitive      | --variant: unknown variant "derivitive". Did you mean "derivative"?
            --varaint=off             | Did you mean "variant"?
            --variant                 | --KEY=VALUE
            --model=snek              | Did you mean "snake"?
            --config=absent.json      | absent.json: there is no such file
            absent.obj                | absent.obj: there is no such file
            --camera.position=1,2     | needs 3 numbers
            --transform.scale=1,0,1   | has a 0
            --hemisphere.sky=blue     | needs a colour
            --width=0                 | from 1 to 8192
            --screenshot=out.jpg      | End its name with .png
            -x                        | Unknown option
            """)
    void badInputIsOneLineAndStatusTwo(String argument, String message) {
        Run.of(argument).assertRefused(message);
    }

    @Test
    void screenshotNeverReplacesTheModelsMap() throws IOException {
        Path map = Pixels.write(folder.resolve("n.png"), Pixels.solid(Picture.FLAT));
        Run.of(map, "--screenshot=" + Files.createSymbolicLink(folder.resolve("link.png"), map))
                .assertRefused("also an input");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "generate", "heightmap", "convert", "retarget", "pack"})
    void everyCommandHasHelp(String command) {
        assertTrue(Run.ok("--help").contains(command));
        assertTrue(Run.ok(command, "--help").contains("gdx-normalmap.jar " + command));
    }

    private static String read(Path file) {
        return new FileHandle(file.toFile()).readString();
    }
}
