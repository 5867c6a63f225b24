// Between the values of a picture, and those in which light is added up.

#ifdef FRAGMENT_STAGE

// IEC 61966-2-1.
vec3 decodeColor(vec3 color) {
#if GAMMA_LIGHTING
    return color;
#else
    return mix(color / 12.92, pow((color + 0.055) / 1.055, vec3(2.4)), step(0.04045, color));
#endif
}

vec3 decodeVertexColor(vec3 color) {
#if LINEAR_LIGHTING
    return decodeColor(max(color, 0.0));
#else
    return color;
#endif
}

vec3 encodeColor(vec3 light) {
#if LINEAR_LIGHTING
    return min(12.92 * light, 1.055 * pow(max(light, 0.0031308), vec3(1.0 / 2.4)) - 0.055);
#elif PHYSICAL_LIGHTING
    return pow(max(light, TINY), vec3(1.0 / 2.2));
#else
    return light;
#endif
}

#endif
