package gdx.normalmap.checks.gradle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.internal.project.ProjectInternal;
import org.gradle.testfixtures.ProjectBuilder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With the manual's lines, each project of a game gets the module, and keeps the game's own version of libGDX. */
class GradleTest {
    /** A block of the manual starts with the name of the file that it belongs in. */
    private static final Pattern BLOCK = Pattern.compile("(?s)```groovy\n// (\\S+)\n(.*?)```");

    private static final String GDX = "gdx-" + System.getProperty("gdx.version");
    private static final String MODULE = "gdx-normalmap-" + System.getProperty("normalmap.version");

    private static Project game;

    @BeforeAll
    static void followTheManual() throws IOException {
        String manual = Files.readString(Path.of("../../docs/games.md"));
        Map<String, String> lines = BLOCK.matcher(manual)
                .results()
                .collect(Collectors.toMap(block -> block.group(1), block -> block.group(2)));
        game = ProjectBuilder.builder()
                .withProjectDir(new File("target/game"))
                .withGradleUserHomeDir(new File("target/gradle"))
                .build();
        game.getGradle().getStartParameter().setOffline(true);
        for (String name : List.of("core", "lwjgl3", "html")) {
            ProjectBuilder.builder().withName(name).withParent(game).build();
        }
        for (Project project : game.getAllprojects()) {
            String file = game.relativePath(project.file("build.gradle"));
            Files.createDirectories(project.getProjectDir().toPath());
            Path script = Files.writeString(
                    project.file("build.gradle").toPath(),
                    Files.readString(Path.of("game", file)) + lines.getOrDefault(file, ""));
            project.apply(Map.of("from", script.toFile()));
            // Gradle would configure it again, with parts that only its whole distribution has.
            ((ProjectInternal) project).getState().configured();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"compileClasspath", "runtimeClasspath"})
    void coreAndTheLauncherGetTheModuleAndTheGamesGdx(String classPath) {
        assertEquals(Set.of(GDX + ".jar", MODULE + ".jar"), jars("core", classPath));
        assertEquals(Set.of(GDX + ".jar", MODULE + ".jar"), jars("lwjgl3", classPath));
    }

    @ParameterizedTest
    @ValueSource(strings = {"compileClasspath", "runtimeClasspath"})
    void gwtAlsoGetsTheSourcesOfBoth(String classPath) {
        assertEquals(
                Set.of(GDX + ".jar", GDX + "-sources.jar", MODULE + ".jar", MODULE + "-sources.jar"),
                jars("html", classPath));
    }

    /** Those of gdx itself and of the module, in any version. */
    private static Set<String> jars(String project, String classPath) {
        return game.project(project).getConfigurations().getByName(classPath).resolve().stream()
                .map(File::getName)
                .filter(name -> name.matches("gdx-(normalmap-)?\\d.*"))
                .collect(Collectors.toSet());
    }
}
