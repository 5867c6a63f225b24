// The share of the sun that reaches this pixel, from a depth map packed as libGDX's DepthShader packs it.

#if SHADOWED_LIGHTS

varying vec3 v_shadowCoord; // the shadow map's u, v and depth

#ifdef VERTEX_STAGE

uniform mat4 u_worldToShadow;

void passShadow(vec3 worldPosition) {
    vec4 seenByLight = u_worldToShadow * vec4(worldPosition, 1.0);
    v_shadowCoord = 0.5 + 0.5 * seenByLight.xyz / seenByLight.w;
}

#else

uniform sampler2D u_shadowMap;
uniform float u_shadowTap; // half a texel

float isLit(float x, float y) {
    vec4 digits = texture2D(u_shadowMap, v_shadowCoord.xy + vec2(x, y) * u_shadowTap);
    float blockerDepth = digits.r + (digits.g + (digits.b + digits.a / 255.0) / 255.0) / 255.0;
    return step(min(v_shadowCoord.z, 0.998), blockerDepth); // the cap keeps what lies beyond the map's range lit
}

float sunlight() {
    return 0.25 * (isLit(-1.0, -1.0) + isLit(1.0, -1.0) + isLit(-1.0, 1.0) + isLit(1.0, 1.0));
}

#endif

#else

void passShadow(vec3 worldPosition) {}

float sunlight() {
    return 1.0;
}

#endif
