package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.internal.platform.Finite;

/** The colour space of the lighting calculation, and the units of the lights. A material's own colours are apart. */
public enum LightingModel {
    /** Nothing is decoded, as in DefaultShader. */
    GAMMA,
    /** Linear light. A light's colour is in sRGB, as a colour picker shows it. */
    LINEAR,
    /**
     * Linear light, as in gdx-gltf: a light's colour is linear and is divided by pi, and the display's gamma is 2.2.
     */
    PHYSICAL;

    public static final LightingModel[] ALL = values();

    /** The least N.L. gdx-gltf lets a thousandth of a light reach the far side, which its gamma lifts to ten levels. */
    public String leastCosine() {
        return this == PHYSICAL ? "0.001" : "0.0";
    }

    /**
     * Writes a light's colour in the colour space of the calculation. It may be brighter than white, and is black if it
     * is not finite.
     */
    public Vector3 decode(Color color, Vector3 out) {
        out.set(color.r, color.g, color.b);
        return Finite.orZero(this == LINEAR ? srgbToLinear(out) : out);
    }

    /** The same for a light that has a direction, times its intensity. gdx-gltf takes a non-metal's 4% off twice. */
    public Vector3 decodeDirect(Color color, float intensity, Vector3 out) {
        return Finite.orZero(decode(color, out).scl(this == PHYSICAL ? intensity * 0.96f / MathUtils.PI : intensity));
    }

    /** Decodes a colour in place, by IEC 61966-2-1. A negative value stays negative. */
    public static Vector3 srgbToLinear(Vector3 color) {
        return color.set(srgbToLinear(color.x), srgbToLinear(color.y), srgbToLinear(color.z));
    }

    private static float srgbToLinear(float value) {
        if (value == 1) return value;
        float size = Math.abs(value);
        return size <= 0.04045f ? value / 12.92f : Math.signum(value) * (float) Math.pow((size + 0.055) / 1.055, 2.4);
    }
}
