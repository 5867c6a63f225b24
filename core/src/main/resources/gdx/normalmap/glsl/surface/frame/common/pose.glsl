// For a map that holds whole normals: its frame is only the rotation that the surface has made since its rest.

#if POSED
varying mat3 v_pose;
#else
const mat3 v_pose = mat3(1.0);
#endif

#ifdef VERTEX_STAGE
void passPose() {
#if POSED
    v_pose = pose * inversesqrt(max(dot(pose[0], pose[0]), TINY));
#endif
}
#else
#include "surface/frame/common/world-space.glsl"

uniform mat3 u_normalMatrix;

mat3 surfaceFrame() {
    return v_pose;
}
#endif
