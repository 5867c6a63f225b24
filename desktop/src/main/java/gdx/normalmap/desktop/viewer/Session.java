package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.desktop.diagnosis.Finding;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.FileWatcher;
import gdx.normalmap.desktop.loading.LoadedScene;
import gdx.normalmap.desktop.scene.Exhibit;
import gdx.normalmap.desktop.scene.Studio;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.internal.Key;
import gdx.normalmap.internal.LauncherKeys;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/** What the window shows, kept in step with the settings and the files. A failure leaves the last good state. */
final class Session implements Disposable {
    final Studio studio = new Studio();
    final SceneLoader loader;

    Settings settings;

    @Null
    Exhibit exhibit;

    List<Finding> findings = List.of();
    List<String> warnings = List.of();
    String error = "";
    String notice = "";
    boolean paused;
    boolean mapHidden;

    /** Grows with every change that the overlay or the panel shows. */
    int revision;

    private final SettingsStack stack;
    private final FileWatcher configWatcher, sceneWatcher, effectWatcher;
    private @Null LoadedScene scene;

    /** Newer than {@link #settings} while its model loads, or after that has failed. */
    private Settings wanted;

    /** Why the wanted model could not be read. Other settings still change, on the last good one. */
    private String loadError = "";

    private double seconds;

    Session(SettingsStack stack, Settings settings, Executor renderThread) {
        loader = new SceneLoader(renderThread);
        configWatcher = new FileWatcher(() -> renderThread.execute(this::reloadConfig));
        sceneWatcher = new FileWatcher(() -> renderThread.execute(this::load));
        effectWatcher = new FileWatcher(() -> renderThread.execute(() -> attempt(() -> want(wanted))));
        effectWatcher.watch(Stream.ofNullable(settings.effect).toList());
        this.stack = stack;
        this.settings = wanted = settings;
        seconds = settings.time;
        if (stack.file() != null) configWatcher.watch(List.of(stack.file()));
        load();
    }

    Variant variant() {
        return mapHidden ? Variant.OFF : settings.shading.variant;
    }

    void advance(float delta) {
        if (exhibit == null) return;
        if (!paused) seconds += delta;
        exhibit.pose(seconds);
    }

    void toggleMap() {
        mapHidden = !mapHidden;
        revision++;
    }

    void flip(LauncherKeys.Relief feature) {
        if (exhibit == null) return;
        attempt(() -> notice = Key.spelling(feature)
                + (!exhibit.offers(feature)
                        ? ": nothing here has the map for it. See docs/relief.md."
                        : studio.flip(feature) ? ": on" : ": off"));
    }

    /** Changes a setting for as long as the window is open. */
    void change(String key, String value) {
        if (key.equals("variant")) mapHidden = false;
        stack.change(key, value);
        attempt(() -> want(stack.resolve()));
    }

    /** Opens dropped files. A model takes the stage with its own maps, and a picture becomes the normal map. */
    void open(List<Path> files) {
        Runnable undo = stack.checkpoint();
        for (Path file : files) {
            if (FileKinds.isPicture(file)) continue;
            stack.change("model", file.toString());
            SettingsStack.MODEL_KEYS.forEach(key -> stack.change(key, null));
            for (String key : List.of("camera.position", "camera.target", "camera.near", "camera.far")) {
                stack.change(key, null);
            }
        }
        files.stream().filter(FileKinds::isPicture).forEach(file -> stack.change("normalMap.file", file.toString()));
        attempt(() -> {
            wanted = stack.resolve();
            loader.load(wanted.source(), loaded -> attempt(() -> upload(loaded)), cause -> {
                undo.run();
                attempt(() -> want(stack.resolve()));
                fail(cause);
            });
        });
    }

    void save() {
        attempt(() -> {
            stack.save();
            notice = "Saved " + stack.saveTarget();
        });
    }

    @Override
    public void dispose() {
        configWatcher.dispose();
        sceneWatcher.dispose();
        effectWatcher.dispose();
        loader.dispose();
        studio.dispose();
        if (exhibit != null) exhibit.dispose();
    }

    private void reloadConfig() {
        String saved = notice;
        attempt(() -> {
            Settings fresh = stack.reload();
            studio.unflip();
            mapHidden = false;
            if (fresh.width != wanted.width || fresh.height != wanted.height) {
                Gdx.graphics.setWindowedMode(fresh.width, fresh.height);
            }
            notice = fresh.gl != wanted.gl ? "The setting gl takes effect at the next start." : saved;
            want(fresh);
        });
    }

    private void want(Settings fresh) {
        boolean asked = fresh.source().equals(wanted.source());
        boolean shown = scene != null && fresh.source().equals(scene.source);
        wanted = fresh;
        effectWatcher.watch(Stream.ofNullable(fresh.effect).toList());
        if (asked && loader.isLoading()) return; // the load will end by showing these settings
        if (!loader.isLoading() && (shown || asked && !loadError.isEmpty())) {
            if (shown) sceneWatcher.watch(scene.files);
            if (!shown) error = loadError;
            show(exhibit, scene);
        } else {
            load();
        }
    }

    private void load() {
        Settings.Source source = wanted.source();
        loadError = "";
        if (scene == null || !scene.source.equals(source)) {
            sceneWatcher.watch(Stream.of(
                            source.model(),
                            source.map(),
                            source.detail(),
                            source.heights() == null ? null : source.heights().file())
                    .filter(Objects::nonNull)
                    .toList());
        }
        loader.load(source, loaded -> attempt(() -> upload(loaded)), cause -> {
            fail(cause);
            loadError = error;
        });
    }

    private void upload(LoadedScene loaded) {
        sceneWatcher.watch(loaded.files);
        Exhibit fresh = loaded.upload();
        try {
            show(fresh, loaded);
        } catch (BadInputException e) {
            fresh.dispose();
            throw e;
        }
        loaded.report.lines().forEach(System.out::println);
        if (!loaded.report.isEmpty()) notice = loaded.report;
        warnings = loaded.warnings;
        warnings.forEach(Failures::warn);
    }

    private void show(Exhibit shown, LoadedScene from) {
        studio.configure(wanted, shown);
        if (wanted.time != settings.time) seconds = wanted.time;
        shown.pose(seconds);
        boolean otherModel = scene == null
                || from.source.demo() != scene.source.demo()
                || !Objects.equals(from.source.model(), scene.source.model());
        boolean moved = !Arrays.equals(wanted.transform().val, settings.transform().val)
                && wanted.lens().position() == null;
        if (otherModel || moved || !wanted.lens().equals(settings.lens())) {
            studio.orbit.reset(wanted.lens(), shown.framing());
        }

        NormalMapConfig before = settings.shading, after = wanted.shading;
        if (from != scene
                || before.convention != after.convention
                || before.space != after.space
                || before.channels != after.channels) {
            findings = List.of();
            loader.examine(from, after, found -> {
                findings = found;
                revision++;
            });
        }
        if (exhibit != null && exhibit != shown) exhibit.dispose();
        exhibit = shown;
        scene = from;
        settings = wanted;
    }

    private void attempt(Runnable action) {
        error = notice = "";
        revision++;
        try {
            action.run();
        } catch (BadInputException e) {
            fail(e);
        }
    }

    /** With nothing to show yet, there is no good state to keep: the launcher ends, and reports it. */
    private void fail(Throwable cause) {
        if (exhibit == null) throw new CompletionException(cause);
        error = Failures.describe(cause);
        System.err.println(error);
        revision++;
    }
}
