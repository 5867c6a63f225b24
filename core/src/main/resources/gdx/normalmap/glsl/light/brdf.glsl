// The BRDF, and the accumulators to which later stages add their lights. Vectors are in shading space, which is world
// space for every tangent frame except tangent-light.

#ifdef FRAGMENT_STAGE

// The light accumulated so far. `highlights` is the specular light of direct lights, which finishHighlights later adds
// to specularLight.
vec3 diffuseLight = vec3(0.0), specularLight = vec3(0.0), highlights = vec3(0.0);
#if ADDITIVE_LIGHT
vec3 punctualLight = vec3(0.0); // the part of the diffuse light that comes from point and spot lights
#endif

// u_dielectric is a non-metal's Fresnel reflectance: F0 (at normal incidence) in rgb, and F90 (at grazing angles) in a.
// u_gltfScales reproduces gdx-gltf's shading: x is the specular factor, which gdx-gltf applies to metals too, and y
// rescales the diffuse light where gdx-gltf takes off something other than the default 4%.
#if REFLECTANCE
uniform vec4 u_dielectric;
uniform vec2 u_gltfScales;
#else
const vec4 u_dielectric = vec4(0.04, 0.04, 0.04, 1.0);
const vec2 u_gltfScales = vec2(1.0);
#endif

// The surface's Fresnel reflectance: F0 in rgb and F90 in a. A metal's F0 is its base colour.
vec4 reflectance() {
    vec4 mixed = METALNESS == 1 ? mix(u_dielectric, vec4(albedo.rgb, 1.0) * u_gltfScales.x, metalness) : u_dielectric;
    return vec4(mixed.rgb, REFLECTANCE == 1 ? mixed.a : 1.0);
}

// The specular lobe (normal distribution function), scaled to a peak of 1: GGX, or else Blinn-Phong.
// Blinn, "Models of Light Reflection for Computer Synthesized Pictures", 1977.
float distribution(vec3 normal, vec3 toLight) {
    float alignment = cosineTo(normal, toLight + viewDirection());
#if GGX
    // GGX (Trowbridge-Reitz), as glTF prescribes, with the same width as the Blinn-Phong lobe of this shininess. GGX
    // has a longer tail, which is visible on dark surfaces.
    float falloff = 1.0 / (1.0 + 0.5 * shininess * (1.0 - min(alignment * alignment, 1.0)));
    return falloff * falloff;
#else
    return pow(max(alignment, TINY), shininess);
#endif
}

#if MICROFACET

// Schlick's approximation of the Fresnel term.
// Schlick, "An Inexpensive BRDF Model for Physically-based Rendering", 1994.
vec3 fresnel(vec3 toLight) {
    vec4 limits = reflectance();
    float grazing = 1.0 - sqrt(clamp(0.5 + 0.5 * dot(toLight, viewDirection()), 0.0, 1.0)), squared = grazing * grazing;
    return limits.rgb + (limits.a - limits.rgb) * (squared * squared * grazing);
}

// Smith's masking-shadowing (visibility) term, times the factor that normalises distribution() so that a narrower lobe
// reflects the same energy. Smith, "Geometrical Shadowing of a Random Rough Surface", 1967.
float normalizedVisibility(vec3 normal, vec3 toLight) {
    vec2 cosines = abs(vec2(dot(normal, toLight), dot(normal, viewDirection())));
    vec2 masking = 0.5 * (cosines + sqrt(mix(cosines * cosines, vec2(1.0), 2.0 / (shininess + 2.0))));
    return min((shininess + 2.0) / 8.0 / (masking.x * masking.y), 6e4);
}

#endif

// Accumulates one light's diffuse and specular terms. `cosine` is dot(normal, toLight), and the incoming light is
// light.rgb * light.a.
void addLight(vec3 normal, vec3 toLight, float cosine, vec4 light) {
#if ROUND
    if (roundness() > 0.0) {
        light.a *= wrapLight(toLight);
        cosine = dot(normal, toLight);
    }
#endif
    vec3 received = light.rgb * (light.a * clamp(cosine, MIN_N_DOT_L, 1.0) * horizonVisibility(toLight, 0.0));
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

// Accumulates a point or spot light. `offset` is the vector from the surface to the light, `share` is the fraction left
// by the spot cone and by shadows, and `ranged` is 1 for a RangedLight or RangedSpotLight, else 0.
void addPunctualLight(vec3 normal, vec3 offset, vec4 light, float share, float ranged) {
#if EVEN_POOLS
    // For a ranged light, N.L is divided by the N.L of a sprite without a normal map, so that flat ground shows only
    // the distance falloff. To bound the quotient, the light is raised to at least 14 degrees, and the result is capped
    // at 2.
    bool liesFlat = spriteFacing.z > 0.5;
    offset = safeNormalize(offset);
    offset = safeNormalize(vec3(offset.xy, max(offset.z, liesFlat && ranged > 0.5 ? 0.25 : -1.0)));
    // N.L without a normal map. An upright sprite is treated as if it were turned to face the light.
    float unmapped = liesFlat ? offset.z : max(length(offset.xy), 0.25);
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

// The BRDF term of the split-sum approximation: under uniform light, the specular reflectance is F0 * x + y.
// Karis, "Real Shading in Unreal Engine 4", 2013. These curves fit GGX with Smith's masking to 0.02 RMS.
vec2 environmentBrdf(vec3 normal) {
    float cosine = clamp(dot(normal, viewDirection()), 0.0, 1.0), grazing = 1.0 - cosine, squared = grazing * grazing;
    float r = clamp(roughness, 0.0, 1.0), alpha = r * r;
    float total = 1.0 / (1.0 + alpha * (0.82 * grazing + alpha * (2.75 * cosine - 0.635)));
    float bias = squared * squared * grazing / (1.0 + 25.5 * alpha * r * grazing);
    return vec2(total - bias, bias);
}

// The fraction of the specular reflection that is single scattering. Dividing by this fraction adds the light that
// bounces between microfacets, without which rough metal is too dark.
// Fdez-Aguera, "A Multiple-Scattering Microfacet Model for Real-Time Image-based Lighting", 2019.
vec3 singleScatteringShare(vec3 f0, vec2 brdf) {
    return 1.0 - (1.0 - brdf.x - brdf.y) * (f0 + (1.0 - f0) / 21.0);
}

// The specular reflectance under uniform light, including multiple scattering between microfacets.
vec3 directionalAlbedo(vec3 f0, vec2 brdf) {
    return (f0 * brdf.x + brdf.y) / singleScatteringShare(f0, brdf);
}

// Adds the direct lights' highlights to specularLight, with one multiple-scattering compensation for all lights.
// PHYSICAL_LIGHTING skips the compensation in order to match gdx-gltf's shader, which has none.
void finishHighlights(vec3 normal) {
#if GGX && !PHYSICAL_LIGHTING
    highlights /= singleScatteringShare(min(reflectance().rgb, 1.0), environmentBrdf(normal));
#elif GGX
    highlights /= 0.96; // undoes a factor in the lights' colours that gdx-gltf applies to diffuse light alone
#endif
    specularLight += highlights;
}

// The dominant direction of the specular lobe, not normalised: the mirror direction, bent towards the normal as
// roughness grows. Lagarde and de Rousiers, "Moving Frostbite to Physically Based Rendering", 2014. The curves here and
// in apparentRoughness were tuned against renders by Blender's Cycles.
vec3 dominantDirection(vec3 normal) {
    return mix(reflect(-viewDirection(), normal), normal, min(roughness * roughness * roughness, 1.0));
}

// The roughness at which to sample the prefiltered environment. The environment was filtered for a head-on view, but at
// grazing angles the real lobe is narrower, so the roughness is reduced there.
float apparentRoughness(vec3 normal) {
    return clamp(roughness, 0.0, 1.0) * (0.7 + 0.3 * clamp(dot(normal, viewDirection()), 0.0, 1.0));
}

// The fraction of the environment's light from `direction` that is left after ambient and horizon occlusion.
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
