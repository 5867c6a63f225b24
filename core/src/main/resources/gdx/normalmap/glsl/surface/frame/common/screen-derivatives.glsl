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
float pixelArea;     // (dP/dx x dP/dy) . N, negative on back faces and Y-flipped targets

void takeDerivatives() {
    vec2 s = vec2(NORMAL_UV.x, -NORMAL_UV.y);
    dPdx = dFdx(v_framePosition);
    dPdy = dFdy(v_framePosition);
    dsdx = dFdx(s);
    dsdy = dFdy(s);
    inverseUvArea = inverseSignedArea(s, dsdx, dsdy);
    pixelArea = dot(cross(dPdx, dPdy), v_normal);
}

#endif
