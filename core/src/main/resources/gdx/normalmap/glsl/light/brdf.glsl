// How the surface answers light, in whichever shading space the frame has chosen. Later stages add their lights.

#ifdef FRAGMENT_STAGE

vec3 diffuseLight = vec3(0.0), specularLight = vec3(0.0); // the sums so far

// Blinn, "Models of Light Reflection for Computer Synthesized Pictures", 1977.
float distribution(vec3 normal, vec3 toLight) {
    float alignment = dot(normal, safeNormalize(toLight + viewDirection()));
#if PHYSICAL_LIGHTING && DIELECTRIC
    // The lobe of the same width that glTF prescribes, whose longer tail shows on dark surfaces: Trowbridge and Reitz.
    float falloff = 1.0 / (1.0 + 0.5 * shininess * (1.0 - min(alignment * alignment, 1.0)));
    return falloff * falloff;
#else
    return pow(max(alignment, TINY), shininess);
#endif
}

#if DIELECTRIC

// What a non-metal mirrors: 4% head on. Schlick, "An Inexpensive BRDF Model for Physically-based Rendering", 1994.
float fresnel(vec3 toLight) {
    float grazing = 1.0 - sqrt(clamp(0.5 + 0.5 * dot(toLight, viewDirection()), 0.0, 1.0)), squared = grazing * grazing;
    return 0.04 + 0.96 * squared * squared * grazing;
}

// Keeps the lobe's energy as it narrows, and lets the facets hide each other.
// Smith, "Geometrical Shadowing of a Random Rough Surface", 1967.
float normalizedVisibility(vec3 normal, vec3 toLight) {
    vec2 cosines = abs(vec2(dot(normal, toLight), dot(normal, viewDirection())));
    vec2 masking = 0.5 * (cosines + sqrt(mix(cosines * cosines, vec2(1.0), 2.0 / (shininess + 2.0))));
    return min((shininess + 2.0) / 8.0 / (masking.x * masking.y), 6e4);
}

#endif


void addLight(vec3 normal, vec3 toLight, vec3 color) {
    vec3 received = color * clamp(dot(normal, toLight), LEAST_COSINE, 1.0);
#if DIELECTRIC
    float share = fresnel(toLight);
    diffuseLight += received * (1.0 - share);
    specularLight += received * (distribution(normal, toLight) * share * normalizedVisibility(normal, toLight));
#elif SPECULAR
    diffuseLight += received;
    specularLight += received * distribution(normal, toLight);
#else
    diffuseLight += received;
#endif
}

vec3 outgoingLight() {
#if GLOW
    diffuseLight = diffuseLight * max(1.0 - v_glow, 0.0) + v_glow;
    specularLight *= max(1.0 - v_glow, 0.0);
#endif
#if LIT
    return albedo.rgb * diffuseLight + specularColor * specularLight + emission;
#else
    return albedo.rgb + emission;
#endif
}

#endif
