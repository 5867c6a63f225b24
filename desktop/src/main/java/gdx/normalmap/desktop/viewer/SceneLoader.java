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

/** Loads and checks scenes on a background thread, and delivers the results on the rendering thread. */
final class SceneLoader implements Disposable {
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "loader");
        thread.setDaemon(true);
        return thread;
    });

    private final Executor renderThread;

    /** The serial number of the newest load request. A running load cancels itself when this number changes. */
    private volatile int latestRequest;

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

    /** Starts loading a scene in the background, and cancels any load that is still running. */
    void load(
            Settings.Source source,
            @Null Panorama known,
            Consumer<LoadedScene> onLoaded,
            Consumer<Throwable> onFailed) {
        int request = ++latestRequest;
        loading = true;
        progress = 0;
        Progress report = fraction -> {
            if (request != latestRequest) throw new CancellationException();
            progress = fraction;
        };
        CompletableFuture.supplyAsync(() -> new LoadedScene(source, known, true, report), worker)
                .whenComplete((scene, error) -> renderThread.execute(() -> {
                    if (request != latestRequest) {
                        if (scene != null) scene.dispose();
                        return;
                    }
                    loading = false;
                    if (scene != null) onLoaded.accept(scene);
                    if (error != null) onFailed.accept(error.getCause());
                }));
    }

    /**
     * Checks the scene's maps in the background. A read error is ignored: the map is probably being saved, and the
     * reload that follows checks the map again.
     */
    void examine(LoadedScene scene, NormalMapConfig settings, Consumer<List<Finding>> onExamined) {
        CompletableFuture.supplyAsync(() -> scene.findings(settings), worker).thenAcceptAsync(onExamined, renderThread);
    }

    @Override
    public void dispose() {
        latestRequest++;
        worker.shutdownNow();
    }
}
