// Reads a vertex from whichever attributes the mesh has.

#if VERTEX_COLOR
varying vec4 v_color;
#endif

#ifdef VERTEX_STAGE

attribute vec3 a_position;
#if NORMALS
attribute vec3 a_normal;
#endif
#if TANGENTS
attribute vec4 a_tangent; // GL supplies w = 1 for a mesh that stores three components
#endif
#if BINORMALS
attribute vec3 a_binormal;
#endif
#if VERTEX_COLOR
attribute vec4 a_color;
#endif

// The vertex in model space. Each stage that moves it changes these.
vec3 modelPosition;
vec3 modelNormal = vec3(0.0, 0.0, 1.0);
vec4 modelTangent = vec4(0.0); // w is the handedness: bitangent = w * cross(normal, tangent)
mat3 pose = mat3(1.0);         // how the surface has turned since its rest

// -1 for a transform that mirrors, and so turns a tangent's handedness round.
float handedness(mat3 transform) {
    return dot(cross(transform[0], transform[1]), transform[2]) < 0.0 ? -1.0 : 1.0;
}

void readVertex() {
    modelPosition = a_position;
#if NORMALS
    modelNormal = unit(a_normal);
#endif
#if TANGENTS && BINORMALS
    float side = dot(cross(a_normal, a_tangent.xyz), a_binormal);
    modelTangent = vec4(unit(a_tangent.xyz), side < 0.0 ? -1.0 : 1.0);
#elif TANGENTS
    modelTangent = vec4(unit(a_tangent.xyz), a_tangent.w < 0.0 ? -1.0 : 1.0);
#elif BINORMALS
    modelTangent = vec4(unit(cross(a_binormal, a_normal)), 1.0);
#endif
#if VERTEX_COLOR
    v_color = a_color;
#endif
}

#endif
