// Writes the lit colour, the vector that the view asks for, or a shadow map's depth.

#if DEPTH || WRITE_DEPTH
varying vec2 v_depth; // clip-space z and w; gl_FragCoord is only mediump in GLSL ES 1.00
#endif

#ifdef VERTEX_STAGE

void passDepth() {
#if DEPTH || WRITE_DEPTH
    v_depth = gl_Position.zw;
#endif
}

#else

uniform float u_frontFaceSign; // -1 for a clockwise mesh, or where a mirror has reversed the winding
uniform float u_alphaThreshold;

// Four digits to the base 255, which shadow.glsl adds up again.
vec4 packDepth(float depth) {
    float rest = clamp(depth, 0.0, 0.999999) * 255.0;
    vec4 digits;
    for (int i = 0; i < 4; i++) {
        digits[i] = floor(rest);
        rest = (rest - digits[i]) * 255.0;
    }
    return digits / 255.0;
}

#if DEPTH || WRITE_DEPTH
uniform vec2 u_viewerDepth; // the clip-space z and w of u_viewPosition

// From 0 at the camera's near plane to 1 at its far plane.
float windowDepth() {
    vec2 clip = v_depth;
#if WRITE_DEPTH
    float toViewer = length(u_viewPosition.xyz - v_position * u_viewPosition.w);
    clip -= (u_viewerDepth - v_depth * u_viewPosition.w) * (hitDistance / toViewer);
#endif
    return 0.5 + 0.5 * clip.x / clip.y;
}
#endif

#if DEPTH
uniform vec2 u_sunBias; // 1 in the parallel view of a sun; what the reader of the map may lose by rounding

// DefaultShader reads a sun's map without a bias, up to a texel away in both directions, since libGDX's own depth
// shader draws only back faces. A face towards the sun is therefore stored as deep as it gets within that reach.
float casterBias(float depth) {
#if DERIVATIVES
    return u_sunBias.x * (min(1.05 * fwidth(depth), 0.01) + u_sunBias.y);
#else
    return u_sunBias.x * 0.002;
#endif
}
#endif

void writePixel(vec4 color, mat3 frame, vec3 normal) {
#if WRITE_DEPTH
    fragDepth = gl_DepthRange.near + gl_DepthRange.diff * windowDepth();
#endif
#if DEPTH
    fragColor = packDepth(windowDepth() + casterBias(windowDepth()));
#elif SHOW_NORMALS
    fragColor = vec4(0.5 + 0.5 * safeNormalize(toWorldSpace(normal)), 1.0);
#elif SHOW_TANGENTS
    fragColor = vec4(0.5 + 0.5 * safeNormalize(toWorldSpace(toShadingSpace(frame[0]))), 1.0);
#else
    fragColor = vec4(color.rgb, BLENDED == 1 ? color.a : 1.0);
#endif

#if ALPHA_TEST
    // Last, because a discarded pixel leaves its neighbours' derivatives undefined.
    if (color.a <= u_alphaThreshold) discard;
#endif
}

#endif
