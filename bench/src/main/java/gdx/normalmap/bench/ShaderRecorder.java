package gdx.normalmap.bench;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration.GLEmulation;
import com.badlogic.gdx.graphics.GL20;
import gdx.normalmap.Progress;
import gdx.normalmap.config.Setting;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.loading.LoadedScene;
import gdx.normalmap.desktop.loading.Screenshot;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.internal.settings.Key;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Draws the filled frames and the demos on OpenGL ES 3, and writes each program that they compile to a folder. */
public final class ShaderRecorder {
    private final Path folder;
    private final Set<String> seen = new HashSet<>();
    private String scene = "", vertex = "";
    private int programs;

    private ShaderRecorder(Path folder) {
        this.folder = folder;
    }

    /** The arguments are the folder to write to, and that of the demos' configs. */
    public static void main(String[] arguments) throws IOException {
        ShaderRecorder recorder = new ShaderRecorder(Files.createDirectories(Path.of(arguments[0])));
        Path assets = Path.of(arguments[1]);
        List<Path> configs;
        try (Stream<Path> files = Files.walk(assets)) {
            configs = files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
        Bench.onGl(GLEmulation.ANGLE_GLES20, props -> {
            recorder.listen();
            FillRows fill = new FillRows(new Table(), new Race(0), props);
            for (HandWrittenShader.Kind kind : HandWrittenShader.Kind.values()) {
                recorder.record(Key.spelling(kind), () -> fill.ours(kind).run());
                recorder.record(
                        Key.spelling(kind) + "-peer",
                        () -> fill.handWritten(kind).run());
            }
            for (Settings.Demo demo : Settings.Demo.values()) {
                String name = Key.spelling(demo);
                recorder.record(
                        "demo-" + name, () -> draw(assets.resolve("config.json"), new Setting("model", name, "")));
            }
            for (Path config : configs) recorder.record("demo-" + FileKinds.stem(config), () -> draw(config));
        });
    }

    private static void draw(Path config, Setting... flags) {
        List<Setting> small = new ArrayList<>(List.of(new Setting("width", "64", ""), new Setting("height", "36", "")));
        small.addAll(List.of(flags));
        Settings settings = new SettingsStack(config, small).resolve();
        Screenshot.take(new LoadedScene(settings.source(), false, Progress.NONE), settings);
    }

    private void record(String name, Runnable draw) {
        scene = name;
        programs = 0;
        draw.run();
    }

    private void listen() {
        GL20 driver = Gdx.gl20;
        Gdx.gl = Gdx.gl20 = (GL20) Proxy.newProxyInstance(
                GL20.class.getClassLoader(), new Class<?>[] {GL20.class}, (proxy, method, values) -> {
                    if (method.getName().equals("glShaderSource")) take((String) values[1]);
                    return method.invoke(driver, values);
                });
    }

    /** libGDX compiles the vertex shader first. */
    private void take(String source) throws IOException {
        if (vertex.isEmpty()) {
            vertex = source;
            return;
        }
        if (seen.add(vertex + source)) {
            String name = scene + "." + programs++;
            Files.writeString(folder.resolve(name + ".vert"), vertex);
            Files.writeString(folder.resolve(name + ".frag"), source);
        }
        vertex = "";
    }
}
