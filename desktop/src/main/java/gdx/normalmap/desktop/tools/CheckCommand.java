package gdx.normalmap.desktop.tools;

import gdx.normalmap.BadInputException;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.desktop.diagnosis.Finding;
import gdx.normalmap.desktop.diagnosis.MapCheck;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.scene.LoadedScene;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Space;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.tangents.TangentMethod;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that diagnoses models and maps. Findings are its result, so they do not change the exit status. */
@Command(
        name = "check",
        sortOptions = false,
        description = "Finds what is wrong with a model or a normal map, and the cure.")
public final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL_OR_MAP", arity = "1..*", description = "Models, normal maps, or folders of them.")
    private List<Path> inputs;

    @Option(
            names = {"--convention", "--normalMap.convention"},
            paramLabel = "NAME",
            description = "How your game reads green: opengl (default) or directx.")
    private Convention convention = Convention.OPENGL;

    @Option(
            names = {"--space", "--normalMap.space"},
            paramLabel = "NAME",
            description = "tangent (default) or object.")
    private Space space = Space.TANGENT;

    @Option(
            names = {"--channels", "--normalMap.channels"},
            paramLabel = "NAME",
            description = "rgb (default) or rg.")
    private Channels channels = Channels.RGB;

    /** One unreadable file does not keep the others from being checked. */
    @Override
    public Integer call() {
        int problems = 0, status = 0;
        for (Path input : inputs) {
            for (Path file : FileKinds.expand(
                    input, each -> FileKinds.isModel(each) || FileKinds.isPicture(each), "models or pictures")) {
                try {
                    List<Finding> findings = examine(file);
                    findings.forEach(System.out::println);
                    problems +=
                            (int) findings.stream().filter(Finding::isProblem).count();
                } catch (BadInputException e) {
                    status = Failures.report(e);
                }
            }
        }
        if (status == 0 || problems > 0) {
            System.out.println(
                    problems == 0
                            ? "No problems found."
                            : problems + (problems == 1 ? " problem" : " problems") + " found.");
        }
        return status;
    }

    private List<Finding> examine(Path file) {
        NormalMapConfig settings = new NormalMapConfig();
        settings.convention = convention;
        settings.space = space;
        settings.channels = channels;
        if (FileKinds.isPicture(file)) {
            return List.of(MapCheck.examine(file.toString(), Pictures.read(FileKinds.handle(file)), settings));
        }

        LoadedScene scene = new LoadedScene(
                new Settings.Source(null, file, null, TangentMethod.MIKKTSPACE, Settings.Deform.BONES),
                true,
                new ConsoleProgress(file));
        scene.dispose();
        List<Finding> findings = new ArrayList<>(scene.findings(settings));
        scene.warnings.forEach(warning -> findings.add(new Finding(true, file.toString(), warning)));
        return findings;
    }
}
