package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.GL20;

/** Places the model in the world, and on the screen. */
final class TransformStage extends Stage {
    private static final Feature POINTS = new Feature("POINTS");

    TransformStage() {
        super("transform");
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        key.set(POINTS, draw.renderable.meshPart.primitiveType == GL20.GL_POINTS);
    }

    @Override
    void cost(FeatureKey key, Cost cost) {
        cost.vertex.vec4(4 + 4);
        cost.varyings.vec3(1);
    }

    @Override
    Binder binder(FeatureKey key, Uniforms uniforms) {
        Uniform viewProjection = uniforms.add("u_viewProjection"), world = uniforms.add("u_world[0]");
        return new Binder() {
            @Override
            public void begin(Draw draw) {
                viewProjection.set(draw.transforms.viewProjection);
            }

            @Override
            public void bind(Draw draw) {
                world.setVec4s(draw.transforms.worldRows, 4);
            }
        };
    }
}
