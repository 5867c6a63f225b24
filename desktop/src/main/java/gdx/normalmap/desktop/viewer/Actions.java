package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.Variant;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.LauncherKeys.Relief;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.desktop.settings.Surroundings;
import gdx.normalmap.internal.settings.Key;
import gdx.normalmap.internal.settings.Option;
import java.util.LinkedHashMap;
import java.util.Map;

/** The viewer's commands that are shared by the keyboard, the mouse and the panel's controls. */
record Actions(Session session) {
    void toggleFeature(Relief feature) {
        if (session.view.scene == null) return;
        String name = Key.spelling(feature);
        if (!session.view.scene.offers(feature)) {
            session.status.tell(name + ": nothing here has the map for it. See docs/relief.md.");
            return;
        }
        boolean on = !session.view.settings.relief().contains(feature);
        Key<Boolean> key =
                switch (feature) {
                    case PARALLAX -> LauncherKeys.PARALLAX_ENABLED;
                    case RELIEF_SHADOWS -> LauncherKeys.RELIEF_SHADOWS;
                    case DETAIL -> LauncherKeys.DETAIL_ENABLED;
                    case TRIPLANAR -> LauncherKeys.TRIPLANAR_ENABLED;
                    case ANTIALIASING -> Option.SPECULAR_ANTIALIASING.key;
                };
        session.change(key.name, Boolean.toString(on));
        session.status.tell(name + (on ? ": on" : ": off"));
    }

    /**
     * Selects an inspection view. Also leaves any debug view of normals or tangents, which would disable inspection.
     */
    void inspect(String what) {
        boolean lit = session.view.settings.isLit();
        session.change(lit ? Map.of("inspect", what) : Map.of("inspect", what, "view", "lit"));
    }

    /** The unit direction towards the sun, or the hemisphere light's up direction if there is no sun. */
    Vector3 light() {
        Settings settings = session.view.settings;
        return (settings.sun != null ? settings.sun.direction().cpy().scl(-1) : settings.hemisphere.up.cpy()).nor();
    }

    /** Rotates the hemisphere light, the sun and the environment map together. The map rotates only about +Y. */
    void turnLight(Quaternion turn) {
        Settings settings = session.wanted();
        Map<String, String> changes = new LinkedHashMap<>();
        if (settings.hasHemisphere()) {
            changes.put(
                    LauncherKeys.UP.name,
                    SettingFormat.of(settings.get(LauncherKeys.UP).nor().mul(turn)));
        }
        if (settings.get(LauncherKeys.SUN_DIRECTION) != null || settings.sun != null && !settings.hasHemisphere()) {
            changes.put(
                    LauncherKeys.SUN_DIRECTION.name,
                    SettingFormat.of(settings.sun.direction().cpy().nor().mul(turn)));
        }
        if (settings.source().surroundings() != null) {
            double degrees =
                    settings.get(LauncherKeys.ENVIRONMENT_ROTATION) + Math.toDegrees(2 * Math.atan2(turn.y, turn.w));
            changes.put(
                    LauncherKeys.ENVIRONMENT_ROTATION.name,
                    Double.toString(Math.round(100 * Math.IEEEremainder(degrees, 360)) / 100.0));
        }
        changeLight(changes);
    }

    /**
     * Changes lighting keys. Setting a hemisphere or sun key would switch off a studio that is on only by default, so
     * in that case the studio is set explicitly too.
     */
    void changeLight(Map<String, String> lightKeys) {
        Map<String, String> changes = new LinkedHashMap<>(lightKeys);
        boolean named = changes.keySet().stream().anyMatch(key -> !key.startsWith("environmentMap."));
        if (named && Surroundings.STUDIO.equals(session.wanted().source().surroundings())) {
            changes.put(LauncherKeys.ENVIRONMENT.name, "studio");
        }
        session.change(changes);
    }

    void frame() {
        if (session.view.scene != null) session.view.renderer.orbit.fit(session.view.scene);
    }

    void toggleMap() {
        if (session.view.settings.shading.variant == Variant.OFF) {
            session.change("variant", "auto");
        } else {
            session.view.mapHidden ^= true;
            session.status.revision++;
        }
    }

    void save() {
        session.save(Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
    }
}
