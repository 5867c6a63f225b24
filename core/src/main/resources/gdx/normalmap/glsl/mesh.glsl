// Reads a vertex from whichever attributes the mesh has.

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

// All in model space.
struct Vertex {
    vec3 position;
    vec3 normal;
    vec4 tangent; // w is the handedness: bitangent = w * cross(normal, tangent)
    mat3 pose;    // how the bones have turned the surface
};

// -1 for a transform that mirrors, and so turns a tangent's handedness round.
float handedness(mat3 transform) {
    return dot(cross(transform[0], transform[1]), transform[2]) < 0.0 ? -1.0 : 1.0;
}

Vertex readVertex() {
    Vertex vertex = Vertex(a_position, vec3(0.0, 0.0, 1.0), vec4(0.0), mat3(1.0));
#if NORMALS
    vertex.normal = unit(a_normal);
#endif
#if TANGENTS && BINORMALS
    float side = dot(cross(a_normal, a_tangent.xyz), a_binormal);
    vertex.tangent = vec4(unit(a_tangent.xyz), side < 0.0 ? -1.0 : 1.0);
#elif TANGENTS
    vertex.tangent = vec4(unit(a_tangent.xyz), a_tangent.w < 0.0 ? -1.0 : 1.0);
#elif BINORMALS
    vertex.tangent = vec4(unit(cross(a_binormal, a_normal)), 1.0);
#endif
    return vertex;
}
