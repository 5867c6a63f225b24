// Shared by the tangent frames that interpolate the mesh's stored tangents.

#include "surface/frame/common/model-to-world.glsl"

varying vec3 v_normal; // in frame space: model space with NON_UNIFORM_SCALE, else world space
varying vec4 v_tangent; // xyz is in the same space as v_normal; w is the handedness

#ifdef VERTEX_STAGE
void passFrame(vec3 worldPosition) {
    mat3 toFrame = modelToFrame();
    v_normal = toFrame * modelNormal;
    v_tangent = vec4(toFrame * modelTangent.xyz, modelTangent.w * handedness(toFrame));
}
#endif
