// From light to the values of the display.

#ifdef FRAGMENT_STAGE

// Khronos, "PBR Neutral Tone Mapper", 2024. It takes off the 4% that any surface reflects, leaves colours below the
// knee as they are, and then rolls off towards white.
vec3 neutral(vec3 light) {
    const float KNEE = 0.76, DESATURATION = 0.15;
    vec3 color = clamp(light, 0.0, 1e4);
    float least = min(min(color.r, color.g), min(color.b, 0.08));
    color -= least - 6.25 * least * least;
    float peak = max(max(color.r, color.g), max(color.b, KNEE));
    float compressed = 1.0 - (1.0 - KNEE) * (1.0 - KNEE) / (peak + 1.0 - 2.0 * KNEE);
    return mix(vec3(compressed), color * (compressed / peak), 1.0 / (1.0 + DESATURATION * (peak - compressed)));
}

vec3 toneMap(vec3 light) {
#if NEUTRAL_TONE_MAPPING && GAMMA_LIGHTING
    return linearToSrgb(neutral(srgbToLinear(clamp(light, 0.0, 40.0))));
#elif NEUTRAL_TONE_MAPPING
    return neutral(light);
#else
    return light;
#endif
}

vec3 encodeColor(vec3 light) {
#if LINEAR_LIGHTING
    return linearToSrgb(light);
#elif PHYSICAL_LIGHTING
    return pow(max(light, TINY), vec3(1.0 / 2.2));
#else
    return light;
#endif
}

// Up to half a level either way, so that black stays black. The noise is Jimenez's interleaved gradient, from
// "Next Generation Post Processing in Call of Duty: Advanced Warfare", 2014; a half float needs the short period.
vec3 dither(vec3 color) {
#if DITHER
    float noise = fract(52.9829189 * fract(dot(mod(gl_FragCoord.xy, 64.0), vec2(0.06711056, 0.00583715))));
    return color + (noise - 0.5) * (0.98 / 255.0);
#else
    return color;
#endif
}

#endif
