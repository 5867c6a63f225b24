package gdx.normalmap.attributes;

import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.utils.Null;
import com.badlogic.gdx.utils.NumberUtils;
import gdx.normalmap.NormalMapConfig;
import gdx.normalmap.Variant;
import gdx.normalmap.maps.Channels;
import gdx.normalmap.maps.Convention;
import gdx.normalmap.maps.Space;

/**
 * How one material reads its normal map, which itself is the stock {@code TextureAttribute.Normal}. Whatever is left
 * unset here comes from the {@link NormalMapConfig}. The attribute owns nothing.
 */
public final class NormalMapAttribute extends Attribute {
    /** This attribute's bit in a material's mask. */
    public static final long Type = register("gdx.normalmap.settings");

    private @Null Variant variant;
    private float strength = Float.NaN; // unset
    private @Null Convention convention;
    private @Null Space space;
    private @Null Channels channels;

    public NormalMapAttribute() {
        super(Type);
    }

    /** Overrides the config's variant; null follows the config again. */
    public NormalMapAttribute variant(@Null Variant variant) {
        this.variant = variant;
        return this;
    }

    /** Scales the map's slopes: 0 is flat, 1 is as baked. */
    public NormalMapAttribute strength(float strength) {
        this.strength = strength;
        return this;
    }

    public NormalMapAttribute convention(@Null Convention convention) {
        this.convention = convention;
        return this;
    }

    public NormalMapAttribute space(@Null Space space) {
        this.space = space;
        return this;
    }

    public NormalMapAttribute channels(@Null Channels channels) {
        this.channels = channels;
        return this;
    }

    public Variant variantOr(Variant fallback) {
        return variant != null ? variant : fallback;
    }

    public float strengthOr(float fallback) {
        return Float.isNaN(strength) ? fallback : strength;
    }

    public Convention conventionOr(Convention fallback) {
        return convention != null ? convention : fallback;
    }

    public Space spaceOr(Space fallback) {
        return space != null ? space : fallback;
    }

    public Channels channelsOr(Channels fallback) {
        return channels != null ? channels : fallback;
    }

    @Override
    public NormalMapAttribute copy() {
        return new NormalMapAttribute()
                .variant(variant)
                .strength(strength)
                .convention(convention)
                .space(space)
                .channels(channels);
    }

    @Override
    public int compareTo(Attribute other) {
        if (type != other.type) return Long.compare(type, other.type);
        NormalMapAttribute that = (NormalMapAttribute) other;
        int order = Integer.compare(choices(), that.choices());
        return order != 0 ? order : Float.compare(strength, that.strength);
    }

    @Override
    public boolean equals(@Null Object other) {
        return other instanceof NormalMapAttribute && compareTo((Attribute) other) == 0;
    }

    @Override
    protected boolean equals(Attribute other) {
        return compareTo(other) == 0;
    }

    @Override
    public int hashCode() {
        return (super.hashCode() * 31 + choices()) * 31 + NumberUtils.floatToIntBits(strength);
    }

    private int choices() {
        return code(variant) << 24 | code(convention) << 16 | code(space) << 8 | code(channels);
    }

    private static int code(@Null Enum<?> choice) {
        return choice == null ? 0 : choice.ordinal() + 1;
    }
}
