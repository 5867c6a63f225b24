// Where a point lies in a sun's shadow map.

varying vec4 v_shadowCoord; // the shadow map's u, v and depth; the least bias

#ifdef VERTEX_STAGE

uniform mat4 u_worldToShadow;
uniform vec2 u_shadowBias; // a fixed depth, and the size of a texel if the bias is to follow the slope

// The gradient of one of the shadow map's coordinates over world space.
#define SHADOW_AXIS(k) vec3(u_worldToShadow[0][k], u_worldToShadow[1][k], u_worldToShadow[2][k])

// How much deeper a surface gets within one texel. A tap reaches no further, and so cannot find it above itself.
float depthPerTexel(vec3 normal) {
    vec3 across = SHADOW_AXIS(0), up = SHADOW_AXIS(1);
    vec3 x = safeNormalize(across), y = safeNormalize(up);
    float slope = (abs(dot(normal, x)) + abs(dot(normal, y))) / max(abs(dot(normal, cross(x, y))), 0.05);
    // The half allows for facets that lean away from the smooth normal.
    return (1.25 * slope + 0.5) * length(SHADOW_AXIS(2)) / min(length(across), length(up));
}

void passShadow(vec3 worldPosition) {
    vec4 seenByLight = u_worldToShadow * vec4(worldPosition, 1.0);
    float bias = max(u_shadowBias.x, u_shadowBias.y * depthPerTexel(toWorldNormal(modelNormal)));
    v_shadowCoord = vec4(0.5 + 0.5 * seenByLight.xyz / seenByLight.w, bias);
}

#else

const float DEEPEST_TEST = 0.998; // as in DefaultShader; it keeps what lies beyond the map's range lit

#define SHADOW_COORD v_shadowCoord.xyz

vec3 shadowCoord(float bias) {
    vec4 coord = v_shadowCoord;
#if HIT_POSITION
    // The mesh may be in the map itself, above its own relief. So the test is made where the sun's ray enters the mesh.
    vec2 pixels = pixelsToEntry(LIGHT_AXIS(0));
    coord += pixels.x * dFdx(v_shadowCoord) + pixels.y * dFdy(v_shadowCoord);
#endif
    return coord.xyz - vec3(0.0, 0.0, max(bias, coord.w));
}

#endif
