// The fragment stage of models and sprites.

#include "precision.glsl"
#include "varyings.glsl"
#include "material.glsl"
#include "normal-map.glsl"
#include "frame/{frame}.glsl"
#include "shadow.glsl"
#include "lighting.glsl"
#include "fog.glsl"

uniform float u_frontSide; // -1 where a mirror has reversed the winding
uniform float u_alphaThreshold;

void main() {
    Surface surface = readMaterial();
    mat3 frame = surfaceFrame();
    surface.normal = unit(toShadingSpace(frame * sampleNormalMap()));
#if BACK_FACES
    // Adreno drivers give wrong values of gl_FrontFacing in any function but main.
    surface.normal *= gl_FrontFacing ? u_frontSide : -u_frontSide;
#endif

#if SHOW_NORMALS
    fragColor = vec4(0.5 + 0.5 * unit(toWorldSpace(surface.normal)), 1.0);
#elif SHOW_TANGENTS
    fragColor = vec4(0.5 + 0.5 * unit(toWorldSpace(toShadingSpace(frame[0]))), 1.0);
#else
    fragColor = vec4(applyFog(shade(surface)), surface.alpha);
#endif

#if ALPHA_TEST
    // Last, because a discarded pixel leaves its neighbours' derivatives undefined.
    if (surface.alpha <= u_alphaThreshold) discard;
#endif
}
