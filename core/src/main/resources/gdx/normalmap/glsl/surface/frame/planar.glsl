// The frame of a sprite. A flat sprite lies in the XY plane and faces +Z, however it is rotated or flipped. An upright
// sprite stands on that plane and faces south (down the screen).

#ifdef FRAGMENT_STAGE

#include "surface/frame/common/world-space.glsl"

mat3 surfaceFrame() {
    return locateOnSprite();
}

vec3 toShadingSpace(vec3 worldNormal) {
    return worldNormal;
}

#endif
