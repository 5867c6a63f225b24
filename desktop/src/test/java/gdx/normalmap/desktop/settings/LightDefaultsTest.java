package gdx.normalmap.desktop.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gdx.normalmap.Lighting;
import gdx.normalmap.ToneMapping;
import gdx.normalmap.desktop.fixtures.Shots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What lights a model that is opened, and that a save keeps it. */
class LightDefaultsTest {
    private static final Path DEMO = Path.of("../assets/config.json");

    @TempDir
    private Path folder;

    private static String light(Settings settings) {
        Surroundings map = settings.source().surroundings();
        return String.join(
                " ",
                Stream.of(
                                map == null
                                        ? ""
                                        : map.file() == null
                                                ? "studio"
                                                : map.file().getFileName().toString(),
                                settings.hasHemisphere() ? "hemisphere" : "",
                                settings.sun != null ? "sun" : "",
                                settings.shading.lighting == Lighting.LINEAR ? "linear" : "",
                                settings.shading.toneMapping == ToneMapping.NEUTRAL ? "neutral" : "",
                                settings.source().snakeReflections()
                                                && settings.source().demo() == Settings.Demo.SNAKE
                                        ? "glossy"
                                        : "")
                        .filter(word -> !word.isEmpty())
                        .toList());
    }

    private Path config(String text) throws IOException {
        return Files.writeString(folder.resolve("c.json"), text.equals("demo") ? Files.readString(DEMO) : text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                             | time=0                                   | hemisphere glossy
            {}                             | model=a.glb                              | studio linear neutral
            {}                             | model=a.glb fitTones=false               | studio linear
            {}                             | model=a.glb lighting=gamma toneMapping=none | studio
            {}                             | model=a.glb hemisphere.up=0,1,0          | hemisphere
            {}                             | model=a.glb environmentMap.file=sky.hdr  | sky.hdr linear
            {model: a.glb}                 | time=0                                   | hemisphere
            {sun: {shadows: true}}         | time=0                                   | hemisphere sun
            {sun: {shadows: true}}         | model=a.glb                              | hemisphere sun
            {hemisphere: {hardness: 2}}    | model=cube environmentMap.file=sky.hdr   | sky.hdr hemisphere linear
            demo                           | time=0                                   | hemisphere sun glossy
            demo                           | model=a.glb                              | studio linear neutral
            demo                           | model=a.glb sun.color=1,1,1              | hemisphere sun
            demo                           | model=a.glb environmentMap.file=none     | hemisphere sun
            demo                           | model=cube environmentMap.file=sky.hdr   | sky.hdr linear neutral
            demo | model=a.glb environmentMap.file=studio sun.shadows=true | studio sun linear neutral
            """)
    void whoeverNamesALightKeepsItAlsoThroughASave(String text, String flags, String expected) throws IOException {
        Path config = config(text);
        SettingsStack stack = Shots.stack(config, flags.split(" "));
        assertEquals(expected, light(stack.resolve()));
        stack.save();
        assertEquals(expected, light(Shots.stack(config).resolve()));
    }

    @Test
    void movingTheDemosLightLeavesTheSnakeGlossyAndTheNextModelInTheStudio() throws IOException {
        Path config = config("{}");
        SettingsStack stack = Shots.stack(config), saved = Shots.stack(config);
        for (SettingsStack each : List.of(stack, saved)) each.change("hemisphere.up", "1,1,0");
        saved.save();
        assertEquals("hemisphere glossy", light(Shots.stack(config).resolve()));
        stack.changeModel(Path.of("a.glb"));
        assertEquals("studio linear neutral", light(stack.resolve()));
    }

    @Test
    void droppedPanoramaIsTheOnlyLightUntilTheHemisphereIsChosenAgain() throws IOException {
        SettingsStack stack = Shots.stack(config("{model: a.glb, hemisphere: {hardness: 2}, sun: {shadows: true}}"));
        stack.changeSurroundings(new Surroundings(folder.resolve("sky.hdr")));
        stack.changeModel(Path.of("b.glb"));
        assertEquals("sky.hdr linear neutral", light(stack.resolve()));
        stack.changeSurroundings(null);
        assertEquals("hemisphere sun", light(stack.resolve()));
    }
}
