// The frame for an object-space normal map, whose texels are complete normals in model space.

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

// An object-space map has no slopes to scale, so u_strength blends from the interpolated normal to the map's normal.
vec3 toShadingSpace(vec3 mapped) {
    return u_normalMatrix * instanceNormal(mix(safeNormalize(v_normal), mapped, u_strength));
}
#endif
