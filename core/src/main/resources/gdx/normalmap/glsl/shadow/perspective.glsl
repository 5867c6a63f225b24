// Where a point lies in a spot light's shadow map. The division comes after the interpolation, so that a shadow's edge
// is straight on a triangle of any size, even on one that reaches behind the light.

varying vec4 v_shadowClip;

#if defined(VERTEX_STAGE) || HIT_POSITION
uniform vec4 u_shadowEye; // w is how far a receiver is lifted, for each unit of clip-space w
#endif

#ifdef VERTEX_STAGE

uniform mat4 u_worldToShadow;

// A bias in depth would not interpolate; a lift along the normal does. Holbert, "Saying Goodbye to Shadow Acne", 2011.
void passShadow(vec3 worldPosition) {
    vec3 normal = toWorldNormal(modelNormal);
    vec4 clip = u_worldToShadow * vec4(worldPosition, 1.0);
    float lift = clip.w * u_shadowEye.w * sign(dot(normal, u_shadowEye.xyz - worldPosition));
    v_shadowClip = clip + u_worldToShadow * vec4(normal * lift, 0.0);
}

#else

uniform vec2 u_shadowApproach; // what a fixed bias takes off clip-space z and w

const float DEEPEST_TEST = 0.99999;
const float DEPTH_ROUNDING = FRAGMENT_HIGHP == 1 ? 5e-7 : 1.5e-3;

#define SHADOW_COORD (0.5 * v_shadowClip.xyz / max(v_shadowClip.w, TINY))

// What is behind the light or beside its map gets a depth that nothing blocks.
vec3 shadowCoord(float bias) {
    vec4 clip = v_shadowClip;
#if HIT_POSITION
    // The mesh may be in the map itself, above its own relief. So the test is made where the ray enters the mesh.
    vec2 pixels = pixelsToEntry(safeNormalize(u_shadowEye.xyz - LIT_POSITION));
    clip += pixels.x * dFdx(v_shadowClip) + pixels.y * dFdy(v_shadowClip);
#endif
    vec2 depth = clip.zw - u_shadowApproach;
    if (depth.y <= 0.0 || max(abs(clip.x), abs(clip.y)) > clip.w) return vec3(0.0);
    return 0.5 + 0.5 * vec3(clip.xy / clip.w, depth.x / depth.y) - vec3(0.0, 0.0, bias + DEPTH_ROUNDING);
}

#endif
