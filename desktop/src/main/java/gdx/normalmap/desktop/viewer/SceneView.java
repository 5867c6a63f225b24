package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import gdx.normalmap.Variant;
import gdx.normalmap.desktop.loading.LoadedScene;
import gdx.normalmap.desktop.loading.Panorama;
import gdx.normalmap.desktop.scene.Scene;
import gdx.normalmap.desktop.scene.SceneRenderer;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.internal.settings.Key;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** The state that the window displays: the scene, its settings, the camera and the animation time. */
final class SceneView implements Disposable {
    final SceneRenderer renderer = new SceneRenderer();
    Settings settings;
    // The scene and its loaded data are both null until the first load has finished.
    @Null
    Scene scene;

    @Null
    LoadedScene loaded;

    double seconds;
    boolean paused, mapHidden;

    SceneView(Settings settings) {
        this.settings = settings;
        seconds = settings.time;
        paused = settings.get(LauncherKeys.PAUSED);
    }

    Variant variant() {
        return mapHidden ? Variant.OFF : settings.shading.variant;
    }

    @Null
    Panorama panorama() {
        return loaded == null ? null : loaded.panorama;
    }

    float duration() {
        return scene == null ? 0 : scene.duration();
    }

    boolean isPlaying() {
        return !paused && duration() > 0;
    }

    void advance(float delta) {
        if (isPlaying()) seconds += delta;
        if (scene != null) scene.pose(seconds);
    }

    void scrub(float to) {
        seconds = to;
        paused = true;
    }

    /**
     * Displays {@code next} with the settings {@code wanted}, and takes ownership of {@code next}, unless the settings
     * are invalid for that scene and this method throws. The camera and the clock are reset only if the model or their
     * own settings have changed.
     */
    void show(Scene next, LoadedScene from, Settings wanted) {
        renderer.configure(wanted, next);
        if (wanted.time != settings.time) seconds = wanted.time;
        boolean pause = wanted.get(LauncherKeys.PAUSED);
        if (pause != settings.get(LauncherKeys.PAUSED)) paused = pause;
        next.pose(seconds);

        boolean otherModel = loaded == null || !from.source.isSameModel(loaded.source);
        boolean moved = !Arrays.equals(wanted.transform().val, settings.transform().val)
                && wanted.lens().position() == null;
        renderer.orbit.changeLens(wanted.lens());
        if (otherModel || moved || !wanted.lens().hasSamePose(settings.lens())) {
            renderer.orbit.reset(wanted.lens(), next.framing());
        } else if (next != scene && next.framing().differsMuchFrom(scene.framing())) {
            renderer.orbit.reframe(next.framing());
        }
        if (scene != null && scene != next) scene.dispose();
        if (panorama() != null && panorama() != from.panorama) panorama().map().dispose();
        scene = next;
        loaded = from;
        settings = wanted;
    }

    /**
     * Passes to {@code change} the view state that is not yet in the settings, as keys and values for saving: the
     * normal map toggle, the time, the pause and the camera.
     */
    void describe(BiConsumer<String, String> change) {
        if (mapHidden) change.accept("variant", Key.spelling(Variant.OFF));
        if (paused && duration() > 0) change.accept("time", Float.toString((float) seconds));
        if (paused != settings.get(LauncherKeys.PAUSED)) change.accept("paused", "" + paused);
        if (!renderer.orbit.isMoved() || scene.isFlat()) return;
        change.accept("camera.position", SettingFormat.exact(renderer.orbit.position()));
        change.accept("camera.target", SettingFormat.exact(renderer.orbit.target()));
    }

    @Override
    public void dispose() {
        renderer.dispose();
        if (scene != null) scene.dispose();
        if (panorama() != null) panorama().map().dispose();
    }
}
