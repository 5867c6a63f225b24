package gdx.normalmap.shader.internal.input;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import gdx.normalmap.internal.platform.Finite;

/** The colour space of the lighting calculation and the units of the lights, but not of a material's own colours. */
public enum LightingModel {
    /** Lighting is calculated on gamma-encoded values, as in DefaultShader. */
    GAMMA,
    /** Linear light. A light's colour is in sRGB, as a colour picker shows it. */
    LINEAR,
    /**
     * Linear light, as in gdx-gltf: a light's colour is linear and is divided by pi, and the display's gamma is 2.2.
     */
    PHYSICAL;

    public static final LightingModel[] ALL = values();

    /**
     * Returns the lower clamp of N.L, as a GLSL literal. gdx-gltf clamps at 0.001, which gamma encoding raises to about
     * ten 8-bit levels on the side that faces away from the light.
     */
    public String minNDotL() {
        return this == PHYSICAL ? "0.001" : "0.0";
    }

    /**
     * Converts a light's colour to the colour space of the lighting calculation. The result may exceed 1, and is black
     * if it would not be finite.
     */
    public Vector3 decode(Color color, Vector3 out) {
        out.set(color.r, color.g, color.b);
        return Finite.orZero(this == LINEAR ? srgbToLinear(out) : out);
    }

    /**
     * Converts a directional, point or spot light's colour as {@link #decode} does, and multiplies by the intensity.
     * The factor 0.96 matches gdx-gltf, which takes a dielectric's 4% reflectance off the diffuse light twice.
     */
    public Vector3 decodeDirect(Color color, float intensity, Vector3 out) {
        return Finite.orZero(decode(color, out).scl(this == PHYSICAL ? intensity * 0.96f / MathUtils.PI : intensity));
    }

    /** Converts a colour from sRGB to linear in place, by IEC 61966-2-1. A negative value stays negative. */
    public static Vector3 srgbToLinear(Vector3 color) {
        return color.set(srgbToLinear(color.x), srgbToLinear(color.y), srgbToLinear(color.z));
    }

    private static float srgbToLinear(float value) {
        if (value == 1) return value;
        float size = Math.abs(value);
        return size <= 0.04045f ? value / 12.92f : Math.signum(value) * (float) Math.pow((size + 0.055) / 1.055, 2.4);
    }
}
