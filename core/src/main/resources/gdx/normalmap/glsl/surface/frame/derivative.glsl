// T = dP/du of the triangle under this pixel, made perpendicular to the smooth normal.

#include "surface/frame/common/screen-derivatives.glsl"

#ifdef FRAGMENT_STAGE
mat3 surfaceFrame() {
    takeDerivatives();
    vec3 dPdu = dPdx * (dsdy.y * inverseUvArea) - dPdy * (dsdx.y * inverseUvArea);
    vec3 normal = safeNormalize(v_normal);
    vec3 tangent = safeNormalize(dPdu - normal * dot(normal, dPdu));
    vec3 bitangent = cross(normal, tangent);
    // The bitangent points to where s.y grows, whichever way the UVs, the face and the target are turned.
    float handedness = sign(dot(bitangent, dPdx) * dsdx.y + dot(bitangent, dPdy) * dsdy.y);
    return mat3(tangent, handedness * bitangent, normal);
}
#endif
