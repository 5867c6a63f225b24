// The sRGB transfer function of IEC 61966-2-1, in both directions.

vec3 srgbToLinear(vec3 color) {
    vec3 curved = max(color, 0.04045); // below 0.04045 the transfer function is linear
    return pow(curved * (1.0 / 1.055) + 0.055 / 1.055, vec3(2.4)) + (color - curved) * (1.0 / 12.92);
}

vec3 linearToSrgb(vec3 light) {
    return min(12.92 * light, 1.055 * pow(max(light, 0.0031308), vec3(1.0 / 2.4)) - 0.055);
}
