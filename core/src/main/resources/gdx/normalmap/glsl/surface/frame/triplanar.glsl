// A projected map gives a normal in the space of its projection, so the frame is only the turn since the rest pose.

#define POSED (!WORLD_PROJECTION && (BONES || RECOMPUTED_NORMAL))

#if POSED
varying mat3 v_pose;
#endif

#ifdef VERTEX_STAGE

void passFrame(vec3 worldPosition) {
#if POSED
    v_pose = pose * inversesqrt(max(dot(pose[0], pose[0]), TINY));
#endif
}

#else

#include "surface/frame/common/world-space.glsl"

uniform mat3 u_normalMatrix;

mat3 surfaceFrame() {
#if POSED
    return v_pose;
#else
    return mat3(1.0);
#endif
}

vec3 toShadingSpace(vec3 normal) {
#if WORLD_PROJECTION
    return normal;
#else
    return u_normalMatrix * instanceNormal(normal);
#endif
}

#endif
