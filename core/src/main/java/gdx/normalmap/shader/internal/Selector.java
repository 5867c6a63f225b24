package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.View;

/** Turns the settings and one thing to draw into a {@link FeatureKey}. Makes garbage only for a key that is new. */
public final class Selector {
    final Draw draw;

    private final FeatureKey.Builder key = new FeatureKey.Builder();

    /** From what was asked for to what the device can run. */
    private final ObjectMap<FeatureKey, FeatureKey> fitted = new ObjectMap<>();

    /** Asks the live context what it can do. */
    public Selector(NormalMapConfig config) {
        this(config, Device.detect());
    }

    Selector(NormalMapConfig config, Device device) {
        draw = new Draw(config, device, new Notices());
    }

    public FeatureKey select(Renderable renderable) {
        return select(renderable, false, false);
    }

    /** For a program that is not swapped when a value or the transform changes. */
    public FeatureKey selectForAnyValues(Renderable renderable) {
        return select(renderable, false, true);
    }

    /** Of {@code view}, only the material and the environment are read. */
    public FeatureKey selectForSprites(Renderable view) {
        return select(view, true, false);
    }

    private FeatureKey select(Renderable renderable, boolean sprite, boolean anyValues) {
        draw.set(renderable);
        draw.sprite = sprite;
        draw.anyValues = anyValues;
        if (!sprite) draw.mesh.read(renderable.meshPart);
        boolean normals = sprite ? renderable.environment != null : draw.mesh.normals;
        draw.showsVectors = normals && (draw.config.view == View.NORMALS || draw.config.view == View.TANGENTS);
        draw.lit = normals && !draw.showsVectors && draw.appearance.wantsLight();

        key.clear();
        Stage[] stages = Stages.of(sprite);
        for (int i = stages.length - 1; i >= 0; i--) stages[i].select(draw, key);

        FeatureKey result = key.findIn(fitted);
        if (result == null) {
            FeatureKey wanted = key.build();
            result = draw.device.budget.fit(wanted, draw.device, draw.notices);
            fitted.put(wanted, result);
        }
        return result;
    }
}
