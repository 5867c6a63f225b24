// The light that comes from all round.

#ifdef FRAGMENT_STAGE

uniform vec3 u_ambient;
uniform vec3 u_additiveAmbient; // added whatever the surface's colour
uniform vec4 u_sky;    // ambient light included; w is log2(hardness)
uniform vec4 u_ground; // ambient light included; w is 1 / (hardness - 1)
uniform vec3 u_skyHighlight;

void startWithAmbientLight(vec3 normal) {
#if LIT
    diffuseLight = u_ambient;
#if HEMISPHERE
    float cosine = dot(normal, skyDirection());
    float skyShare = 0.5 + 0.5 * cosine;
#if HEMISPHERE_HARDNESS
    skyShare = (exp2(skyShare * u_sky.w) - 1.0) * u_ground.w;
#endif
    diffuseLight = mix(u_ground.rgb, u_sky.rgb, skyShare);
#if HEMISPHERE_HIGHLIGHT
    specularLight = u_skyHighlight * (max(cosine, 0.0) * distribution(normal, skyDirection()));
#if DIELECTRIC
    specularLight *= fresnel(skyDirection()) * normalizedVisibility(normal, skyDirection());
#endif
#endif
#endif
    diffuseLight *= occlusion;
    specularLight *= occlusion;
#if PHYSICAL_LIGHTING
    emission += u_additiveAmbient * occlusion;
#endif
#endif
}

#endif
