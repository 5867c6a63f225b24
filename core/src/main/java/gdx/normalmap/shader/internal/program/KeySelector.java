package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightScope;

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
        collect(renderable, false, LightScope.EXACT);
        return fit();
    }

    /** For a program that is not swapped when a value or the transform changes. */
    public FeatureKey selectForAnyValues(Renderable renderable) {
        collect(renderable, true, LightScope.EXACT);
        return fit();
    }

    /** Returns null for a spare that the device has no room for. */
    public @Null FeatureKey select(Renderable renderable, LightScope scope) {
        collect(renderable, false, scope);
        FeatureKey known = key.findIn(fitted);
        if (known != null) return known == noRoom ? null : known;
        boolean optional = scope != LightScope.EXACT && draw.spare && !draw.config.fixedLights;
        if (!optional || key.device.budget.hasRoomForLights(key.pipeline.resolve(key.build()))) return fit();
        fitted.put(key.build(), noRoom);
        return null;
    }

    /** A key that tells materials apart whatever their lights. It is not fitted to the device, nor to be compiled. */
    public FeatureKey describeUnderAnyLights(Renderable renderable) {
        collect(renderable, false, LightScope.ANY_LIGHTS);
        return key.build();
    }

    /** Frees what the stages keep for their programs. */
    @Override
    public void dispose() {
        for (Stage stage : key.pipeline.stages) stage.dispose();
    }

    private void collect(Renderable renderable, boolean anyValues, LightScope scope) {
        draw.examine(renderable, anyValues, scope);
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
