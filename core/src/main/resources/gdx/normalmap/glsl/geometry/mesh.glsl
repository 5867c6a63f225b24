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
#if MESH_COLORS
attribute vec4 a_color;
#endif

// The vertex in model space. The morph, deform and skin stages update these globals in place.
vec3 modelPosition;
vec3 modelNormal = vec3(0.0, 0.0, 1.0);
vec4 modelTangent = vec4(0.0); // w is the handedness: bitangent = w * cross(normal, tangent)
mat3 pose = mat3(1.0); // the rotation of the surface at this vertex, relative to the rest pose

// The sign of the determinant: -1 if the transform mirrors, which flips a tangent's handedness, else 1.
float handedness(mat3 transform) {
    return dot(cross(transform[0], transform[1]), transform[2]) < 0.0 ? -1.0 : 1.0;
}

void readVertex() {
    modelPosition = a_position;
#if NORMALS
    modelNormal = safeNormalize(a_normal);
#endif
#if TANGENTS && BINORMALS
    float side = dot(cross(a_normal, a_tangent.xyz), a_binormal);
    modelTangent = vec4(safeNormalize(a_tangent.xyz), side < 0.0 ? -1.0 : 1.0);
#elif TANGENTS
    modelTangent = vec4(safeNormalize(a_tangent.xyz), a_tangent.w < 0.0 ? -1.0 : 1.0);
#elif BINORMALS
    modelTangent = vec4(safeNormalize(cross(a_binormal, a_normal)), 1.0);
#endif
#if MESH_COLORS
    v_color = a_color;
#elif VERTEX_COLOR
    v_color = vec4(1.0);
#endif
}

#if RECOMPUTED_NORMAL

// Two tangent vectors of the surface, in model space. They are deformed and skinned along with the vertex, and their
// cross product is then the true normal of the bent surface.
vec3 surfaceA, surfaceB;
float surfaceSide = 1.0; // -1 if skinning has mirrored the surface, which flips cross(surfaceA, surfaceB)
vec2 tangentInSurface;
mat3 restBasis;

// Starts surfaceA and surfaceB as an orthonormal basis perpendicular to the normal. WeightGradients.java must build the
// same basis. Duff et al., "Building an Orthonormal Basis, Revisited", 2017.
void beginSurfaceBasis() {
    vec3 n = safeNormalize(a_normal);
    float pole = a_normal.z < -1e-6 ? -1.0 : 1.0, k = -n.x / (pole + n.z);
    vec3 a = vec3(1.0 + pole * k * n.x, pole * k * n.y, -pole * n.x);
    restBasis = mat3(a, cross(n, a), n);

    surfaceA = safeNormalize(a - modelNormal * dot(modelNormal, a));
    surfaceB = cross(modelNormal, surfaceA);
    tangentInSurface = vec2(dot(modelTangent.xyz, surfaceA), dot(modelTangent.xyz, surfaceB));
}

void recomputeNormal() {
    vec3 a = safeNormalize(surfaceA), across = cross(a, safeNormalize(surfaceB));
    if (dot(across, across) < 1e-8) return; // the two tangent vectors are parallel, so keep the existing normal
    modelNormal = surfaceSide * safeNormalize(across);
    modelTangent.xyz = safeNormalize(tangentInSurface.x * surfaceA + tangentInSurface.y * surfaceB);
    mat3 basis = mat3(a, cross(safeNormalize(across), a), modelNormal);
    pose = mat3(basis * (vec3(1.0, 0.0, 0.0) * restBasis), basis * (vec3(0.0, 1.0, 0.0) * restBasis),
                basis * (vec3(0.0, 0.0, 1.0) * restBasis));
}

#else

void beginSurfaceBasis() {}
void recomputeNormal() {}

#endif

#endif
