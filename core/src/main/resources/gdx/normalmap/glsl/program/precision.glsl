// Normalisation and distance falloff that neither overflow nor divide by zero, in a highp and a mediump version.

#if defined(VERTEX_STAGE) || FRAGMENT_HIGHP

const float TINY = 1e-18;

// dot(v, v) + TINY, so never zero. In this order the sum compiles to three multiply-adds, the cost of a plain dot.
float squaredLength(vec3 v) {
    return v.x * v.x + (v.y * v.y + (v.z * v.z + TINY));
}

// Like normalize, but a zero vector stays zero.
vec3 safeNormalize(vec3 v) {
    return v * inversesqrt(squaredLength(v));
}

// The cosine of the angle between the unit vector `unit` and a vector `v` of any length.
float cosineTo(vec3 unit, vec3 v) {
    return dot(unit, v) * inversesqrt(squaredLength(v));
}

// Distance falloff, 1 / (1 + distance^2). The attenuated light is rgb * a; the factor a is kept separate because
// further dimming then multiplies one float instead of three.
vec4 attenuate(vec3 power, vec3 offset) {
    return vec4(power, 1.0 / (1.0 + squaredLength(offset)));
}

#else

// A half float holds 6e-5 to 65504, so a length can be squared only if it is between 0.008 and 255. The functions below
// therefore scale a vector to roughly unit length before squaring.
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

// Distance falloff for half floats; the attenuated light is rgb * a. `rootPower` is the square root of the light's
// power, which itself might not fit a half float.
vec4 attenuate(vec3 rootPower, vec3 offset) {
    float size = max(largest(offset), 1.0);
    vec4 near = vec4(offset, 1.0) / size;
    vec3 root = rootPower / size;
    return vec4(root * root, 1.0 / dot(near, near));
}

#endif
