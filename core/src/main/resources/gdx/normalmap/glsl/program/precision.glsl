// Vector lengths that are safe at the precision of the stage.

#if defined(VERTEX_STAGE) || FRAGMENT_HIGHP

const float TINY = 1e-18;

// Like normalize, but a zero vector stays zero.
vec3 safeNormalize(vec3 v) {
    return v * inversesqrt(dot(v, v) + TINY);
}

// What arrives of a light's power at the end of `offset`.
vec3 attenuate(vec3 power, vec3 offset) {
    return power * (1.0 / (1.0 + dot(offset, offset)));
}

#else

// A half float holds 6e-5 to 65504, so a squared length fits only between 0.008 and 255. Both functions therefore
// bring the vector near to unit length before they square it.
const float TINY = 1e-4;

float largest(vec3 v) {
    return max(abs(v.x), max(abs(v.y), abs(v.z)));
}

vec3 safeNormalize(vec3 v) {
    vec3 near = v / max(largest(v), TINY);
    return near * inversesqrt(max(dot(near, near), TINY));
}

// At this precision the light's power is sent as its square root.
vec3 attenuate(vec3 rootPower, vec3 offset) {
    float size = max(largest(offset), 1.0);
    vec4 near = vec4(offset, 1.0) / size;
    vec3 root = rootPower / size;
    return root * root / dot(near, near);
}

#endif
