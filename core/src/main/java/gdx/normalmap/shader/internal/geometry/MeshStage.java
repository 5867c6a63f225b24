package gdx.normalmap.shader.internal.geometry;

import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;

/** Reads a vertex from whichever attributes the mesh has. */
public final class MeshStage extends Stage {
    private static final Feature MESH_COLORS = new Feature("MESH_COLORS");

    /** A colour reaches the fragment stage, from the mesh or from its instances. */
    static final Feature VERTEX_COLOR = new Feature("VERTEX_COLOR");

    public MeshStage() {
        super("geometry/mesh");
    }

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (draw.isShaded()) key.set(GeometryNeeds.NORMALS, true);
        key.set(MESH_COLORS, draw.mesh.colors);
        if (draw.mesh.colors) key.set(VERTEX_COLOR, true);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.attributes.add(1 + key.get(MESH_COLORS) + key.get(GeometryNeeds.NORMALS));
        cost.attributes.add(key.get(GeometryNeeds.TANGENTS) + key.get(GeometryNeeds.BINORMALS));
        cost.varyings.vec4(key.get(VERTEX_COLOR));
    }
}
