// Roughness, as a shininess; and occlusion. They are in green and in red, as glTF packs them.

#ifdef FRAGMENT_STAGE

uniform float u_roughness, u_occlusion;
uniform sampler2D u_roughnessMap, u_occlusionMap;

float occlusion = 1.0; // the share of the surroundings' light that arrives

void readRoughness() {
    vec4 texel = vec4(1.0);
#if ROUGHNESS_MAP
    texel = readMap(u_roughnessMap, ROUGHNESS_AT);
#endif
#if ROUGHNESS
    // Walter et al., "Microfacet Models for Refraction through Rough Surfaces", 2007. The least fits a half float.
    float roughness = clamp(u_roughness * (ROUGHNESS_IN_ALPHA == 1 ? texel.a : texel.g), 0.08, 1.0);
    float sharpness = 1.0 / (roughness * roughness);
    shininess = 2.0 * sharpness * sharpness - 2.0;
#endif

#if OCCLUSION_MAP
    texel = readMap(u_occlusionMap, OCCLUSION_AT);
#endif
#if OCCLUSION_MAP || PACKED_OCCLUSION
    occlusion = mix(1.0, OCCLUSION_IN_ALPHA == 1 ? texel.a : texel.r, u_occlusion);
#endif
}

#endif
