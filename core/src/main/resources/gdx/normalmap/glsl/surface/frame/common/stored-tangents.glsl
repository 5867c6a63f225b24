// The common part of the frames that interpolate the mesh's tangents.

#include "surface/frame/common/model-to-world.glsl"

varying vec3 v_normal;  // frame space
varying vec4 v_tangent; // frame space; w is the handedness

#ifdef VERTEX_STAGE
void passFrame(vec3 worldPosition) {
    mat3 toFrame = modelToFrame();
    v_normal = toFrame * modelNormal;
    v_tangent = vec4(toFrame * modelTangent.xyz, modelTangent.w * handedness(toFrame));
}
#endif
