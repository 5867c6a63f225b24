package gdx.normalmap.shader.internal;

/** Reads a vertex from whichever attributes the mesh has. */
final class MeshStage extends Stage {
    static final Feature NORMALS = new Feature("NORMALS");
    private static final Feature MESH_COLORS = new Feature("MESH_COLORS");

    /** A colour reaches the fragment stage, from the mesh or from its instances. */
    static final Feature VERTEX_COLOR = new Feature("VERTEX_COLOR");

    /** Both are chosen by the frame, which alone knows whether it needs them. */
    static final Feature TANGENTS = new Feature("TANGENTS"), BINORMALS = new Feature("BINORMALS");

    /** Set by the stages that bend the surface, and want its normal worked out anew. */
    static final Feature RECOMPUTED_NORMAL = new Feature("RECOMPUTED_NORMAL");

    MeshStage() {
        super("mesh");
    }

    @Override
    void select(Draw draw, FeatureKey.Builder key) {
        key.set(NORMALS, draw.isShaded() || key.has(TriplanarStage.TRIPLANAR));
        key.set(MESH_COLORS, draw.mesh.colors);
        if (draw.mesh.colors) key.set(VERTEX_COLOR, true);
    }

    @Override
    void cost(FeatureKey key, Cost cost) {
        cost.attributes.add(1 + key.get(NORMALS) + key.get(TANGENTS) + key.get(BINORMALS) + key.get(MESH_COLORS));
        cost.varyings.vec4(key.get(VERTEX_COLOR));
    }
}
