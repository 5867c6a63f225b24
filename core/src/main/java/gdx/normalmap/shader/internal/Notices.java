package gdx.normalmap.shader.internal;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.ObjectSet;

/** Logs each message once, however many objects and frames give cause for it. */
final class Notices {
    private final ObjectSet<String> said = new ObjectSet<>();

    void once(String message) {
        if (said.add(message)) Gdx.app.log("gdx-normalmap", message);
    }
}
