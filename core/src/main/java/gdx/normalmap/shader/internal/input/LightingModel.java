package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;

/** What the colours of a material and of its lights mean. */
public enum LightingModel {
    GAMMA,
    /** Every colour is in sRGB, as a colour picker shows it. */
    LINEAR,
    /** As glTF has it: only maps are in sRGB, and a light is spread over pi. The display's gamma is 2.2. */
    PHYSICAL;

    public static final LightingModel[] ALL = values();

    /** The least N.L. gdx-gltf lets a thousandth of a light reach the far side, which its gamma lifts to ten levels. */
    public String leastCosine() {
        return this == PHYSICAL ? "0.001" : "0.0";
    }

    /** Writes the colour in the values that light is added up in. It may be brighter than white. */
    public Vector3 decode(Color color, Vector3 out) {
        return out.set(decode(color.r), decode(color.g), decode(color.b));
    }

    /** The same for a light that has a direction. gdx-gltf takes a non-metal's 4% off twice. */
    public Vector3 decodeDirect(Color color, Vector3 out) {
        return decode(color, out).scl(this == PHYSICAL ? 0.96f / MathUtils.PI : 1);
    }

    /** IEC 61966-2-1. A negative light stays negative. */
    private float decode(float value) {
        if (this != LINEAR || value == 1) return value;
        float size = Math.abs(value);
        return size <= 0.04045f ? value / 12.92f : Math.signum(value) * (float) Math.pow((size + 0.055) / 1.055, 2.4);
    }
}
