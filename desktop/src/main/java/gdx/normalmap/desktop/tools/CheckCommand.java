package gdx.normalmap.desktop.tools;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.desktop.diagnosis.ColorTags;
import gdx.normalmap.desktop.diagnosis.Finding;
import gdx.normalmap.desktop.diagnosis.MapCheck;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.loading.LoadedScene;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.internal.names.MapNames;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Picture;
import gdx.normalmap.maps.Space;
import gdx.normalmap.model.Pictures;
import gdx.normalmap.tangents.TangentMethod;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that diagnoses models and maps. The problems it finds are printed, and leave the exit status at 0. */
@Command(
        name = "check",
        sortOptions = false,
        description = "Finds what is wrong with a model or a normal map, and the cure.")
public final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL_OR_MAP", arity = "1..*", description = "Models, normal maps, or folders of them.")
    private List<Path> inputs;

    @Option(names = "--config", paramLabel = "FILE", description = "Settings that say how your game reads its maps.")
    private @Null Path config;

    @Option(
            names = {"--convention", "--normalMap.convention"},
            paramLabel = "NAME",
            description = "opengl (default) or directx.")
    private @Null Convention convention;

    @Option(
            names = {"--space", "--normalMap.space"},
            paramLabel = "NAME",
            description = "tangent (default) or object.")
    private @Null Space space;

    @Option(
            names = {"--channels", "--normalMap.channels"},
            paramLabel = "NAME",
            description = "rgb (default) or rg.")
    private @Null Channels channels;

    @Option(
            names = {"--map", "--normalMap.file"},
            paramLabel = "FILE",
            description = "A map in place of the models' own.")
    private @Null Path map;

    /** The findings printed so far, so that a map shared by several models is reported once. */
    private final Set<Finding> reported = new HashSet<>();

    /** The maps already checked as part of a model, which are not checked again as separate images. */
    private final Set<File> checkedMaps = new HashSet<>();

    private boolean warned;

    @Override
    public Integer call() {
        Settings settings = new SettingsStack(config, List.of()).resolve();
        if (convention != null) settings.shading.convention = convention;
        if (space != null) settings.shading.space = space;
        if (channels != null) settings.shading.channels = channels;

        List<Path> files = new ArrayList<>();
        int status = Jobs.forEach(
                inputs,
                input -> files.addAll(FileKinds.expand(
                        input, file -> FileKinds.isModel(file) || FileKinds.isPicture(file), "models or images")));
        // Check models before images: a map is diagnosed more reliably together with its model's tangents.
        files.sort(Comparator.comparing(FileKinds::isPicture));
        status = Math.max(status, Jobs.forEach(files, file -> {
            Path absolute = file.toAbsolutePath().normalize();
            if (!FileKinds.isPicture(file)) {
                report(model(absolute, settings));
            } else if (!checkedMaps.contains(canonical(absolute.toFile()))) {
                report(picture(absolute, inputs.contains(file), settings));
            }
        }));
        long problems = reported.stream().filter(Finding::isProblem).count();
        if (problems > 0) System.out.println(problems + (problems == 1 ? " problem" : " problems") + " found.");
        if (problems == 0 && status == 0) System.out.println(warned ? "See the warnings above." : "No problems found.");
        return status;
    }

    private void report(List<Finding> findings) {
        findings.stream().filter(reported::add).forEach(System.out::println);
    }

    /**
     * Checks one image as a normal map. An image that was only found in a folder is skipped unless its name or its
     * pixels suggest a normal map, because folders also hold colour textures.
     */
    private static List<Finding> picture(Path file, boolean named, Settings settings) {
        Picture picture = Pictures.read(FileKinds.handle(file));
        boolean meant =
                named || MapNames.suggestsNormalMap(FileKinds.stem(file)) || MapCheck.resemblesTangentMap(picture);
        if (!meant) return List.of();
        List<Finding> findings = new ArrayList<>(List.of(MapCheck.examine(file.toString(), picture, settings.shading)));
        findings.addAll(ColorTags.examine(file.toString(), FileKinds.handle(file)));
        return findings;
    }

    private List<Finding> model(Path file, Settings settings) {
        Path replacement = map != null
                ? map.toAbsolutePath().normalize()
                : settings.source().map();
        Settings.Source source = new Settings.Source(
                null,
                file,
                replacement,
                null,
                null,
                TangentMethod.MIKKTSPACE,
                false,
                LauncherKeys.Deform.BONES,
                false,
                null);
        LoadedScene scene = new LoadedScene(source, true, new ConsoleProgress(file));
        scene.dispose();
        scene.warnings.forEach(warning -> System.out.println("warning: " + warning));
        warned |= !scene.warnings.isEmpty();
        scene.maps().forEach(each -> checkedMaps.add(canonical(each.file())));
        return scene.findings(settings.shading);
    }

    /** Returns the canonical file, so that different paths to the same file compare equal. */
    private static File canonical(File file) {
        try {
            return file.getCanonicalFile();
        } catch (IOException e) {
            return file;
        }
    }
}
