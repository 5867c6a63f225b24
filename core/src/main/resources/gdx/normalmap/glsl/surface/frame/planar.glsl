// The surface lies in the XY plane and faces +Z, however it is turned or flipped.

#ifdef FRAGMENT_STAGE

#include "surface/frame/common/world-space.glsl"

mat3 surfaceFrame() {
    vec4 axes = locateOnSprite();
    return mat3(vec3(axes.xy, 0.0), vec3(axes.zw, 0.0), vec3(0.0, 0.0, 1.0));
}

vec3 toShadingSpace(vec3 worldNormal) {
    return worldNormal;
}

#endif
