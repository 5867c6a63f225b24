// An object-space map holds the model's normal itself.

#define POSED (BONES || RECOMPUTED_NORMAL)
#include "surface/frame/common/pose.glsl"

varying vec3 v_normal; // model space

#ifdef VERTEX_STAGE
void passFrame(vec3 worldPosition) {
    v_normal = modelNormal;
    passPose();
}
#else
uniform float u_strength;

#define UNMAPPED_NORMAL(frame) v_normal

// There are no slopes to scale here, so strength blends from the plain normal to the map's.
vec3 toShadingSpace(vec3 mapped) {
    return u_normalMatrix * instanceNormal(mix(safeNormalize(v_normal), mapped, u_strength));
}
#endif
