// Looks up a directional light's shadow map, which has a parallel (orthographic) projection.

#if PARALLEL_SHADOW
varying vec4 v_parallelCoord; // xyz is the point's u, v and depth in the shadow map; w is the minimum depth bias

#ifdef VERTEX_STAGE

uniform mat4 u_worldToParallel;
uniform vec2 u_parallelBias; // x is a constant depth bias; y is a texel's size for the slope-scaled bias, or 0 for none

// The world-space gradient of the shadow map's coordinate k (0 is u, 1 is v, 2 is depth).
#define SHADOW_AXIS(k) vec3(u_worldToParallel[0][k], u_worldToParallel[1][k], u_worldToParallel[2][k])

// The change in shadow-map depth for each unit of u and v, on a surface with this normal. Times the texel size, that is
// the bias that stops filter taps, which are at most one texel away, from shadowing their own surface.
float depthPerTexel(vec3 normal) {
    vec3 across = SHADOW_AXIS(0), up = SHADOW_AXIS(1);
    vec3 x = safeNormalize(across), y = safeNormalize(up);
    float slope = (abs(dot(normal, x)) + abs(dot(normal, y))) / max(abs(dot(normal, cross(x, y))), 0.05);
    // The extra 0.5 allows for triangles that are steeper than the interpolated normal suggests.
    return (1.25 * slope + 0.5) * length(SHADOW_AXIS(2)) / min(length(across), length(up));
}

void passParallelShadow(vec3 worldPosition) {
    vec4 seenByLight = u_worldToParallel * vec4(worldPosition, 1.0);
    float bias = max(u_parallelBias.x, u_parallelBias.y * depthPerTexel(toWorldNormal(modelNormal)));
    v_parallelCoord = vec4(0.5 + 0.5 * seenByLight.xyz / seenByLight.w, bias);
}

#else
uniform sampler2D u_parallelMap;
// xy is a texel's size in u and v. z is the larger of the two for the slope-scaled bias, or 0 if the bias is fixed.
uniform vec3 u_parallelTexel;

vec3 inParallelMap;

void locateParallelShadow() {
    vec4 coord = v_parallelCoord;
#if HIT_POSITION
    // The parallax hit is below the mesh's surface, so the mesh's own depth in the shadow map would shadow it. Look up
    // the point where the light ray enters the mesh instead.
    vec2 pixels = pixelsToEntry(LIGHT_AXIS(0));
    coord += pixels.x * dFdx(v_parallelCoord) + pixels.y * dFdy(v_parallelCoord);
#endif
    vec2 slope = abs(depthGradient(v_parallelCoord.xyz).xy);
    float bias = max(1.1 * (slope.x + slope.y) * u_parallelTexel.z, coord.w);
    // As in libGDX's DefaultShader, the depth is capped at 0.998 so that points beyond the map's far plane stay lit.
    inParallelMap = vec3(coord.xy, min(coord.z - bias, 0.998));
}

float parallelShadow() {
    return filterShadow(u_parallelMap, inParallelMap, u_parallelTexel.xy);
}
#endif
#else
void passParallelShadow(vec3 worldPosition) {}
void locateParallelShadow() {}
float parallelShadow() {
    return 1.0;
}
#endif
