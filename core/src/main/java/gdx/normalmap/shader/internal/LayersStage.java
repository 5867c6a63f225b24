package gdx.normalmap.shader.internal;

import com.badlogic.gdx.utils.Null;
import gdx.normalmap.Variant;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;

/** Reads the normal map. */
final class LayersStage extends Stage {
    private static final Feature TWO_CHANNELS = new Feature("TWO_CHANNELS");

    LayersStage() {
        super("layers");
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        Frame frame = FrameStage.frame(key);
        boolean mapped = frame != Frame.OFF && draw.isShaded() && draw.appearance.variant() != Variant.OFF;
        key.set(MapSlot.NORMAL.feature, mapped);
        key.set(TWO_CHANNELS, mapped && frame != Frame.OBJECT && draw.appearance.channels() == Channels.RG);
    }

    @Override
    FeatureKey tidy(FeatureKey key) {
        return FrameStage.frame(key) == Frame.OFF ? key.without(MapSlot.NORMAL.feature, TWO_CHANNELS) : key;
    }

    @Override
    void cost(FeatureKey key, Cost cost) {
        cost.samplers.add(key.count(MapSlot.NORMAL.feature));
        cost.fragment.vec2(key.count(MapSlot.NORMAL.feature));
    }

    @Override
    @Null
    Binder binder(FeatureKey key, Uniforms uniforms) {
        if (!key.has(MapSlot.NORMAL.feature)) return null;
        Uniform slopeScale = uniforms.add("u_slopeScale");
        Binder maps = MapSlot.binder(key, uniforms, MapSlot.NORMAL);
        Frame frame = FrameStage.frame(key);
        return draw -> {
            maps.bind(draw);
            Appearance look = draw.appearance;

            boolean greenDown = look.convention() == Convention.DIRECTX;
            float scale = look.strength();
            if (frame == Frame.OBJECT) {
                slopeScale.set(1, 1);
            } else {
                slopeScale.set(scale, greenDown ? -scale : scale);
            }
        };
    }
}
