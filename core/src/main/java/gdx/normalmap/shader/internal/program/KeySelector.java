package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.shader.internal.input.Draw;

/** Turns the settings and one thing to draw into a {@link FeatureKey}. Makes garbage only for a key that is new. */
public final class KeySelector implements Disposable {
    public final Draw draw;
    private final FeatureKey.Builder key;
    private final FeatureKey noRoom;
    /** From what was asked for to what the device can run. */
    private final ObjectMap<FeatureKey, FeatureKey> fitted = new ObjectMap<>();

    public KeySelector(Pipeline pipeline, Device device, Draw draw) {
        this.draw = draw;
        key = new FeatureKey.Builder(pipeline, device);
        noRoom = key.build();
    }

    public FeatureKey select(Renderable renderable) {
        collect(renderable, false, false);
        return fit();
    }

    /** For a program that is not swapped when a value or the transform changes. */
    public FeatureKey selectForAnyValues(Renderable renderable) {
        collect(renderable, true, false);
        return fit();
    }

    /** For a program that is not swapped when lights come and go. Null if the device has no room for it. */
    public @Null FeatureKey selectForAnyLights(Renderable renderable) {
        collect(renderable, false, true);
        FeatureKey known = key.findIn(fitted);
        if (known != null) return known == noRoom ? null : known;
        if (!draw.anyLights || key.device.budget.hasRoomForLights(key.pipeline.resolve(key.build()))) return fit();
        fitted.put(key.build(), noRoom);
        draw.notices.once("This device has no room for all the lights that maxLights allows, so a new number of lights"
                + " will compile a program during play. Lower the limits.");
        return null;
    }

    /** Frees what the stages keep for their programs. */
    @Override
    public void dispose() {
        for (Stage stage : key.pipeline.stages) stage.dispose();
    }

    private void collect(Renderable renderable, boolean anyValues, boolean anyLights) {
        draw.examine(renderable, anyValues, anyLights);
        key.clear();
        Stage[] stages = key.pipeline.stages;
        for (int i = stages.length - 1; i >= 0; i--) stages[i].select(draw, key);
    }

    private FeatureKey fit() {
        FeatureKey result = key.findIn(fitted);
        if (result == null) {
            FeatureKey wanted = key.build();
            result = key.device.budget.fit(key.pipeline.resolve(wanted), draw.notices);
            fitted.put(wanted, result);
        }
        return result;
    }
}
