package gdx.normalmap.shader.internal.geometry;

import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.BINORMALS;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.NORMALS;
import static gdx.normalmap.shader.internal.geometry.GeometryNeeds.TANGENTS;

import gdx.normalmap.shader.internal.input.Draw;
import gdx.normalmap.shader.internal.program.Cost;
import gdx.normalmap.shader.internal.program.Feature;
import gdx.normalmap.shader.internal.program.FeatureKey;
import gdx.normalmap.shader.internal.program.Stage;

/** Reads a vertex from whichever attributes the mesh has. */
public final class MeshStage extends Stage {
    private static final Feature MESH_COLORS = new Feature("MESH_COLORS");

    /** The fragment shader receives a vertex colour, from the mesh or from its instances. */
    static final Feature VERTEX_COLOR = new Feature("VERTEX_COLOR");

    @Override
    public void select(Draw draw, FeatureKey.Builder key) {
        if (draw.shaded) key.set(NORMALS, true);
        key.set(MESH_COLORS, draw.mesh.colors);
        if (draw.mesh.colors) key.set(VERTEX_COLOR, true);
    }

    @Override
    public void cost(FeatureKey key, Cost cost) {
        cost.attributes.add(1 + key.get(MESH_COLORS) + key.get(NORMALS));
        cost.attributes.add(key.get(TANGENTS) + key.get(BINORMALS));
        cost.varyings.vec4(key.get(VERTEX_COLOR));
    }
}
