// Shared by the tangent frames that the fragment shader builds from interpolated vectors.
//
// A normal map is baked in model space, so the mapped normal must be built there and then transformed by the inverse
// transpose. A frame built in world space is wrong by many degrees under a non-uniform scale. Without such a scale both
// orders give the same normal, so the vertex shader does the transform, which saves a matrix multiply for each pixel.
// "Frame space" is therefore model space with NON_UNIFORM_SCALE, and world space otherwise.

#ifdef VERTEX_STAGE

// The matrix from model space to the space in which the tangent frame is built. With a uniform scale, the world
// transform divided by its scale is its own inverse transpose, so no normal-matrix uniform is needed.
mat3 modelToFrame() {
#if NON_UNIFORM_SCALE
    return mat3(1.0);
#else
    vec3 x = u_world[0].xyz, y = u_world[1].xyz, z = u_world[2].xyz;
    return mat3(x.x, y.x, z.x, x.y, y.y, z.y, x.z, y.z, z.z) * inversesqrt(dot(x, x));
#endif
}

#else

#include "surface/frame/common/world-space.glsl"

#if NON_UNIFORM_SCALE
uniform mat3 u_normalMatrix;
#endif

// Transforms a direction (not a normal) from world space to the space in which the tangent frame is built. That needs
// the inverse of the model's transform, which is the transpose of the normal matrix.
vec3 fromShadingSpace(vec3 direction) {
#if INSTANCED_FRAME
    return direction * u_normalMatrix * v_instanceNormals;
#elif NON_UNIFORM_SCALE
    return direction * u_normalMatrix;
#else
    return direction;
#endif
}

vec3 toShadingSpace(vec3 normal) {
#if NON_UNIFORM_SCALE
    return u_normalMatrix * instanceNormal(normal);
#else
    return normal;
#endif
}

#endif
