package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.BadInputException;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.desktop.files.Failures;
import gdx.normalmap.desktop.files.FileKinds;
import gdx.normalmap.desktop.files.FileWatcher;
import gdx.normalmap.desktop.files.Opened;
import gdx.normalmap.desktop.loading.LoadedScene;
import gdx.normalmap.desktop.scene.Scene;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.SettingsStack;
import gdx.normalmap.desktop.settings.Surroundings;
import gdx.normalmap.desktop.viewer.Status.Step;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps the view up to date as settings and watched files change. After an error, the last working scene stays. */
final class Session implements Disposable {
    final SceneView view;
    final Status status;
    final SceneLoader loader;

    private final SettingsStack stack;
    private final FileWatcher configWatcher, sceneWatcher, effectWatcher;
    /** The latest settings requested. They differ from the view's while a model loads, or after a failed load. */
    private Settings wanted;

    Session(SettingsStack stack, Settings settings, Executor renderThread) {
        this.stack = stack;
        wanted = settings;
        view = new SceneView(settings);
        status = new Status(view);
        loader = new SceneLoader(renderThread);
        configWatcher = new FileWatcher(() -> renderThread.execute(() -> reloadConfig(true)));
        sceneWatcher = new FileWatcher(() -> renderThread.execute(this::load));
        effectWatcher = new FileWatcher(() -> renderThread.execute(this::reloadEffect));
        effectWatcher.watch(settings.effectFiles());
        configWatcher.watch(Stream.ofNullable(stack.file()).toList());
        load();
    }

    Settings wanted() {
        return wanted;
    }

    /** Whether the window must keep redrawing without input, because a scene is loading or an animation is playing. */
    boolean isMoving() {
        return view.scene == null || loader.isLoading() || view.isPlaying();
    }

    /** Changes a setting for as long as the window is open. A null value resets the setting to its default. */
    void change(String key, @Null String value) {
        change(Collections.singletonMap(key, value));
    }

    /** Changes several settings at once. If any value is invalid, no setting changes. */
    void change(Map<String, String> changes) {
        if (changes.containsKey("variant")) view.mapHidden = false;
        edit(() -> changes.forEach(stack::change), loaded -> {});
    }

    void open(String... names) {
        List<Path> files = new ArrayList<>();
        boolean named =
                status.attempt(Step.ACTION, () -> Stream.of(names).map(Path::of).forEach(files::add));
        if (named && !files.isEmpty()) open(files);
    }

    /**
     * Opens dropped or chosen files. A model replaces the current model, a single image replaces the normal map, and a
     * panorama becomes the environment map.
     */
    void open(List<Path> all) {
        Map<Boolean, List<Path>> parts = all.stream().collect(Collectors.partitioningBy(FileKinds::isPanorama));
        Runnable light = () -> parts.get(true).stream()
                .limit(1)
                .forEach(file -> stack.changeSurroundings(new Surroundings(file.toAbsolutePath())));
        if (parts.get(false).isEmpty()) {
            edit(light, loaded -> {});
        } else {
            open(Opened.of(parts.get(false)), light);
        }
    }

    /** Switches the lighting to an environment map, or to the hemisphere light for null. */
    void lightBy(@Null Surroundings surroundings) {
        edit(() -> stack.changeSurroundings(surroundings), loaded -> {});
    }

    private void open(Opened opened, Runnable light) {
        Runnable change = () -> {
            light.run();
            if (opened.model() != null) {
                stack.changeModel(opened.model().toAbsolutePath());
            } else {
                stack.change("normalMap.file", opened.pictures().get(0).toString());
            }
        };
        edit(change, loaded -> {
            if (opened.model() == null) return;
            Path map = opened.replacementMap(loaded.files, loaded.hasNormalMap);
            if (map != null) change("normalMap.file", map.toString());
            if (!opened.notice().isEmpty()) status.tell(opened.notice());
        });
    }

    /** Saves the current settings, the view's state and the given window size to the config file. */
    void save(int width, int height) {
        if (view.scene == null || loader.isLoading()) {
            status.tell("Not saved: the model is still loading.");
            return;
        }
        if (Stream.of(Step.READ_MODEL, Step.SHOW_MODEL, Step.READ_CONFIG).anyMatch(status::failed)
                || view.scene.effectFile.error() != null) {
            status.tell("Not saved: these settings would not open. Mend the error first.");
            return;
        }
        Runnable undo = stack.checkpoint();
        if (width != view.settings.width) stack.change("width", Integer.toString(width));
        if (height != view.settings.height) stack.change("height", Integer.toString(height));
        view.describe(stack::change);
        if (!status.attempt(Step.ACTION, stack::save)) {
            undo.run();
            return;
        }
        status.tell("Saved " + stack.file());
        configWatcher.watch(List.of(stack.file()));
        reloadConfig(false);
    }

    @Override
    public void dispose() {
        List.of(configWatcher, sceneWatcher, effectWatcher, loader, view).forEach(Disposable::dispose);
    }

    /**
     * Runs {@code change} on the settings stack, shows the result, and calls {@code then} once the scene is loaded. A
     * change that fails is undone, so that a later save cannot store it.
     */
    private void edit(Runnable change, Consumer<LoadedScene> then) {
        Settings before = wanted;
        Runnable undo = stack.checkpoint();
        change.run();
        boolean taken = status.attempt(Step.ACTION, () -> {
            Settings fresh = stack.resolve();
            if (fresh.source().equals(before.source())) {
                applySettings(fresh);
                if (!loader.isLoading()) then.accept(view.loaded);
                return;
            }
            wanted = fresh;
            loader.load(
                    fresh.source(),
                    view.panorama(),
                    loaded -> {
                        try {
                            upload(loaded);
                        } catch (BadInputException e) {
                            revert(undo, e);
                            return;
                        }
                        status.clear(Step.ACTION);
                        status.tell("");
                        then.accept(loaded);
                    },
                    cause -> revert(undo, cause));
        });
        if (taken) return;
        undo.run();
        wanted = before;
    }

    /** Undoes a change whose scene could not be loaded or shown, and reports the cause. */
    private void revert(Runnable undo, Throwable cause) {
        undo.run();
        status.attempt(Step.ACTION, () -> applySettings(stack.resolve()));
        status.fail(Step.ACTION, cause);
    }

    /** Reloads the effect file. Also retries a model that failed to show, since the effect may have been the cause. */
    private void reloadEffect() {
        if (view.scene != null) view.scene.effectFile.invalidate();
        status.attempt(Step.ACTION, status.failed(Step.SHOW_MODEL) ? this::load : () -> applySettings(wanted));
    }

    private void reloadConfig(boolean resize) {
        String notice = status.notice;
        status.attempt(Step.READ_CONFIG, () -> {
            Settings fresh = stack.reload();
            view.mapHidden = false;
            if (resize && (fresh.width != wanted.width || fresh.height != wanted.height)) {
                Gdx.graphics.setWindowedMode(fresh.width, fresh.height);
            }
            status.tell(fresh.gl != wanted.gl ? "The setting gl takes effect at the next start." : notice);
            applySettings(fresh);
            status.clear(Step.READ_CONFIG);
        });
    }

    /**
     * Applies new settings, and reloads the scene if they name different files. A load that failed is not retried when
     * only unrelated settings change.
     */
    private void applySettings(Settings fresh) {
        boolean asked = fresh.source().equals(wanted.source());
        boolean shown = view.loaded != null && fresh.source().equals(view.loaded.source);
        wanted = fresh;
        effectWatcher.watch(fresh.effectFiles());
        if (asked && loader.isLoading()) return; // the running load applies these settings when it finishes
        if (loader.isLoading() || !shown && !(asked && status.failed(Step.READ_MODEL))) {
            load();
            return;
        }
        if (shown && !asked) watchFilesOf(view.loaded);
        show(view.scene, view.loaded);
    }

    private void load() {
        Settings.Source source = wanted.source();
        if (view.loaded == null || !view.loaded.source.equals(source)) sceneWatcher.watch(source.files());
        status.revision++;
        loader.load(
                source,
                view.panorama(),
                loaded -> {
                    String notice = status.notice;
                    if (status.attempt(Step.SHOW_MODEL, () -> upload(loaded))) status.tell(notice);
                },
                cause -> {
                    status.fail(Step.READ_MODEL, cause);
                    status.clear(Step.SHOW_MODEL);
                });
    }

    private void upload(LoadedScene loaded) {
        watchFilesOf(loaded);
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

    /** Clears the model's errors, and switches the file watcher to the files of the loaded scene. */
    private void watchFilesOf(LoadedScene loaded) {
        status.clear(Step.READ_MODEL, Step.SHOW_MODEL);
        sceneWatcher.watch(
                Stream.concat(loaded.files.stream(), loaded.candidates.stream()).toList(), loaded.started);
    }

    private void show(Scene scene, LoadedScene from) {
        NormalMapConfig before = view.settings.shading, after = wanted.shading;
        boolean examined = from == view.loaded
                && before.convention == after.convention
                && before.space == after.space
                && before.channels == after.channels;
        view.show(scene, from, wanted);
        if (examined) return;
        status.findings = List.of();
        loader.examine(from, after, found -> {
            if (from == view.loaded) status.findings = found;
            status.revision++;
        });
    }
}
