// The gradients of u and v over the surface, each of unit length. They are not perpendicular where the UVs are
// sheared, which is right for the slopes of a height field.
// After Schueler, "Normal Mapping without Precomputed Tangents", ShaderX5, 2006.

#include "screen-derivatives.glsl"

#ifdef FRAGMENT_STAGE
mat3 surfaceFrame() {
    Footprint pixel = pixelFootprint();
    vec3 normal = unit(v_normal);

    // The gradients of the screen's x and y over the surface. The chain rule turns them into those of u and v.
    float scale = pixel.inverseUvArea == 0.0 || pixel.area == 0.0 ? 0.0 : 1.0 / pixel.area;
    vec3 gradientX = cross(pixel.dPdy, normal) * scale;
    vec3 gradientY = cross(normal, pixel.dPdx) * scale;
    vec3 gradientU = gradientX * pixel.dsdx.x + gradientY * pixel.dsdy.x;
    vec3 gradientV = gradientX * pixel.dsdx.y + gradientY * pixel.dsdy.y;
    return mat3(unit(gradientU), unit(gradientV), normal);
}
#endif
