package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.Variant;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.LauncherKeys.Relief;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.internal.settings.Key;
import gdx.normalmap.internal.settings.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The changes that both a key or a drag, and a control of the panel, can ask for. */
record Actions(Session session) {
    void flip(Relief feature) {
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

    /** A view of vectors would hide it, and so gives way. */
    void inspect(String what) {
        boolean lit = session.view.settings.isLit();
        session.change(lit ? Map.of("inspect", what) : Map.of("inspect", what, "view", "lit"));
    }

    /** Towards the sun, or without one towards the sky. */
    Vector3 light() {
        Settings settings = session.view.settings;
        return (settings.sun != null ? settings.sun.direction().cpy().scl(-1) : settings.hemisphere.up.cpy()).nor();
    }

    /** Turns the sky and the sun together. */
    void turnLight(Quaternion turn) {
        Map<String, String> changes = new LinkedHashMap<>();
        for (Key<Vector3> key : List.of(LauncherKeys.UP, LauncherKeys.SUN_DIRECTION)) {
            Vector3 direction = session.view.settings.get(key);
            if (direction == null) continue;
            changes.put(key.name, SettingFormat.of(direction.nor().mul(turn)));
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
