// Draws the environment map as the background. SkyTexture.java defines the texture's layout.

varying vec3 v_skyDirection; // the view ray in the environment map's space, not normalised

#ifdef VERTEX_STAGE
uniform mat3 u_clipToSky;

void passSkyDirection(vec2 clip) {
    v_skyDirection = u_clipToSky * vec3(clip, 1.0);
}
#else
#include "program/srgb.glsl"

uniform sampler2D u_skyTexture;
// A texel decodes to rgb^2 * 2^(alpha * y) * x. z is half a texel, as a fraction of a cube face's side.
uniform vec3 u_skyCode;

#if SKY_FACES
// Maps a direction to UVs in a 3 by 2 atlas of cube faces, which are ordered and oriented as in a GL cubemap.
vec2 skyUv(vec3 d) {
    vec3 size = abs(d);
    vec4 face; // s, t, the major axis's component, and the index of that axis's positive face
    if (size.x >= size.y && size.x >= size.z) face = vec4(-sign(d.x) * d.z, -d.y, d.x, 0.0);
    else if (size.y >= size.z) face = vec4(d.x, sign(d.y) * d.z, d.y, 2.0);
    else face = vec4(sign(d.z) * d.x, -d.y, d.z, 4.0);
    vec2 inFace = clamp(0.5 + 0.5 * face.xy / abs(face.z), u_skyCode.z, 1.0 - u_skyCode.z);
    float index = face.w + step(face.z, 0.0), row = step(2.5, index);
    return (vec2(index - 3.0 * row, row) + inFace) / vec2(3.0, 2.0);
}
#else
vec2 skyUv(vec3 d) {
    return vec2(0.5 + atan(d.x, -d.z) / 6.2831853, atan(length(d.xz), d.y) / 3.1415927);
}
#endif

vec3 skyLight() {
    vec4 texel = texture2D(u_skyTexture, skyUv(v_skyDirection));
    return texel.rgb * texel.rgb * (exp2(texel.a * u_skyCode.y) * u_skyCode.x);
}
#endif
