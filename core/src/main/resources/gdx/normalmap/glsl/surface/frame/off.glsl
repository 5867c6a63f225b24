// The frame without a normal map: each pixel is lit with the interpolated vertex normal.

#if NORMALS
varying vec3 v_normal; // world space
#else
const vec3 v_normal = vec3(0.0, 0.0, 1.0);
#endif

#ifdef VERTEX_STAGE

uniform mat3 u_normalMatrix;

void passFrame(vec3 worldPosition) {
#if NORMALS
    v_normal = u_normalMatrix * instanceNormal(modelNormal);
#endif
}

#else

#include "surface/frame/common/world-space.glsl"

#define UNMAPPED_NORMAL(frame) v_normal

mat3 surfaceFrame() {
    return mat3(vec3(0.0), vec3(0.0), v_normal);
}

vec3 toShadingSpace(vec3 worldNormal) {
    return worldNormal;
}

#endif
