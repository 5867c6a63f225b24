package gdx.normalmap.shader.internal.program;

import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.input.LightScope;

/** Computes the {@link FeatureKey} of a renderable under the current settings. Allocates only for a new key. */
public final class KeySelector implements Disposable {
    public final Draw draw;
    private final FeatureKey.Builder key;
    private final FeatureKey noRoom;
    /** Maps each requested key to the key that the device can run, or to {@link #noRoom}. */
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

    /** Selects the key of a standalone program, which must stay valid when material values or the transform change. */
    public FeatureKey selectStandalone(Renderable renderable) {
        collect(renderable, true, LightScope.EXACT);
        return fit();
    }

    /** Selects the key for a light scope. Returns null if a general (spare) program exceeds the device's limits. */
    public @Null FeatureKey select(Renderable renderable, LightScope scope) {
        collect(renderable, false, scope);
        FeatureKey known = key.findIn(fitted);
        if (known != null) return known == noRoom ? null : known;
        boolean optional = scope != LightScope.EXACT && draw.spare && !draw.config.fixedLights;
        if (!optional || key.device.budget.hasRoomForLights(key.pipeline.resolve(key.build()))) return fit();
        fitted.put(key.build(), noRoom);
        return null;
    }

    /**
     * Returns a key that identifies the renderable's kind of material and mesh, regardless of its lights. The key is
     * not fitted to the device, and must not be compiled.
     */
    public FeatureKey describeUnderAnyLights(Renderable renderable) {
        collect(renderable, false, LightScope.ANY_LIGHTS);
        return key.build();
    }

    /** Disposes the resources that the stages share between their programs. */
    @Override
    public void dispose() {
        for (Stage stage : key.pipeline.stages) stage.dispose();
    }

    private void collect(Renderable renderable, boolean standalone, LightScope scope) {
        draw.examine(renderable, standalone, scope);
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
