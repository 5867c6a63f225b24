// T = dP/du of the triangle under this pixel, made perpendicular to the smooth normal.

#include "surface/frame/common/screen-derivatives.glsl"

#ifdef FRAGMENT_STAGE
mat3 surfaceFrame() {
    takeDerivatives();
    vec3 dPdu = (dPdx * dsdy.y - dPdy * dsdx.y) * inverseUvArea;
    float handedness = inverseUvArea * pixelArea < 0.0 ? -1.0 : 1.0;

    vec3 normal = safeNormalize(v_normal);
    vec3 tangent = safeNormalize(dPdu - normal * dot(normal, dPdu));
    return mat3(tangent, handedness * cross(normal, tangent), normal);
}
#endif
