package gdx.normalmap.desktop.launcher;

import com.badlogic.gdx.utils.GdxNativesLoader;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.Progress;
import gdx.normalmap.config.Setting;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.Opened;
import gdx.normalmap.desktop.files.Outputs;
import gdx.normalmap.desktop.loading.LoadedScene;
import gdx.normalmap.desktop.loading.Screenshot;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.desktop.tools.CheckCommand;
import gdx.normalmap.desktop.tools.ConvertCommand;
import gdx.normalmap.desktop.tools.GenerateCommand;
import gdx.normalmap.desktop.tools.HeightMapCommand;
import gdx.normalmap.desktop.tools.PackCommand;
import gdx.normalmap.desktop.tools.RetargetCommand;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of gdx-normalmap.jar. */
@Command(
        name = "gdx-normalmap.jar",
        customSynopsis = {
            "java -jar gdx-normalmap.jar [--config=FILE] [--KEY=VALUE ...] [MODEL]",
            "       java -jar gdx-normalmap.jar COMMAND [--help] ..."
        },
        description = "Shows a model with normal mapping. With no model, shows the snake.",
        subcommands = {
            CheckCommand.class,
            GenerateCommand.class,
            HeightMapCommand.class,
            ConvertCommand.class,
            RetargetCommand.class,
            PackCommand.class
        })
public final class Launcher implements Runnable {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    private boolean help;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A JSON file of settings. Saving it changes the window.")
    private @Null Path config;

    @Parameters(
            arity = "0..1",
            paramLabel = "MODEL",
            description = "snake, cube, hall or sprites; an OBJ, glTF, GLB, FBX, G3DJ or G3DB file, or its folder;"
                    + " or a normal map or a texture set's"
                    + " folder, which is shown on the cube; or an HDR or EXR panorama, which lights the scene.")
    private @Null String model;

    private final List<String> flags = new ArrayList<>();

    private Launcher() {}

    public static void main(String[] arguments) {
        System.exit(execute(arguments));
    }

    /** Runs one command line, and returns its exit status. */
    public static int execute(String... arguments) {
        System.setProperty("java.awt.headless", "true");
        Launcher launcher = new Launcher();
        // Picocli's own Path converter drops the InvalidPathException, which the handler below needs as a cause.
        CommandLine commandLine = new CommandLine(launcher)
                .registerConverter(Path.class, Path::of)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure))
                .setParameterExceptionHandler((failure, unused) -> {
                    if (failure.getCause() instanceof InvalidPathException) return Failures.report(failure);
                    String name = failure.getCommandLine().getCommandSpec().qualifiedName();
                    String hint = launcher.flags.stream().anyMatch(flag -> !flag.contains("="))
                            ? " A setting is written as --KEY=VALUE."
                            : "";
                    if (launcher.model != null && launcher.model.matches("\\w+") && hint.isEmpty()) {
                        hint = " The commands are check, generate, heightmap, convert, retarget and pack.";
                    }
                    System.err.println(failure.getMessage() + "." + hint + " See: " + name + " --help");
                    return Failures.BAD_INPUT;
                });
        commandLine.getCommandSpec().usageMessage().footer(keyHelp());

        // Picocli cannot parse arbitrary --KEY=VALUE settings, so those arguments are taken out beforehand.
        List<String> rest = new ArrayList<>();
        boolean tool = arguments.length > 0 && commandLine.getSubcommands().containsKey(arguments[0]);
        for (String argument : arguments) {
            boolean setting = !tool && argument.matches("(?s)--(?!(config|help)(=|$)).+");
            (setting ? launcher.flags : rest).add(argument);
        }
        try {
            GdxNativesLoader.load();
            return commandLine.execute(rest.toArray(String[]::new));
        } catch (OutOfMemoryError e) {
            return Failures.report(e);
        }
    }

    @Override
    public void run() {
        SettingsStack stack = new SettingsStack(config, settingsOfFlags());
        boolean otherModel = model != null && !FileKinds.isPanorama(Path.of(model));
        if (otherModel) stack.unsetStoredModelKeys();
        if (otherModel && stack.resolve().screenshot == null) stack.unsetStoredCamera();
        Settings settings = stack.resolve();
        if (settings.screenshot == null) {
            requireExists(settings.source().model());
            requireExists(settings.source().map());
            Windows.show(stack, settings);
            return;
        }
        Outputs.requirePng(settings.screenshot);
        LoadedScene scene = new LoadedScene(settings.source(), false, Progress.NONE);
        Outputs.requireNoInputs(
                List.of(settings.screenshot),
                Stream.concat(scene.files.stream(), settings.effectFiles().stream())
                        .toList());
        scene.report.lines().forEach(System.out::println);
        scene.warnings.forEach(Failures::warn);
        Windows.runHidden(settings.gl, () -> Outputs.writePng(settings.screenshot, Screenshot.take(scene, settings)));
    }

    private static String[] keyHelp() {
        List<String> lines = new ArrayList<>(List.of("Keys, as flags or in the config file. Flags override the file."));
        Stream.concat(
                        gdx.normalmap.internal.settings.Option.ALL.stream().map(option -> option.key),
                        LauncherKeys.ALL.stream())
                .forEach(key -> lines.add("  --%-22s %s".formatted(key.name, key.values)));
        lines.add("Exit status: 0 done, 2 bad input, 1 anything else.");
        return lines.toArray(String[]::new);
    }

    private List<Setting> settingsOfFlags() {
        List<Setting> settings = new ArrayList<>();
        boolean demo = model != null && model.matches("(?i)snake|cube|hall|sprites");
        if (model != null && !demo && Files.isDirectory(Path.of(model))) {
            Opened opened = Opened.of(List.of(Path.of(model)));
            opened.notice().lines().forEach(System.out::println);
            settings.add(new Setting("model", opened.model().toAbsolutePath().toString(), "MODEL"));
        } else if (model != null && FileKinds.isPanorama(Path.of(model))) {
            settings.add(new Setting(LauncherKeys.ENVIRONMENT.name, model, "MODEL"));
        } else if (model != null && FileKinds.isPicture(Path.of(model))) {
            settings.add(new Setting("model", "cube", "MODEL"));
            settings.add(new Setting("normalMap.file", model, "MODEL"));
        } else if (model != null) {
            settings.add(new Setting("model", model, "MODEL"));
        }
        for (String flag : flags) {
            String[] parts = flag.substring(2).split("=", 2);
            if (parts.length < 2) {
                throw new BadInputException(flag, "a setting is written as --KEY=VALUE. See --help for the keys.");
            }
            settings.add(new Setting(parts[0], parts[1].replaceAll("^\\[(.*)]$", "$1"), "--" + parts[0]));
        }
        return settings;
    }

    /** Reports a missing file before the window is created, so that a window does not open and close at once. */
    private static void requireExists(@Null Path file) {
        if (file != null && !Files.exists(file)) {
            throw new BadInputException(file.toString(), "there is no such file. Check the path.");
        }
    }
}
