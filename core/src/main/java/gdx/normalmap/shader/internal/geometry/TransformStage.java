package gdx.normalmap.shader.internal.geometry;

import com.badlogic.gdx.graphics.GL20;
import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;
import gdx.normalmap.shader.internal.program.Uniform;
import gdx.normalmap.shader.internal.program.Uniforms;

/** Transforms a model's vertices to world space and clip space. */
public final class TransformStage extends Stage {
    private static final Feature POINTS = new Feature("POINTS");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        key.set(POINTS, draw.renderable.meshPart.primitiveType == GL20.GL_POINTS);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.vertex.vec4(4 + 4);
        cost.varyings.vec3(1);
    }

    @Override
    public Binder binder(FeatureKey key, Uniforms uniforms) {
        Uniform viewProjection = uniforms.add("u_viewProjection"), world = uniforms.add("u_world[0]");
        return new Binder() {
            @Override
            public void begin(Draw draw) {
                viewProjection.setMatrices(4, draw.transforms.viewProjection.val, 1);
            }

            @Override
            public void bind(Draw draw) {
                world.setVectors(4, draw.transforms.worldRows, 4);
            }
        };
    }
}
