package gdx.normalmap.internal.settings;

import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.NumberUtils;
import java.util.Arrays;

/** The options that one material overrides. Each is stored as a float, which is NaN if the config's value applies. */
public abstract class Overrides extends Attribute {
    /**
     * The indices in {@link #values} of the material properties that have no config option. They follow the options'
     * indices. SPECULAR_COLOR is the first of three, for red, green and blue.
     */
    public static final int IOR = Option.ALL.size(), SPECULAR_FACTOR = IOR + 1, SPECULAR_COLOR = IOR + 2;

    private static final int LINEAR_VERTEX_COLORS = SPECULAR_COLOR + 3;

    private final float[] values = new float[LINEAR_VERTEX_COLORS + 1];

    /** The triplanar projection, or null if every map uses the mesh's UVs. */
    private @Null Projection projection;

    protected Overrides(long type) {
        super(type);
        Arrays.fill(values, Float.NaN);
    }

    public static float number(Overrides material, Option<Float> option, float fallback) {
        return number(material, option.index, fallback);
    }

    public static float number(Overrides material, int place, float fallback) {
        float value = material.values[place];
        return Float.isNaN(value) ? fallback : value;
    }

    public static @Null <E extends Enum<E>> E choice(Overrides material, Option<E> option, @Null E fallback) {
        float value = material.values[option.index];
        return Float.isNaN(value) ? fallback : option.key.choiceAt((int) value);
    }

    public static boolean flag(Overrides material, Option<Boolean> option, boolean fallback) {
        float value = material.values[option.index];
        return Float.isNaN(value) ? fallback : value != 0;
    }

    /** Marks the mesh's vertex colours as linear, as in glTF, although the material's colours are in sRGB. */
    public static void setLinearVertexColors(Overrides material) {
        material.values[LINEAR_VERTEX_COLORS] = 1;
    }

    public static boolean hasLinearVertexColors(Overrides material) {
        return material.values[LINEAR_VERTEX_COLORS] == 1;
    }

    public static @Null Projection projection(Overrides material) {
        return material.projection;
    }

    protected final void set(@Null Projection projection) {
        this.projection = projection;
    }

    protected final void set(Option<Boolean> option, @Null Boolean flag) {
        values[option.index] = flag == null ? Float.NaN : flag ? 1 : 0;
    }

    protected final void set(Option<Float> option, float number) {
        values[option.index] = number;
    }

    protected final <E extends Enum<E>> void set(Option<E> option, @Null E choice) {
        values[option.index] = choice == null ? Float.NaN : choice.ordinal();
    }

    protected final void set(int place, float number) {
        values[place] = number;
    }

    protected final void setAll(Overrides other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
        projection = other.projection;
    }

    @Override
    public int compareTo(Attribute other) {
        if (type != other.type) return Long.compare(type, other.type);
        for (int i = 0; i < values.length; i++) {
            int order = Float.compare(values[i], ((Overrides) other).values[i]);
            if (order != 0) return order;
        }
        return Projection.compare(projection, ((Overrides) other).projection);
    }

    @Override
    public boolean equals(@Null Object other) {
        return other instanceof Overrides && compareTo((Attribute) other) == 0;
    }

    @Override
    protected boolean equals(Attribute other) {
        return compareTo(other) == 0;
    }

    @Override
    public int hashCode() {
        return super.hashCode() * 31
                + Arrays.hashCode(values)
                + (projection == null ? 0 : NumberUtils.floatToIntBits(projection.size));
    }
}
