// The common part of the frames that are rebuilt from dFdx and dFdy.

#include "surface/frame/common/model-to-world.glsl"

varying vec3 v_normal;        // frame space
varying vec3 v_framePosition; // frame space, measured from u_frameOrigin

#ifdef VERTEX_STAGE

uniform vec3 u_frameOrigin; // a point near what is seen: differences of small numbers keep their precision

void passFrame(vec3 worldPosition) {
    mat3 toFrame = modelToFrame();
    v_normal = toFrame * modelNormal;
    v_framePosition = toFrame * (modelPosition - u_frameOrigin);
}

#else

// How far the position P and the map coordinate s = (u, -v) move from one pixel to the next.
vec3 dPdx, dPdy;
vec2 dsdx, dsdy;
float inverseUvArea; // 1 / (ds/dx x ds/dy), negative on mirrored UVs; 0 where the UVs span no area

void takeDerivatives() {
    dPdx = dFdx(v_framePosition);
    dPdy = dFdy(v_framePosition);
    dsdx = dFdx(NORMAL_UV) * vec2(1.0, -1.0);
    dsdy = dFdy(NORMAL_UV) * vec2(1.0, -1.0);
    inverseUvArea = inverseSignedArea(NORMAL_UV, dsdx, dsdy);
}

#endif
