// Converts the computed light to display values: tone mapping, gamma encoding and dithering.

#ifdef FRAGMENT_STAGE

// Step 1 of Khronos, "PBR Neutral Tone Mapper", 2024: subtracts the 4% that a non-metal's specular reflection adds, so
// that the surface shows its base colour. The amount is limited to the specular light that this pixel really received.
vec3 withoutReflection(vec3 light) {
#if MICROFACET
    vec3 reflected = specularColor * specularLight * (1.0 - metalness);
    float least = min(min(light.r, light.g), min(light.b, 0.08));
    return light - max(min(min(reflected.r, reflected.g), min(reflected.b, least - 6.25 * least * least)), 0.0);
#else
    return light;
#endif
}

// Step 2 of the PBR Neutral tone mapper: leaves colours below KNEE unchanged, and compresses and desaturates brighter
// ones towards white.
vec3 rollOff(vec3 light) {
    const float KNEE = 0.76, DESATURATION = 0.15;
    vec3 color = clamp(light, 0.0, 1e4);
    float peak = max(max(color.r, color.g), max(color.b, KNEE));
    float compressed = 1.0 - (1.0 - KNEE) * (1.0 - KNEE) / (peak + 1.0 - 2.0 * KNEE);
    return mix(vec3(compressed), color * (compressed / peak), 1.0 / (1.0 + DESATURATION * (peak - compressed)));
}

vec3 toneMap(vec3 light) {
#if NEUTRAL_TONE_MAPPING && GAMMA_LIGHTING
    vec3 mapped = linearToSrgb(rollOff(srgbToLinear(clamp(withoutReflection(light), 0.0, 40.0))));
#elif NEUTRAL_TONE_MAPPING
    vec3 mapped = rollOff(withoutReflection(light));
#else
    vec3 mapped = light;
#endif
#if NEUTRAL_TONE_MAPPING && GLOW
    mapped = mix(mapped, light, min(v_glow, 1.0)); // a glow of 1 draws a sprite unlit
#endif
    return mapped;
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

// Adds noise of under half an 8-bit level either way, which hides banding and leaves black as black. The noise is the
// interleaved gradient noise of Jimenez, "Next Generation Post Processing in Call of Duty: Advanced Warfare", 2014. The
// pixel coordinates wrap at 64 to stay precise in a half float.
vec3 dither(vec3 color) {
#if DITHER
    float noise = fract(52.9829189 * fract(dot(mod(gl_FragCoord.xy, 64.0), vec2(0.06711056, 0.00583715))));
    return color + (noise - 0.5) * (0.98 / 255.0);
#else
    return color;
#endif
}

#endif
