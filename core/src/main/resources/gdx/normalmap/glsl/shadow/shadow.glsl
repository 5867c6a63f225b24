// The share of a sun or a spot light that reaches this pixel, from a depth map packed as libGDX's DepthShader packs it.

#if SHADOWED_LIGHTS || SHADOWED_SPOT

#if PERSPECTIVE_SHADOW
#include "shadow/perspective.glsl"
#else
#include "shadow/parallel.glsl"
#endif

#ifdef FRAGMENT_STAGE

uniform sampler2D u_shadowMap;
uniform vec2 u_shadowTexel; // half its size; and its size again, or 0 if the bias is not to follow the slope

vec3 inShadowMap;

// How much deeper this triangle gets within reach of a tap. On a coarse mesh the vertex normals do not tell that.
// Isidoro, "Shadow Mapping: GPU-based Tips and Techniques", 2006.
float faceBias(vec3 coord) {
#if DERIVATIVES
    vec3 face = abs(cross(dFdx(coord), dFdy(coord)));
    return min((face.x + face.y) / (face.z + 1e-30), 8.0) * 1.1 * u_shadowTexel.y;
#else
    return 0.0;
#endif
}

// It takes derivatives, and so comes before a hook can discard.
void locateShadow() {
    inShadowMap = shadowCoord(faceBias(SHADOW_COORD));
}

float shadowTest(float x, float y) {
    vec4 digits = texture2D(u_shadowMap, inShadowMap.xy + vec2(x, y) * u_shadowTexel.x);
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
