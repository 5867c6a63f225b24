package gdx.normalmap.shader.internal;

/** Reads a vertex from whichever attributes the mesh has. */
final class MeshStage extends Stage {
    static final Feature NORMALS = new Feature("NORMALS");
    static final Feature VERTEX_COLOR = new Feature("VERTEX_COLOR");

    /** Both are chosen by the frame, which alone knows whether it needs them. */
    static final Feature TANGENTS = new Feature("TANGENTS"), BINORMALS = new Feature("BINORMALS");

    MeshStage() {
        super("mesh");
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        key.set(NORMALS, draw.isShaded());
        key.set(VERTEX_COLOR, draw.mesh.colors);
    }

    @Override
    void cost(FeatureKey key, Cost cost) {
        cost.attributes.add(1 + key.get(NORMALS) + key.get(TANGENTS) + key.get(BINORMALS) + key.get(VERTEX_COLOR));
        cost.varyings.vec4(key.get(VERTEX_COLOR));
    }
}
