package gdx.normalmap.desktop.viewer;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.desktop.settings.LauncherKeys;
import gdx.normalmap.desktop.settings.LauncherKeys.Relief;
import gdx.normalmap.desktop.settings.Settings;
import gdx.normalmap.internal.settings.Key;
import gdx.normalmap.internal.settings.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The changes that both a key or a drag, and a control of the panel, can ask for. */
final class Actions {
    private final Session session;

    Actions(Session session) {
        this.session = session;
    }

    void flip(Relief feature) {
        if (session.scene == null) return;
        String name = Key.spelling(feature);
        if (!session.scene.offers(feature)) {
            session.tell(name + ": nothing here has the map for it. See docs/relief.md.");
            return;
        }
        boolean on = !session.settings.relief().contains(feature);
        Key<Boolean> key =
                switch (feature) {
                    case PARALLAX -> LauncherKeys.PARALLAX_ENABLED;
                    case RELIEF_SHADOWS -> LauncherKeys.RELIEF_SHADOWS;
                    case DETAIL -> LauncherKeys.DETAIL_ENABLED;
                    case TRIPLANAR -> LauncherKeys.TRIPLANAR_ENABLED;
                    case ANTIALIASING -> Option.SPECULAR_ANTIALIASING.key;
                };
        session.change(key.name, Boolean.toString(on));
        session.tell(name + (on ? ": on" : ": off"));
    }

    /** A view of vectors would hide it, and so gives way. */
    void inspect(String what) {
        session.change(session.settings.isLit() ? Map.of("inspect", what) : Map.of("inspect", what, "view", "lit"));
    }

    /** Towards the sun, or without one towards the sky. */
    Vector3 light() {
        Settings settings = session.settings;
        return (settings.sun != null ? settings.sun.direction().cpy().scl(-1) : settings.hemisphere.up.cpy()).nor();
    }

    /** Turns the sky and the sun together. */
    void turnLight(Quaternion turn) {
        Map<String, String> changes = new LinkedHashMap<>();
        for (Key<Vector3> key : List.of(LauncherKeys.UP, LauncherKeys.SUN_DIRECTION)) {
            Vector3 direction = session.settings.get(key);
            if (direction != null) {
                changes.put(key.name, SettingFormat.of(direction.nor().mul(turn)));
            }
        }
        session.change(changes);
    }

    void frame() {
        if (session.scene != null) session.renderer.orbit.fit(session.scene);
    }

    void save() {
        Map<String, String> size = new LinkedHashMap<>();
        int width = Gdx.graphics.getWidth(), height = Gdx.graphics.getHeight();
        if (width != session.settings.width) size.put("width", Integer.toString(width));
        if (height != session.settings.height) size.put("height", Integer.toString(height));
        session.save(size);
    }
}
