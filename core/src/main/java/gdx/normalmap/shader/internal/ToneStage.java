package gdx.normalmap.shader.internal;

/** Decodes colours before they are lit, and encodes the result. */
final class ToneStage extends Stage {
    private static final Feature TONE = new Feature("TONE");

    ToneStage() {
        super("tone");
    }

    static Tone tone(FeatureKey key) {
        return Tone.at(key.get(TONE));
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.showsVectors && !draw.depth) {
            key.set(TONE, draw.appearance.tone().ordinal());
        }
    }

    @Override
    void cost(FeatureKey key, Cost cost) {}

    @Override
    void define(FeatureKey key, ShaderSource.Macros macros) {
        for (Tone tone : Tone.values()) macros.define(tone.name() + "_TONE", tone == tone(key) ? 1 : 0);
    }
}
