// Blinn-Phong lighting, in whichever shading space the frame has chosen. The space supplies toEye(), toSky(),
// LIGHT_AXIS(slot) and TO_LAMP(slot); the last two are macros, as GLSL ES 1.00 lets only a loop counter index.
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
uniform vec3 u_veil; // gdx-gltf's ambient light, which is added whatever the surface's colour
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
float highlight(vec3 normal, vec3 toLight) {
    float alignment = dot(normal, unit(toLight + toEye()));
#if GLTF_TONE && DIELECTRIC
    // The lobe of the same width that glTF prescribes, whose longer tail shows on dark surfaces: Trowbridge and Reitz.
    float spread = 1.0 / (1.0 + 0.5 * shininess * (1.0 - min(alignment * alignment, 1.0)));
    return spread * spread;
#else
    return pow(max(alignment, TINY), shininess);
#endif
}

#if DIELECTRIC

// What a non-metal mirrors: 4% head on. Schlick, "An Inexpensive BRDF Model for Physically-based Rendering", 1994.
float mirrored(vec3 toLight) {
    float grazing = 1.0 - sqrt(clamp(0.5 + 0.5 * dot(toLight, toEye()), 0.0, 1.0)), squared = grazing * grazing;
    return 0.04 + 0.96 * squared * squared * grazing;
}

// Keeps the lobe's energy as it narrows, and lets the facets hide each other.
// Smith, "Geometrical Shadowing of a Random Rough Surface", 1967.
float lobeHeight(vec3 normal, vec3 toLight) {
    vec2 cosines = abs(vec2(dot(normal, toLight), dot(normal, toEye())));
    vec2 hiding = 0.5 * (cosines + sqrt(mix(cosines * cosines, vec2(1.0), 2.0 / (shininess + 2.0))));
    return min((shininess + 2.0) / 8.0 / (hiding.x * hiding.y), 6e4);
}

#endif

// gdx-gltf lets a thousandth of each light reach the far side, which its gamma lifts to ten levels.
const float LEAST_COSINE = GLTF_TONE == 1 ? 0.001 : 0.0;

void addLight(vec3 normal, vec3 toLight, vec3 color) {
    vec3 received = color * clamp(dot(normal, toLight), LEAST_COSINE, 1.0);
#if DIELECTRIC
    float share = mirrored(toLight);
    diffuseLight += received * (1.0 - share);
    specularLight += received * (highlight(normal, toLight) * share * lobeHeight(normal, toLight));
#elif SPECULAR
    diffuseLight += received;
    specularLight += received * highlight(normal, toLight);
#else
    diffuseLight += received;
#endif
}

float cone(vec3 shape, float cosine) {
    float inside = min(cosine * shape.x + shape.y, 1.0);
    return inside > 0.0 ? pow(inside, shape.z) : 0.0;
}

void startWithSurroundings(vec3 normal) {
    diffuseLight = u_ambient;
    specularLight = vec3(0.0);
#if HEMISPHERE
    float cosine = dot(normal, toSky());
    float skyShare = 0.5 + 0.5 * cosine;
#if HEMISPHERE_HARDNESS
    skyShare = (exp2(skyShare * u_sky.w) - 1.0) * u_ground.w;
#endif
    diffuseLight = mix(u_ground.rgb, u_sky.rgb, skyShare);
#if HEMISPHERE_HIGHLIGHT
    specularLight = u_skyHighlight * (max(cosine, 0.0) * highlight(normal, toSky()));
#if DIELECTRIC
    specularLight *= mirrored(toSky()) * lobeHeight(normal, toSky());
#endif
#endif
#endif
    diffuseLight *= occlusion;
    specularLight *= occlusion;
}

void addSuns(vec3 normal, float unshadowed) {
#if DIRECTIONAL_LIGHTS
    for (int i = 0; i < FIRST_POINT; i++) {
        STOP_AT(i, u_lightCounts.x)
        addLight(normal, LIGHT_AXIS(i), u_lightColors[i] * (IS_SHADOWED(i) ? unshadowed : 1.0) * (i == 0 ? reliefLight : 1.0));
    }
#endif
}

#if LAMP_RANGES

uniform vec3 u_lampRanges[POINT_LIGHTS + SPOT_LIGHTS]; // 1 / range; 1 / the distance of half the light; 1 for a RangedLight

// The window is glTF's. A RangedLight squares it: Karis, "Real Shading in Unreal Engine 4", 2013.
vec3 attenuateWithin(vec3 range, vec3 power, vec3 offset) {
#if SPRITE
    offset.z *= 1.0 - range.z;
#endif
    vec3 share = offset * range.x;
    float squared = min(dot(share, share), 1.0), window = 1.0 - squared * squared;
    return attenuate(power, offset * range.y) * (window * mix(1.0, window, range.z));
}

#define ARRIVING(slot, offset) attenuateWithin(u_lampRanges[slot - FIRST_POINT], u_lightColors[slot], offset)
#else
#define ARRIVING(slot, offset) attenuate(u_lightColors[slot], offset)
#endif

void addLamps(vec3 normal) {
#if POINT_LIGHTS
    for (int i = FIRST_POINT; i < FIRST_SPOT; i++) {
        STOP_AT(i - FIRST_POINT, u_lightCounts.y)
        vec3 offset = TO_LAMP(i);
        addLight(normal, unit(offset), ARRIVING(i, offset));
    }
#endif
#if SPOT_LIGHTS
    for (int i = FIRST_SPOT; i < FIRST_CONE; i++) {
        STOP_AT(i - FIRST_SPOT, u_lightCounts.z)
        vec3 offset = TO_LAMP(i);
        float beam = cone(u_lightColors[i + SPOT_LIGHTS], dot(unit(offset), LIGHT_AXIS(i + SPOT_LIGHTS)));
        addLight(normal, unit(offset), ARRIVING(i, offset) * beam);
    }
#endif
}

void addGridLamps(vec3 normal);

vec3 shade(vec3 normal, float unshadowed) {
#if LIT
    startWithSurroundings(normal);
    addSuns(normal, unshadowed);
    addLamps(normal);
    addGridLamps(normal);
#if GLOW
    diffuseLight = diffuseLight * max(1.0 - v_glow, 0.0) + v_glow;
    specularLight *= max(1.0 - v_glow, 0.0);
#endif
#if GLTF_TONE
    emission += u_veil * occlusion;
#endif
    return albedo.rgb * diffuseLight + specularColor * specularLight + emission;
#else
    return albedo.rgb + emission;
#endif
}

#endif
