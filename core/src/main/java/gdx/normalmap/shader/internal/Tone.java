package gdx.normalmap.shader.internal;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;

/** What the colours of a material and of its lights mean. */
enum Tone {
    GAMMA,
    /** Every colour is in sRGB, as a colour picker shows it. */
    LINEAR;

    private static final Tone[] ALL = values();

    static Tone at(int ordinal) {
        return ALL[ordinal];
    }

    /** Writes the colour in the values that light is added up in. It may be brighter than white. */
    Vector3 decode(Color color, Vector3 out) {
        return out.set(decode(color.r), decode(color.g), decode(color.b));
    }

    /** IEC 61966-2-1. A negative light stays negative. */
    private float decode(float value) {
        if (this != LINEAR || value == 1) return value;
        float size = Math.abs(value);
        return size <= 0.04045f ? value / 12.92f : Math.signum(value) * (float) Math.pow((size + 0.055) / 1.055, 2.4);
    }
}
