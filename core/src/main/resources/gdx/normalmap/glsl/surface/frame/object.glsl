// An object-space map holds the model's normal itself, so its frame is only the turn that it has made since its rest.

varying vec3 v_normal; // model space
#if BONES || RECOMPUTED_NORMAL
varying mat3 v_pose;
#endif

#ifdef VERTEX_STAGE

void passFrame(vec3 worldPosition) {
    v_normal = modelNormal;
#if BONES || RECOMPUTED_NORMAL
    v_pose = pose * inversesqrt(max(dot(pose[0], pose[0]), TINY));
#endif
}

#else

#include "surface/frame/common/world-space.glsl"

uniform mat3 u_normalMatrix;
uniform float u_strength;

mat3 surfaceFrame() {
#if BONES || RECOMPUTED_NORMAL
    return v_pose;
#else
    return mat3(1.0);
#endif
}

// There are no slopes to scale here, so strength blends from the plain normal to the map's.
vec3 toShadingSpace(vec3 mapped) {
    return u_normalMatrix * instanceNormal(mix(safeNormalize(v_normal), mapped, u_strength));
}

#endif
