// Where a point lies in a spot light's shadow map. The division comes after the interpolation, so that a shadow's edge
// is straight on a triangle of any size, even on one that reaches behind the light.

#if PERSPECTIVE_SHADOW
varying vec4 v_shadowClip;

#if defined(VERTEX_STAGE) || HIT_POSITION
uniform vec4 u_shadowEye; // w is how far a receiver is lifted, for each unit of clip-space w
#endif

#ifdef VERTEX_STAGE

uniform mat4 u_worldToPerspective;

// A bias in depth would not interpolate; a lift along the normal does. Holbert, "Saying Goodbye to Shadow Acne", 2011.
void passPerspectiveShadow(vec3 worldPosition) {
    vec3 normal = toWorldNormal(modelNormal);
    vec4 clip = u_worldToPerspective * vec4(worldPosition, 1.0);
    float lift = clip.w * u_shadowEye.w * sign(dot(normal, u_shadowEye.xyz - worldPosition));
    v_shadowClip = clip + u_worldToPerspective * vec4(normal * lift, 0.0);
}

#else
uniform sampler2D u_perspectiveMap;
// The size of a texel in u and v; the greater of the two, or 0 if the bias is fixed; 1 if the map blocks no spot light.
uniform vec4 u_perspectiveTexel;
// xy is what a fixed bias takes off clip-space z and w. z is the depth gradient of a slope of 45 degrees, times
// clip-space w. w is -1 if the camera shows a mirror image.
uniform vec4 u_shadowApproach;

const float DEPTH_ROUNDING = FRAGMENT_HIGHP == 1 ? 5e-7 : 1.5e-3;

// What is behind the light or beside its map keeps this depth, which nothing blocks.
vec3 inPerspectiveMap = vec3(0.0);

void locatePerspectiveShadow() {
    vec4 clip = v_shadowClip;
    vec3 gradient = depthGradient(0.5 * clip.xyz / max(clip.w, TINY));
    vec2 slope = abs(gradient.xy);
#if HIT_POSITION
    // The mesh may be in the map itself, above its own relief. So the test is made where the ray enters the mesh.
    vec2 pixels = pixelsToEntry(safeNormalize(u_shadowEye.xyz - LIT_POSITION));
    clip += pixels.x * dFdx(v_shadowClip) + pixels.y * dFdy(v_shadowClip);
#endif
    vec2 depth = clip.zw - u_shadowApproach.xy;
    if (depth.y <= 0.0 || max(abs(clip.x), abs(clip.y)) > clip.w) return;
    vec3 coord = 0.5 + 0.5 * vec3(clip.xy / clip.w, depth.x / depth.y);
    // The taps must not find the receiver itself. A bias in depth would let light under a wall, so on a steep slope they
    // move up to one texel down it instead, and the bias covers only what is left.
    vec2 shift = gradient.xy / max(max(slope.x, slope.y), u_shadowApproach.z / clip.w + TINY);
    // At the terminator of a smooth mesh, a lit triangle may face away from the light. Down its slope lies the mesh.
    if (gradient.z * u_shadowApproach.w < 0.0) shift = vec2(0.0);
    float bias = dot(slope, 1.1 - abs(shift)) * u_perspectiveTexel.z + DEPTH_ROUNDING;
    inPerspectiveMap = vec3(coord.xy + shift * u_perspectiveTexel.z, min(coord.z - bias, 0.99999));
}

float perspectiveShadow() {
    return filterShadow(u_perspectiveMap, inPerspectiveMap, u_perspectiveTexel.xy);
}
#endif
#else
void passPerspectiveShadow(vec3 worldPosition) {}
void locatePerspectiveShadow() {}
float perspectiveShadow() {
    return 1.0;
}
#endif
