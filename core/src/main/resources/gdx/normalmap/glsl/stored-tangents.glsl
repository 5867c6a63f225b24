// The common part of the frames that interpolate the mesh's tangents.

#include "model-to-world.glsl"

varying vec3 v_normal;  // frame space
varying vec4 v_tangent; // frame space; w is the handedness

#ifdef VERTEX_STAGE
void passFrame(Vertex vertex, vec3 worldPosition) {
    v_normal = modelToFrame * vertex.normal;
    v_tangent = vec4(modelToFrame * vertex.tangent.xyz, vertex.tangent.w * handedness(modelToFrame));
}
#endif
