// The share of a sun or a spot light that reaches this pixel, from a depth map packed as libGDX's DepthShader packs it.

#if SHADOWED_LIGHTS || SHADOWED_SPOT

#if PERSPECTIVE_SHADOW
#include "light/shadow/perspective.glsl"
#else
#include "light/shadow/parallel.glsl"
#endif

#ifdef FRAGMENT_STAGE

uniform sampler2D u_shadowMap;
uniform float u_pcfOffset; // half a texel

vec3 inShadowMap;

// It may take derivatives, and so comes before a hook can discard.
void locateShadow() {
    inShadowMap = shadowCoord();
}

float shadowTest(float x, float y) {
    vec4 digits = texture2D(u_shadowMap, inShadowMap.xy + vec2(x, y) * u_pcfOffset);
    float blockerDepth = digits.r + (digits.g + (digits.b + digits.a / 255.0) / 255.0) / 255.0;
    return step(min(inShadowMap.z, DEEPEST_TEST), blockerDepth);
}

float shadowFactor() {
    return 0.25 * (shadowTest(-1.0, -1.0) + shadowTest(1.0, -1.0) + shadowTest(-1.0, 1.0) + shadowTest(1.0, 1.0));
}

#endif

#else

void passShadow(vec3 worldPosition) {}
void locateShadow() {}

float shadowFactor() {
    return 1.0;
}

#endif
