// The share of the sun that reaches this pixel, from the depth map that libGDX's DepthShader draws.

#if SHADOWED_LIGHTS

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
