// Reads occlusion, roughness and metalness, which glTF packs into the red, green and blue channels.

#ifdef FRAGMENT_STAGE

uniform float u_roughness, u_occlusion, u_metalness;
uniform sampler2D u_roughnessMap, u_occlusionMap, u_metalnessMap;

float occlusion = 1.0; // ambient occlusion: the fraction of ambient and environment light that arrives
float roughness = 1.0;
float metalness = 0.0;

// Converts roughness to the equivalent Blinn-Phong exponent. The clamp keeps the exponent within a half float's range.
// Walter et al., "Microfacet Models for Refraction through Rough Surfaces", 2007.
float shininessOf(float perceptualRoughness) {
    float bounded = clamp(perceptualRoughness, 0.08, 1.0), sharpness = 1.0 / (bounded * bounded);
    return 2.0 * sharpness * sharpness - 2.0;
}

void readRoughness() {
    vec4 packedTexel = vec4(1.0);
#if ROUGHNESS_MAP
    packedTexel = readMap(u_roughnessMap, ROUGHNESS_AT);
#endif
#if ROUGHNESS
    roughness = u_roughness * (ROUGHNESS_IN_ALPHA == 1 ? packedTexel.a : packedTexel.g);
    shininess = shininessOf(roughness);
#else
    roughness = sqrt(sqrt(2.0 / (shininess + 2.0)));
#endif

    vec4 texel = packedTexel;
#if OCCLUSION_MAP
    texel = readMap(u_occlusionMap, OCCLUSION_AT);
#endif
#if OCCLUSION_MAP || PACKED_OCCLUSION
    occlusion = mix(1.0, OCCLUSION_IN_ALPHA == 1 ? texel.a : texel.r, u_occlusion);
#endif

    texel = PACKED_METALNESS == 1 ? packedTexel : vec4(1.0);
#if METALNESS_MAP
    texel = readMap(u_metalnessMap, METALNESS_AT);
#endif
#if METALNESS
    metalness = clamp(u_metalness * (METALNESS_IN_ALPHA == 1 ? texel.a : texel.b), 0.0, 1.0);
#endif
}

#endif
