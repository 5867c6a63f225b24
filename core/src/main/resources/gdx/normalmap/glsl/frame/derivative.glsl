// T = dP/du of the triangle under this pixel, made perpendicular to the smooth normal.

#include "screen-derivatives.glsl"

#ifdef FRAGMENT_STAGE
mat3 surfaceFrame() {
    Footprint pixel = pixelFootprint();
    vec3 dPdu = (pixel.dPdx * pixel.dsdy.y - pixel.dPdy * pixel.dsdx.y) * pixel.inverseUvArea;
    float handedness = pixel.inverseUvArea * pixel.area < 0.0 ? -1.0 : 1.0;

    vec3 normal = unit(v_normal);
    vec3 tangent = unit(dPdu - normal * dot(normal, dPdu));
    return mat3(tangent, handedness * cross(normal, tangent), normal);
}
#endif
