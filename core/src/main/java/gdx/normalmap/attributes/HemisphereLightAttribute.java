package gdx.normalmap.attributes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Attribute;
import com.badlogic.gdx.graphics.g3d.Environment;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Null;
import java.util.Arrays;

/**
 * Hemisphere light: ambient light that blends from a ground colour to a sky colour by the surface's normal. Unlike
 * plain ambient light, it makes a normal map's bumps visible.
 *
 * <p>With t = (1 + N . up) / 2, a surface receives {@code mix(ground, sky, (hardness^t - 1) / (hardness - 1))}; at
 * hardness 1 the weight is t. Set it on an {@link Environment}. The fields may be changed between frames.
 */
public final class HemisphereLightAttribute extends Attribute {
    /** This attribute's bit in an environment's mask. */
    public static final long Type = register("gdx.normalmap.hemisphere");

    public final Color sky = new Color();
    public final Color ground = new Color();

    /** The direction towards the sky, in world space. It may have any length except zero. */
    public final Vector3 up = new Vector3();

    /** The shape of the blend, above zero. 1 blends linearly; 8 concentrates the sky's light around {@link #up}. */
    public float hardness = 1;

    /**
     * The strength of a specular highlight from the direction {@link #up}, on a material with a specular colour. 0
     * turns the highlight off.
     */
    public float highlight;

    /** Creates a hemisphere light from copies of the two colours and the direction towards the sky. */
    public HemisphereLightAttribute(Color sky, Color ground, Vector3 up) {
        super(Type);
        this.sky.set(sky);
        this.ground.set(ground);
        this.up.set(up);
    }

    public HemisphereLightAttribute hardness(float hardness) {
        if (!(hardness > 0)) throw new IllegalArgumentException("Hardness must be above 0, but is " + hardness + ".");
        this.hardness = hardness;
        return this;
    }

    public HemisphereLightAttribute highlight(float highlight) {
        this.highlight = highlight;
        return this;
    }

    @Override
    public HemisphereLightAttribute copy() {
        HemisphereLightAttribute copy = new HemisphereLightAttribute(sky, ground, up).highlight(highlight);
        copy.hardness = hardness;
        return copy;
    }

    @Override
    public int compareTo(Attribute other) {
        if (type != other.type) return Long.compare(type, other.type);
        float[] mine = values(), theirs = ((HemisphereLightAttribute) other).values();
        for (int i = 0; i < mine.length; i++) {
            int order = Float.compare(mine[i], theirs[i]);
            if (order != 0) return order;
        }
        return 0;
    }

    @Override
    public boolean equals(@Null Object other) {
        return other instanceof HemisphereLightAttribute && compareTo((Attribute) other) == 0;
    }

    @Override
    protected boolean equals(Attribute other) {
        return compareTo(other) == 0;
    }

    @Override
    public int hashCode() {
        return super.hashCode() * 31 + Arrays.hashCode(values());
    }

    private float[] values() {
        return new float[] {sky.r, sky.g, sky.b, ground.r, ground.g, ground.b, up.x, up.y, up.z, hardness, highlight};
    }
}
