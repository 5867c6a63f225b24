// Decodes the normal map: x points right in the picture, y up, z out of it.

#ifdef FRAGMENT_STAGE

#if !PARALLAX
uniform sampler2D u_normalMap;
#endif
uniform vec2 u_slopeScale; // the strength, signed for the green convention

vec3 sampleLayers() {
#if NORMAL_MAP
    vec3 texel = 2.0 * readMap(u_normalMap, NORMAL_AT).rgb - 1.0;
#if TWO_CHANNELS
    // Never quite zero, so that a frame without tangents still gives the plain normal.
    texel.z = sqrt(max(1.0 - dot(texel.xy, texel.xy), 1e-4));
#endif
    return vec3(texel.xy * u_slopeScale, texel.z);
#else
    return vec3(0.0, 0.0, 1.0);
#endif
}

#endif
