package gdx.normalmap.shader.internal.geometry;

import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.program.Feature;

/** Features that later stages set in the key to request vertex data, which the geometry stages then provide. */
public final class GeometryNeeds {
    public static final Feature NORMALS = new Feature("NORMALS");
    public static final Feature TANGENTS = new Feature("TANGENTS"), BINORMALS = new Feature("BINORMALS");
    /** The untransformed UV sets that the vertex shader needs, as a bit mask: 1 for set 0, and 2 for set 1. */
    public static final Feature VERTEX_UV = new Feature("VERTEX_UV");

    /** The untransformed UV sets that the fragment shader needs, as a bit mask: 1 for set 0, and 2 for set 1. */
    public static final Feature PIXEL_UV = new Feature("PIXEL_UV");
    /** The vertex shader recomputes the normal from the surface's tangent vectors after deformation and skinning. */
    public static final Feature RECOMPUTED_NORMAL = new Feature("RECOMPUTED_NORMAL");
    /** The tangent frame needs {@code pose}: the rotation of the surface relative to the rest pose. */
    public static final Feature POSE = new Feature("POSE");
    /** Back faces may be visible, so the fragment shader must find out which side of a triangle it is shading. */
    public static final Feature BACK_FACES = new Feature("BACK_FACES");
    /** The fragment shader may hold a normal in model space, and so needs the matrix that takes it to world space. */
    public static final Feature PIXEL_NORMAL_MATRIX = Feature.derived("PIXEL_NORMAL_MATRIX");
    /** Every map on the normal map's UV set is sampled at an offset that parallax computes for each pixel. */
    public static final Feature UV_SHIFT = Feature.derived("UV_SHIFT");

    /**
     * A value of {@link #mapFeature}. This value or a lower one means that the map is triplanar and has no UV channel.
     */
    public static final int PROJECTED = -1;

    private static final Feature[] MAPS = new Feature[MapSlot.ALL.length];

    static {
        for (MapSlot slot : MapSlot.ALL) MAPS[slot.ordinal()] = new Feature(slot.name() + "_MAP");
    }

    private GeometryNeeds() {}

    /**
     * Returns the feature, such as DIFFUSE_MAP, that says whether and where a map is sampled. A stage sets the feature
     * to 1 to request coordinates, and {@link UvStage} replaces that value with 1 + the index of the map's UV channel.
     */
    public static Feature mapFeature(MapSlot slot) {
        return MAPS[slot.ordinal()];
    }
}
