// For a frame in model space. The mapped normal is resolved there, where the map was baked, and meets the inverse
// transpose only afterwards. A frame built in world space is wrong by many degrees on a stretched or mirrored model.

#include "world-space.glsl"

uniform mat3 u_normalMatrix;

vec3 toShadingSpace(vec3 modelNormal) {
    return u_normalMatrix * modelNormal;
}
