// The frame that MikkTSpace bakers invert: interpolated T and N, deliberately not normalised.
// Mikkelsen, "Simulation of Wrinkled Surfaces Revisited", 2008.

#include "surface/frame/common/stored-tangents.glsl"

#ifdef FRAGMENT_STAGE
mat3 surfaceFrame() {
    return mat3(v_tangent.xyz, v_tangent.w * cross(v_normal, v_tangent.xyz), v_normal);
}
#endif
