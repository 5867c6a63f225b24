// The share of the sun that reaches this pixel, from a depth map packed as libGDX's DepthShader packs it.

#if SHADOWED_LIGHTS

varying vec3 v_shadowCoord; // the shadow map's u, v and depth

#ifdef VERTEX_STAGE

uniform mat4 u_worldToShadow;
uniform vec2 u_shadowBias; // a fixed depth, and the size of a texel if the bias is to follow the slope

// The gradient of one of the shadow map's coordinates over world space, without a factor that all three share.
#define SHADOW_AXIS(k) (vec3(m[0][k], m[1][k], m[2][k]) - coord[k] * vec3(m[0].w, m[1].w, m[2].w))

// How much deeper a surface gets within one texel. A tap reaches no further, so it cannot find the surface above itself.
float depthPerTexel(vec3 coord, vec3 normal) {
    mat4 m = u_worldToShadow;
    vec3 across = SHADOW_AXIS(0), up = SHADOW_AXIS(1);
    vec3 x = safeNormalize(across), y = safeNormalize(up);
    float slope = (abs(dot(normal, x)) + abs(dot(normal, y))) / max(abs(dot(normal, cross(x, y))), 0.05);
    // The half allows for facets that lean away from the smooth normal.
    return (1.25 * slope + 0.5) * length(SHADOW_AXIS(2)) / min(length(across), length(up));
}

void passShadow(vec3 worldPosition) {
    vec4 seenByLight = u_worldToShadow * vec4(worldPosition, 1.0);
    vec3 coord = seenByLight.xyz / seenByLight.w;
    float bias = max(u_shadowBias.x, u_shadowBias.y * depthPerTexel(coord, toWorldNormal(modelNormal)));
    v_shadowCoord = 0.5 + 0.5 * coord - vec3(0.0, 0.0, bias);
}

#else

uniform sampler2D u_shadowMap;
uniform float u_pcfOffset; // half a texel

#if HIT_POSITION
uniform mat4 u_worldToShadow;

// The mesh may be in the map itself, above its own relief. So the test is made where the sun's ray enters the mesh.
vec3 shadowCoord() {
    mat4 m = u_worldToShadow;
    vec3 toSun = -safeNormalize(vec3(m[0].z, m[1].z, m[2].z));
    vec4 from = m * vec4(v_position, 1.0), to = m * vec4(exitTowards(toSun), 1.0);
    return v_shadowCoord + 0.5 * (to.xyz / to.w - from.xyz / from.w);
}
#else
#define shadowCoord() v_shadowCoord
#endif

float shadowTest(vec3 coord, float x, float y) {
    vec4 digits = texture2D(u_shadowMap, coord.xy + vec2(x, y) * u_pcfOffset);
    float blockerDepth = digits.r + (digits.g + (digits.b + digits.a / 255.0) / 255.0) / 255.0;
    return step(min(coord.z, 0.998), blockerDepth); // the cap keeps what lies beyond the map's range lit
}

float shadowFactor() {
    vec3 coord = shadowCoord();
    return 0.25 * (shadowTest(coord, -1.0, -1.0) + shadowTest(coord, 1.0, -1.0)
                 + shadowTest(coord, -1.0, 1.0) + shadowTest(coord, 1.0, 1.0));
}

#endif

#else

void passShadow(vec3 worldPosition) {}

float shadowFactor() {
    return 1.0;
}

#endif
