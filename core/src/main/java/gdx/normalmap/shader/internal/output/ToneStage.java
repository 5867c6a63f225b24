package gdx.normalmap.shader.internal.output;

import gdx.normalmap.ToneMapping;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;

/** Converts the computed light to display values: tone mapping, gamma encoding and dithering. */
public final class ToneStage extends Stage {
    private static final Feature NEUTRAL_TONE_MAPPING = new Feature("NEUTRAL_TONE_MAPPING");
    private static final Feature DITHER = new Feature("DITHER");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.lit) return;
        key.set(NEUTRAL_TONE_MAPPING, draw.material.toneMapping() == ToneMapping.NEUTRAL);
        key.set(DITHER, draw.material.dither());
    }
}
