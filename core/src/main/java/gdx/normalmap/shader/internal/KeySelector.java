package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.ObjectMap;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.View;

/** Turns the settings and one thing to draw into a {@link FeatureKey}. Makes garbage only for a key that is new. */
public final class KeySelector {
    private static final FeatureKey NO_ROOM = new FeatureKey.Builder().build();

    final Draw draw;

    private final FeatureKey.Builder key = new FeatureKey.Builder();

    /** From what was asked for to what the device can run. */
    private final ObjectMap<FeatureKey, FeatureKey> fitted = new ObjectMap<>();

    /** Asks the live context what it can do. */
    public KeySelector(NormalMapConfig config) {
        this(config, false);
    }

    /** With {@code depth}, its programs draw a shadow map. */
    public KeySelector(NormalMapConfig config, boolean depth) {
        this(config, Device.detect());
        draw.depth = depth;
    }

    KeySelector(NormalMapConfig config, Device device) {
        draw = new Draw(config, device, new Notices());
    }

    /** Frees the texture that sprites' lights may have needed. */
    public void dispose() {
        draw.lightGrid.dispose();
    }

    public boolean isForDepth() {
        return draw.depth;
    }

    public FeatureKey select(Renderable renderable) {
        collect(renderable, false, false, false);
        return fit();
    }

    /** For a program that is not swapped when a value or the transform changes. */
    public FeatureKey selectForAnyValues(Renderable renderable) {
        collect(renderable, false, true, false);
        return fit();
    }

    /** For a program that is not swapped when lights come and go. Null if the device has no room for it. */
    public @Null FeatureKey selectForAnyLights(Renderable renderable) {
        collect(renderable, false, false, true);
        FeatureKey known = key.findIn(fitted);
        if (known != null) return known == NO_ROOM ? null : known;
        if (!draw.anyLights || draw.device.budget.hasRoomForLights(key)) return fit();
        fitted.put(key.build(), NO_ROOM);
        draw.notices.once("This device has no room for all the lights that maxLights allows, so a new number of lights"
                + " will compile a program during play. Lower the limits.");
        return null;
    }

    /** Of {@code view}, only the material and the environment are read. */
    public FeatureKey selectForSprites(Renderable view) {
        collect(view, true, false, false);
        return fit();
    }

    private void collect(Renderable renderable, boolean sprite, boolean anyValues, boolean anyLights) {
        draw.sprite = sprite;
        draw.set(renderable);
        draw.anyValues = anyValues;
        if (!sprite) draw.mesh.read(renderable.meshPart);
        boolean normals = sprite ? renderable.environment != null : draw.mesh.normals && !draw.depth;
        draw.showsVectors = normals && (draw.config.view == View.NORMALS || draw.config.view == View.TANGENTS);
        draw.lit = normals && !draw.showsVectors && draw.material.wantsLight();
        EffectValues effect = draw.material.effect();
        draw.finishes = normals && effect != null && effect.code.has("finish");
        draw.anyLights = anyLights && draw.lit;

        key.clear();
        Stage[] stages = Stages.of(sprite);
        for (int i = stages.length - 1; i >= 0; i--) stages[i].select(draw, key);
    }

    private FeatureKey fit() {
        FeatureKey result = key.findIn(fitted);
        if (result == null) {
            FeatureKey wanted = key.build();
            result = draw.device.budget.fit(wanted, draw.device, draw.notices);
            fitted.put(wanted, result);
        }
        return result;
    }
}
