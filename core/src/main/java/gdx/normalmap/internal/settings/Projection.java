package gdx.normalmap.internal.settings;

import com.badlogic.gdx.utils.Null;

/** The settings of a material's triplanar projection. Immutable. */
public final class Projection {
    public static final float DEFAULT_SHARPNESS = 8, MAX_SHARPNESS = 64;
    public final float size, sharpness;
    public final boolean worldSpace;

    /** The mask of the texture attribute types that are projected. */
    public final long maps;

    public Projection(float size, float sharpness, boolean worldSpace, long maps) {
        if (!(size > 0)) throw new IllegalArgumentException("A tile's size must be above 0, but is " + size + ".");
        if (!(sharpness >= 1 && sharpness <= MAX_SHARPNESS)) {
            throw new IllegalArgumentException("Sharpness must be from 1 to 64, but is " + sharpness + ".");
        }
        this.size = size;
        this.sharpness = sharpness;
        this.worldSpace = worldSpace;
        this.maps = maps;
    }

    static int compare(@Null Projection a, @Null Projection b) {
        if (a == null || b == null) return Boolean.compare(a != null, b != null);
        int order = Float.compare(a.size, b.size);
        if (order == 0) order = Float.compare(a.sharpness, b.sharpness);
        if (order == 0) order = Boolean.compare(a.worldSpace, b.worldSpace);
        return order != 0 ? order : Long.compare(a.maps, b.maps);
    }
}
