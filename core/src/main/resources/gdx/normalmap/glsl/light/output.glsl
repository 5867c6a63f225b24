// Writes the lit colour, the vector that the view asks for, or a shadow map's depth.

#if DEPTH
varying vec2 v_depth; // clip-space z and w; gl_FragCoord is only mediump in GLSL ES 1.00
#endif

#ifdef VERTEX_STAGE

void passDepth() {
#if DEPTH
    v_depth = gl_Position.zw;
#endif
}

#else

uniform float u_frontFaceSign; // -1 where a mirror has reversed the winding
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

void writePixel(vec4 color, mat3 frame, vec3 normal) {
#if DEPTH && WRITE_DEPTH
    fragColor = packDepth(hitWindowDepth());
#elif DEPTH
    fragColor = packDepth(0.5 + 0.5 * v_depth.x / v_depth.y);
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
