// A sprite lies in the XY plane and faces +Z, however it is turned or flipped; or it stands upright and faces south.

#ifdef FRAGMENT_STAGE

#include "surface/frame/common/world-space.glsl"

mat3 surfaceFrame() {
    return locateOnSprite();
}

vec3 toShadingSpace(vec3 worldNormal) {
    return worldNormal;
}

#endif
