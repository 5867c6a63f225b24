// Ambient light and hemisphere (sky and ground) light.

#ifdef FRAGMENT_STAGE

uniform vec3 u_ambient;
uniform vec3 u_additiveAmbient; // ambient light that is added without being multiplied by the surface's colour
uniform vec4 u_sky; // rgb is the sky colour plus the ambient light; w is log2(hardness)
uniform vec4 u_ground; // rgb is the ground colour plus the ambient light; w is 1 / (hardness - 1)
uniform vec3 u_skyHighlight;

// The ambient plus hemisphere light from a direction. `cosine` is dot(direction, the direction of the sky).
vec3 ambientLight(float cosine) {
#if HEMISPHERE
    float skyShare = 0.5 + 0.5 * cosine;
#if HEMISPHERE_HARDNESS
    skyShare = (exp2(skyShare * u_sky.w) - 1.0) * u_ground.w;
#endif
    return mix(u_ground.rgb, u_sky.rgb, skyShare);
#else
    return u_ambient;
#endif
}

// The specular reflection of the hemisphere light. The horizon between sky and ground is sharp at roughness 0, and at
// full roughness widens to the same gradient that diffuse light uses.
vec3 reflectedAmbientLight(vec3 normal) {
    vec3 direction = dominantDirection(normal);
    float cosine = cosineTo(skyDirection(), direction), blur = clamp(0.03 + 1.5 * roughness * roughness, 0.0, 1.0);
    return ambientLight(cosine * inversesqrt(mix(cosine * cosine, 1.0, blur * blur))) * specularOcclusion(direction);
}

void startWithAmbientLight(vec3 normal) {
#if LIT
    float cosine = dot(normal, skyDirection());
    diffuseLight = ambientLight(cosine) * occlusion;
#if HEMISPHERE_HIGHLIGHT
    highlights = u_skyHighlight * (max(cosine, 0.0) * distribution(normal, skyDirection()) * occlusion);
    highlights *= horizonVisibility(skyDirection(), 0.0);
#if MICROFACET
    highlights *= fresnel(skyDirection()) * normalizedVisibility(normal, skyDirection());
#endif
#endif
#if METALNESS
    vec3 reflected = directionalAlbedo(min(albedo.rgb, 1.0), environmentBrdf(normal));
    specularLight += reflectedAmbientLight(normal) * reflected * metalness;
#endif
#if PHYSICAL_LIGHTING
    emission += u_additiveAmbient * occlusion;
#endif
#endif
}

#endif
