// How the surface answers light, in whichever shading space the frame has chosen. Later stages add their lights.

#ifdef FRAGMENT_STAGE

// The sums so far. The highlights of direct lights are kept apart until finishHighlights.
vec3 diffuseLight = vec3(0.0), specularLight = vec3(0.0), highlights = vec3(0.0);
#if ADDITIVE_LIGHT
vec3 punctualLight = vec3(0.0); // the part of the diffuse light that comes from point and spot lights
#endif

// What a non-metal reflects: head on in rgb, and at a grazing angle in a. Then two scales that follow gdx-gltf: it
// applies the specular factor to metal too, and dims the diffuse light by other than 4%.
#if REFLECTANCE
uniform vec4 u_dielectric;
uniform vec2 u_gltfScales;
#else
const vec4 u_dielectric = vec4(0.04, 0.04, 0.04, 1.0);
const vec2 u_gltfScales = vec2(1.0);
#endif

// The same for the surface. A metal reflects its own colour.
vec4 reflectance() {
    vec4 mixed = METALNESS == 1 ? mix(u_dielectric, vec4(albedo.rgb, 1.0) * u_gltfScales.x, metalness) : u_dielectric;
    return vec4(mixed.rgb, REFLECTANCE == 1 ? mixed.a : 1.0);
}

// Blinn, "Models of Light Reflection for Computer Synthesized Pictures", 1977.
float distribution(vec3 normal, vec3 toLight) {
    float alignment = cosineTo(normal, toLight + viewDirection());
#if GGX
    // The lobe of the same width that glTF prescribes, whose longer tail shows on dark surfaces: Trowbridge and Reitz.
    float falloff = 1.0 / (1.0 + 0.5 * shininess * (1.0 - min(alignment * alignment, 1.0)));
    return falloff * falloff;
#else
    return pow(max(alignment, TINY), shininess);
#endif
}

#if MICROFACET

// Schlick, "An Inexpensive BRDF Model for Physically-based Rendering", 1994.
vec3 fresnel(vec3 toLight) {
    vec4 limits = reflectance();
    float grazing = 1.0 - sqrt(clamp(0.5 + 0.5 * dot(toLight, viewDirection()), 0.0, 1.0)), squared = grazing * grazing;
    return limits.rgb + (limits.a - limits.rgb) * (squared * squared * grazing);
}

// Keeps the lobe's energy as it narrows, and lets the facets hide each other.
// Smith, "Geometrical Shadowing of a Random Rough Surface", 1967.
float normalizedVisibility(vec3 normal, vec3 toLight) {
    vec2 cosines = abs(vec2(dot(normal, toLight), dot(normal, viewDirection())));
    vec2 masking = 0.5 * (cosines + sqrt(mix(cosines * cosines, vec2(1.0), 2.0 / (shininess + 2.0))));
    return min((shininess + 2.0) / 8.0 / (masking.x * masking.y), 6e4);
}

#endif

// `cosine` is that between the two vectors, and the light's colour is rgb * a.
void addLight(vec3 normal, vec3 toLight, float cosine, vec4 light) {
#if ROUND
    if (roundness() > 0.0) {
        light.a *= wrapLight(toLight);
        cosine = dot(normal, toLight);
    }
#endif
    vec3 received = light.rgb * (light.a * clamp(cosine, LEAST_COSINE, 1.0) * horizonVisibility(toLight, 0.0));
#if MICROFACET
    vec3 share = fresnel(toLight);
    diffuseLight += received * (1.0 - share) * (PHYSICAL_LIGHTING == 1 ? u_gltfScales.y : 1.0);
    highlights += received * share * (distribution(normal, toLight) * normalizedVisibility(normal, toLight));
#elif SPECULAR
    diffuseLight += received;
    highlights += received * distribution(normal, toLight);
#else
    diffuseLight += received;
#endif
}

// `offset` leads to the light, of which `share` gets through.
void addPunctualLight(vec3 normal, vec3 offset, vec4 light, float share, float ranged) {
#if EVEN_POOLS
    // A ranged light is divided by what a surface without relief would receive of it. So that this stays in bounds,
    // the light is taken to be at least 14 degrees high, and a slope gets at most twice as much.
    bool lies = spriteFacing.z > 0.5;
    offset = safeNormalize(offset);
    offset = safeNormalize(vec3(offset.xy, max(offset.z, lies && ranged > 0.5 ? 0.25 : -1.0)));
    float unmapped = lies ? offset.z : max(length(offset.xy), 0.25); // an upright one, if it faced the light
#if ROUND
    unmapped = mix(unmapped, 1.0, roundness());
#endif
    share /= mix(1.0, max(unmapped, 0.5 * dot(normal, offset)), ranged);
#endif
    vec3 before = diffuseLight;
    addLight(normal, safeNormalize(offset), cosineTo(normal, offset), vec4(light.rgb, light.a * share));
#if ADDITIVE_LIGHT
    punctualLight += diffuseLight - before;
#endif
}

// The second half of the split sum: what the whole lobe reflects of an even environment is F0 * x + y.
// Karis, "Real Shading in Unreal Engine 4", 2013. These curves fit GGX with Smith's masking to 0.02 RMS.
vec2 environmentBrdf(vec3 normal) {
    float cosine = clamp(dot(normal, viewDirection()), 0.0, 1.0), grazing = 1.0 - cosine, squared = grazing * grazing;
    float r = clamp(roughness, 0.0, 1.0), alpha = r * r;
    float total = 1.0 / (1.0 + alpha * (0.82 * grazing + alpha * (2.75 * cosine - 0.635)));
    float bias = squared * squared * grazing / (1.0 + 25.5 * alpha * r * grazing);
    return vec2(total - bias, bias);
}

// The share of all reflected light that leaves at the first bounce. The rest bounces between the facets, and without it
// rough metal is too dark. Fdez-Aguera, "A Multiple-Scattering Microfacet Model for Real-Time Image-based Lighting",
// 2019.
vec3 firstBounceShare(vec3 f0, vec2 brdf) {
    return 1.0 - (1.0 - brdf.x - brdf.y) * (f0 + (1.0 - f0) / 21.0);
}

// What the surface reflects of an even environment, in any number of bounces.
vec3 directionalAlbedo(vec3 f0, vec2 brdf) {
    return (f0 * brdf.x + brdf.y) / firstBounceShare(f0, brdf);
}

// Gives the highlights their later bounces, once for all lights. gdx-gltf's shader has none, and its look is kept.
void finishHighlights(vec3 normal) {
#if GGX && !PHYSICAL_LIGHTING
    highlights /= firstBounceShare(min(reflectance().rgb, 1.0), environmentBrdf(normal));
#endif
    specularLight += highlights;
}

// A rough lobe leans from the mirror direction towards the normal. Lagarde and de Rousiers, "Moving Frostbite to
// Physically Based Rendering", 2014; this curve and the next were chosen against Cycles. It is not of unit length.
vec3 dominantDirection(vec3 normal) {
    return mix(reflect(-viewDirection(), normal), normal, min(roughness * roughness * roughness, 1.0));
}

// Seen at a slant, a lobe narrows across the plane of the view. An environment was blurred for a view head on.
float apparentRoughness(vec3 normal) {
    return clamp(roughness, 0.0, 1.0) * (0.7 + 0.3 * clamp(dot(normal, viewDirection()), 0.0, 1.0));
}

// The share of what is reflected from this direction that reaches the surface.
float specularOcclusion(vec3 direction) {
    return occlusion * horizonVisibility(safeNormalize(direction), 0.5 * roughness * roughness);
}

vec3 outgoingLight() {
#if ADDITIVE_LIGHT
#if GLOW
    punctualLight *= max(1.0 - v_glow, 0.0);
#endif
    emission += u_additiveLight * punctualLight * (PREMULTIPLIED == 1 ? decodeColor(albedo.aaa) : vec3(1.0));
#endif
#if METALNESS
    diffuseLight *= 1.0 - metalness;
#endif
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
