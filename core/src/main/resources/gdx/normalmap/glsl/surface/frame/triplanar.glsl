// The frame for a triplanar normal map. The blended normal is already in the space of the projection (world space or
// the model's rest pose), so no tangents are needed.

#define POSED (!WORLD_PROJECTION && (BONES || RECOMPUTED_NORMAL))
#include "surface/frame/common/pose.glsl"

#ifdef VERTEX_STAGE
void passFrame(vec3 worldPosition) {
    passPose();
}
#else
#define UNMAPPED_NORMAL(frame) (frame * v_projectedNormal)

vec3 toShadingSpace(vec3 normal) {
    return WORLD_PROJECTION == 1 ? normal : u_normalMatrix * instanceNormal(normal);
}
#endif
