// Looks up a spot light's shadow map, which has a perspective projection. The perspective divide is done for each
// pixel, so that shadow edges stay straight on triangles of any size, even those that extend behind the light.

#if PERSPECTIVE_SHADOW
varying vec4 v_shadowClip;

#if defined(VERTEX_STAGE) || HIT_POSITION
// xyz is the light's position; w is the normal offset for each unit of the light's clip-space w.
uniform vec4 u_shadowEye;
#endif

#ifdef VERTEX_STAGE

uniform mat4 u_worldToPerspective;

// Offsets the vertex along its normal, towards the light, to prevent shadow acne. Unlike a depth bias, a normal offset
// interpolates correctly in perspective. Holbert, "Saying Goodbye to Shadow Acne", 2011.
void passPerspectiveShadow(vec3 worldPosition) {
    vec3 normal = toWorldNormal(modelNormal);
    vec4 clip = u_worldToPerspective * vec4(worldPosition, 1.0);
    float lift = clip.w * u_shadowEye.w * sign(dot(normal, u_shadowEye.xyz - worldPosition));
    v_shadowClip = clip + u_worldToPerspective * vec4(normal * lift, 0.0);
}

#else
uniform sampler2D u_perspectiveMap;
// xy is a texel's size in u and v. z is the larger of the two for the slope-scaled bias, or 0 if the bias is fixed. w
// is 1 if this shadow map belongs to no spot light, else 0.
uniform vec4 u_perspectiveTexel;
// xy is the fixed bias, as the amounts to subtract from the light's clip-space z and w. z / (clip-space w) is the depth
// gradient of a surface at 45 degrees to the light. w is -1 if the camera's view is mirrored, else 1.
uniform vec4 u_shadowApproach;

const float DEPTH_ROUNDING = FRAGMENT_HIGHP == 1 ? 5e-7 : 1.5e-3;

// The pixel's u, v and biased depth in the shadow map. A point behind the light or outside the map keeps the initial
// depth of 0, which is never in shadow.
vec3 inPerspectiveMap = vec3(0.0);

void locatePerspectiveShadow() {
    vec4 clip = v_shadowClip;
    vec3 gradient = depthGradient(0.5 * clip.xyz / max(clip.w, TINY));
    vec2 slope = abs(gradient.xy);
#if HIT_POSITION
    // The parallax hit is below the mesh's surface, so the mesh's own depth in the shadow map would shadow it. Look up
    // the point where the light ray enters the mesh instead.
    vec2 pixels = pixelsToEntry(safeNormalize(u_shadowEye.xyz - LIT_POSITION));
    clip += pixels.x * dFdx(v_shadowClip) + pixels.y * dFdy(v_shadowClip);
#endif
    vec2 depth = clip.zw - u_shadowApproach.xy;
    if (depth.y <= 0.0 || max(abs(clip.x), abs(clip.y)) > clip.w) return;
    vec3 coord = 0.5 + 0.5 * vec3(clip.xy / clip.w, depth.x / depth.y);
    // The filter taps must not hit the receiving surface itself. A large depth bias would leak light under walls, so on
    // a steep slope the taps move up to one texel towards greater depth instead, and the bias covers only the
    // remainder.
    vec2 shift = gradient.xy / max(max(slope.x, slope.y), u_shadowApproach.z / clip.w + TINY);
    // At the terminator of a smooth mesh, a lit triangle may face away from the light. Moving the taps would then put
    // them where the mesh itself blocks the light, so they stay in place.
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
