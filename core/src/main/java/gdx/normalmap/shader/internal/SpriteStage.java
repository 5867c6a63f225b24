package gdx.normalmap.shader.internal;

/** All that a sprite's vertex needs, in place of a model's vertex stages. Its batch binds the textures. */
final class SpriteStage extends Stage {
    static final Feature SPRITE = new Feature("SPRITE");

    SpriteStage() {
        super("sprite");
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        key.set(SPRITE, true);
        key.set(MeshStage.VERTEX_COLOR, true);
    }

    @Override
    void cost(FeatureKey key, Cost cost) {
        cost.attributes.add(4);
        cost.vertex.vec4(4 + 4);
        cost.varyings.vec2(2).vec4(2);
    }

    @Override
    Binder binder(FeatureKey key, Uniforms uniforms) {
        Uniform viewProjection = uniforms.add("u_viewProjection"), world = uniforms.add("u_world[0]");
        Uniform colors = uniforms.add("u_diffuseMap"), normals = uniforms.add("u_normalMap");
        return draw -> {
            viewProjection.set(draw.placement.viewProjection);
            world.setVec4s(draw.placement.worldRows, 4);
            colors.setSampler(0);
            normals.setSampler(1);
        };
    }
}
