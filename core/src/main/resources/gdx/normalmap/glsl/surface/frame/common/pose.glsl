// The frame for object-space and triplanar maps, which give complete normals and need no tangents. The frame is only
// the rotation that skinning or deformation has applied to the surface, relative to the rest pose.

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
