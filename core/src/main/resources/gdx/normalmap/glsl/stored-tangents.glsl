// The common part of the frames that interpolate the mesh's tangents.

varying vec3 v_normal;  // model space
varying vec4 v_tangent; // model space; w is the handedness

#ifdef VERTEX_STAGE

void passFrame(Vertex vertex, vec3 worldPosition) {
    v_normal = vertex.normal;
    v_tangent = vertex.tangent;
}

#else
#include "model-to-world.glsl"
#endif
