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

/** What the window shows now: a scene, its settings, the camera, and the moment of its motion. */
final class SceneView implements Disposable {
    final SceneRenderer renderer = new SceneRenderer();
    Settings settings;
    // Null until the first load has ended.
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

    /** Takes over {@code next}, unless it refuses the settings. The camera and the clock move only if they must. */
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
        if (otherModel || moved || !wanted.lens().standsAs(settings.lens())) {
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

    /** Reports each key and value that the settings lack to show this view again. */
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
