// Shadow mapping for directional lights and one spot light. A shadow map holds depths packed into RGBA, as libGDX's
// DepthShader packs them. A program reads up to two maps: one with a parallel projection, and one with a perspective
// projection.

#if (PARALLEL_SHADOW || PERSPECTIVE_SHADOW) && defined(FRAGMENT_STAGE)
// Returns in xy the receiver plane's depth gradient: how shadow-map depth changes with u and v across this triangle.
// Screen derivatives are used because the vertex normals of a coarse mesh do not give the triangle's slope. z is
// positive if the camera and the light see the same side of the triangle (reversed if one view is mirrored).
// Isidoro, "Shadow Mapping: GPU-based Tips and Techniques", 2006.
vec3 depthGradient(vec3 coord) {
#if DERIVATIVES
    vec3 face = cross(dFdx(coord), dFdy(coord));
    vec2 gradient = face.xy / (face.z < 0.0 ? 1e-30 - face.z : -1e-30 - face.z);
    gradient = clamp(gradient, -1e9, 1e9);
    return vec3(gradient * min(8.0 / (abs(gradient.x) + abs(gradient.y) + TINY), 1.0), face.z);
#else
    return vec3(0.0);
#endif
}

// Returns 1 (lit) if the depth stored at `uv` is at least `depth`, else 0 (in shadow).
float shadowTest(sampler2D map, vec2 uv, float depth) {
    vec4 digits = texture2D(map, uv);
    return step(depth, digits.r + (digits.g + (digits.b + digits.a / 255.0) / 255.0) / 255.0);
}

// Percentage-closer filtering with four taps. `coord` is u, v and depth, and `texel` is a texel's size in u and v.
float filterShadow(sampler2D map, vec3 coord, vec2 texel) {
    vec2 low = coord.xy - 0.5 * texel.x, high = coord.xy + 0.5 * texel.x, weight = vec2(0.5);
#if SMOOTH_SHADOWS
    vec2 inTexels = coord.xy / texel - 0.5;
    weight = fract(inTexels);
    low = (floor(inTexels) + 0.5) * texel;
    high = low + texel;
#endif
    float below = mix(shadowTest(map, low, coord.z), shadowTest(map, vec2(high.x, low.y), coord.z), weight.x);
    float above = mix(shadowTest(map, vec2(low.x, high.y), coord.z), shadowTest(map, high, coord.z), weight.x);
    return mix(below, above, weight.y);
}
#endif

#include "shadow/parallel.glsl"
#include "shadow/perspective.glsl"

#ifdef VERTEX_STAGE
void passShadow(vec3 worldPosition) {
    passParallelShadow(worldPosition);
    passPerspectiveShadow(worldPosition);
}
#else
// Computes the pixel's shadow-map coordinates. This uses derivatives, so it must run before a game's hook can discard.
void locateShadow() {
    locateParallelShadow();
    locatePerspectiveShadow();
}

// The fraction of directional light that the shadow map lets through. Without a parallel map, the perspective map is
// used: a game's own perspective map that matches no spot light applies to the directional lights.
float sunShadow() {
    return SHADOWED_LIGHTS == 0 ? 1.0 : PARALLEL_SHADOW == 1 ? parallelShadow() : perspectiveShadow();
}

float spotShadow() {
#if SHADOWED_SPOT
    return max(perspectiveShadow(), u_perspectiveTexel.w);
#else
    return 1.0;
#endif
}
#endif
