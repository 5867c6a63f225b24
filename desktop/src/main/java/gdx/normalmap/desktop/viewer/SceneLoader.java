package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Progress;
import gdx.normalmap.desktop.diagnosis.Finding;
import gdx.normalmap.desktop.loading.LoadedScene;
import gdx.normalmap.desktop.loading.Panorama;
import gdx.normalmap.desktop.settings.Settings;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Does the slow work of the window on a thread of its own. Results arrive on the rendering thread. */
final class SceneLoader implements Disposable {
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "loader");
        thread.setDaemon(true);
        return thread;
    });

    private final Executor renderThread;

    /** Counts the requests, so that one that has been overtaken can stop. */
    private volatile int latest;

    private volatile float progress;
    private boolean loading;

    SceneLoader(Executor renderThread) {
        this.renderThread = renderThread;
    }

    boolean isLoading() {
        return loading;
    }

    float progress() {
        return progress;
    }

    /** Abandons any earlier load. */
    void load(
            Settings.Source source,
            @Null Panorama known,
            Consumer<LoadedScene> onLoaded,
            Consumer<Throwable> onFailed) {
        int request = ++latest;
        loading = true;
        progress = 0;
        Progress report = fraction -> {
            if (request != latest) throw new CancellationException();
            progress = fraction;
        };
        CompletableFuture.supplyAsync(() -> new LoadedScene(source, known, true, report), worker)
                .whenComplete((scene, error) -> renderThread.execute(() -> {
                    if (request != latest) {
                        if (scene != null) scene.dispose();
                        return;
                    }
                    loading = false;
                    if (scene != null) onLoaded.accept(scene);
                    if (error != null) onFailed.accept(error.getCause());
                }));
    }

    /** A map that cannot be read any more is being saved, and will be examined when it has been reloaded. */
    void examine(LoadedScene scene, NormalMapConfig settings, Consumer<List<Finding>> onExamined) {
        CompletableFuture.supplyAsync(() -> scene.findings(settings), worker).thenAcceptAsync(onExamined, renderThread);
    }

    @Override
    public void dispose() {
        latest++;
        worker.shutdownNow();
    }
}
