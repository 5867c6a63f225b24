package gdx.normalmap.internal.platform;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.ObjectMap;
import com.badlogic.gdx.utils.ObjectSet;

/** Logs each distinct message only once, however many objects and frames trigger it. */
public final class Notices {
    private final ObjectSet<String> said = new ObjectSet<>();

    private final ObjectMap<String, ObjectSet<String>> saidOf = new ObjectMap<>();

    /** Logs {@code subject + rest} once. The strings are joined only the first time, to avoid allocation. */
    public void once(String subject, String rest) {
        if (!saidOf.containsKey(rest)) saidOf.put(rest, new ObjectSet<>());
        if (saidOf.get(rest).add(subject)) once(subject + rest);
    }

    public void once(String message) {
        if (said.add(message)) Gdx.app.log("gdx-normalmap", message);
    }
}
