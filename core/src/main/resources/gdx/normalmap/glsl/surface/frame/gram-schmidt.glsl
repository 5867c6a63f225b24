// The Gram-Schmidt frame: the interpolated tangent and normal, made orthonormal at each pixel.

#include "surface/frame/common/stored-tangents.glsl"

#ifdef FRAGMENT_STAGE
mat3 surfaceFrame() {
    vec3 normal = safeNormalize(v_normal);
    vec3 tangent = safeNormalize(v_tangent.xyz - normal * dot(normal, v_tangent.xyz));
    return mat3(tangent, v_tangent.w * cross(normal, tangent), normal);
}
#endif
