// Blinn-Phong lighting, in whichever shading space the frame has chosen. The space supplies viewDirection(),
// skyDirection(), and the macros LIGHT_AXIS(slot) and TO_LIGHT(slot): GLSL ES 1.00 lets only a loop counter index.
//
// Lights fill numbered slots: directional ones, then point lights, then spots, then the spots' cones.

#ifdef FRAGMENT_STAGE

#define FIRST_POINT DIRECTIONAL_LIGHTS
#define FIRST_SPOT (FIRST_POINT + POINT_LIGHTS)
#define FIRST_CONE (FIRST_SPOT + SPOT_LIGHTS)

#if LIGHT_SLOTS
uniform vec3 u_lightColors[LIGHT_SLOTS]; // for a cone: scale, offset, exponent
#endif
uniform vec3 u_ambient;
uniform vec3 u_additiveAmbient; // added whatever the surface's colour
uniform vec4 u_sky;    // ambient light included; w is log2(hardness)
uniform vec4 u_ground; // ambient light included; w is 1 / (hardness - 1)
uniform vec3 u_skyHighlight;

#if COUNTED_LIGHTS
uniform vec4 u_lightCounts; // directional, point, spot; w is how many suns the shadow blocks
#define STOP_AT(slot, count) if (float(slot) >= count) break;
#define IS_SHADOWED(slot) (float(slot) < u_lightCounts.w)
#else
#define STOP_AT(slot, count)
#define IS_SHADOWED(slot) (slot < SHADOWED_LIGHTS)
#endif

vec3 diffuseLight, specularLight; // the sums so far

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

float spotAttenuation(vec3 shape, float cosine) {
    float inside = min(cosine * shape.x + shape.y, 1.0);
    return inside > 0.0 ? pow(inside, shape.z) : 0.0;
}

void startWithAmbientLight(vec3 normal) {
    diffuseLight = u_ambient;
    specularLight = vec3(0.0);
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
}

void addDirectionalLights(vec3 normal, float shadow) {
#if DIRECTIONAL_LIGHTS
    for (int i = 0; i < FIRST_POINT; i++) {
        STOP_AT(i, u_lightCounts.x)
        vec3 color = u_lightColors[i] * (IS_SHADOWED(i) ? shadow : 1.0) * (i == 0 ? parallaxShadow : 1.0);
        addLight(normal, LIGHT_AXIS(i), color);
    }
#endif
}

#if LIGHT_RANGES

// 1 / range; 1 / the distance at which half of the light is left; 1 for a ranged light.
uniform vec3 u_lightRanges[POINT_LIGHTS + SPOT_LIGHTS];

// The window is glTF's. A RangedLight squares it: Karis, "Real Shading in Unreal Engine 4", 2013.
vec3 attenuateInRange(vec3 range, vec3 power, vec3 offset) {
#if PLANAR
    offset.z *= 1.0 - range.z;
#endif
    vec3 share = offset * range.x;
    float squared = min(dot(share, share), 1.0), window = 1.0 - squared * squared;
    return attenuate(power, offset * range.y) * (window * mix(1.0, window, range.z));
}

#define ATTENUATED(slot, offset) attenuateInRange(u_lightRanges[slot - FIRST_POINT], u_lightColors[slot], offset)
#else
#define ATTENUATED(slot, offset) attenuate(u_lightColors[slot], offset)
#endif

void addPunctualLights(vec3 normal) {
#if POINT_LIGHTS
    for (int i = FIRST_POINT; i < FIRST_SPOT; i++) {
        STOP_AT(i - FIRST_POINT, u_lightCounts.y)
        vec3 offset = TO_LIGHT(i);
        addLight(normal, safeNormalize(offset), ATTENUATED(i, offset));
    }
#endif
#if SPOT_LIGHTS
    for (int i = FIRST_SPOT; i < FIRST_CONE; i++) {
        STOP_AT(i - FIRST_SPOT, u_lightCounts.z)
        vec3 offset = TO_LIGHT(i);
        float cosine = dot(safeNormalize(offset), LIGHT_AXIS(i + SPOT_LIGHTS));
        float beam = spotAttenuation(u_lightColors[i + SPOT_LIGHTS], cosine);
        addLight(normal, safeNormalize(offset), ATTENUATED(i, offset) * beam);
    }
#endif
}

void addGridLights(vec3 normal);

vec3 shade(vec3 normal, float shadow) {
#if LIT
    startWithAmbientLight(normal);
    addDirectionalLights(normal, shadow);
    addPunctualLights(normal);
    addGridLights(normal);
#if GLOW
    diffuseLight = diffuseLight * max(1.0 - v_glow, 0.0) + v_glow;
    specularLight *= max(1.0 - v_glow, 0.0);
#endif
#if PHYSICAL_LIGHTING
    emission += u_additiveAmbient * occlusion;
#endif
    return albedo.rgb * diffuseLight + specularColor * specularLight + emission;
#else
    return albedo.rgb + emission;
#endif
}

#endif
