package gdx.normalmap.shader.internal;

/** Decodes colours before they are lit, and encodes the result. */
final class ToneStage extends Stage {
    private static final Feature LIGHTING_MODEL = new Feature("LIGHTING_MODEL");

    ToneStage() {
        super("tone");
    }

    static LightingModel tone(FeatureKey key) {
        return LightingModel.at(key.get(LIGHTING_MODEL));
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        if (!draw.showsVectors && !draw.depth) {
            key.set(LIGHTING_MODEL, draw.material.tone().ordinal());
        }
    }

    @Override
    void cost(FeatureKey key, Cost cost) {}

    @Override
    void define(FeatureKey key, ShaderSource.Macros macros) {
        for (LightingModel tone : LightingModel.values())
            macros.define(tone.name() + "_LIGHTING", tone == tone(key) ? 1 : 0);
    }
}
