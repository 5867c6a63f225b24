package gdx.normalmap.shader.internal.geometry;

import gdx.normalmap.shader.internal.input.MapSlot;
import gdx.normalmap.shader.internal.program.Feature;

/**
 * A feature for each map, such as DIFFUSE_MAP. The stage that samples the map sets it to 1. {@link UvStage} then makes
 * it 1 + the map's UV channel, unless it is {@link #PROJECTED}.
 */
public final class MapFeatures {
    /** In place of a UV channel: a later stage gives the map its coordinates. */
    public static final int PROJECTED = -1;

    private static final Feature[] FEATURES = new Feature[MapSlot.ALL.length];

    static {
        for (MapSlot slot : MapSlot.ALL) FEATURES[slot.ordinal()] = new Feature(slot.name() + "_MAP");
    }

    private MapFeatures() {}

    public static Feature of(MapSlot slot) {
        return FEATURES[slot.ordinal()];
    }
}
