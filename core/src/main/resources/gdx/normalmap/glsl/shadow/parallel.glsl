// Where a point lies in a sun's shadow map.

#if PARALLEL_SHADOW
varying vec4 v_parallelCoord; // the shadow map's u, v and depth; the least bias

#ifdef VERTEX_STAGE

uniform mat4 u_worldToParallel;
uniform vec2 u_parallelBias; // a fixed depth, and the size of a texel if the bias is to follow the slope

// The gradient of one of the shadow map's coordinates over world space.
#define SHADOW_AXIS(k) vec3(u_worldToParallel[0][k], u_worldToParallel[1][k], u_worldToParallel[2][k])

// How much deeper a surface gets within one texel. A tap reaches no further, and so cannot find it above itself.
float depthPerTexel(vec3 normal) {
    vec3 across = SHADOW_AXIS(0), up = SHADOW_AXIS(1);
    vec3 x = safeNormalize(across), y = safeNormalize(up);
    float slope = (abs(dot(normal, x)) + abs(dot(normal, y))) / max(abs(dot(normal, cross(x, y))), 0.05);
    // The half allows for facets that lean away from the smooth normal.
    return (1.25 * slope + 0.5) * length(SHADOW_AXIS(2)) / min(length(across), length(up));
}

void passParallelShadow(vec3 worldPosition) {
    vec4 seenByLight = u_worldToParallel * vec4(worldPosition, 1.0);
    float bias = max(u_parallelBias.x, u_parallelBias.y * depthPerTexel(toWorldNormal(modelNormal)));
    v_parallelCoord = vec4(0.5 + 0.5 * seenByLight.xyz / seenByLight.w, bias);
}

#else
uniform sampler2D u_parallelMap;
uniform vec3 u_parallelTexel; // its size in u and v; and the greater of the two, or 0 if the bias is fixed

vec3 inParallelMap;

void locateParallelShadow() {
    vec4 coord = v_parallelCoord;
#if HIT_POSITION
    // The mesh may be in the map itself, above its own relief. So the test is made where the sun's ray enters the mesh.
    vec2 pixels = pixelsToEntry(LIGHT_AXIS(0));
    coord += pixels.x * dFdx(v_parallelCoord) + pixels.y * dFdy(v_parallelCoord);
#endif
    vec2 slope = abs(depthGradient(v_parallelCoord.xyz).xy);
    float bias = max(1.1 * (slope.x + slope.y) * u_parallelTexel.z, coord.w);
    // As in DefaultShader, the limit keeps what lies beyond the map's range lit.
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
