package gdx.normalmap.desktop.scene;

import gdx.normalmap.View;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.LauncherKeys.Inspection;
import gdx.normalmap.desktop.settings.LauncherKeys.Relief;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.internal.settings.Projection;
import java.util.ArrayList;
import java.util.List;

/** Produces a warning for each setting that was given but has no effect on the current scene. */
public final class UnusedSettings {
    private UnusedSettings() {}

    public static List<String> of(Settings settings, Scene scene) {
        List<String> out = new ArrayList<>();
        Settings.Layers layers = settings.layers;
        Relief compared = settings.shading.view == View.COMPARE ? settings.compareWithout : null;
        boolean heights = scene.offers(Relief.PARALLAX);
        if (compared != null && !scene.offers(compared)) {
            out.add("compareWithout: nothing here has the map for it. See heightMap.file and detail.file.");
        }
        boolean shadows = compared == Relief.RELIEF_SHADOWS || settings.relief().contains(Relief.RELIEF_SHADOWS);
        boolean panoramaSun = scene.environmentMap != null && scene.environmentMap.hasSeparateSun();
        if (shadows && heights && settings.sun == null && !panoramaSun) {
            out.add("The relief casts no shadows without sun.direction.");
        }
        if (!Float.isNaN(layers.depth()) && !heights) out.add("heightMap.depth does nothing without heightMap.file.");
        if (layers.writeDepth() != null && !heights) {
            out.add("heightMap.writeDepth does nothing without heightMap.file.");
        }
        if (!settings.uniforms.isEmpty() && scene.effectSource(settings) == null) {
            out.add("effect.uniforms does nothing without effect.file.");
        }
        if ((layers.tiling() != 1 || layers.strength() != 1)
                && settings.source().detail() == null) {
            out.add("detail.tiling and detail.strength do nothing without detail.file.");
        }
        if (layers.sharpness() != Projection.DEFAULT_SHARPNESS
                && layers.triplanarSize() == null
                && !settings.relief().contains(Relief.TRIPLANAR)) {
            out.add("triplanar.sharpness does nothing without triplanar.size.");
        }
        boolean adjusted = settings.get(LauncherKeys.ENVIRONMENT_INTENSITY) != 1
                || Boolean.TRUE.equals(settings.get(LauncherKeys.ENVIRONMENT_BACKGROUND));
        if (adjusted && settings.source().surroundings() == null) {
            out.add("environmentMap.intensity and .background do nothing without environmentMap.file.");
        }
        if (settings.get(LauncherKeys.ENVIRONMENT_SUN) && !panoramaSun) {
            out.add("environmentMap.sun: there is no panorama with a sun that stands out.");
        }
        if (settings.source().surroundings() != null && scene.isFlat()) {
            out.add("environmentMap.file lights models, and not sprites.");
        }
        if (settings.inspect != Inspection.NONE && scene.isFlat()) {
            out.add("inspect works on models, and not on sprites.");
        } else if (settings.inspect == Inspection.WIREFRAME && !Wireframe.isAvailable()) {
            out.add("OpenGL ES draws no wireframe. Start with --gl=gl20.");
        }
        return out;
    }
}
