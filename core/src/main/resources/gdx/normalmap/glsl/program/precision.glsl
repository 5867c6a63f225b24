// Vector lengths that are safe at the precision of the stage.

#if defined(VERTEX_STAGE) || FRAGMENT_HIGHP

const float TINY = 1e-18;

// Never zero. In this order the sum is three multiply-adds, as a dot product is.
float squaredLength(vec3 v) {
    return v.x * v.x + (v.y * v.y + (v.z * v.z + TINY));
}

// Like normalize, but a zero vector stays zero.
vec3 safeNormalize(vec3 v) {
    return v * inversesqrt(squaredLength(v));
}

// The cosine between a unit vector and any other.
float cosineTo(vec3 unit, vec3 v) {
    return dot(unit, v) * inversesqrt(squaredLength(v));
}

// What arrives of a light's power at the end of `offset` is rgb * a. Apart, a is cheaper to dim further.
vec4 attenuate(vec3 power, vec3 offset) {
    return vec4(power, 1.0 / (1.0 + squaredLength(offset)));
}

#else

// A half float holds 6e-5 to 65504, so a squared length fits only between 0.008 and 255. These functions therefore
// bring the vector near to unit length before they square it.
const float TINY = 1e-4;

float largest(vec3 v) {
    return max(abs(v.x), max(abs(v.y), abs(v.z)));
}

vec3 safeNormalize(vec3 v) {
    vec3 near = v / max(largest(v), TINY);
    return near * inversesqrt(max(dot(near, near), TINY));
}

float cosineTo(vec3 unit, vec3 v) {
    return dot(unit, safeNormalize(v));
}

// At this precision the light's power is sent as its square root.
vec4 attenuate(vec3 rootPower, vec3 offset) {
    float size = max(largest(offset), 1.0);
    vec4 near = vec4(offset, 1.0) / size;
    vec3 root = rootPower / size;
    return vec4(root * root, 1.0 / dot(near, near));
}

#endif
