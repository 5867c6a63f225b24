package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.desktop.diagnosis.Finding;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.files.FileWatcher;
import gdx.normalmap.desktop.files.Opened;
import gdx.normalmap.desktop.loading.LoadedScene;
import gdx.normalmap.desktop.scene.Scene;
import gdx.normalmap.desktop.scene.SceneRenderer;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.internal.settings.Key;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the window shows, kept in step with the settings and the files. A failure leaves the last good state. */
final class Session implements Disposable {
    final SceneRenderer renderer = new SceneRenderer();
    final Playback playback = new Playback();
    final SceneLoader loader;
    Settings settings;

    @Null
    Scene scene;

    @Null
    LoadedScene loaded;

    List<Finding> findings = List.of();
    /** The answer to the user's last action. */
    String notice = "";

    boolean mapHidden;
    /** Grows with every change that the interface shows. */
    int revision;

    private final SettingsStack stack;
    private final FileWatcher configWatcher, sceneWatcher, effectWatcher;
    /** Newer than {@link #settings} while its model loads, or after that has failed. */
    private Settings wanted;
    /** Why the last action failed; why the wanted model cannot be read; and what is wrong in the config file. */
    private String actionError = "", loadError = "", configError = "";

    /** Whether the wanted model's files are at fault, so that a change of other settings need not try them again. */
    private boolean unreadable;

    Session(SettingsStack stack, Settings settings, Executor renderThread) {
        loader = new SceneLoader(renderThread);
        configWatcher = new FileWatcher(() -> renderThread.execute(this::reloadConfig));
        sceneWatcher = new FileWatcher(() -> renderThread.execute(this::load));
        effectWatcher = new FileWatcher(() -> renderThread.execute(this::reloadEffect));
        effectWatcher.watch(Stream.ofNullable(settings.effect).toList());
        this.stack = stack;
        this.settings = wanted = settings;
        playback.seconds = settings.time;
        playback.paused = settings.get(LauncherKeys.PAUSED);
        configWatcher.watch(Stream.ofNullable(stack.file()).toList());
        load();
    }

    Variant variant() {
        return mapHidden ? Variant.OFF : settings.shading.variant;
    }

    /** All that is wrong now, the latest first. The errors of files stay until the files are mended. */
    List<String> errors() {
        return Stream.of(actionError, loadError, configError, scene == null ? "" : scene.effectError())
                .filter(error -> !error.isEmpty())
                .distinct()
                .toList();
    }

    /** Whether the next frame would differ from this one, if nothing were touched. */
    boolean isMoving() {
        return scene == null || loader.isLoading() || !playback.paused && scene.duration() > 0;
    }

    void advance(float delta) {
        if (scene == null) return;
        if (scene.duration() > 0) playback.advance(delta);
        scene.pose(playback.seconds);
    }

    void tell(String text) {
        notice = text;
        revision++;
    }

    void toggleMap() {
        if (settings.shading.variant == Variant.OFF) {
            change("variant", "auto");
        } else {
            mapHidden = !mapHidden;
            revision++;
        }
    }

    /** Changes a setting for as long as the window is open. Null returns it to its default. */
    void change(String key, @Null String value) {
        change(Collections.singletonMap(key, value));
    }

    /** Changes all of these, or none. */
    void change(Map<String, String> changes) {
        if (changes.containsKey("variant")) mapHidden = false;
        Runnable undo = stack.checkpoint();
        changes.forEach(stack::change);
        adopt(undo, loaded -> {});
    }

    void open(String... names) {
        List<Path> files = new ArrayList<>();
        boolean named = attempt(() -> Stream.of(names).map(Path::of).forEach(files::add));
        if (named && !files.isEmpty()) open(files);
    }

    /** Opens what was dropped or chosen. A model takes the stage with its own maps, and one picture becomes its map. */
    void open(List<Path> files) {
        Opened opened = Opened.of(files);
        if (opened.model() == null) {
            change("normalMap.file", opened.pictures().get(0).toString());
            return;
        }
        Runnable undo = stack.checkpoint();
        stack.changeModel(opened.model().toAbsolutePath());
        adopt(undo, loaded -> {
            Path map = opened.spareMap(loaded.files, loaded.hasNormalMap);
            if (map != null) change("normalMap.file", map.toString());
            if (!opened.notice().isEmpty()) tell(opened.notice());
        });
    }

    /** Writes all that is shown into the config file. {@code window} holds the settings that only it knows. */
    void save(Map<String, String> window) {
        if (scene == null || loader.isLoading()) {
            tell("Not saved: the model is still loading.");
            return;
        }
        if (!loadError.isEmpty()
                || !configError.isEmpty()
                || !scene.effectError().isEmpty()) {
            tell("Not saved: these settings would not open. Mend the error first.");
            return;
        }
        Runnable undo = stack.checkpoint();
        window.forEach(stack::change);
        if (mapHidden) stack.change("variant", Key.spelling(Variant.OFF));
        if (playback.paused && scene.duration() > 0) stack.change("time", Float.toString((float) playback.seconds));
        if (playback.paused != settings.get(LauncherKeys.PAUSED)) stack.change("paused", "" + playback.paused);
        if (renderer.orbit.isMoved() && !scene.isFlat()) {
            stack.change("camera.position", SettingFormat.exact(renderer.orbit.position()));
            stack.change("camera.target", SettingFormat.exact(renderer.orbit.target()));
        }
        boolean saved = attempt(() -> {
            stack.save();
            notice = "Saved " + stack.file();
        });
        if (!saved) {
            undo.run();
            return;
        }
        configWatcher.watch(List.of(stack.file()));
        reloadConfig(false);
    }

    /** Runs an action, and shows its error in place of throwing it. Returns whether it went well. */
    boolean attempt(Runnable action) {
        actionError = "";
        tell("");
        try {
            action.run();
            return true;
        } catch (BadInputException | InvalidPathException e) {
            actionError = report(e);
            return false;
        }
    }

    @Override
    public void dispose() {
        configWatcher.dispose();
        sceneWatcher.dispose();
        effectWatcher.dispose();
        loader.dispose();
        renderer.dispose();
        if (scene != null) scene.dispose();
    }

    /** Shows the stack's settings. If they cannot be shown, the change is taken back, lest a save store it. */
    private void adopt(Runnable undo, Consumer<LoadedScene> then) {
        Settings before = wanted;
        boolean taken = attempt(() -> {
            Settings fresh = stack.resolve();
            if (fresh.source().equals(before.source())) {
                want(fresh);
                if (!loader.isLoading()) then.accept(loaded);
                return;
            }
            wanted = fresh;
            loader.load(
                    fresh.source(),
                    loaded -> {
                        if (attempt(() -> upload(loaded))) then.accept(loaded);
                    },
                    cause -> {
                        undo.run();
                        attempt(() -> want(stack.resolve()));
                        actionError = report(cause);
                    });
        });
        if (taken) return;
        undo.run();
        wanted = before;
    }

    /** A model may have failed only for the effect's sake. */
    private void reloadEffect() {
        attempt(loadError.isEmpty() || unreadable ? () -> want(wanted) : this::load);
    }

    private void reloadConfig() {
        reloadConfig(true);
    }

    private void reloadConfig(boolean resize) {
        String saved = notice;
        attempt(() -> {
            Settings fresh = stack.reload();
            mapHidden = false;
            if (resize && (fresh.width != wanted.width || fresh.height != wanted.height)) {
                Gdx.graphics.setWindowedMode(fresh.width, fresh.height);
            }
            notice = fresh.gl != wanted.gl ? "The setting gl takes effect at the next start." : saved;
            want(fresh);
        });
        configError = actionError;
        actionError = "";
    }

    private void want(Settings fresh) {
        boolean asked = fresh.source().equals(wanted.source());
        boolean shown = loaded != null && fresh.source().equals(loaded.source);
        wanted = fresh;
        effectWatcher.watch(Stream.ofNullable(fresh.effect).toList());
        if (asked && loader.isLoading()) return; // the load will end by showing these settings
        if (loader.isLoading() || !shown && !(asked && unreadable)) {
            load();
            return;
        }
        if (shown && !asked) {
            loadError = "";
            watch(loaded);
        }
        show(scene, loaded);
    }

    private void load() {
        Settings.Source source = wanted.source();
        if (loaded == null || !loaded.source.equals(source)) sceneWatcher.watch(source.files());
        revision++;
        unreadable = false;
        loader.load(
                source,
                loaded -> {
                    String before = notice;
                    if (attempt(() -> upload(loaded))) tell(before);
                    loadError = actionError;
                    actionError = "";
                },
                cause -> {
                    loadError = report(cause);
                    unreadable = true;
                });
    }

    private void upload(LoadedScene loaded) {
        watch(loaded);
        loadError = "";
        Scene fresh = loaded.upload();
        try {
            show(fresh, loaded);
        } catch (BadInputException e) {
            fresh.dispose();
            throw e;
        }
        loaded.report.lines().forEach(System.out::println);
        loaded.warnings.forEach(Failures::warn);
    }

    private void watch(LoadedScene loaded) {
        sceneWatcher.watch(
                Stream.concat(loaded.files.stream(), loaded.candidates.stream()).toList(), loaded.started);
    }

    private void show(Scene shown, LoadedScene from) {
        renderer.configure(wanted, shown);
        boolean otherModel = loaded == null || !from.source.isSameModel(loaded.source);
        if (wanted.time != settings.time) playback.seconds = wanted.time;
        boolean paused = wanted.get(LauncherKeys.PAUSED);
        if (paused != settings.get(LauncherKeys.PAUSED)) playback.paused = paused;
        shown.pose(playback.seconds);
        aim(shown, otherModel);
        NormalMapConfig before = settings.shading, after = wanted.shading;
        if (from != loaded
                || before.convention != after.convention
                || before.space != after.space
                || before.channels != after.channels) {
            findings = List.of();
            loader.examine(from, after, found -> {
                if (from == loaded) findings = found;
                revision++;
            });
        }
        if (scene != null && scene != shown) scene.dispose();
        scene = shown;
        loaded = from;
        settings = wanted;
    }

    private void aim(Scene shown, boolean otherModel) {
        boolean moved = !Arrays.equals(wanted.transform().val, settings.transform().val)
                && wanted.lens().position() == null;
        renderer.orbit.changeLens(wanted.lens());
        if (otherModel || moved || !wanted.lens().standsAs(settings.lens())) {
            renderer.orbit.reset(wanted.lens(), shown.framing());
        } else if (shown != scene && shown.framing().differsMuchFrom(scene.framing())) {
            renderer.orbit.reframe(shown.framing());
        }
    }

    /** With nothing to show yet, there is no good state to keep: the launcher ends, and reports it. */
    private String report(Throwable cause) {
        if (scene == null) throw new CompletionException(cause);
        String error = Failures.describe(cause);
        if (!errors().contains(error)) System.err.println(error);
        revision++;
        return error;
    }
}
