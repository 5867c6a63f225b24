// Writes the pixel: the lit colour, a debug view of normals or tangents, or packed depth for a shadow map.

#if DEPTH || WRITE_DEPTH
varying vec2 v_depth; // clip-space z and w, passed because gl_FragCoord is only mediump in GLSL ES 1.00
#endif

#ifdef VERTEX_STAGE

void passDepth() {
#if DEPTH || WRITE_DEPTH
    v_depth = gl_Position.zw;
#endif
}

#else

uniform float u_frontFaceSign; // -1 if the mesh is wound clockwise or a mirroring transform reverses its winding
uniform float u_alphaThreshold;

// Packs a depth from 0 to 1 into RGBA as four base-255 digits. shadowTest in shadow.glsl unpacks them.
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

// This pixel's depth, from 0 at the near plane to 1 at the far plane. With WRITE_DEPTH, the depth of the parallax hit.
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
// x is 1 for an orthographic (directional light) shadow map, else 0, which disables the bias. y is a constant depth
// bias that covers rounding in the shader that reads the map.
uniform vec2 u_sunBias;

// The slope-scaled depth bias that is added when a directional light's shadow map is drawn. libGDX's DefaultShader
// reads the map without a bias, up to one texel away in u and v, because libGDX's own depth shader draws only back
// faces. This shader draws front faces too, so it stores their greatest depth within one texel to avoid shadow acne.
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
    // The alpha test comes last, because a discarded pixel leaves its neighbours' derivatives undefined.
    if (color.a <= u_alphaThreshold) discard;
#endif
}

#endif
