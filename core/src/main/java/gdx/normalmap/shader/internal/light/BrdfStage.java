package gdx.normalmap.shader.internal.light;

import static gdx.normalmap.shader.internal.surface.SurfaceNeeds.VIEW_DIRECTION;

import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.ShaderSource;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.surface.MaterialStage;

/** Says how the surface answers light, and adds up what the later stages bring. */
public final class BrdfStage extends Stage {
    static final Feature LIT = new Feature("LIT");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        key.set(LIT, draw.lit);
    }

    @Override
    public FeatureKey resolve(FeatureKey key) {
        return key.withIf(key.has(MaterialStage.SPECULAR), VIEW_DIRECTION);
    }

    @Override
    public void define(FeatureKey key, ShaderSource.Macros macros) {
        macros.define("LEAST_COSINE", MaterialStage.lightingModel(key).leastCosine());
    }
}
