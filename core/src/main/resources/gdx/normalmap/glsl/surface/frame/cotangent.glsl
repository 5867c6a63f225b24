// The cotangent frame: T and B are the normalised gradients of u and v over the surface. Where the UVs are sheared, T
// and B are not perpendicular, which is correct for a map that holds the slopes of a height field.
// After Schueler, "Normal Mapping without Precomputed Tangents", ShaderX5, 2006.

#include "surface/frame/common/screen-derivatives.glsl"

#ifdef FRAGMENT_STAGE
mat3 surfaceFrame() {
    takeDerivatives();
    vec3 normal = safeNormalize(v_normal);

    // The gradients of the screen's x and y over the surface. The chain rule turns them into those of u and v.
    float pixelArea = dot(cross(dPdx, dPdy), v_normal); // negative on back faces and Y-flipped targets
    float scale = inverseUvArea == 0.0 || pixelArea == 0.0 ? 0.0 : 1.0 / pixelArea;
    vec3 gradientX = cross(dPdy, normal) * scale;
    vec3 gradientY = cross(normal, dPdx) * scale;
    vec3 gradientU = gradientX * dsdx.x + gradientY * dsdy.x;
    vec3 gradientV = gradientX * dsdx.y + gradientY * dsdy.y;
    return mat3(safeNormalize(gradientU), safeNormalize(gradientV), normal);
}
#endif
