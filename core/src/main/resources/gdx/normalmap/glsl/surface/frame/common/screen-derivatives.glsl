// Shared by the tangent frames that are computed from screen-space derivatives (dFdx and dFdy).

#include "surface/frame/common/model-to-world.glsl"

varying vec3 v_normal; // in frame space: model space with NON_UNIFORM_SCALE, else world space
varying vec3 v_framePosition; // the position relative to u_frameOrigin, in the same space as v_normal

#ifdef VERTEX_STAGE

// A model-space point near the visible surface. Positions are measured from this point so that they stay small, and
// their derivatives precise.
uniform vec3 u_frameOrigin;

void passFrame(vec3 worldPosition) {
    mat3 toFrame = modelToFrame();
    v_normal = toFrame * modelNormal;
    v_framePosition = toFrame * (modelPosition - u_frameOrigin);
}

#else

// How far the position P and the map coordinate s = (u, -v) move from one pixel to the next.
vec3 dPdx, dPdy;
vec2 dsdx, dsdy;
float inverseUvArea; // 1 / cross(dsdx, dsdy): negative on mirrored UVs, and 0 where the UVs are degenerate

void takeDerivatives() {
    dPdx = dFdx(v_framePosition);
    dPdy = dFdy(v_framePosition);
    dsdx = dFdx(NORMAL_UV) * vec2(1.0, -1.0);
    dsdy = dFdy(NORMAL_UV) * vec2(1.0, -1.0);
    inverseUvArea = inverseSignedArea(NORMAL_UV, dsdx, dsdy);
}

#endif
