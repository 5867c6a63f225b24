// For a frame that the fragment stage builds from interpolated vectors.
//
// The mapped normal belongs in model space, where the map was baked, and meets the inverse transpose only afterwards:
// a frame built in world space is wrong by many degrees on a stretched model. A transform that keeps angles gives the
// same normal in either order, so there the vertex stage applies it, and the pixel is spared a matrix.

#ifdef VERTEX_STAGE

// Without its scale, such a transform is its own inverse transpose, which spares each draw a uniform.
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

// For a direction, where the other is for a normal: the inverse is the transpose of the inverse transpose.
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
