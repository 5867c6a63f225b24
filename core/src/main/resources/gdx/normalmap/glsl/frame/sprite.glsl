// A sprite lies in the XY plane and faces +Z, however it is turned or flipped.

varying vec4 v_axes; // the texture's right (xy) and up (zw), in world space

#ifdef VERTEX_STAGE

void passFrame(vec2 right, vec2 up) {
    v_axes = vec4(right, up);
}

#else

#include "world-space.glsl"

mat3 surfaceFrame() {
    return mat3(vec3(v_axes.xy, 0.0), vec3(v_axes.zw, 0.0), vec3(0.0, 0.0, 1.0));
}

vec3 toShadingSpace(vec3 worldNormal) {
    return worldNormal;
}

#endif
