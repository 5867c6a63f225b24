package gdx.normalmap.shader.internal.geometry;

import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.program.Feature;

/** What a stage can ask of the geometry. It sets the feature, and whichever stage can serve it does. */
public final class GeometryNeeds {
    public static final Feature NORMALS = new Feature("NORMALS");
    public static final Feature TANGENTS = new Feature("TANGENTS"), BINORMALS = new Feature("BINORMALS");
    /** The mesh's UV sets as they are, for a vertex and for a pixel: 1 for the first, plus 2 for the second. */
    public static final Feature VERTEX_UV = new Feature("VERTEX_UV"), PIXEL_UV = new Feature("PIXEL_UV");
    /** The normal is worked out anew from the surface, which a stage bends. */
    public static final Feature RECOMPUTED_NORMAL = new Feature("RECOMPUTED_NORMAL");
    /** How the surface has turned since its rest. */
    public static final Feature POSE = new Feature("POSE");
    /** Which side of a face is seen. */
    public static final Feature BACK_FACES = new Feature("BACK_FACES");
    /** A pixel has a normal in model space, and must be able to take it to the world. */
    public static final Feature PIXEL_NORMAL_MATRIX = Feature.derived("PIXEL_NORMAL_MATRIX");
    /** Each map on the normal map's UV set is read at a shift that a pixel works out. */
    public static final Feature UV_SHIFT = Feature.derived("UV_SHIFT");

    /** As a map's feature, this or less stands in place of a UV channel: a later stage gives the coordinates. */
    public static final int PROJECTED = -1;

    private static final Feature[] MAPS = new Feature[MapSlot.ALL.length];

    static {
        for (MapSlot slot : MapSlot.ALL) MAPS[slot.ordinal()] = new Feature(slot.name() + "_MAP");
    }

    private GeometryNeeds() {}

    /** Coordinates for a map, as in DIFFUSE_MAP. {@link UvStage} turns the 1 into 1 + the map's UV channel. */
    public static Feature mapFeature(MapSlot slot) {
        return MAPS[slot.ordinal()];
    }
}
